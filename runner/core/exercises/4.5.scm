;; `=>` in `cond`
;; has: =>
;; blames: =>
;; names: =>

;; wrong: a clause with `=>` does not hand its test's value, just as it is, to the recipient
(cond ('word => (lambda (x) x)))
;=> word

;; wrong: a `cond` that has `=>` among other clauses goes wrong
(cond ((= 1 2) 0) (7 => (lambda (x) x)) (else 0))
;=> 7

;; wrong: a clause with `=>` whose test is false is not passed over
(cond ((= 1 2) => (no-such-procedure)) (else 7))
;=> 7

;; wrong: a `cond` goes wrong when no clause is left
(begin (cond ((= 1 2) => (no-such-procedure))) 7)
;=> 7

;; wrong: a clause with `=>` captures a variable called `HELPER`
(define HELPER 3)
(+ (cond (1 => (lambda (x) (+ x HELPER)))) (cond ((= 1 2) => car) (else HELPER)))
;=> 7

;; wrong: `=>` takes a test that is false for true, when it comes as an argument
((lambda (no) (cond (no => (lambda (x) 1)) (else 7))) (= 1 2))
;=> 7

;; wrong: `=>` cannot call a recipient that comes as an argument
((lambda (recipient) (+ (cond (7 => recipient)) 0)) (lambda (x) x))
;=> 7

;; wrong: a failure does not go back to a choice inside a clause with `=>`
(if (= (cond (1 => (lambda (x) (amb x 7)))) 7) 7 (amb))
;=> 7
