#lang racket/base
;; Mutual tail recursion. The countdown carries a hash, so that it has no closed form.
;; The size is the length of each of sixteen chains of calls; each gives one bit of the answer.

(require racket/fixnum)

(define (even? n hash)
  (if (fx= n 0)
      (fx< hash #x8000)
      (odd? (fx- n 1) (fxand (fx+ (fx* hash 5) n) #xFFFF))))

(define (odd? n hash)
  (if (fx= n 0)
      (fx>= hash #x8000)
      (even? (fx- n 1) (fxxor hash (fxrshift hash 3)))))

(define (run size)
  (for/fold ([bits 0]) ([chain (in-range 16)])
    (fx+ (fx* bits 2) (if (even? (fx+ size chain) bits) 1 0))))

(displayln (run (read)))
