;; How an error shows, and whether the next form still works.

;;; broken-after-an-error: after an error it stays broken, and even a number fails
;; section: SICP 4.1.4
;; blocks: after-errors
7
(never-defined)
7
;=> 7
;; wrongly: anything

;;; stuck-in-the-failed-call: after an error it stays in the frame of the call that failed
;; section: SICP 3.2.2
;; blocks: after-errors
(define x 1)
((lambda (x) x) 2)
x
((lambda (x) (never-defined)) 2)
x
;=> 1
;; wrongly: 2

;;; error-loses-definitions: an error makes it forget what was defined
;; section: SICP 4.1.4
;; blocks: after-errors
(define x 1)
x
(never-defined)
x
;=> 1
;; wrongly: error

;;; calls-broken-after-an-error: after an error it stays broken, and calls go wrong
;; section: SICP 4.1.4
;; blocks: after-errors
(+ 1 (+ 2 4))
(+ 1 (never-defined 5))
(+ 1 (+ 2 4))
;=> 7
;; wrongly: anything

;;; definitions-broken-after-an-error: after an error in a call it stays broken, and `define` goes wrong
;; section: SICP 4.1.4
;; blocks: after-errors
(define x ((lambda () 1)))
((lambda () never-defined))
(define y ((lambda () 1)))
;=> _
;; wrongly: anything

;;; error-does-not-end-the-form: an error does not end the form, but becomes a value
;; section: R5RS 1.3.2
;; blocks: errors
(never-defined)
(if (never-defined) 7 7)
;=> error: unbound-variable
;; wrongly: 7

;;; output-is-lost-at-an-error: what a form has printed is lost if the form then fails
;; section: R5RS 6.6.3
;; blocks: errors output
(begin (display 7) (quote ()) 7)
(car (quote ()))
(begin (display 7) (car (quote ())))
;prints "7"
;=> error: type
;; wrongly: error
