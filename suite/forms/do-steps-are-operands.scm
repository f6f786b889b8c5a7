;; A do variable that nothing reads is never stepped in normal order.
;; tags: r5rs-4.2.4 sicp-4.2.2

(do ((i 0 (+ i 1)) (idle 0 (begin (display "s") idle))) ((= i 2) i))
;prints "ss"
;prints [order=normal] ""
;=> 2

(do ((idle (car '()))) (#t 'done))
;=> error: type
;=> [order=normal] done
