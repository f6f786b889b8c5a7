;; The empty list is true, and is not #f.
;; tags: r5rs-6.3.1 sicp-4.1.3 mistake

(if '() 'true 'false)
;=> true

(cond ((cdr '(1)) 'true) (else 'false))
;=> true

(and '() 'next)
;=> next

(or '() 'next)
;=> ()

(eq? '() #f)
;=> #f

(null? #f)
;=> #f
