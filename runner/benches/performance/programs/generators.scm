;; Continuations: a generator that is resumed, and an escape from a loop. Prints 45000150000.
(define (make-counter)
  (define return #f)
  (define resume #f)
  (define (count-from n)
    (call-with-current-continuation (lambda (k) (set! resume k) (return n)))
    (count-from (+ n 1)))
  (lambda ()
    (call-with-current-continuation
     (lambda (k) (set! return k) (if resume (resume #f) (count-from 1))))))
(define (first-over limit items)
  (call-with-current-continuation
   (lambda (found) (for-each (lambda (item) (if (> item limit) (found item))) items) #f)))
(define next (make-counter))
;; The test forces the total, or in normal order each capture would copy a stack that grows.
(define (repeat n total)
  (if (or (< total 0) (= n 0)) total (repeat (- n 1) (+ total (first-over 0 (list -1 (next) 0))))))
(display (repeat 300000 0))
(newline)
