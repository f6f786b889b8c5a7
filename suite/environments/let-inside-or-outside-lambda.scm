;; A let outside a lambda is entered once; one inside is entered at every call.
;; tags: sicp-3.1.1 ex-3.10

(define remembers (let ((n 0)) (lambda () (set! n (+ n 1)) n)))
(define forgets (lambda () (let ((n 0)) (set! n (+ n 1)) n)))

(remembers)
;=> 1

(remembers)
;=> 2

(forgets)
;=> 1

(forgets)
;=> 1
