;; Each form's plainest use first, and then its corners. Of two mistakes in one form, the worse comes first.

;;; let-fails: `let` fails even in its plainest use
;; section: SICP exercise 4.6
;; blames: let
(let ((x 7)) x)
;=> 7
;; wrongly: error

;;; let-does-not-evaluate: `let` does not evaluate its values
;; section: SICP exercise 4.6
;; blames: let
(let ((x (+ 3 4))) x)
;=> 7
;; wrongly: (+ 3 4)

;;; let-leaks: a `let` binds its variables in the frame around it
;; section: SICP exercise 4.6
;; blames: let
(define x 1)
(let ((x 2)) x)
x
;=> 1
;; wrongly: 2

;;; let-one-expression: a `let` runs only the first expression of its body
;; section: SICP exercise 4.6
;; blames: let
((lambda () 1 2))
(let () 1 (no-such-procedure))
;=> error: unbound-variable
;; wrongly: 1
(let () 1 2)
;=> 2
;; wrongly: 1

;;; let-is-sequential: the values of a `let` see its earlier variables, as in `let*`
;; section: SICP exercise 4.6
;; blames: let
(define x 1)
(let ((x 2) (y x)) y)
;=> 1
;; wrongly: 2

;;; let-evaluates-twice: `let` evaluates a value twice
;; section: SICP exercise 4.6
;; blames: let
(define n 0)
(let ((x (set! n (+ n 1)))) n)
;=> 1
;; wrongly: 2

;;; cond-needs-an-else: a `cond` with no `else` fails
;; section: R5RS 4.2.1
;; blames: cond
(cond ((= 1 2) 1) (else 7))
(cond ((= 1 2) 1) ((= 1 1) 7))
;=> 7
;; wrongly: error

;;; cond-fails: `cond` fails even in its plainest use
;; section: R5RS 4.2.1
;; blames: cond
(cond ((= 1 2) 1) ((= 1 1) 7))
;=> 7
;; wrongly: error

;;; cond-runs-on: `cond` goes on to later clauses after one whose test is true
;; section: R5RS 4.2.1
;; blames: cond
(cond ((= 1 1) 1) ((= 1 1) 2))
;=> 1
;; wrongly: 2

;;; cond-one-expression: a `cond` clause runs only its first expression
;; section: R5RS 4.2.1
;; blames: cond
(cond ((= 1 1) 1 2))
;=> 2
;; wrongly: 1

;;; cond-test-only: a `cond` clause with only a test does not give the test's value
;; section: R5RS 4.2.1
;; blocks: bare-tests
(cond ((= 1 1) 7))
(cond (7))
;=> 7
;; wrongly: anything

;;; arrow-loses-the-value: a `cond` clause with `=>` does not pass on its test's value
;; section: SICP exercise 4.5
;; blames: =>
(cond (7 => (lambda (x) x)))
;=> 7
;; wrongly: any value

;;; arrow-skips-the-recipient: a `cond` clause with `=>` gives its test's value, and does not call the recipient
;; section: SICP exercise 4.5
;; blames: =>
(cond (6 => (lambda (x) 7)))
;=> 7
;; wrongly: 6

;;; cond-arrow-twice: a `cond` clause with `=>` evaluates its test twice
;; section: SICP exercise 4.5
;; blames: =>
(define n 0)
(cond ((begin (set! n (+ n 1)) n) => (lambda (x) x)))
;=> 1
;; wrongly: 2

;;; and-evaluates-all: `and` evaluates operands after one that is false
;; section: SICP exercise 4.4
;; blames: and
(define n 0)
(and (= 0 1) (begin (set! n 1) (= 0 0)))
n
;=> 0
;; wrongly: 1

;;; and-gives-true: `and` gives `#t` instead of its last operand
;; section: SICP exercise 4.4
;; blames: and
(and 6 7)
;=> 7
;; wrongly: #t

;;; and-twice: `and` evaluates its last operand twice
;; section: SICP exercise 4.4
;; blames: and
(define n 0)
(and (= 1 1) (begin (set! n (+ n 1)) n))
;=> 1
;; wrongly: 2

;;; empty-and: `(and)` is false
;; section: SICP exercise 4.4
;; blames: and
(and)
;=> #t
;; wrongly: #f

;;; or-evaluates-all: `or` evaluates operands after one that is true
;; section: SICP exercise 4.4
;; blames: or
(define n 0)
(or (= 0 0) (begin (set! n 1) (= 0 0)))
n
;=> 0
;; wrongly: 1

;;; or-gives-true: `or` gives `#t` instead of the operand that is true
;; section: SICP exercise 4.4
;; blames: or
(or (= 0 1) 7 8)
;=> 7
;; wrongly: #t

;;; or-twice: `or` evaluates a true operand twice
;; section: SICP exercise 4.4
;; blames: or
(define n 0)
(or (begin (set! n (+ n 1)) n) 9)
;=> 1
;; wrongly: 2

;;; empty-or: `(or)` is true
;; section: SICP exercise 4.4
;; blames: or
(or)
;=> #f
;; wrongly: #t

;;; let-star-fails: `let*` fails even in its plainest use
;; section: SICP exercise 4.7
;; blames: let*
(let* ((x 7)) x)
;=> 7
;; wrongly: error

