;; A stream whose elements assign to a variable is the same at a second look only if promises are memoized.
;; tags: sicp-3.5.1 ex-3.52

(define total 0)
(define (add-in n) (set! total (+ total n)) total)
(define (totals-from n) (cons-stream (add-in n) (totals-from (+ n 1))))
(define totals (totals-from 1))
(define (third s) (stream-car (stream-cdr (stream-cdr s))))

(third totals)
;=> 6

(third totals)
;=> 6
;=> [promises=unmemoized] 11
