;; Code built with a delaying cons is forced all the way down before it is evaluated.
;; tags: sicp-4.2.3 r5rs-6.5

(define (call operator a b) (cons operator (cons a (cons b '()))))

(eval (call '+ (call '* 2 3) (+ 2 2)) user-initial-environment)
;=> 10

((eval (call 'lambda (cons 'x '()) (call '- 'x 1)) user-initial-environment) 5)
;=> 4

(eval (call 'if #f (/ 1 0)) user-initial-environment)
;=> error: division-by-zero
