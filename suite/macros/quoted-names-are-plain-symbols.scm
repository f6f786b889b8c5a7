;; A name that a template quotes is the ordinary symbol, even if the template also binds it.
;; tags: r5rs-4.3.2 r5rs-4.1.2

(define-syntax own-name (syntax-rules () ((_) (let ((t 1)) 't))))

(eq? (own-name) 't)
;=> #t

(symbol->string (own-name))
;=> "t"
