;; An accumulator that is never forced in the loop unwinds at the end without overflowing.
;; tags: sicp-4.2.2 large

(define left 50000)
(define (count-up total)
  (if (= left 0) total (begin (set! left (- left 1)) (count-up (+ total 2)))))

(count-up 0)
;=> 100000
