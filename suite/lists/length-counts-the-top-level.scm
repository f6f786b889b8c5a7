;; length does not look inside elements.
;; tags: r5rs-6.3.2 sicp-2.2.1

(length '())
;=> 0

(length '(()))
;=> 1

(length '(a (b c d) (e . f)))
;=> 3

(length (cons 1 (cons 2 '(3 4))))
;=> 4
