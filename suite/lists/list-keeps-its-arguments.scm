;; list has one element for each argument, and flattens nothing.
;; tags: r5rs-6.3.2 sicp-2.2.1

(list)
;=> ()

(list '())
;=> (())

(list 1 (list 2 3) (list))
;=> (1 (2 3) ())

(list #f "s" #\c 'd)
;=> (#f "s" #\c d)

(cdr (list 1))
;=> ()
