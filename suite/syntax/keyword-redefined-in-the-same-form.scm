;; A keyword defined early in a top-level begin is a variable for the rest of it.
;; tags: sicp-4.1.7 dialect

(begin (define (when a b) (list a b)) (when #f 2))
;=> (#f 2)

(when 3 4)
;=> (3 4)
