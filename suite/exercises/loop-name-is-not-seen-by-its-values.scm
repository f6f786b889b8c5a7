;; The initial values of a named let are outside the scope of its name, even when they are forced inside.
;; tags: sicp-4.1.2 ex-4.8 mistake

(define (again n) (* n 10))

(let again ((n (again 1)) (turns 0)) (if (= n 8) turns (again (- n 1) (+ turns 1))))
;=> 2

(again 3)
;=> 30
