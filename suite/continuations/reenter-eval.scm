;; A continuation captured inside eval includes the code that called eval.
;; tags: r5rs-6.4 r5rs-6.5

(define (run)
  (define got (eval '(list 'tag (call-with-current-continuation (lambda (k) k)))
                    (scheme-report-environment 5)))
  (if (procedure? (cadr got)) ((cadr got) 'back) got))

(run)
;=> (tag back)
