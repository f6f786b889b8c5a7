;; A name read early deep inside a test is handled like any other early read.
;; tags: sicp-4.1.6 ex-4.19 dialect

(define limit 100)
(define (f n)
  (display (if (< (+ n 1) (* 2 (- limit 1))) 'under 'over))
  (define limit 3)
  'done)

(f 10)
;prints "under"
;prints [defines=scan-out|letrec] ""
;prints [defines=simultaneous] "over"
;=> done
;=> [defines=scan-out|letrec] error: unassigned-variable
