;; Saved continuations let a search go back to its latest choice and try the next one.
;; tags: r5rs-6.4 sicp-4.3.1

(define (fail) 'exhausted)
(define (choose items)
  (define before fail)
  (call-with-current-continuation
   (lambda (k)
     (for-each (lambda (x) (call-with-current-continuation
                            (lambda (next) (set! fail (lambda () (next #f))) (k x))))
               items)
     (before))))
(define (search a b)
  (set! a (choose '(1 2 3 4)))
  (set! b (choose '(5 6 7)))
  (if (= (* a b) 18) (list a b) (fail)))

(search 0 0)
;=> (3 6)
