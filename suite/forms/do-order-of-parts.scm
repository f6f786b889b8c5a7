;; A do tests first, then runs its commands; its results run once, in order.
;; tags: r5rs-4.2.4

(do ((i 0 (+ i 1))) ((= i 3) 'end) (display i) (display ","))
;prints "0,1,2,"
;=> end

(do ((i 0 (+ i 1))) (#t 'at-once) (display "never"))
;=> at-once

(do ((i 0 (+ i 1))) ((= i 2) (display "a") (display "b") i))
;prints "ab"
;=> 2

(do ((i 0 (+ i 1))) ((begin (display "?") (= i 2)) i) (display i))
;prints "?0?1?"
;=> 2
