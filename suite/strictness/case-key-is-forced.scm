;; A delayed case key is forced once, however many clauses it is compared with.
;; tags: sicp-4.2.2 r5rs-4.2.1

(define calls 0)
(define (noted x) (set! calls (+ calls 1)) x)
(define (size n) (case n ((1) 'one) ((2 3) 'few) (else 'many)))

(size (noted (+ 1 2)))
;=> few

calls
;=> 1

(size (noted 9))
;=> many

calls
;=> 2
