;; A program may define the complex-number selectors for itself.
;; tags: sicp-2.4.1

(define (real-part z) (car z))
(define (imag-part z) (cdr z))
(define (magnitude z) (sqrt (+ (* (real-part z) (real-part z)) (* (imag-part z) (imag-part z)))))

(imag-part '(5 . 12))
;=> 12

(= (magnitude '(5 . 12)) 13)
;=> #t
