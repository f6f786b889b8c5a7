;; The ellipsis appears only when there is a twenty-first element, which is not forced.
;; tags: sicp-4.2.3 ex-4.34

(define (upto n end tail) (if (< end n) tail (cons n (upto (+ n 1) end tail))))

(upto 1 20 '())
;=> (1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20)

(upto 1 21 '())
;=> (1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21)
;=> [pairs=lazy] (1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 ...)

(upto 1 20 (cons (/ 1 0) '()))
;=> error: division-by-zero
;=> [pairs=lazy] (1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 ...)
