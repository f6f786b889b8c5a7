;; A definition in the body of a letrec shadows a binding and does not assign it.
;; tags: r5rs-4.2.2 r5rs-5.2.2

(letrec ((k 1) (get (lambda () k))) (define k 2) (list k (get)))
;=> (2 1)

(letrec* ((k 1) (get (lambda () k))) (define k 2) (list k (get)))
;=> (2 1)

(let ((k 'outer)) (letrec ((get (lambda () k))) (define k 'inner) (get)))
;=> outer
