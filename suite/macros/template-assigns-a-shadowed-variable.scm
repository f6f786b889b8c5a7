;; A set! in a template assigns the variable that the macro saw, not the caller's.
;; tags: r5rs-4.3 r5rs-4.1.6

(define hits 0)
(define-syntax hit! (syntax-rules () ((_) (set! hits (+ hits 1)))))

(let ((hits 50)) (hit!) hits)
;=> 50

hits
;=> 1
