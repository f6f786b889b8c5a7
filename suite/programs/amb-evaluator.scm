;; A register machine with a stack of choice points evaluates programs that use amb.
;; tags: sicp-4.3.1 sicp-4.3.3 large

;; Registers. A stack is () or (top rest), so a choice point can share one.
(define expr #f)
(define scope '())
(define result #f)
(define pending '())
(define choices '())
(define trail '())
(define answers '())
(define wanted 0)

(define globals
  (list (list '+ +) (list '- -) (list '* *) (list '= =) (list '< <) (list 'not not)
        (list 'car car) (list 'cdr cdr) (list 'null? null?) (list 'list list)
        (list 'append append) (list 'abs abs) (list 'display display)))

(define (entry name)
  (or (assq name scope) (assq name globals) (error "no such variable:" name)))

;; A frame is (resume data scope): what to do with the next result.
(define (push! resume data)
  (set! pending (list (list resume data scope) pending)))

(define (evaluate)
  (cond ((symbol? expr) (set! result (cadr (entry expr))) (return))
        ((not (pair? expr)) (set! result expr) (return))
        (else
         (case (car expr)
           ((quote) (set! result (cadr expr)) (return))
           ((lambda) (set! result (vector (cadr expr) (cddr expr) scope)) (return))
           ((if) (push! after-test (cddr expr)) (evaluate-first (cdr expr)))
           ((set!) (push! after-value (cadr expr)) (evaluate-first (cddr expr)))
           ((begin) (sequence (cdr expr)))
           ((let) (set! expr `((lambda ,(map car (cadr expr)) ,@(cddr expr))
                               ,@(map cadr (cadr expr))))
                  (evaluate))
           ((amb) (choose (cdr expr)))
           (else (push! after-part (list '() (cdr expr))) (evaluate-first expr))))))

(define (evaluate-first xs)
  (set! expr (car xs))
  (evaluate))

(define (return)
  (if (null? pending) (record-answer) (resume-frame)))

(define (resume-frame)
  (define frame (car pending))
  (set! pending (cadr pending))
  (set! scope (caddr frame))
  ((car frame) (cadr frame)))

(define (after-test branches)
  (evaluate-first (if result branches (cdr branches))))

;; An assignment leaves the old value on the trail, for backtracking to put back.
(define (after-value name)
  (define place (cdr (entry name)))
  (set! trail (list (list place (car place)) trail))
  (set-car! place result)
  (return))

(define (sequence xs)
  (if (pair? (cdr xs)) (push! sequence (cdr xs)))
  (evaluate-first xs))

(define (after-part state)
  (define done (append (car state) (list result)))
  (define left (cadr state))
  (cond ((pair? left) (push! after-part (list done (cdr left))) (evaluate-first left))
        ((vector? (car done)) (enter (car done) (cdr done)))
        (else (set! result (apply (car done) (cdr done))) (return))))

(define (enter closure arguments)
  (set! scope (append (map list (vector-ref closure 0) arguments) (vector-ref closure 2)))
  (sequence (vector-ref closure 1)))

(define (choose options)
  (cond ((null? options) (backtrack))
        (else (set! choices (list (list (cdr options) scope pending trail) choices))
              (evaluate-first options))))

(define (undo-to! mark)
  (if (not (eq? trail mark))
      (begin (apply set-car! (car trail))
             (set! trail (cadr trail))
             (undo-to! mark))))

(define (backtrack)
  (if (null? choices) answers (retry)))

(define (retry)
  (define point (car choices))
  (set! choices (cadr choices))
  (set! scope (cadr point))
  (set! pending (caddr point))
  (undo-to! (cadddr point))
  (choose (car point)))

(define (record-answer)
  (set! answers (append answers (list result)))
  (if (= (length answers) wanted) answers (backtrack)))

;; The first few values of a program, or all of them if it has fewer.
(define (search count program)
  (set! scope '())
  (set! pending '())
  (set! choices '())
  (set! trail '())
  (set! answers '())
  (set! wanted count)
  (evaluate-first (list program)))

(define (install! name parameters body)
  (set! globals (append (list (list name (vector parameters (list body) '()))) globals)))

(for-each
 (lambda (definition) (apply install! definition))
 '((insist (ok) (if ok #t (amb)))
   (from (n) (amb n (from (+ n 1))))
   (between (low high) (if (< high low) (amb) (amb low (between (+ low 1) high))))
   (some-of (items)
            (if (null? items)
                '()
                (append (amb (list (car items)) '()) (some-of (cdr items)))))
   (total (items) (if (null? items) 0 (+ (car items) (total (cdr items)))))
   (clear? (row distance others)
           (if (null? others)
               #t
               (if (if (= row (car others)) #t (= distance (abs (- row (car others)))))
                   #f
                   (clear? row (+ distance 1) (cdr others)))))
   (queens (size left placed)
           (if (= left 0)
               placed
               (let ((row (between 1 size)))
                 (insist (clear? row 1 placed))
                 (queens size (- left 1) (append (list row) placed)))))))

(search 9 '(list (amb 1 2) (amb 'a 'b)))
;=> ((1 a) (1 b) (2 a) (2 b))

(search 9 '(+ 1 (amb)))
;=> ()

(search 2 '(let ((n (from 1))) (insist (< 50 (* n n))) n))
;=> (8 9)

(search 9 '(let ((coins (some-of '(1 2 5 7)))) (insist (= (total coins) 8)) coins))
;=> ((1 2 5) (1 7))

(search 1 '(queens 4 4 '()))
;=> ((3 1 4 2))

;; Backtracking undoes assignments, and not output.
(search 9 '(let ((sum 100)) (set! sum (+ sum (amb 1 2))) (set! sum (+ sum (amb 10 20))) sum))
;=> (111 121 112 122)

(search 1 '(let ((n (amb 1 2 3 4))) (display n) (insist (= n 3)) n))
;prints "123"
;=> (3)

(search 9 '(amb 1 nobody))
;=> error: user
