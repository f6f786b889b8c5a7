;; Procedures.

;;; arithmetic-takes-two: arithmetic takes exactly two operands
;; section: R5RS 6.2.5
;; blames: + * - /
(+ 1 2)
(+ 1 2 3)
;=> 6
;; wrongly: error

;;; arithmetic-drops-operands: arithmetic ignores operands after the second
;; section: R5RS 6.2.5
;; blames: + *
(+ 1 2 3)
;=> 6
;; wrongly: 3

;;; minus-does-not-negate: `-` with one operand does not negate it
;; section: R5RS 6.2.5
;; blames: -
(- 5)
;=> -5
;; wrongly: 5

;;; division-truncates: `/` drops the fraction
;; section: R5RS 6.2.5
;; blames: /
(= (/ 7 2) 3)
;=> #f
;; wrongly: #t

;;; string-copy-shares: `string-copy` gives the same string, not a copy
;; section: R5RS 6.3.5
;; blames: string-copy
((lambda (old) (string-set! (string-copy old) 0 #\b) old) (make-string 1 #\a))
;=> "a"
;; wrongly: "b"

;;; comparison-takes-two: a comparison takes exactly two operands
;; section: R5RS 6.2.5
;; blames: < > = <= >=
(< 1 2)
(< 1 2 3)
;=> #t
;; wrongly: error

;;; comparison-drops-operands: a comparison ignores operands after the second
;; section: R5RS 6.2.5
;; blames: < > = <= >=
(< 2 1)
(< 1 3 2)
;=> #f
;; wrongly: #t
(< 2 3 1)
;=> #f
;; wrongly: #t

;;; modulo-is-remainder: `modulo` has the sign of the dividend, as `remainder` does
;; section: R5RS 6.2.5
;; blames: modulo
(modulo -7 2)
;=> 1
;; wrongly: -1

;;; remainder-is-modulo: `remainder` has the sign of the divisor, as `modulo` does
;; section: R5RS 6.2.5
;; blames: remainder
(remainder -7 2)
;=> -1
;; wrongly: 1

;;; extremes-stay-exact: `max` and `min` give an exact result, although an operand is inexact
;; section: R5RS 6.2.5
;; blames: max min
(list (max 1 2) (max 2 1) (min 1 2) (min 2 1))
(max 1.5 2)
;=> 2.0
;; wrongly: 2
(min 1 2.5)
;=> 1.0
;; wrongly: 1

;;; strings-compare-to-the-shorter: the comparisons of strings take a string to be equal to a longer one that starts with it
;; section: R5RS 6.3.5
;; blames: string<? string>? string<=? string>=? string-ci<? string-ci>? string-ci<=? string-ci>=?
(string<? "a" "b")
(string<? "a" "ab")
;=> #t
;; wrongly: #f
(string>=? "a" "ab")
;=> #f
;; wrongly: #t

;;; pairs-are-arrays: `cons` cannot make a pair whose cdr is not a list
;; section: R5RS 6.3.2
;; blames: cons
;; blocks: dotted-values
(cons 1 (quote ()))
(cdr (cons 1 2))
;=> 2
;; wrongly: anything

;;; eq-is-equal: `eq?` compares the contents of pairs
;; section: R5RS 6.1
;; blames: eq?
(eq? (cons 1 (quote ())) (cons 1 (quote ())))
;=> #f
;; wrongly: #t

;;; equal-is-eq: `equal?` does not look inside pairs
;; section: R5RS 6.1
;; blames: equal?
(equal? (cons 1 (quote ())) (cons 1 (quote ())))
;=> #t
;; wrongly: #f

;;; member-with-eq: `member` compares with `eq?`
;; section: R5RS 6.3.2
;; blames: member
(member 1 (quote (1)))
(member (cons 1 (quote ())) (quote ((1))))
;=> ((1))
;; wrongly: #f

;;; assoc-with-eq: `assoc` compares with `eq?`
;; section: R5RS 6.3.2
;; blames: assoc
(assoc 1 (quote ((1 2))))
(assoc (cons 1 (quote ())) (quote (((1) 2))))
;=> ((1) 2)
;; wrongly: #f

;;; apply-cannot-call-a-primitive: `apply` cannot call a primitive
;; section: R5RS 6.4
;; blames: apply
(apply + (quote (3 4)))
;=> 7
;; wrongly: error

;;; apply-cannot-call: `apply` cannot call a procedure that the program made
;; section: SICP exercise 4.14
;; blames: apply
(apply (lambda (x) x) (quote (1)))
;=> 1
;; wrongly: error

;;; apply-takes-one-list: `apply` takes no arguments before the list
;; section: R5RS 6.4
;; blames: apply
(apply + (quote (1 2)))
(apply + 1 (quote (2)))
;=> 3
;; wrongly: anything

;;; apply-evaluates-again: `apply` evaluates its arguments again
;; section: R5RS 6.4
;; blames: apply
(apply (lambda (x) x) (quote ((+ 3 4))))
;=> (+ 3 4)
;; wrongly: 7

;;; apply-calls-an-argument: `apply` takes an argument that is a list for a call
;; section: R5RS 6.4
;; blames: apply
(apply + (list 3 4))
(apply car (list (list 7 8)))
;=> 7
;; wrongly: error

;;; map-cannot-call: `map` cannot call a procedure that the program made
;; section: SICP exercise 4.14
;; blames: map
(map (lambda (x) x) (quote (1)))
;=> (1)
;; wrongly: error

;;; for-each-cannot-call: `for-each` cannot call a procedure that the program made
;; section: SICP exercise 4.14
;; blames: for-each
(for-each (lambda (x) x) (quote (1)))
;=> _
;; wrongly: error

;;; library-follows-redefinition: defining a built-in's name again changes other built-ins
;; section: R5RS 6
;; blocks: redefined-built-ins
(map - (quote (1 2)))
(define cdr 0)
(map - (quote (1 2)))
;=> (-1 -2)
;; wrongly: anything
