;; Once a program defines if, later uses are ordinary calls.
;; tags: sicp-4.1.7 sicp-1.1.6 mistake dialect

(define (if test yes no) (cond (test yes) (else no)))

(if #f 'yes 'no)
;=> no

(procedure? if)
;=> #t

(if #t 'yes (car '()))
;=> error: type
;=> [order=normal] yes

(if #t 'yes)
;=> error: arity
