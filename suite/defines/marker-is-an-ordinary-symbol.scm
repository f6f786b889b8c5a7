;; A variable whose value is the symbol *unassigned* is assigned.
;; tags: sicp-4.1.6 ex-4.16 mistake

(define (f) (define x '*unassigned*) x)

(f)
;=> *unassigned*

(letrec ((x '*unassigned*)) x)
;=> *unassigned*

((lambda (x) x) '*unassigned*)
;=> *unassigned*
