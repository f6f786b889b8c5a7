;; Defining else changes a cond in an earlier procedure only if that is read afresh.
;; tags: sicp-4.1.7 r5rs-4.2.1

(define (f) (or (cond (#f 1) (else 'default)) 'fell-through))

(f)
;=> default

(define else #f)

(f)
;=> fell-through
;=> [syntax=early] default
