;; An inner quote mark is an ordinary two-element list.
;; tags: r5rs-4.1.2 sicp-2.3.1 ex-2.55

(car ''fig)
;=> quote

(cdr ''fig)
;=> (fig)

'''fig
;=> (quote (quote fig))

(car (cdr '(a 'b)))
;=> (quote b)

'(a . 'b)
;=> (a quote b)
