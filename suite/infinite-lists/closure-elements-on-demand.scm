;; Walking a closure list computes only the element that is asked for.
;; tags: sicp-4.2.3 ex-4.32

(define (kons a d) (lambda (pick) (pick a d)))
(define (kar p) (p (lambda (a d) a)))
(define (kdr p) (p (lambda (a d) d)))
(define (nth p n) (if (= n 0) (kar p) (nth (kdr p) (- n 1))))
(define calls 0)
(define (noted x) (set! calls (+ calls 1)) x)
(define (squares n) (if (= n 5) '() (kons (noted (* n n)) (squares (+ n 1)))))
(define table (squares 0))

calls
;=> 5
;=> [order=normal] 0

(+ (nth table 3) (nth table 3))
;=> 18

calls
;=> 5
;=> [order=normal] 1
;=> [memo=off] 2
