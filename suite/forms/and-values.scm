;; An and gives #f at the first false operand, and otherwise its last value.
;; tags: r5rs-4.2.1 sicp-1.1.6 ex-4.4

(and)
;=> #t

(and 5)
;=> 5

(and 1 2 'last)
;=> last

(and #f 2 3)
;=> #f

(and 1 #f 3)
;=> #f

(and 1 2 #f)
;=> #f
