#lang racket/base
;; Float arithmetic, square roots and float vectors: eight equal bodies in a plane, under
;; softened gravity. The size is the number of time steps; the answer is the sum of the speeds.

(require racket/fixnum racket/flonum)

(define bodies 8)
(define tick 0.01)
(define softening 0.25)

(define (tabulate value)
  (for/flvector #:length bodies ([i (in-range bodies)])
    (value (fx->fl i))))

;; A macro, so that the amount is never boxed for a call.
(define-syntax-rule (add! items i amount)
  (flvector-set! items i (fl+ (flvector-ref items i) amount)))

(define (accelerate! x y speed-x speed-y)
  (for* ([i (in-range bodies)]
         [j (in-range (fx+ i 1) bodies)])
    (define gap-x (fl- (flvector-ref x j) (flvector-ref x i)))
    (define gap-y (fl- (flvector-ref y j) (flvector-ref y i)))
    (define square (fl+ (fl* gap-x gap-x) (fl* gap-y gap-y) softening))
    (define pull (fl/ tick (fl* square (flsqrt square))))
    (add! speed-x i (fl* gap-x pull))
    (add! speed-y i (fl* gap-y pull))
    (add! speed-x j (fl- (fl* gap-x pull)))
    (add! speed-y j (fl- (fl* gap-y pull)))))

(define (move! places speeds)
  (for ([i (in-range bodies)])
    (add! places i (fl* tick (flvector-ref speeds i)))))

(define (total-speed speed-x speed-y)
  (for/fold ([total 0.0]) ([across (in-flvector speed-x)] [up (in-flvector speed-y)])
    (fl+ total (flsqrt (fl+ (fl* across across) (fl* up up))))))

(define (run size)
  (define x (tabulate (lambda (i) i)))
  (define y (tabulate flsqrt))
  (define speed-x (tabulate (lambda (i) 0.0)))
  (define speed-y (tabulate (lambda (i) (fl* 0.25 (fl- i 3.5)))))
  (for ([step (in-range size)])
    (accelerate! x y speed-x speed-y)
    (move! x speed-x)
    (move! y speed-y))
  (fl->exact-integer (fltruncate (fl* 1e9 (total-speed speed-x speed-y)))))

(displayln (run (read)))
