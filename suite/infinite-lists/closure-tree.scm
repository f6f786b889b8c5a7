;; Closure pairs make a tree that is infinite in both directions.
;; tags: sicp-4.2.3 ex-4.32
;; steps: 2000

(define (kons a d) (lambda (pick) (pick a d)))
(define (kar p) (p (lambda (a d) a)))
(define (kdr p) (p (lambda (a d) d)))
(define (tree n) (kons n (kons (tree (* 2 n)) (tree (+ (* 2 n) 1)))))
(define (left t) (kar (kdr t)))
(define (right t) (kdr (kdr t)))

(kar (tree 1))
;=> error: limit
;=> [order=normal] 1

(kar (right (left (right (tree 1)))))
;=> error: limit
;=> [order=normal] 13
