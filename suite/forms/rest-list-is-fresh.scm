;; A rest list is newly made, even when apply supplies the arguments as a list.
;; tags: r5rs-4.1.4 r5rs-6.4

(define (stamp . items) (set-car! items 'x) items)
(define (collect . items) items)
(define source (list 1 2 3))

(apply stamp source)
;=> (x 2 3)

source
;=> (1 2 3)

(eq? source (apply collect source))
;=> #f

(eq? (collect 1) (collect 1))
;=> #f
