;; A call that used to reach a built-in fails once the name holds something unsuitable.
;; tags: r5rs-6 r5rs-4.1.3 dialect

(define (sum a b) (+ a b))

(sum 1 2)
;=> 3

(set! + 0)

(sum 1 2)
;=> error: not-a-procedure

(set! + car)

(sum 1 2)
;=> error: arity

(set! + append)

(sum 1 2)
;=> error: type
