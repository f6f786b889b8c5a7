(import scheme)

(define version (scheme-version))

(define (fresh-environment)
  (let ((environment (copy-environment (scheme-environment))))
    (define-top-level-value 'user-initial-environment environment environment)
    (define-top-level-value 'system-global-environment environment environment)
    (define-top-level-value 'runtime (lambda () (/ (cpu-time) 1000.)) environment)
    environment))

(define (bound? name environment) (top-level-bound? name environment))

(define (evaluate form environment)
  (parameterize ((current-input-port (open-input-string ""))
                 (interaction-environment environment))
    (eval form environment)))

;; A warning, such as the compiler's about an argument count, does not end the form.
(define (attempt work fail)
  (call/cc
   (lambda (return)
     (with-exception-handler
      (lambda (raised)
        (unless (warning? raised)
          (return (fail (with-output-to-string (lambda () (display-condition raised)))))))
      work))))

(define (unspecified? value) (eq? value (void)))
(define flush flush-output-port)
