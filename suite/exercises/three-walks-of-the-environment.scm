;; Lookup and set! search outward for a name; define stops at the first frame.
;; tags: sicp-4.1.3 ex-4.12 ex-4.13

(define x 'global)
(define (nest x action) (action) (list x ((lambda () (define x 'own) (set! x 'own-set) x)) x))

(nest 'parameter (lambda () (set! x 'global-set)))
;=> (parameter own-set parameter)

x
;=> global-set

((lambda (x) ((lambda () ((lambda () (set! x 'two-out))))) x) 'start)
;=> two-out
