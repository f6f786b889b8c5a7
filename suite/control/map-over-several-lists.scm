;; map takes one argument from each list, in the order of the lists.
;; tags: r5rs-6.4 sicp-2.2.1

(map - '(10 20) '(1 2))
;=> (9 18)

(map list '(a b) '(1 2) '(x y))
;=> ((a 1 x) (b 2 y))

(map (lambda (k v) (cons k v)) '(a b) '(1 2))
;=> ((a . 1) (b . 2))

(map cons '(a b) '(1 2))
;=> ((a . 1) (b . 2))

(map + '() '())
;=> ()
