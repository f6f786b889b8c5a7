;; A thunk may be needed again during its own evaluation, and ends if its state lets it.
;; tags: sicp-4.2.2

(define (same x) x)
(define depth 0)
(define held 'before)
(define (descend) (set! depth (+ depth 1)) (if (< depth 3) (if held 'bottom 'never) 'bottom))

(begin (set! held (same (descend))) depth)
;=> 1
;=> [order=normal] 0

held
;=> bottom

depth
;=> 1
;=> [order=normal] 3
