;; A call in the middle of a sequence runs in normal order; only an effect passed as an operand is lost.
;; tags: sicp-4.2.2 ex-4.30

(define (walk action items)
  (if (null? items) 'done (begin (action (car items)) (walk action (cdr items)))))
(define (quietly effect) 'quiet)

(walk (lambda (n) (display n)) '(1 2 3))
;prints "123"
;=> done

(walk (lambda (n) (quietly (display n))) '(1 2 3))
;prints "123"
;prints [order=normal] ""
;=> done
