;; Truth, `define`, calls, `lambda`, lookup, `set!`, and running the same code twice.

;;; operands-are-not-evaluated: the operands of a call are not evaluated
;; section: SICP 4.1.1
;; blocks: operands
(car (cons (+ 3 4) (quote ())))
;=> 7
;; wrongly: (+ 3 4)

;;; operands-are-passed-as-text: the operands of a call are not evaluated
;; section: SICP 4.1.1
;; blocks: operands
(+ 3 4)
((lambda (x) x) (+ 3 4))
;=> 7
;; wrongly: (+ 3 4)

;;; primitives-cannot-be-called: every call of a primitive fails
;; section: SICP 4.1.4
;; blames: primitive-calls
;; blocks: calls-of-primitives
(+ 3 4)
;=> 7
;; wrongly: error
(car (quote (7)))
;=> 7
;; wrongly: error

;;; arguments-are-reversed: a primitive gets its arguments in reverse
;; section: SICP 4.1.1
;; blocks: calls-of-primitives
(< 1 2)
;=> #t
;; wrongly: #f
(car (cons 1 2))
;=> 1
;; wrongly: 2

;;; define-fails: `define` fails even in its plainest use
;; section: R5RS 5.2.1
;; blocks: define
(define x 7)
;=> _
;; wrongly: error

;;; define-has-no-effect: `define` has no effect
;; section: R5RS 5.2.1
;; blocks: define
(define x 7)
x
;=> 7
;; wrongly: error

;;; define-does-not-evaluate: `define` does not evaluate its value
;; section: SICP 4.1.1
;; blocks: define
(define x (+ 3 4))
x
;=> 7
;; wrongly: (+ 3 4)

;;; if-fails: `if` fails even in its plainest use
;; section: R5RS 4.1.5
;; blocks: tests
(= 1 1)
(if (= 1 1) 1 2)
;=> 1
;; wrongly: error

;;; branches-are-swapped: `if` takes the wrong branch
;; section: R5RS 4.1.5
;; blocks: tests
(if (= 0 1) 1 2)
;=> 2
;; wrongly: 1
(if (= 1 1) 1 2)
;=> 1
;; wrongly: 2

;;; false-is-true: false is taken as true
;; section: R5RS 6.3.1
;; blocks: tests
(if (= 0 1) 1 2)
;=> 2
;; wrongly: 1

;;; true-is-false: true is taken as false
;; section: R5RS 6.3.1
;; blocks: tests
(if (= 1 1) 1 2)
;=> 1
;; wrongly: 2

;;; branch-is-not-evaluated: `if` gives its branch without evaluating it
;; section: R5RS 4.1.5
;; blocks: tests
(if (= 1 1) (+ 3 4) 2)
;=> 7
;; wrongly: (+ 3 4)

;;; lambda-cannot-be-called: every call of a `lambda` fails
;; section: SICP 4.1.1
;; blocks: calls
((lambda (x) x) 5)
;=> 5
;; wrongly: error
((lambda (x) 7) 5)
;=> 7
;; wrongly: error
((lambda (x) (+ x 2)) 5)
;=> 7
;; wrongly: error

;;; result-is-not-forced: the value of a form is not forced before it is shown
;; section: SICP 4.2.2
;; only: order=normal
;; blocks: calls
((lambda (x) (+ x 0)) 5)
((lambda (x) x) 5)
;=> 5
;; wrongly: any value

;;; parameters-are-not-bound: a call does not bind its parameters
;; section: SICP 4.1.3
;; blocks: calls
((lambda (x) 7) 5)
((lambda (x) x) 5)
;=> 5
;; wrongly: anything
((lambda (x) (+ x 0)) 5)
;=> 5
;; wrongly: anything

;;; parameters-are-reversed: a call binds its parameters to the arguments in reverse
;; section: SICP 4.1.3
;; blocks: calls
((lambda (a b) a) 1 2)
;=> 1
;; wrongly: 2

;;; outer-frames-are-not-searched: a name is looked for only in the first frame
;; section: SICP 4.1.3
;; blocks: calls
(define x 7)
((lambda (y) y) x)
((lambda (y) x) 1)
;=> 7
;; wrongly: error

;;; only-true-is-true: only `#t` is taken as true
;; section: R5RS 6.3.1
;; blames: truth
;; blocks: tests
(if 7 1 2)
;=> 1
;; wrongly: 2

;;; test-must-be-boolean: a test that is not a boolean is an error
;; section: R5RS 6.3.1
;; blames: truth
;; blocks: tests
(if (= 1 1) 1 2)
(if 7 1 2)
;=> 1
;; wrongly: error

