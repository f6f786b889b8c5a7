;; A do variable that is stepped before anything reads it never has its initial value computed.
;; tags: sicp-4.2.2 r5rs-4.2.4

(do ((i 0 (+ i 1)) (last (car '()) i)) ((= i 3) last))
;=> error: type
;=> [order=normal] 2

(do ((i 0 (+ i 1)) (fixed (begin (display "init") 7))) ((= i 2) fixed) (display i))
;prints "init01"
;prints [order=normal] "01init"
;=> 7
