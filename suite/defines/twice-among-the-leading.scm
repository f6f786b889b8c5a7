;; Of two leading definitions of a name the later wins, but under the letrec rule it cannot read the earlier.
;; tags: sicp-4.1.6 ex-4.18 dialect

(define (replace) (define x 1) (define x 2) x)
(define (extend) (define x 1) (define x (+ x 1)) x)

(replace)
;=> 2

(extend)
;=> 2
;=> [defines=letrec] error: unassigned-variable
