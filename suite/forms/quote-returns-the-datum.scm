;; Quotation gives its datum back with nothing inside it evaluated.
;; tags: r5rs-4.1.2 sicp-2.3.1

(quote pear)
;=> pear

'(+ 1 2)
;=> (+ 1 2)

'()
;=> ()

'(a (b . c) . d)
;=> (a (b . c) . d)

'17
;=> 17

'#(x (+ 1 2))
;=> #(x (+ 1 2))
