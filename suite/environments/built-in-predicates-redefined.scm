;; Redefined predicates are called even as the test of a conditional.
;; tags: r5rs-6 r5rs-4.1.5

(define (classify x) (list (if (null? x) 1 0) (if (pair? x) 1 0) (if (not x) 1 0) (if (eq? x x) 1 0) (if (= 1 2) 1 0)))

(classify '())
;=> (1 0 0 1 0)

(define null? pair?)

(classify '(a))
;=> (1 1 0 1 0)

(define (not x) x)

(classify '(a))
;=> (1 1 1 1 0)

(define (pair? x) #f)
(define (eq? a b) #f)
(define = <)

(classify '(a))
;=> (1 0 1 0 1)
