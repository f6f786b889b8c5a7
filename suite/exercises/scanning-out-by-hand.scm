;; The let and set! that scanning out stands for expose the placeholder that a real scan reports.
;; tags: sicp-4.1.6 ex-4.16 ex-4.17

(define (by-hand)
  (let ((early 'empty) (late 'empty))
    (set! early (list late))
    (set! late 1)
    early))
(define (by-define) (define early (list late)) (define late 1) early)

(by-hand)
;=> (empty)

(by-define)
;=> error: unbound-variable
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] (1)
