;; Tail calls between procedures with different parameter counts use no space.
;; tags: r5rs-3.5 sicp-1.2.1
;; memory: 128K

(define spin (lambda (n) (if (= n 0) 0 (three n 1 0))))
(define three (lambda (a b c) (spin (- (- a b) c))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
