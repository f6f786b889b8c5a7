;; A macro for cons-stream is accepted only if it means what the built-in form does.
;; tags: sicp-3.5.1 dialect

(define-syntax cons-stream (syntax-rules () ((_ a b) (cons a (delay b)))))
;=> _

(stream-car (cons-stream 1 (car '())))
;=> 1

(define-syntax cons-stream (syntax-rules () ((_ a b) (cons a (lambda () b)))))
;=> error: syntax

(define-syntax cons-stream (syntax-rules () ((_ a ...) (cons a (delay ...)))))
;=> error: syntax

(let ((cons list))
  (define-syntax cons-stream (syntax-rules () ((_ a b) (cons a (delay b))))))
;=> error: syntax

(let ((delay list))
  (define-syntax cons-stream (syntax-rules () ((_ a b) (cons a (delay b))))))
;=> error: syntax

(let ((cons-stream list))
  (define-syntax cons-stream (syntax-rules () ((_ a b) (cons a (delay b))))))
;=> error: syntax
