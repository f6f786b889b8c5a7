;; Every command of a do loop, even the last, is followed by the next turn and so is not final.
;; tags: sicp-4.2.2 ex-4.30

(define (same x) x)

(do ((i 0 (+ i 1))) ((= i 3) 'end) (same (display i)))
;prints "012"
;prints [order=normal] ""
;prints [sequence=forced] "012"
;=> end

(do () (#t (same (display "r")) 'end))
;prints "r"
;prints [order=normal] ""
;prints [sequence=forced] "r"
;=> end
