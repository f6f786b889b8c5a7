;; The first force runs the expression, and later ones give the same object.
;; tags: r5rs-6.4 sicp-3.5.1

(define runs 0)
(define p (delay (begin (set! runs (+ runs 1)) (list 'made))))

runs
;=> 0

(force p)
;=> (made)

(eq? (force p) (force p))
;=> #t
;=> [promises=unmemoized] #f

runs
;=> 1
;=> [promises=unmemoized] 3
