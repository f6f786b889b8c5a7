;; A delayed operand keeps the environment of the call, whatever the callee binds.
;; tags: sicp-4.2.2 mistake

(define x 'global)
(define (shadow operand) (let ((x 'callee)) operand))
(define (crossed x y) (list x y))

(shadow x)
;=> global

(let ((x 'caller)) (shadow x))
;=> caller

(let ((x 1) (y 2)) (crossed y x))
;=> (2 1)
