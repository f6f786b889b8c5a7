;; Where define is a variable, a call to it is not scanned out as a definition.
;; tags: sicp-4.1.6 sicp-4.1.7

(define x 'outer)

((lambda (define) (define x 1)) list)
;=> (outer 1)

(let ((define list)) ((lambda () (define x 2) x)))
;=> outer
