;; Zero is true in every conditional, whatever the host language thinks.
;; tags: r5rs-6.3.1 sicp-4.1.3 mistake

(if 0 'true 'false)
;=> true

(if (- 2 2) 'true 'false)
;=> true

(cond (0 'true) (else 'false))
;=> true

(and 0 'next)
;=> next

(or 0 'next)
;=> 0

(not 0)
;=> #f
