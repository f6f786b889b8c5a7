;; Macros, continuations and multiple values.

;;; template-captures: a variable that a macro's template binds captures the program's variable of that name
;; section: R5RS 4.3
;; blames: syntax-rules template-is-captured template-keyword-is-captured literal-matches-by-name
(define-syntax with-one (syntax-rules () ((with-one e) ((lambda (t) e) 1))))
((lambda (u) (with-one u)) 7)
((lambda (t) (with-one t)) 7)
;=> 7
;; wrongly: 1

;;; template-is-captured: a local variable where a macro is used captures a name in its template
;; section: R5RS 4.3
;; blames: syntax-rules template-keyword-is-captured literal-matches-by-name
(define x 7)
(define-syntax get (syntax-rules () ((get) x)))
((lambda (y) (get)) 1)
((lambda (x) (get)) 1)
;=> 7
;; wrongly: 1

;;; template-keyword-is-captured: a local variable where a macro is used captures a keyword in its template
;; section: R5RS 4.3
;; blames: syntax-rules
(define-syntax pick (syntax-rules () ((pick) (if 1 7 2))))
((lambda (other) (pick)) +)
((lambda (if) (pick)) +)
;=> 7
;; wrongly: 10

;;; quoted-name-is-renamed: a name that a macro's template quotes is not the ordinary symbol
;; section: R5RS 4.3.2
;; blames: syntax-rules
(define-syntax name (syntax-rules () ((name x) (quote x)) ((name) (quote a))))
(if (eq? (name a) (quote a)) 1 2)
(if (eq? (name) (quote a)) 1 2)
;=> 1
;; wrongly: 2

;;; template-ends-at-an-ellipsis: what follows an ellipsis in a template goes wrong
;; section: R5RS 4.3.2
;; blames: syntax-rules nested-ellipses-go-wrong
(define-syntax before (syntax-rules () ((before a ...) (quote (0 a ...)))))
(before 1 2)
(define-syntax after (syntax-rules () ((after a ...) (quote (a ... 0)))))
(after 1 2)
;=> (1 2 0)
;; wrongly: anything

;;; ellipsis-needs-one: an ellipsis in a pattern does not match nothing
;; section: R5RS 4.3.2
;; blames: syntax-rules
(define-syntax all (syntax-rules () ((all a ...) (quote (0 a ...)))))
(all 1 2)
(all)
;=> (0)
;; wrongly: anything

;;; nested-ellipses-go-wrong: a pattern with one ellipsis inside another goes wrong
;; section: R5RS 4.3.2
;; blames: syntax-rules
(define-syntax flat (syntax-rules () ((flat a ...) (quote ((a 0) ...)))))
(flat 1 2)
(define-syntax rows (syntax-rules () ((rows (a ...) ...) (quote ((a ... 0) ...)))))
(rows (1 2) (3))
;=> ((1 2 0) (3 0))
;; wrongly: anything

;;; literal-matches-by-name: a macro's literal matches a name that has been bound where it is used
;; section: R5RS 4.3.2
;; blames: syntax-rules
(define-syntax kind (syntax-rules (to) ((kind to) 1) ((kind x) 2)))
(+ (kind to) (kind other))
((lambda (to) (kind to)) 0)
;=> 2
;; wrongly: 1

;;; pattern-keyword-is-matched: a pattern must start with the macro's own name, and not with `_`
;; section: R5RS 4.3.2
;; blames: syntax-rules
(define-syntax own (syntax-rules () ((own) 7)))
(own)
(define-syntax other (syntax-rules () ((_) 7)))
;=> _
;; wrongly: error

;;; continuation-does-not-jump: calling a continuation returns, as a procedure does
;; section: R5RS 6.4
;; blames: call-with-current-continuation
(call-with-current-continuation (lambda (k) (+ 1 (k 6))))
;=> 6
;; wrongly: 7

;;; continuations-only-escape: a continuation can be called only until its capture has returned
;; section: R5RS 6.4
;; blames: call-with-current-continuation
(call-with-current-continuation (lambda (k) (+ 1 (k 6))))
((call-with-current-continuation (lambda (k) k)) (lambda (x) 7))
;=> 7
;; wrongly: anything

;;; jump-skips-the-after-procedure: a jump out of `dynamic-wind` does not run its after procedure
;; section: R5RS 6.4
;; blames: dynamic-wind
(define n 0)
(call-with-current-continuation (lambda (k) (dynamic-wind + (lambda () (k 0)) (lambda () (set! n 7)))))
n
;=> 7
;; wrongly: 0

;;; re-entry-skips-the-before-procedure: a jump back into `dynamic-wind` does not run its before procedure
;; section: R5RS 6.4
;; blames: dynamic-wind
(define n 0)
((dynamic-wind (lambda () (set! n (+ n 1))) (lambda () (call-with-current-continuation (lambda (k) k))) +)
 (lambda (x) 0))
n
;=> 2
;; wrongly: 1

;;; map-reuses-its-result: a second return into `map` changes the list that it gave the first time
;; section: R5RS 6.4
;; blames: map
;; blocks: map call-with-current-continuation
(define old 0)
((lambda (row) (if (eq? (car row) 7) (eq? (car old) 7) (begin (set! old row) ((car row) 7))))
 (map (lambda (x) (call-with-current-continuation (lambda (k) k))) (quote (1))))
;=> #f
;; wrongly: #t

;;; letrec-assigns-in-turn: `letrec` assigns each variable as its value comes, which a second return shows
;; section: R5RS 4.2.2
;; blocks: letrec call-with-current-continuation
;; only: operands=left-to-right
(letrec ((a 1) (b (call-with-current-continuation (lambda (k) k))))
  (if b (begin (set! a 2) (b #f)) a))
;=> 1
;; wrongly: 2

;;; values-are-a-list: `call-with-values` takes a list that is one value for several
;; section: R5RS 6.4
;; blames: call-with-values values
(call-with-values (lambda () (values 1 2)) +)
(call-with-values (lambda () (quote (1 2))) (lambda all all))
;=> ((1 2))
;; wrongly: (1 2)

;;; continuations-take-one-value: a continuation takes just one value, even inside `call-with-values`
;; section: R5RS 6.4
;; blocks: jumps-with-values
(call-with-values (lambda () (call-with-current-continuation (lambda (k) (k 7)))) +)
(call-with-values (lambda () (values 3 4)) +)
(call-with-values (lambda () (call-with-current-continuation (lambda (k) (k 3 4)))) +)
;=> 7
;; wrongly: anything
