;; A stream built by hand from cons and delay works whether or not cons delays.
;; tags: sicp-4.2.3 sicp-3.5.1

(define (count-from n) (cons n (delay (count-from (+ n 1)))))

(stream-pair? (count-from 1))
;=> #t

(stream-car (stream-cdr (count-from 1)))
;=> 2

(stream-ref (stream-map - (count-from 1)) 3)
;=> -4

(stream-pair? (cons 1 (+ 1 1)))
;=> #f
