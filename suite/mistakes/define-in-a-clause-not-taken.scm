;; A definition in a clause that is not taken never runs; only scanning reserves its name.
;; tags: sicp-4.1.6 ex-4.16 dialect mistake

(define r 1)
(define f (lambda (take?) (cond (take? (define r 2))) r))

(f #t)
;=> 2

(f #f)
;=> 1
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
