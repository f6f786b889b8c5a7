(define version (string-append "MIT/GNU Scheme " (get-subsystem-version-string "Release")))

(define (fresh-environment)
  (let ((environment (extend-top-level-environment system-global-environment))
        (load load))
    (environment-define environment 'user-initial-environment environment)
    (environment-define environment 'interaction-environment (lambda () environment))
    (environment-define environment 'load (lambda (file) (load file environment)))
    environment))

(define (bound? name environment) (environment-bound? environment name))

(define (evaluate form environment)
  (parameterize ((current-input-port (open-input-string ""))
                 (param:suppress-loading-message? #t))
    (eval form environment)))

(define (attempt work fail)
  (call-with-current-continuation
   (lambda (return)
     (with-exception-handler
      (lambda (raised)
        (return (fail (if (condition? raised)
                          (condition/report-string raised)
                          (write-to-string raised)))))
      work))))

(define (unspecified? value) (eq? value unspecific))
(define flush flush-output)
