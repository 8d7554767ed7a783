#lang racket/base
;; The stream sieve: every prime found adds a filter, so forcing an element goes through a deep
;; chain of thunks. The size is the number of primes to skip; the answer is the next one.

(require racket/fixnum)

(define (count-from n)
  (cons n (lambda () (count-from (fx+ n 1)))))

(define (drop-multiples prime stream)
  (define head (car stream))
  (define rest (cdr stream))
  (if (fx= (fxremainder head prime) 0)
      (drop-multiples prime (rest))
      (cons head (lambda () (drop-multiples prime (rest))))))

(define (sieve stream)
  (define prime (car stream))
  (define rest (cdr stream))
  (cons prime (lambda () (sieve (drop-multiples prime (rest))))))

(define (element index stream)
  (if (fx= index 0)
      (car stream)
      (element (fx- index 1) ((cdr stream)))))

(define (run size)
  (element size (sieve (count-from 2))))

(displayln (run (read)))
