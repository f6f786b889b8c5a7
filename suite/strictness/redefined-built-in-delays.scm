;; A call written for a built-in delays its operands once that name is a compound procedure.
;; tags: sicp-4.2.2

(define (product) (* 0 (car '())))

(product)
;=> error: type

(define (* a b) (if (= a 0) 0 (+ b (* (- a 1) b))))

(product)
;=> error: type
;=> [order=normal] 0

(* 3 4)
;=> 12
