;; A whole small Scheme with no fault in it. The tests plant faults by replacing parts of this text.

(define (evaluate form env)
  (cond ((symbol? form) (value-of form env))
        ((null? form) (error "empty combination"))
        ((not (pair? form)) form)
        ((not (list? form)) (error "malformed form" form))
        ((special-form (car form) env) => (lambda (rule) (rule (cdr form) env)))
        (else (evaluate-call form env))))

(define (evaluate-call form env)
  (let ((operator (evaluate (car form) env)))
    (call operator (evaluate-each (cdr form) env) env)))

(define (evaluate-each forms env)
  (if (null? forms)
      '()
      (let ((first (evaluate (car forms) env)))
        (cons first (evaluate-each (cdr forms) env)))))

(define (evaluate-body forms env)
  (if (null? (cdr forms))
      (evaluate (car forms) env)
      (begin (evaluate (car forms) env) (evaluate-body (cdr forms) env))))

(define (true? value) (not (eq? value #f)))

(define (expect holds) (if (not holds) (error "malformed form")))

;;; Environments: a list of frames, each a list of (name . value) behind a header.

(define unassigned (list 'unassigned))
(define caller '())

(define (find-binding name env)
  (and (pair? env) (or (assq name (cdar env)) (find-binding name (cdr env)))))

(define (value-of name env)
  (let ((binding (find-binding name env)))
    (cond ((not binding) (error "unbound variable" name))
          ((eq? (cdr binding) unassigned) (error "unassigned variable" name))
          (else (cdr binding)))))

(define (assign! name value env)
  (set-cdr! (or (find-binding name env) (error "unbound variable" name)) value))

(define (define-variable! name value env)
  (let ((old (assq name (cdar env))))
    (if old (set-cdr! old value) (set-cdr! (car env) (cons (cons name value) (cdar env))))))

(define (pair-up names values)
  (cond ((symbol? names) (list (cons names values)))
        ((and (null? names) (null? values)) '())
        ((null? names) (error "too many arguments"))
        ((null? values) (error "too few arguments"))
        (else (cons (cons (car names) (car values)) (pair-up (cdr names) (cdr values))))))

(define (extend names values env) (cons (cons 'frame (pair-up names values)) env))

;;; Procedures are those of the underlying Scheme.

(define (check-names names seen)
  (cond ((pair? names)
         (check-names (car names) seen)
         (expect (symbol? (car names)))
         (check-names (cdr names) (cons (car names) seen)))
        (else (expect (or (null? names) (and (symbol? names) (not (memq names seen))))))))

(define (make-procedure names body env)
  (check-names names '())
  (expect (pair? body))
  (lambda arguments (evaluate-body body (extend names arguments env))))

(define (call operator arguments env)
  (set! caller env)
  (apply operator arguments))

;;; Special forms

(define (evaluate-quote parts env) (expect (= (length parts) 1)) (car parts))

(define (evaluate-if parts env)
  (expect (<= 2 (length parts) 3))
  (cond ((true? (evaluate (car parts) env)) (evaluate (cadr parts) env))
        ((pair? (cddr parts)) (evaluate (caddr parts) env))
        (else #f)))

(define (evaluate-lambda parts env) (make-procedure (car parts) (cdr parts) env))

(define (evaluate-define parts env)
  (cond ((pair? (car parts))
         (expect (symbol? (caar parts)))
         (define-variable! (caar parts) (make-procedure (cdar parts) (cdr parts) env) env))
        (else (expect (and (symbol? (car parts)) (= (length parts) 2)))
              (define-variable! (car parts) (evaluate (cadr parts) env) env)))
  'ok)

(define (evaluate-set parts env)
  (expect (and (= (length parts) 2) (symbol? (car parts))))
  (assign! (car parts) (evaluate (cadr parts) env) env)
  'ok)

(define (evaluate-begin parts env) (evaluate-body parts env))

(define (evaluate-and parts env)
  (cond ((null? parts) #t)
        ((null? (cdr parts)) (evaluate (car parts) env))
        (else (and (true? (evaluate (car parts) env)) (evaluate-and (cdr parts) env)))))

(define (evaluate-or parts env)
  (cond ((null? parts) #f)
        ((null? (cdr parts)) (evaluate (car parts) env))
        (else (let ((value (evaluate (car parts) env)))
                (if (true? value) value (evaluate-or (cdr parts) env))))))

(define (evaluate-when parts env)
  (expect (pair? (cdr parts)))
  (if (true? (evaluate (car parts) env)) (evaluate-body (cdr parts) env) #f))

(define (evaluate-unless parts env)
  (expect (pair? (cdr parts)))
  (if (true? (evaluate (car parts) env)) #f (evaluate-body (cdr parts) env)))

(define (word? form word env) (and (eq? form word) (not (find-binding word env))))

(define (check-clauses clauses env)
  (let ((clause (car clauses)))
    (expect (and (pair? clause) (list? clause)))
    (if (word? (car clause) 'else env) (expect (and (null? (cdr clauses)) (pair? (cdr clause)))))
    (if (and (pair? (cdr clause)) (word? (cadr clause) '=> env)) (expect (= (length clause) 3)))
    (if (pair? (cdr clauses)) (check-clauses (cdr clauses) env))))

(define (evaluate-cond clauses env)
  (check-clauses clauses env)
  (let next ((clauses clauses))
    (and (pair? clauses)
         (let* ((clause (car clauses))
                (test (or (word? (car clause) 'else env) (evaluate (car clause) env))))
           (cond ((not (true? test)) (next (cdr clauses)))
                 ((null? (cdr clause)) test)
                 ((word? (cadr clause) '=> env) (call (evaluate (caddr clause) env) (list test) env))
                 (else (evaluate-body (cdr clause) env)))))))

(define (evaluate-case parts env)
  (check-clauses (cdr parts) env)
  (for-each (lambda (clause)
              (expect (and (pair? (cdr clause)) (or (list? (car clause)) (eq? (car clause) 'else)))))
            (cdr parts))
  (let ((key (evaluate (car parts) env)))
    (let next ((clauses (cdr parts)))
      (cond ((null? clauses) #f)
            ((or (eq? (caar clauses) 'else) (memv key (caar clauses))) (evaluate-body (cdar clauses) env))
            (else (next (cdr clauses)))))))

(define (names-of bindings most)
  (map (lambda (binding) (expect (and (<= 2 (length binding) most) (symbol? (car binding)))) (car binding))
       bindings))

(define (values-of bindings env) (evaluate-each (map cadr bindings) env))

(define (evaluate-let parts env)
  (if (symbol? (car parts))
      (evaluate-named-let (car parts) (cadr parts) (cddr parts) env)
      (call (make-procedure (names-of (car parts) 2) (cdr parts) env) (values-of (car parts) env) env)))

(define (evaluate-named-let name bindings body env)
  (let* ((inner (extend (list name) (list unassigned) env))
         (loop (make-procedure (names-of bindings 2) body inner)))
    (assign! name loop inner)
    (call loop (values-of bindings env) inner)))

(define (evaluate-let* parts env)
  (names-of (car parts) 2)
  (let next ((bindings (car parts)) (inner env))
    (if (null? bindings)
        (evaluate-body (cdr parts) (extend '() '() inner))
        (next (cdr bindings) (extend (list (caar bindings)) (list (evaluate (cadar bindings) inner)) inner)))))

(define (evaluate-letrec parts env)
  (let* ((names (names-of (car parts) 2))
         (inner (extend names (map (lambda (name) unassigned) names) env)))
    (check-names names '())
    (for-each (lambda (name value) (assign! name value inner)) names (values-of (car parts) inner))
    (evaluate-body (cdr parts) (extend '() '() inner))))

(define (evaluate-do parts env)
  (let ((names (names-of (car parts) 3))
        (steps (map (lambda (binding) (if (pair? (cddr binding)) (caddr binding) (car binding))) (car parts))))
    (check-names names '())
    (let next ((inner (extend names (values-of (car parts) env) env)))
      (if (true? (evaluate (caadr parts) inner))
          (and (pair? (cdadr parts)) (evaluate-body (cdadr parts) inner))
          (begin (evaluate-each (cddr parts) inner)
                 (next (extend names (evaluate-each steps inner) env)))))))

(define (evaluate-delay parts env)
  (expect (= (length parts) 1))
  (delay (evaluate (car parts) env)))

(define (evaluate-cons-stream parts env)
  (expect (= (length parts) 2))
  (cons (evaluate (car parts) env) (evaluate-delay (cdr parts) env)))

(define (marked? form mark) (and (pair? form) (eq? (car form) mark) (pair? (cdr form)) (null? (cddr form))))

(define (fill template depth env)
  (cond ((vector? template) (list->vector (fill (vector->list template) depth env)))
        ((not (pair? template)) template)
        ((and (marked? template 'unquote) (= depth 1)) (evaluate (cadr template) env))
        ((or (marked? template 'unquote) (marked? template 'unquote-splicing))
         (expect (> depth 1))
         (cons (car template) (fill (cdr template) (- depth 1) env)))
        ((marked? template 'quasiquote) (cons (car template) (fill (cdr template) (+ depth 1) env)))
        ((and (marked? (car template) 'unquote-splicing) (= depth 1))
         (append (evaluate (cadar template) env) (fill (cdr template) depth env)))
        (else (cons (fill (car template) depth env) (fill (cdr template) depth env)))))

(define (evaluate-quasiquote parts env) (fill (evaluate-quote parts env) 1 env))

(define special-forms
  (list (cons 'quote evaluate-quote) (cons 'if evaluate-if) (cons 'lambda evaluate-lambda)
        (cons 'define evaluate-define) (cons 'set! evaluate-set) (cons 'begin evaluate-begin)
        (cons 'and evaluate-and) (cons 'or evaluate-or) (cons 'when evaluate-when)
        (cons 'unless evaluate-unless) (cons 'cond evaluate-cond) (cons 'case evaluate-case)
        (cons 'let evaluate-let) (cons 'let* evaluate-let*) (cons 'letrec evaluate-letrec)
        (cons 'do evaluate-do) (cons 'delay evaluate-delay) (cons 'cons-stream evaluate-cons-stream)
        (cons 'quasiquote evaluate-quasiquote)))

(define (special-form head env)
  (let ((entry (assq head special-forms)))
    (and entry (not (find-binding head env)) (cdr entry))))

;;; The global environment, and the loop

(define borrowed
  '(car cdr cons null? pair? eq? + - * = < > display set-car! set-cdr! quotient remainder <= >= not list / modulo
    eqv? equal? newline write error apply map for-each force length append reverse list-ref list-tail list?
    memq memv member assq assv assoc caar cadr cdar cddr caddr abs min max zero? even? odd? gcd expt number?
    symbol? string? boolean? procedure? vector make-vector vector-ref vector-set! vector-length list->vector
    string-length string-append substring string=? symbol->string string->symbol number->string stream-car stream-cdr))

(define replaced (list))

(define primitive-procedures
  (map (lambda (name) (or (assq name replaced) (list name (eval name system-global-environment)))) borrowed))

(define (setup-environment)
  (extend (map car primitive-procedures) (map cadr primitive-procedures) '()))

(define (driver-loop env)
  (let ((form (read)))
    (if (not (eof-object? form))
        (begin (write (evaluate form env)) (newline) (driver-loop env)))))

(driver-loop (setup-environment))
