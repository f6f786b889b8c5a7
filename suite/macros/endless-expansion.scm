;; An expansion that never ends hits a limit, and the next form still runs.
;; tags: r5rs-4.3.2 large

(define-syntax again (syntax-rules () ((_ x) (again x))))
(again 1)
;=> error: limit

(define-syntax deeper (syntax-rules () ((_ x) (list (deeper x)))))
(deeper 1)
;=> error: limit

(+ 3 4)
;=> 7
