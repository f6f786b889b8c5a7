;; Parentheses around a lone name make a call, and the name alone does not.
;; tags: r5rs-4.1.3 sicp-4.1.2 mistake

(define (five) 5)
(define (get-five) five)
(define also five)

(five)
;=> 5

(eq? (get-five) five)
;=> #t

((get-five))
;=> 5

(also)
;=> 5

(list (list))
;=> (())
