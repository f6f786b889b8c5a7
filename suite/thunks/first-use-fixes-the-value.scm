;; Passing by value, by need and by name give three answers when a variable changes between uses.
;; tags: sicp-4.2.2 ex-4.29

(define level 1)
(define (watch x)
  (set! level 2)
  (display x)
  (set! level 3)
  x)

(watch level)
;prints "1"
;prints [order=normal] "2"
;=> 1
;=> [order=normal] 2
;=> [memo=off] 3
