;; The procedure of a named let can escape from it, and can be assigned.
;; tags: r5rs-4.2.4

(define again (let self ((n 0)) (if (= n 0) self (* n 2))))

(again 21)
;=> 42

(eq? (again 0) again)
;=> #t

(let self ((n 1)) (set! self (lambda (m) (list 'replaced m))) (self n))
;=> (replaced 1)
