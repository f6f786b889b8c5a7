;; Built-in and compound procedures are procedures; their names and source are not.
;; tags: r5rs-6.4

(procedure? car)
;=> #t

(procedure? (lambda () 1))
;=> #t

(map procedure? (list apply map for-each eval force load))
;=> (#t #t #t #t #t #t)

(procedure? 'car)
;=> #f

(procedure? '(lambda () 1))
;=> #f

(procedure? '(primitive car))
;=> #f
