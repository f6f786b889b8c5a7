;; A literal in a pattern matches only that name.
;; tags: r5rs-4.3.2

(define-syntax move
  (syntax-rules (up down) ((_ n up) (+ n 1)) ((_ n down) (- n 1)) ((_ n other) 'lost)))

(list (move 5 up) (move 5 down) (move 5 left) (move 5 "up"))
;=> (6 4 lost lost)
