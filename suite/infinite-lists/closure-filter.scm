;; Filtering an endless closure list answers as long as another match exists.
;; tags: sicp-4.2.3
;; steps: 3000

(define (kons a d) (lambda (pick) (pick a d)))
(define (kar p) (p (lambda (a d) a)))
(define (kdr p) (p (lambda (a d) d)))
(define (from n) (kons n (from (+ n 1))))
(define (keep wanted? p)
  (if (wanted? (kar p)) (kons (kar p) (keep wanted? (kdr p))) (keep wanted? (kdr p))))

(kar (kdr (keep (lambda (n) (< 2 n)) (from 1))))
;=> error: limit
;=> [order=normal] 4

(kar (keep (lambda (n) (< n 2)) (from 1)))
;=> error: limit
;=> [order=normal] 1

(kar (kdr (keep (lambda (n) (< n 2)) (from 1))))
;=> error: limit
