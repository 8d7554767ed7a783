#lang racket/base
;; Reading and writing integer vectors: fill one at random, square it as a matrix, and quicksort
;; the product. The size is the number of rounds; each round's checksum seeds the next.

(require racket/fixnum)

(define side 32)
(define cells (fx* side side))
(define mask #x3FFFFFFF)

(define (fill! items seed)
  (for/fold ([state seed]) ([i (in-range cells)])
    (fxvector-set! items i (fxrshift state 20))
    (fxand (fx+ (fx* state 1664525) 12345) mask)))

(define (multiply! left right product)
  (for* ([row (in-range side)]
         [column (in-range side)])
    (fxvector-set! product (fx+ (fx* row side) column)
                   (for/fold ([sum 0]) ([k (in-range side)])
                     (fx+ sum (fx* (fxvector-ref left (fx+ (fx* row side) k))
                                   (fxvector-ref right (fx+ (fx* k side) column))))))))

(define (swap! items i j)
  (define saved (fxvector-ref items i))
  (fxvector-set! items i (fxvector-ref items j))
  (fxvector-set! items j saved))

(define (partition! items low high)
  (define pivot (fxvector-ref items high))
  (define split
    (for/fold ([split low]) ([i (in-range low high)])
      (cond [(fx< (fxvector-ref items i) pivot) (swap! items i split) (fx+ split 1)]
            [else split])))
  (swap! items split high)
  split)

(define (sort! items low high)
  (when (fx< low high)
    (define split (partition! items low high))
    (sort! items low (fx- split 1))
    (sort! items (fx+ split 1) high)))

(define (checksum items seed)
  (for/fold ([sum seed]) ([value (in-fxvector items)])
    (fxand (fx+ (fx* sum 31) value) mask)))

(define (run size)
  (define matrix (make-fxvector cells))
  (define product (make-fxvector cells))
  (for/fold ([seed size]) ([round (in-range size)])
    (define state (fill! matrix seed))
    (multiply! matrix matrix product)
    (sort! product 0 (fx- cells 1))
    (checksum product (fx+ state round))))

(displayln (run (read)))
