;; map and for-each stop when any list runs out.
;; tags: r5rs-6.4 dialect

(map + '(1 2 3) '(10 20))
;=> (11 22)

(map + '(1) '(10 20) '(100 200))
;=> (111)

(map + '(1 2) '())
;=> ()

(for-each (lambda (a b) (display a) (display b)) '(a b c) '(1 2))
;prints "a1b2"
