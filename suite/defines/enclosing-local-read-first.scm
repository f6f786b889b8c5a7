;; Until a definition runs, its name can mean a variable several frames out.
;; tags: sicp-4.1.6

(define (outer depth)
  (let ((other 100))
    (lambda ()
      (define before (+ depth other))
      (define depth 1)
      (list before depth))))

((outer 5))
;=> (105 1)
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] (101 1)
