;; A failure in any part of a binding form ends the whole form.
;; tags: r5rs-4.2.2 r5rs-4.2.4

(let ((a (car 1))) a)
;=> error: type

(let* ((a 1) (b (car a))) b)
;=> error: type

(letrec ((a (car 1))) a)
;=> error: type

(let go ((a 1)) (car a))
;=> error: type

(do ((rounds 0 (+ rounds 1)) (i 0 (car i))) ((= rounds 1) i))
;=> error: type

(do ((i 0 (+ i 1))) ((or (car i) #t) i))
;=> error: type

(do ((i 0 (+ i 1))) ((= i 1) i) (car i))
;=> error: type
