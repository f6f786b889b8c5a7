;; not gives #f for everything but #f.
;; tags: r5rs-6.3.1 sicp-1.1.6 mistake

(not #f)
;=> #t

(not #t)
;=> #f

(not 0)
;=> #f

(not '())
;=> #f

(not "")
;=> #f

(not 'nothing)
;=> #f

(not (not 7))
;=> #t
