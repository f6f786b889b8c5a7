;; An evaluator written in the subset that it evaluates runs programs, and then runs itself.
;; tags: sicp-4.1.1 sicp-4.1.5 large

;; The evaluator is kept as data, so that both the host and the evaluator can load it.
;; A scope is (entries outer), an entry is (name value), and a closure is
;; (closure parameters body scope). Primitives are the host's own procedures.
(define source
  '((define (find name scope)
      (if (null? scope)
          (error "no such variable:" name)
          (or (assq name (car scope)) (find name (cadr scope)))))

    (define (add! name value scope)
      (set-car! scope (append (list (list name value)) (car scope)))
      name)

    (define (pair-up names values)
      (cond ((symbol? names) (list (list names values)))
            ((null? names) (if (null? values) '() (error "too many arguments")))
            ((null? values) (error "too few arguments"))
            (else (append (list (list (car names) (car values)))
                          (pair-up (cdr names) (cdr values))))))

    (define (value-of x scope)
      (cond ((symbol? x) (cadr (find x scope)))
            ((pair? x) (run-form (assq (car x) forms) x scope))
            (else x)))

    (define (run-form special x scope)
      (if special
          ((cadr special) (cdr x) scope)
          (call x scope)))

    (define (values-of xs scope)
      (if (null? xs) '() (first-then-rest xs scope)))

    (define (first-then-rest xs scope)
      (define first (list (value-of (car xs) scope)))
      (append first (values-of (cdr xs) scope)))

    (define (call x scope)
      (define parts (values-of x scope))
      (cond ((procedure? (car parts)) (apply (car parts) (cdr parts)))
            ((pair? (car parts)) (enter (cdar parts) (cdr parts)))
            (else (error "cannot call" (car parts)))))

    (define (enter closure values)
      (define scope (list (pair-up (car closure) values) (caddr closure)))
      (run-body (cadr closure) scope))

    (define (run-body xs scope)
      (cond ((null? (cdr xs)) (value-of (car xs) scope))
            (else (value-of (car xs) scope) (run-body (cdr xs) scope))))

    (define (run-if parts scope)
      (if (value-of (car parts) scope)
          (value-of (cadr parts) scope)
          (value-of (caddr parts) scope)))

    (define (run-cond clauses scope)
      (cond ((null? clauses) #f)
            ((or (eq? (caar clauses) 'else) (value-of (caar clauses) scope))
             (run-body (cdar clauses) scope))
            (else (run-cond (cdr clauses) scope))))

    (define (run-or xs scope)
      (if (null? xs) #f (or (value-of (car xs) scope) (run-or (cdr xs) scope))))

    (define (run-define parts scope)
      (if (pair? (car parts))
          (add! (caar parts) (list 'closure (cdar parts) (cdr parts) scope) scope)
          (add! (car parts) (value-of (cadr parts) scope) scope)))

    (define (run-set parts scope)
      (set-car! (cdr (find (car parts) scope)) (value-of (cadr parts) scope))
      (car parts))

    (define forms
      (list (list 'if run-if) (list 'cond run-cond) (list 'or run-or)
            (list 'define run-define) (list 'set! run-set) (list 'begin run-body)
            (list 'quote (lambda (parts scope) (car parts)))
            (list 'lambda (lambda (parts scope) (list 'closure (car parts) (cdr parts) scope)))))

    (define primitives
      (list (list 'car car) (list 'cdr cdr) (list 'caar caar) (list 'cadr cadr)
            (list 'cdar cdar) (list 'caddr caddr) (list 'list list) (list 'append append)
            (list 'assq assq) (list 'set-car! set-car!) (list 'eq? eq?) (list 'null? null?)
            (list 'pair? pair?) (list 'symbol? symbol?) (list 'procedure? procedure?)
            (list 'apply apply) (list 'error error) (list 'display display)
            (list '+ +) (list '- -) (list '* *) (list '= =)))

    (define (run program)
      (define top (list primitives '()))
      (run-body program top))))

(for-each (lambda (definition) (eval definition user-initial-environment)) source)

;; A program that loads the evaluator and has it run the given program.
(define (one-level-down program)
  (append source (list (list 'run (list 'quote program)))))

(define powers
  '((define (power base n) (if (= n 0) 1 (* base (power base (- n 1)))))
    (power 3 4)))

(define tallies
  '((define (make-tally n) (lambda () (set! n (+ n 1)) n))
    (define a (make-tally 0))
    (define b (make-tally 10))
    (list (a) (b) (a))))

(run powers)
;=> 81

(run tallies)
;=> (1 11 2)

(run '((define x 'outer) (define (get) x) ((lambda (x . more) (list (get) x more)) 1 2 3)))
;=> (outer 1 (2 3))

;; Operands go left to right in the evaluated language, whatever the host does.
(run '((list (begin (display 1) 'a) (begin (display 2) 'b))))
;prints "12"
;=> (a b)

(run (one-level-down powers))
;=> 81

(run (one-level-down tallies))
;=> (1 11 2)

(run '(((lambda (x) x))))
;=> error: user

(run '((car 5)))
;=> error: type
