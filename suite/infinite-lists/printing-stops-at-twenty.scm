;; An endless list prints its first twenty elements and an ellipsis.
;; tags: sicp-4.2.3 ex-4.34
;; steps: 3000

(define (from n) (cons n (from (+ n 1))))

(from 1)
;=> error: limit
;=> [pairs=lazy] (1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 ...)

(begin (display (from 0)) 'shown)
;prints [pairs=lazy] "(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 ...)"
;=> error: limit
;=> [pairs=lazy] shown
