;; A stream and the one mapped from it can be internal definitions, except under the letrec rule.
;; tags: sicp-4.1.6 sicp-3.5.4 ex-4.18

(define (accumulate-from start promised)
  (cons-stream start
               (accumulate-from (+ start (stream-car (force promised)))
                                (delay (stream-cdr (force promised))))))
(define (growth)
  (define amounts (accumulate-from 1 (delay gains)))
  (define gains (stream-map (lambda (n) (* 2 n)) amounts))
  amounts)

(stream-ref (growth) 3)
;=> 27
;=> [defines=letrec] error: unassigned-variable
