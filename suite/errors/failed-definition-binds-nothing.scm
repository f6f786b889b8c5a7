;; A definition or an assignment whose expression fails leaves the name as it was.
;; tags: sicp-4.1.1 r5rs-5.2.1

(define kept 1)

(define fresh (car '()))
;=> error: type

fresh
;=> error: unbound-variable

(define kept (car '()))
;=> error: type

kept
;=> 1

(set! kept (car '()))
;=> error: type

kept
;=> 1
