;; eval sees global names, and not those around its call.
;; tags: r5rs-6.5 sicp-4.1.5 mistake

(define place 'global)
(define (ask place) (eval 'place user-initial-environment))

(eval '(* 5 5) user-initial-environment)
;=> 25

(ask 'local)
;=> global

(let ((place 'local))
  (eval '(set! place 'changed) user-initial-environment)
  place)
;=> local

place
;=> changed
