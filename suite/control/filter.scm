;; filter keeps, in order, the elements for which the test is anything but #f.
;; tags: sicp-2.2.3

(define items (list 1 2 3 4 5))

(filter odd? items)
;=> (1 3 5)

items
;=> (1 2 3 4 5)

(filter (lambda (x) (> x 9)) items)
;=> ()

(filter odd? '())
;=> ()

(filter (lambda (x) x) '(0 #f () ""))
;=> (0 () "")

(filter not '(1 #f 2 #f))
;=> (#f #f)
