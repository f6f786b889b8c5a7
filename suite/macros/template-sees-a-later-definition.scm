;; A template's global name is looked up when the code runs, so it may be defined or assigned later.
;; tags: r5rs-4.3 r5rs-5.2.1

(define-syntax report (syntax-rules () ((_ e) (render e))))
(define (run) (report 4))
(define (render x) (list x))

(run)
;=> (4)

(begin (set! render -) (run))
;=> -4
