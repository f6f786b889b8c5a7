;; A cond takes the first clause whose test holds, although later ones hold too.
;; tags: r5rs-4.2.1 sicp-1.1.6

(define (size n) (cond ((< n 10) 'small) ((< n 100) 'medium) ((< n 1000) 'large) (else 'huge)))

(size 1)
;=> small

(size 10)
;=> medium

(size 999)
;=> large

(size 1000)
;=> huge

(cond (else 'only))
;=> only

(cond (#t #f) (else 'fell-through))
;=> #f
