;;; tailcast-dap.el --- Debug Tailcast programs with dap-mode  -*- lexical-binding: t -*-

;;; Commentary:

;; Load this file, set breakpoints with `dap-breakpoint-toggle', and choose
;; a Tailcast template in `dap-debug'.

;;; Code:

(require 'dap-mode)
;; dap-mode 0.7 keeps its exception filters there.
(require 'dap-ui)

(defcustom tailcast-command "tailcast"
  "The tailcast command, or its full path."
  :type 'string
  :group 'dap-mode)

(defun tailcast-dap--complete (configuration)
  "Add to CONFIGURATION what a launch or an attach needs."
  (if (equal (plist-get configuration :request) "attach")
      (progn
        (dap--put-if-absent configuration :host "127.0.0.1")
        (dap--put-if-absent configuration :debugServer (read-number "Port: " 4711))
        (dap--put-if-absent configuration :token (or (getenv "TAILCAST_DEBUG_TOKEN") "")))
    (dap--put-if-absent configuration :program (buffer-file-name))
    (dap--put-if-absent configuration :dap-server-path (list tailcast-command "dap"))))

(dap-register-debug-provider "tailcast" #'tailcast-dap--complete)
(dap-register-debug-template "Tailcast: this file" (list :type "tailcast" :request "launch"))
(dap-register-debug-template "Tailcast: attach" (list :type "tailcast" :request "attach"))

(defun tailcast-dap--move (motion)
  "Move the current session by MOTION, as the terminal client names it."
  (let ((session (dap--cur-active-session-or-die)))
    (dap--send-message (dap--make-request "tailcast/move" (list :motion motion))
                       (dap--resp-handler)
                       session)))

(defun tailcast-step-back ()
  "Go back a line."
  (interactive)
  (tailcast-dap--move "reverse-next"))

(defun tailcast-reverse-continue ()
  "Go back to a breakpoint, or to the start."
  (interactive)
  (tailcast-dap--move "reverse-continue"))

(defun tailcast-origin ()
  "Go back to where the blamed cast was applied."
  (interactive)
  (tailcast-dap--move "origin"))

(provide 'tailcast-dap)
;;; tailcast-dap.el ends here
