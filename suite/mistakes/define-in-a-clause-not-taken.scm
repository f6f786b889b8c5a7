;; A definition in a clause that is not taken never runs; only scanning reserves its name.
;; tags: sicp-4.1.6 ex-4.16 dialect mistake

(define r 'global)
(define (f take?) (cond (take? (define r 'local))) r)

(f #t)
;=> local

(f #f)
;=> global
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
