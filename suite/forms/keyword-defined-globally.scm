;; A global definition turns a keyword into a variable for the forms that follow.
;; tags: r5rs-5.2.1 sicp-4.2.1

(define (when day month) (list month day))
(define delay 30)

(when #f 'may)
;=> (may #f)

((lambda () (when 1 2)))
;=> (2 1)

(begin (set! delay (+ delay 5)) delay)
;=> 35

(map when '(1 2) '(a b))
;=> ((a 1) (b 2))

(unless #f 'still-a-form)
;=> still-a-form
