;; boolean? holds of #t and #f alone.
;; tags: r5rs-6.3.1

(boolean? #f)
;=> #t

(boolean? (< 1 2))
;=> #t

(boolean? '#t)
;=> #t

(boolean? 0)
;=> #f

(boolean? '())
;=> #f
