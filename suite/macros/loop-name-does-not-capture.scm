;; The name and counter of a template's named let are hidden from the code that the caller supplies.
;; tags: r5rs-4.3 r5rs-4.2.4

(define-syntax repeat
  (syntax-rules () ((_ n e) (let loop ((i 0)) (if (< i n) (begin e (loop (+ i 1))) 'done)))))
(define (loop x) (display x))
(define i "i")

(repeat 3 (loop i))
;prints "iii"
;=> done
