;;; A batch session: stop at a breakpoint, step back, and print the top frame each time.  -*- lexical-binding: t -*-

(package-initialize)
(setq dap-breakpoints-file (expand-file-name "breakpoints" (getenv "HOME"))
      dap-auto-show-output nil)
(load (getenv "SET_UP") nil t)
(setq tailcast-command (getenv "TAILCAST"))

(defvar stops nil)
(add-hook 'dap-stack-frame-changed-hook
          (lambda (session)
            (let ((frame (dap--debug-session-active-frame session)))
              (when frame (push (format "%s:%s" (gethash "name" frame) (gethash "line" frame)) stops)))))

(defun await-stop ()
  (setq stops nil)
  (while (not stops) (accept-process-output nil 0.1))
  (princ (format "%s\n" (car stops))))

(find-file (getenv "PROGRAM"))
(forward-line 6)
(dap-breakpoint-toggle)
(let ((port (getenv "PORT")))
  (dap-debug (if port
                 (list :type "tailcast" :request "attach" :name "test" :debugServer (string-to-number port))
               (copy-sequence (cdr (assoc "Tailcast: this file" dap-debug-template-configurations))))))
(await-stop)
(tailcast-step-back)
(await-stop)
(kill-emacs 0)
