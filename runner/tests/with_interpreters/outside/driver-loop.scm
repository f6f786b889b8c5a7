;; A metacircular evaluator with the prompts of the book's driver loop and five primitives. Like the
;; book's, it has no booleans to read, prints with display, and stops at the first error.

(define (binding name frames)
  (cond ((null? frames) (error "Unbound variable" name))
        ((assq name (car frames)))
        (else (binding name (cdr frames)))))

(define (bind! name value frames)
  (set-car! frames (cons (cons name value) (car frames)))
  'ok)

(define (run-body forms frames)
  (let ((value (run (car forms) frames)))
    (if (null? (cdr forms)) value (run-body (cdr forms) frames))))

(define (close names body frames)
  (lambda arguments
    (if (= (length names) (length arguments))
        (run-body body (cons (map cons names arguments) frames))
        (error "Wrong number of arguments" arguments))))

(define (run form frames)
  (cond ((or (number? form) (string? form)) form)
        ((symbol? form) (cdr (binding form frames)))
        ((not (pair? form)) (error "Unknown expression" form))
        (else
         (case (car form)
           ((quote) (cadr form))
           ((if) (run (if (run (cadr form) frames) (caddr form) (cadddr form)) frames))
           ((lambda) (close (cadr form) (cddr form) frames))
           ((begin) (run-body (cdr form) frames))
           ((set!) (set-cdr! (binding (cadr form) frames) (run (caddr form) frames)) 'ok)
           ((define)
            (if (pair? (cadr form))
                (bind! (caadr form) (close (cdadr form) (cddr form) frames) frames)
                (bind! (cadr form) (run (caddr form) frames) frames)))
           (else (let ((parts (map (lambda (part) (run part frames)) form)))
                   (apply (car parts) (cdr parts))))))))

(define globals
  (list (map cons '(car cdr cons null? + true false) (list car cdr cons null? + #t #f))))

(let loop ()
  (display "\n\n;;; M-Eval input:\n")
  (let ((value (run (read) globals)))
    (display "\n;;; M-Eval value:\n")
    (display value)
    (loop)))
