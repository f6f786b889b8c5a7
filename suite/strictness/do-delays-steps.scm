;; Only the steps of a do that the result depends on run in normal order.
;; tags: sicp-4.2.2 r5rs-4.2.4

(define (say x) (display x) x)

(do ((i 0 (+ i 1)) (seen 'none (say i))) ((= i 3) seen))
;prints "012"
;prints [order=normal] "2"
;=> 2

(do ((i 0 (+ i 1)) (sum 0 (+ sum (say i)))) ((= i 3) (display "|") sum))
;prints "012|"
;prints [order=normal] "|012"
;prints [order=normal operands=right-to-left] "|210"
;=> 3
