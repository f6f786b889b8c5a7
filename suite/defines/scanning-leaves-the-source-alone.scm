;; A procedure prints its body as written, whatever the scoping rule made of it.
;; tags: sicp-4.1.6 ex-4.16 dialect

(define (f n) (define k 2) (* n k))

(f 4)
;=> 8

f
;=> (compound-procedure (n) ((define k 2) (* n k)) <procedure-env>)
