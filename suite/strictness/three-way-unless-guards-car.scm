;; A three-argument unless protects either of its arms only in normal order.
;; tags: sicp-4.2.1 ex-4.26

(define (unless stop? usual instead) (if stop? instead usual))
(define (first-or-none items) (unless (null? items) (car items) 'none))

(first-or-none '(a b))
;=> a

(first-or-none '())
;=> error: type
;=> [order=normal] none

(unless #f 'usual (car '()))
;=> error: type
;=> [order=normal] usual
