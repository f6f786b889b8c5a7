;; A procedure bound by let cannot call itself, even though normal order makes it late.
;; tags: sicp-4.1.6 ex-4.20

(letrec ((down (lambda (n) (if (= n 0) 'bottom (down (- n 1)))))) (down 2))
;=> bottom

(let ((down (lambda (n) (if (= n 0) 'bottom (down (- n 1)))))) (down 0))
;=> bottom

(let ((down (lambda (n) (if (= n 0) 'bottom (down (- n 1)))))) (down 2))
;=> error: unbound-variable
