;; A nondeterministic evaluator with exercises 4.50 to 4.54 done, to follow the tutorial's evaluator.
;; `yes` is given a value and the way to get another. `no` is called when there is none.

(define (search exp env yes no)
  (define parts (and (pair? exp) (cdr exp)))
  (define (choose choices)
    (if (null? choices) (no) (search (car choices) env yes (lambda () (choose (cdr choices))))))
  (define (assign undoes?)
    (search (cadr parts) env
            (lambda (value no)
              (let* ((binding (binding-of (car parts) env)) (old (cdr binding)))
                (set-cdr! binding value)
                (yes 'ok (lambda () (if undoes? (begin 0 (set-cdr! binding old))) (no)))))
            no))
  (case (and (pair? exp) (car exp))
    ((amb) (choose parts))
    ((ramb) (choose (shuffled parts)))
    ((set!) (assign (= 0 0)))
    ((permanent-set!) (assign #f))
    ((if-fail) (search (car parts) env yes (lambda () (search (cadr parts) env yes no))))
    ((require) (search (car parts) env (lambda (value no) (if value (yes 'ok no) (no))) no))
    ((begin) (search-body parts env yes no))
    ((if) (search (car parts) env
                  (lambda (value no)
                    (cond (value (search (cadr parts) env yes no))
                          ((pair? (cddr parts)) (search (caddr parts) env yes no))
                          (else (yes #f no))))
                  no))
    ((define) (if (pair? (car parts))
                  (yes (evaluate exp env) no)
                  (search (cadr parts) env (lambda (value no) (bind! (car parts) value env) (yes 'ok no)) no)))
    ((quote lambda) (yes (evaluate exp env) no))
    (else (if (pair? exp)
              (search-each exp env (lambda (all no) (search-call (car all) (cdr all) yes no)) no)
              (yes (evaluate exp env) no)))))

(define (search-body exps env yes no)
  (search (car exps) env (if (null? (cdr exps)) yes (lambda (value no) (search-body (cdr exps) env yes no))) no))

(define (search-each exps env yes no)
  (if (null? exps)
      (yes '() no)
      (search (car exps) env
              (lambda (first no) (search-each (cdr exps) env (lambda (rest no) (yes (cons first rest) no)) no))
              no)))

(define (search-call operator arguments yes no)
  (if (and (pair? operator) (eq? (car operator) closure-tag))
      (search-body (caddr operator) (extend (cadr operator) arguments (cadddr operator)) yes no)
      (yes (call operator arguments) no)))

(define (shuffled items)
  (map cdr (sort (map (lambda (item) (cons (random 1000) item)) items) (lambda (a b) (< (car a) (car b))))))

(define (driver-loop env)
  (search (read) env (lambda (value no) (write value) (driver-loop env)) (lambda () (driver-loop env))))
