;; Procedures called for their effect return one value, which is not false.
;; tags: r5rs-6.6.3 dialect

(display (display ""))
;prints "<unspecified>"

(display (for-each car '()))
;prints "<unspecified>"

(display (set-car! (list 1) 2))
;prints "<unspecified>"

(display (vector-set! (vector 1) 0 2))
;prints "<unspecified>"

(if (display "") 'yes 'no)
;=> yes
