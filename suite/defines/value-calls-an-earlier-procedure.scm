;; The letrec rule hides even a procedure from the leading definitions after it.
;; tags: sicp-4.1.6 ex-4.18

(define (f n)
  (define (double k) (* k 2))
  (define result (double n))
  result)

(f 4)
;=> 8
;=> [defines=letrec] error: unassigned-variable
