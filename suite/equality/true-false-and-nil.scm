;; true, false and nil are variables, and their names are ordinary symbols.
;; tags: sicp-1.1.6 sicp-2.2.1

(list true false nil)
;=> (#t #f ())

(eq? nil '())
;=> #t

(eq? nil false)
;=> #f

(map symbol? '(true false nil))
;=> (#t #t #t)

((lambda (true) true) 3)
;=> 3
