;; Receive binds the values of an expression as a lambda binds its arguments, and runs its whole body.
;; tags: srfi-8

(receive (a b) (values 1 2) (display a) b)
;prints "1"
;=> 2

(receive (a . more) (values 1 2 3) (list a more))
;=> (1 (2 3))

(receive all (values) all)
;=> ()
