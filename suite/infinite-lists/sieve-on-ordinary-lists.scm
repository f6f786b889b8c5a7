;; List procedures with no base case become stream procedures when cons delays.
;; tags: sicp-4.2.3 sicp-3.5.2
;; steps: 4000

(define (from n) (cons n (from (+ n 1))))
(define (without-multiples k items)
  (if (= (remainder (car items) k) 0)
      (without-multiples k (cdr items))
      (cons (car items) (without-multiples k (cdr items)))))
(define (primes items) (cons (car items) (primes (without-multiples (car items) (cdr items)))))

(list-ref (primes (from 2)) 1)
;=> error: limit
;=> [pairs=lazy] 3

(list-ref (primes (from 2)) 7)
;=> error: limit
;=> [pairs=lazy] 19
;=> [pairs=lazy memo=off] error: limit
