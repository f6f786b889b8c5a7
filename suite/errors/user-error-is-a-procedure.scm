;; Error and assert are ordinary procedures, and error takes any arguments.
;; tags: sicp-4.1.4 dialect

(define (call f) (f "failed" 1 '(2)))

(assert (< 1 2))
;=> _

(assert (< 2 1))
;=> error: user

(call error)
;=> error: user

(apply error '(who "what"))
;=> error: user

(error "outer" (car '()))
;=> error: type

(let ((error list)) (error "harmless" 1))
;=> ("harmless" 1)
