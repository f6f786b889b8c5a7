;; A redefinition that analysis rejects leaves the working procedure in place.
;; tags: sicp-4.1.7

(define (sign n) 'old)

(define (sign n) (if (< n 0) (let ((m 1 2)) m) 'new))
;=> [syntax=early] error: syntax

(sign 1)
;=> new
;=> [syntax=early] old

(sign -1)
;=> error: syntax
;=> [syntax=early] old
