;; Code given to eval can use a macro that was defined at top level.
;; tags: r5rs-6.5 r5rs-5.3

(define-syntax backwards (syntax-rules () ((_ a b f) (f b a))))

(eval (list 'backwards 1 10 '-) (interaction-environment))
;=> 9