;;; zero-is-false: 0 is taken as false
;; section: R5RS 6.3.1
;; blames: truth
;; blocks: tests
(if 0 1 2)
;=> 1
;; wrongly: 2

;;; empty-list-is-false: the empty list is taken as false
;; section: R5RS 6.3.1
;; blames: truth
;; blocks: tests
(if (quote ()) 1 2)
;=> 1
;; wrongly: 2

;;; false-literal-is-true: `#f` is taken as true, though a comparison that fails is not
;; section: R5RS 6.3.1
;; blames: booleans
(if #f 1 2)
;=> 2
;; wrongly: 1

;;; false-is-unbound: a variable whose value is `#f` is taken to be unbound
;; section: SICP 4.1.3
;; blocks: false-variables
(if (= 0 1) 1 2)
(define yes (= 0 0))
yes
((lambda (no) (if no 1 2)) (= 0 1))
;=> 2
;; wrongly: error

;;; false-definition-is-unbound: a variable that is defined as `#f` is taken to be unbound
;; section: SICP 4.1.3
;; blocks: false-variables
(if (= 0 1) 1 2)
(define yes (= 0 0))
yes
(define no (= 0 1))
(if no 1 2)
;=> 2
;; wrongly: error

;;; empty-call-is-unwrapped: a call with no operands gives the procedure instead of calling it
;; section: R5RS 4.1.3
;; blames: empty-calls
((lambda (x) x) 1)
(eq? ((lambda () 1)) 1)
;=> #t
;; wrongly: #f

;;; code-is-changed-by-running: running code changes it, so it works only once
;; section: SICP 4.1.1
;; blocks: second-runs
(define f (lambda (n) (if (= n 0) (+ 3 4) 2)))
(define g (lambda (n) (if (= n 0) (+ 3 4) 2)))
(g 1)
(f 0)
(f 1)
;=> 2
;; wrongly: anything

;;; redefinition-ignored: a second `define` of a name does not replace the first
;; section: R5RS 5.2.1
;; blocks: second-definitions
(define x 1)
(define x 2)
x
;=> 2
;; wrongly: 1

;;; redefinition-unbinds: after a second `define` of a name, the name has no value
;; section: R5RS 5.2.1
;; blocks: second-definitions
(define x 1)
x
(define x 2)
x
;=> 2
;; wrongly: error

;;; redefinition-refused: a second `define` of a name is an error
;; section: R5RS 5.2.1
;; blocks: second-definitions
(define x 1)
(define x 2)
;=> _
;; wrongly: error

;;; redefinition-loses-the-old-value: the value of a second `define` cannot use the name's old value
;; section: R5RS 5.2.1
;; blocks: second-definitions
(define x 1)
(define y x)
(define x x)
;=> _
;; wrongly: error

;;; parameters-are-global: a call overwrites the outer variables that have its parameters' names
;; section: SICP 3.2.2
;; blames: names closures
(define x 1)
((lambda (x) x) 2)
x
;=> 1
;; wrongly: 2

;;; dynamic-scope: a procedure sees its caller's variables, not those where it was made
;; section: SICP 3.2.1
;; blames: closures names
(define x 1)
(define get (lambda () x))
((lambda (x) (get)) 2)
;=> 1
;; wrongly: 2

;;; closure-forgets: a procedure loses the local variables that were around it
;; section: SICP 3.2.1
;; blames: closures
;; blocks: outer-frames
(define x 1)
(define get (lambda () x))
((lambda (x) (get)) 2)
(((lambda (y) (lambda () 3)) 3))
(((lambda (y) (lambda () y)) 3))
;=> 3
;; wrongly: error

;;; one-frame-per-procedure: all the calls of a procedure share one frame
;; section: SICP 3.2.2
;; blames: closures
(define keep (lambda (x) (lambda () x)))
(define first (keep 1))
(define second (keep 2))
(first)
;=> 1
;; wrongly: 2

;;; outer-binding-wins: a name is looked up from the outermost frame inwards
;; section: SICP 4.1.3
;; blames: names
(define x 1)
((lambda (x) x) 2)
;=> 2
;; wrongly: 1

;;; parameter-does-not-hide-a-built-in: a parameter does not hide the built-in of the same name
;; section: R5RS 3.1
;; blocks: redefined-built-ins
((lambda (car) (car (quote (1)))) (lambda (x) 7))
;=> 7
;; wrongly: 1

;;; redefined-built-in-is-ignored: a built-in that is defined again keeps its old meaning
;; section: R5RS 5.2.1
;; blocks: redefined-built-ins
(define car (lambda (x) 7))
(car (quote (1)))
;=> 7
;; wrongly: 1

;;; built-in-is-compiled-in: a procedure keeps using a built-in after its name is defined again
;; section: R5RS 5.2.1
;; blocks: redefined-built-ins
(define first (lambda () (car (quote (1)))))
(first)
(define car (lambda (x) 7))
(car 0)
(first)
;=> 7
;; wrongly: 1

;;; built-in-cannot-be-redefined: a built-in cannot be defined again
;; section: R5RS 5.2.1
;; blocks: redefined-built-ins
(define other (lambda (x) 7))
(define car (lambda (x) 7))
;=> _
;; wrongly: error

;;; set-fails: `set!` fails even in its plainest use
;; section: R5RS 4.1.6
;; blames: assignment
;; blocks: set!
(define x 1)
(set! x 2)
;=> _
;; wrongly: error

;;; set-has-no-effect: `set!` has no effect
;; section: R5RS 4.1.6
;; blames: assignment
;; blocks: set!
(define x 1)
(set! x 2)
x
;=> 2
;; wrongly: 1

;;; set-does-not-evaluate: `set!` does not evaluate its value
;; section: R5RS 4.1.6
;; blames: assignment
;; blocks: set!
(define x 1)
(set! x (+ 3 4))
x
;=> 7
;; wrongly: (+ 3 4)

;;; set-is-local: `set!` makes a new local variable instead of changing the one in scope
;; section: SICP 4.1.3
;; blames: assignment closures
;; blocks: set!
(define n 0)
(define get (lambda () n))
(set! n 1)
(get)
((lambda () (set! n 2)))
n
;=> 2
;; wrongly: 1

;;; set-cannot-reach: `set!` goes wrong on a variable of an outer frame
;; section: SICP 4.1.3
;; blames: assignment
;; blocks: set! calls
(define n 0)
(set! n 1)
((lambda (x) n) 0)
((lambda (x) (set! n 2)) 0)
;=> _
;; wrongly: anything

;;; set-is-global: `set!` changes a global variable instead of the nearest one
;; section: SICP 4.1.3
;; blames: assignment names closures
;; blocks: set!
(define n 1)
((lambda (n) n) 0)
((lambda (n) (if (set! n 2) n n)) 0)
;=> 2
;; wrongly: 0

;;; begin-fails: `begin` fails even in its plainest use
;; section: R5RS 4.2.3
;; blames: begin
;; blocks: begin
(begin 1 2)
;=> 2
;; wrongly: error

;;; begin-gives-first: `begin` gives the value of its first expression, not of its last
;; section: R5RS 4.2.3
;; blames: begin
(begin 1 2)
;=> 2
;; wrongly: 1

;;; body-gives-first: a body gives the value of its first expression, not of its last
;; section: R5RS 4.1.4
;; blames: long-bodies
((lambda () 1 2))
;=> 2
;; wrongly: 1

;;; begin-runs-only-the-last: `begin` runs only its last expression
;; section: R5RS 4.2.3
;; blames: begin
(define n 0)
(begin (set! n 1) n)
;=> 1
;; wrongly: 0

;;; body-runs-only-the-last: a body runs only its last expression
;; section: R5RS 4.1.4
;; blames: long-bodies
(define n 0)
((lambda () (set! n 1) n))
;=> 1
;; wrongly: 0

;;; if-evaluates-both: `if` evaluates both of its branches
;; section: R5RS 4.1.5
;; blames: branches
(define n 0)
(if (= 1 1) 1 (set! n 1))
n
;=> 0
;; wrongly: 1

;;; if-needs-an-alternative: an `if` with no alternative fails when its test is false
;; section: R5RS 4.1.5
;; blames: one-armed-if
((lambda (ignored) 1) (if (= 1 2) 3 4))
((lambda (ignored) 1) (if (= 1 2) 3))
;=> 1
;; wrongly: error

;;; test-is-evaluated-twice: `if` evaluates its test twice
;; section: R5RS 4.1.5
;; blocks: if effects
(define n 0)
(begin (set! n (+ n 1)) n)
(if (begin (set! n (+ n 1)) (= 1 1)) n 0)
;=> 2
;; wrongly: 3

;;; operands-twice: an operand is evaluated twice
;; section: SICP 4.1.1
;; blocks: calls effects
(define n 0)
(define same (lambda (x) x))
(same (begin (set! n (+ n 1)) n))
;=> 1
;; wrongly: 2

;;; operator-is-evaluated-twice: the operator of a call is evaluated twice
;; section: SICP 4.1.1
;; blocks: effects
(define n 0)
((begin (set! n (+ n 1)) (lambda (x) n)) 0)
;=> 1
;; wrongly: 2

;;; arguments-are-copied: a procedure gets a copy of a list, and not the list itself
;; section: SICP 3.3.1
;; blocks: calls identity
(define p (cons 1 (quote ())))
(eq? p p)
((lambda (x) (eq? x p)) p)
;=> #t
;; wrongly: #f

;;; quotation-is-copied: a quotation gives a new list each time that it is evaluated
;; section: R5RS 4.1.2
;; blocks: quote identity
(define p (quote (1)))
(eq? p p)
(define get (lambda () (quote (1))))
(eq? (get) (get))
;=> #t
;; wrongly: #f

;;; closure-copies-frame: a closure copies its frame instead of sharing it
;; section: SICP 3.2.3
;; blames: assignment closures internal-definitions
((lambda (n) (begin (define get (lambda () n)) (set! n 2) (get))) 1)
;=> 2
;; wrongly: 1

;;; define-is-global: an internal `define` changes the variable of that name outside
;; section: SICP 4.1.6
;; blames: internal-definitions names
(define x 1)
((lambda () (begin (define x 2) x)))
x
;=> 1
;; wrongly: 2

;;; procedure-definition-is-global: an internal definition of a procedure changes the variable of that name outside
;; section: SICP 4.1.6
;; blames: internal-definitions names procedure-definitions
(define (f) 1)
((lambda () (begin (define (f) 2) (f))))
(f)
;=> 1
;; wrongly: 2

;;; definitions-run-in-reverse: internal definitions run in reverse
;; section: SICP exercise 4.16
;; blames: internal-definitions
;; blocks: internal-definitions
;; only: operands=left-to-right
(define n 0)
((lambda () (define a (set! n 1)) (define b (set! n 2)) n))
;=> 2
;; wrongly: 1

;;; rest-has-all: a rest parameter gets the required arguments too
;; section: R5RS 4.1.4
;; blames: rest-parameters
;; blocks: rest-parameters
((lambda (a . more) more) 1 2 3)
;=> (2 3)
;; wrongly: (1 2 3)

;;; rest-needs-one: a rest parameter cannot be empty
;; section: R5RS 4.1.4
;; blames: rest-parameters
;; blocks: rest-parameters
((lambda (a . more) a) 1 2)
((lambda (a . more) a) 1)
;=> 1
;; wrongly: error

;;; begin-makes-a-frame: a definition inside `begin` does not outlast it
;; section: R5RS 5.2.1
;; blames: begin
;; blocks: begin define
(begin (define y 1) y)
(begin (define x 1))
x
;=> 1
;; wrongly: error

;;; unbound-has-value: a name that is not bound is no error
;; section: SICP 4.1.3
;; blames: missed-unbound-variable
never-defined
;=> error: unbound-variable
;; wrongly: any value

;;; set-of-unbound: `set!` of a name that is not bound is no error
;; section: R5RS 4.1.6
;; blames: missed-unbound-variable
(set! never-defined 1)
;=> error: unbound-variable
;; wrongly: any value

;;; surplus-arguments: a procedure accepts more arguments than it has parameters
;; section: R5RS 4.1.4
;; blames: missed-arity
((lambda (x) x) 1 2)
;=> error: arity
;; wrongly: 1

;;; missing-arguments: a procedure accepts fewer arguments than it has parameters
;; section: R5RS 4.1.4
;; blames: missed-arity
((lambda (x y) x) 1)
;=> error: arity
;; wrongly: 1

;;; list-taken-for-a-procedure: a list that starts with the symbol `procedure` is taken for a procedure
;; section: SICP 4.1.3
;; blames: missed-not-a-procedure
((quote (procedure (x) (x) ())) 3)
;=> error: not-a-procedure
;; wrongly: 3

;;; internal-definition-leaks: an internal name can be read before its definition has given it a value
;; section: SICP 4.1.6
;; blames: missed-unassigned-variable
((lambda () (define a b) (define b 1) (if a 1 2)))
;=> error: unbound-variable
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] 1
;; wrongly: any value

;;; core
(((lambda (a) (lambda (b) a)) 1) 2)
((lambda (a) ((lambda (b) ((lambda (c) ((lambda (d) ((lambda (e) a) 5)) 4)) 3)) 2)) 1)
((lambda (a b c d e) e) 1 2 3 4 5)
(if (quote a) 1 2)
(if car 1 2)
(if "" 1 2)
((lambda (a . more) more) 1 2 3)
((lambda all all) 1 2)
((lambda (x) 0 (if x 1 2)) (= 0 1))
(if (if (= 0 1) 1 (= 0 1)) 2 3)
(define f (lambda (n all) (if (= n 0) all (f (- n 1) (cons n all))))) (f 3 (quote ()))
