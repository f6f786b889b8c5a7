;; No symbol is reserved to mark a variable that has no value yet.
;; tags: sicp-4.1.6 ex-4.16 mistake

(define marker '*unassigned*)

marker
;=> *unassigned*

((lambda (x) x) '*unassigned*)
;=> *unassigned*

((lambda () (define x '*unassigned*) x))
;=> *unassigned*

(letrec ((x '*unassigned*)) x)
;=> *unassigned*
