;; The receiver is evaluated after the test, and only if the test is true.
;; tags: r5rs-4.2.1 ex-4.5

(cond ((begin (display "t") 4) => (begin (display "r") -)))
;prints "tr"
;=> -4

(cond ((begin (display "t") #f) => (begin (display "r") -)) (else 0))
;prints "t"
;=> 0

(cond (#f => never-defined) (else 'safe))
;=> safe
