;; A simultaneous definition that was computed early is not computed again in its place.
;; tags: sicp-4.1.6 ex-4.19 dialect

(define late 0)
(define (f)
  (define early (begin (display "e") (+ late late)))
  (display "|")
  (define late (begin (display "l") 4))
  (list early late))

(f)
;prints "e|l"
;prints [defines=scan-out|letrec] "e"
;prints [defines=simultaneous] "el|"
;=> (0 4)
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] (8 4)
