;; A binding added to an empty frame is seen by a closure that already holds the frame.
;; tags: sicp-4.1.3 ex-4.11 ex-4.12 mistake

(define (make)
  (define (get) stored)
  (define (put! v) (set! stored v) 'put)
  (define stored 'initial)
  (list get put!))
(define one (make))
(define other (make))

((car one))
;=> initial

((cadr one) 'changed)
;=> put

(list ((car one)) ((car other)))
;=> (changed initial)
