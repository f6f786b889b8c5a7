;; A definition runs only the outermost of three nested calls, and printing the value runs the rest.
;; tags: sicp-4.2.2 ex-4.27

(define trail '())
(define (visit name x) (set! trail (append trail (list name))) x)
(define result (visit 'outer (visit 'middle (visit 'inner 0))))

trail
;=> (inner middle outer)
;=> [order=normal] (outer)

result
;=> 0

trail
;=> (inner middle outer)
;=> [order=normal] (outer middle inner)
