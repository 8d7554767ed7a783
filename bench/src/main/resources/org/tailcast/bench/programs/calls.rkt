#lang racket/base
;; Non-tail recursion on integers: the Takeuchi and Fibonacci functions.
;; The size is the number of rounds; each round's arguments depend on the total so far.

(require racket/fixnum)

(define (takeuchi x y z)
  (if (fx< y x)
      (takeuchi (takeuchi (fx- x 1) y z)
                (takeuchi (fx- y 1) z x)
                (takeuchi (fx- z 1) x y))
      z))

(define (fibonacci n)
  (if (fx< n 2)
      n
      (fx+ (fibonacci (fx- n 1)) (fibonacci (fx- n 2)))))

(define (run size)
  (for/fold ([total size]) ([round (in-range size)])
    (define extra (fxremainder (fx+ total round) 3))
    (fx+ total (takeuchi (fx+ 16 extra) 11 5) (fibonacci (fx+ 20 extra)))))

(displayln (run (read)))
