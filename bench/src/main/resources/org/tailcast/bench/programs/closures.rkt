#lang racket/base
;; Making and calling closures: each round composes a fresh pipeline of small functions, whose
;; shape depends on the value so far, and runs it twice. The size is the number of rounds.

(require racket/fixnum)

(define mask #x3FFFFFFF)

(define (adder amount)
  (lambda (x) (fxand (fx+ x amount) mask)))

(define (scaler factor)
  (lambda (x) (fxand (fx* x factor) mask)))

(define (mixer salt)
  (lambda (x) (fxand (fx+ (fx+ x (fxrshift x 3)) salt) mask)))

(define (compose outer inner)
  (lambda (x) (outer (inner x))))

(define (twice function)
  (compose function function))

(define (pipeline stages stage)
  (if (fx= stages 1)
      (stage 1)
      (compose (stage stages) (pipeline (fx- stages 1) stage))))

(define (stage-maker amount)
  (lambda (i)
    (case (fxremainder i 3)
      [(0) (adder amount)]
      [(1) (scaler (fx+ (fx* 2 i) 1))]
      [else (mixer i)])))

(define (run size)
  (for/fold ([value size]) ([round (in-range size)])
    ((twice (pipeline (fx+ 8 (fxand value 7)) (stage-maker round))) value)))

(displayln (run (read)))
