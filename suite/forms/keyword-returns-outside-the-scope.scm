;; A shadowed keyword is a variable in inner scopes, and a keyword again outside.
;; tags: r5rs-4.3 r5rs-3.1

(define (chooser if) (lambda () (lambda () (if #f 1 2))))

(((chooser list)))
;=> (#f 1 2)

(if #f 1 2)
;=> 2

(list (let ((if list)) (if 1 2 3)) (if 1 2 3))
;=> ((1 2 3) 2)

(let ((if (if #t list 'no))) (if 1 2 3))
;=> (1 2 3)

(let ((and list) (v (and 1 2))) (and v 3))
;=> (2 3)
