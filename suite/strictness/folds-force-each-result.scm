;; A built-in fold forces every intermediate result, even one that the next call ignores.
;; tags: sicp-4.2.2 sicp-2.2.3

(define (same x) x)

(fold-left (lambda (so-far n) (same (begin (display n) n))) 0 '(1 2 3))
;prints "123"
;=> 3

(fold-right (lambda (n so-far) (same (begin (display n) n))) 0 '(1 2 3))
;prints "321"
;=> 1

(begin (for-each (lambda (n) (same (display n))) '(1 2 3)) 'done)
;prints "123"
;=> done
