;; A branch or a body that is #f, 0 or () is there all the same.
;; tags: r5rs-4.1.5 mistake

(if #f 1 0)
;=> 0

(if #f 1 '())
;=> ()

(if #t #f 'alternative)
;=> #f

(cond (1 #f) (else 'next))
;=> #f

((lambda () 1 #f))
;=> #f

(list #f 0 '() 1)
;=> (#f 0 () 1)
