#lang racket/base
;; Lazy streams, each a head and a thunk for the rest, through map, filter and a fold over a
;; prefix. The size is the number of elements taken.

(require racket/fixnum)

(define mask #x3FFFFFFF)

(define (count-from n)
  (cons n (lambda () (count-from (fx+ n 1)))))

(define (map function stream)
  (cons (function (car stream)) (lambda () (map function ((cdr stream))))))

(define (filter keep? stream)
  (if (keep? (car stream))
      (cons (car stream) (lambda () (filter keep? ((cdr stream)))))
      (filter keep? ((cdr stream)))))

(define (take-checksum count sum stream)
  (if (fx= count 0)
      sum
      (take-checksum (fx- count 1) (fxand (fx+ (fx* sum 31) (car stream)) mask) ((cdr stream)))))

(define (run size)
  (take-checksum size 0
    (map (lambda (x) (fx+ x (fxrshift x 3)))
      (filter (lambda (x) (fx< 0 (fxand x 3)))
        (map (lambda (x) (fx+ (fx* x 7) 1))
          (count-from size))))))

(displayln (run (read)))
