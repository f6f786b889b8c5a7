;; A small evaluator in the manner of SICP 4.1, with `let`, `and` and `or`. It has one bug.

(define (evaluate exp env)
  (cond ((symbol? exp) (lookup exp env))
        ((not (pair? exp)) exp)
        ((assq (car exp) special-forms) => (lambda (entry) ((cdr entry) (cdr exp) env)))
        (else (evaluate-call exp env))))

(define (evaluate-call exp env)
  (let ((operator (evaluate (car exp) env)))
    (call operator (evaluate-operands (cdr exp) env))))

(define (evaluate-operands exps env)
  (if (null? exps)
      '()
      (let ((value (evaluate (car exps) env)))
        (cons value (evaluate-operands (cdr exps) env)))))

(define (evaluate-body exps env)
  (cond ((null? (cdr exps)) (evaluate (car exps) env))
        (else (evaluate (car exps) env)
              (evaluate-body (cdr exps) env))))

(define (holds? exp env) (not (eq? (evaluate exp env) #f)))

;;; Special forms. Each is given the parts after its keyword.

(define (evaluate-if parts env)
  (cond ((holds? (car parts) env) (evaluate (cadr parts) env))
        ((pair? (cddr parts)) (evaluate (caddr parts) env))
        (else #f)))

(define (evaluate-define parts env)
  (if (pair? (car parts))
      (bind! (caar parts) (make-closure (cdar parts) (cdr parts) env) env)
      (bind! (car parts) (evaluate (cadr parts) env) env))
  'ok)

(define (evaluate-set! parts env)
  (let ((value (evaluate (cadr parts) env)))
    (set-cdr! (binding-of (car parts) env) value)
    'ok))

(define (evaluate-let parts env)
  (evaluate (cons (cons 'lambda (cons (map car (car parts)) (cdr parts))) (map cadr (car parts)))
            env))

(define (evaluate-and parts env)
  (cond ((null? parts) #t)
        ((null? (cdr parts)) (evaluate (car parts) env))
        ((holds? (car parts) env) (evaluate-and (cdr parts) env))
        (else #f)))

(define (evaluate-or parts env)
  (cond ((null? parts) #f)
        ((null? (cdr parts)) (evaluate (car parts) env))
        ((holds? (car parts) env) (evaluate (car parts) env))
        (else (evaluate-or (cdr parts) env))))

(define special-forms
  (list (cons 'quote (lambda (parts env) (car parts)))
        (cons 'lambda (lambda (parts env) (make-closure (car parts) (cdr parts) env)))
        (cons 'begin evaluate-body)
        (cons 'if evaluate-if)
        (cons 'define evaluate-define)
        (cons 'set! evaluate-set!)
        (cons 'let evaluate-let)
        (cons 'and evaluate-and)
        (cons 'or evaluate-or)))

;;; Procedures

(define closure-tag (list 'closure))
(define built-in-tag (list 'built-in))

(define (make-closure names body env) (list closure-tag names body env))

(define (call operator arguments)
  (cond ((not (pair? operator)) (error "Not a procedure:" operator))
        ((eq? (car operator) built-in-tag) (apply (cadr operator) arguments))
        ((eq? (car operator) closure-tag)
         (evaluate-body (caddr operator) (extend (cadr operator) arguments (cadddr operator))))
        (else (error "Not a procedure:" operator))))

;;; An environment is a list of frames, and a frame is a list of (name . value).

(define (extend names arguments env)
  (if (= (length names) (length arguments))
      (cons (map cons names arguments) env)
      (error "Wrong number of arguments for" names)))

(define (binding-of name env)
  (if (null? env)
      (error "Unbound variable:" name)
      (or (assq name (car env)) (binding-of name (cdr env)))))

(define (lookup name env) (cdr (binding-of name env)))

(define (bind! name value env) (set-car! env (cons (cons name value) (car env))))

(define primitive-procedures
  (list (list 'car car) (list 'cdr cdr) (list 'cons cons) (list '+ +) (list '= =)))

(define (setup-environment)
  (extend (map car primitive-procedures)
          (map (lambda (entry) (list built-in-tag (cadr entry))) primitive-procedures)
          '()))

(define (driver-loop env)
  (display "> ")
  (write (evaluate (read) env))
  (newline)
  (driver-loop env))

(driver-loop (setup-environment))
