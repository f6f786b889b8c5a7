;; A quoted list, a literal string and a literal vector can all be changed.
;; tags: r5rs-6.3.2 sicp-3.3.1 dialect

(define items '(1 2))
(define text "cat")
(define cells '#(1 2))
(set-car! items 'x)

items
;=> (x 2)

(string-set! text 0 #\b)

text
;=> "bat"

(vector-set! cells 1 'y)

cells
;=> #(1 y)