;;; let-star-is-parallel: the values of a `let*` do not see its earlier variables
;; section: SICP exercise 4.7
;; blames: let*
(define x 1)
(let* ((x 2) (y x)) y)
;=> 2
;; wrongly: 1

;;; let-star-one-expression: a `let*` runs only the first expression of its body
;; section: SICP exercise 4.7
;; blames: let*
(let* ((x 1)) 1 (no-such-procedure))
;=> error: unbound-variable
;; wrongly: 1
(let* ((x 1)) 1 2)
;=> 2
;; wrongly: 1

;;; named-let-fails: a named `let` fails even in its plainest use
;; section: SICP exercise 4.8
;; blames: named-let
(let again ((n 7)) n)
;=> 7
;; wrongly: error

;;; named-let-cannot-recur: the loop of a named `let` cannot call itself
;; section: SICP exercise 4.8
;; blames: named-let
(let again ((n 1)) (if (= n 0) 0 7))
(let again ((n 0)) (if (= n 0) (again 1) 7))
;=> 7
;; wrongly: error

;;; named-let-leaks: a named `let` defines its name outside itself
;; section: SICP exercise 4.8
;; blames: named-let
(define again (quote outer))
(let again ((n 0)) n)
(eq? again (quote outer))
;=> #t
;; wrongly: #f

;;; named-let-values-see-name: the initial values of a named `let` see its name
;; section: SICP exercise 4.8
;; blames: named-let
(define again (quote outer))
(let again ((n again)) (eq? n (quote outer)))
;=> #t
;; wrongly: #f

;;; letrec-fails: `letrec` fails even in its plainest use
;; section: SICP exercise 4.20
;; blames: letrec
(letrec ((x 7)) x)
;=> 7
;; wrongly: error

;;; letrec-is-let: the values of a `letrec` do not see its variables
;; section: SICP exercise 4.20
;; blames: letrec
(define x 1)
(letrec ((get (lambda () x)) (x 2)) (get))
;=> 2
;; wrongly: 1

;;; letrec-body-shares-the-frame: a definition in a `letrec`'s body replaces the variable, instead of hiding it
;; section: R5RS 5.2.2
;; blocks: definitions-in-letrec
(letrec ((x 1) (get (lambda () x))) (define y 2) (get))
(letrec ((x 1) (get (lambda () x))) (define x 2) (get))
;=> 1
;; wrongly: 2

;;; letrec-leaks: a `letrec` variable can be read before it has its value
;; section: R5RS 4.2.2
;; blames: missed-unassigned-variable
(letrec ((a b) (b 1)) (if a 1 2))
;=> error: unassigned-variable
;; wrongly: any value

;;; case-fails: `case` fails even in its plainest use
;; section: R5RS 4.2.1
;; blames: case
(case 1 ((1) 7))
;=> 7
;; wrongly: error

;;; case-key-per-clause: `case` evaluates its key again for each clause
;; section: R5RS 4.2.1
;; blames: case
(define n 0)
(case (begin (set! n (+ n 1)) 5) ((0) 0) ((5) n))
;=> 1
;; wrongly: 2

;;; unless-is-when: `unless` runs its body when the test is true
;; section: SICP exercise 4.26
;; blames: unless
(define n 0)
(unless (= 1 1) (set! n 1))
n
;=> 0
;; wrongly: 1

;;; do-steps-in-turn: `do` assigns each variable before it computes the next step
;; section: R5RS 4.2.4
;; blames: do
(do ((i 0 (+ i 1)) (j 0 i)) ((= i 2) j))
;=> 1
;; wrongly: 2

;;; do-shares-its-bindings: `do` shares its bindings between rounds, instead of making new ones
;; section: R5RS 4.2.4
;; blames: do
(define first 0)
(do ((i 0 (+ i 1))) ((= i 1) (first)) (set! first (lambda () i)))
;=> 0
;; wrongly: 1

;;; splice-is-unquote: `,@` puts in a list whole, instead of its elements
;; section: R5RS 4.2.6
;; blames: quasiquote
`(1 ,@(quote (2 3)))
;=> (1 2 3)
;; wrongly: (1 (2 3))

;;; delay-evaluates: `delay` evaluates its expression at once
;; section: SICP 3.5.1
;; blames: delay
(define n 0)
(define p (delay (set! n 1)))
n
;=> 0
;; wrongly: 1

;;; cons-stream-evaluates: `cons-stream` evaluates the rest of the stream at once
;; section: SICP 3.5.1
;; blames: cons-stream
(define n 0)
(define s (cons-stream 1 (set! n 1)))
n
;=> 0
;; wrongly: 1

;;; promise-forgets: a promise is evaluated every time that it is forced
;; section: SICP 3.5.1
;; blames: delay force cons-stream
(define n 0)
(define p (delay (begin (set! n (+ n 1)) n)))
(force p)
(force p)
;=> 1
;; wrongly: 2

;;; inner-promise-gets-the-outer-value: a promise that is forced inside another keeps the other's value
;; section: R5RS 6.4
;; blames: delay force
(define p (delay 1))
(force (delay (+ 1 (force p))))
(force p)
;=> 1
;; wrongly: 2
