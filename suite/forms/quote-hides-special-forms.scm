;; Quoted data that looks like a form, even a malformed one, is only data.
;; tags: r5rs-4.1.2

(define x 1)

'(set! x 2)
;=> (set! x 2)

x
;=> 1

'(if)
;=> (if)

((lambda () '(let ((a 1)) (cond (else a) (a)))))
;=> (let ((a 1)) (cond (else a) (a)))

((lambda () '(define x 3) x))
;=> 1

'lambda
;=> lambda
