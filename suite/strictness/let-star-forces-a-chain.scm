;; In normal order a let* binding runs only if the body needs it, directly or through a later binding.
;; tags: sicp-4.2.2 r5rs-4.2.2 ex-4.7

(define (tell label x) (display label) x)

(let* ((a (tell "a" 1)) (b (tell "b" 10)) (c (tell "c" (+ a 1)))) c)
;prints "abc"
;prints [order=normal] "ca"
;=> 2

(let* ((a 1) (b (car a))) a)
;=> error: type
;=> [order=normal] 1

(let* ((a (car '())) (a 2)) a)
;=> error: type
;=> [order=normal] 2
