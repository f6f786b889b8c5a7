;; Programs run in Racket's R5RS language, whose pairs are mutable.
(define version (string-append "Racket " ((dynamic-require 'racket/base 'version))))

(define home (current-namespace))
(dynamic-require 'r5rs #f)
(print-mpair-curly-braces #f)
(read-accept-infix-dot #f)

(define (fresh-environment)
  (let ((namespace (make-base-empty-namespace)))
    (namespace-attach-module home 'r5rs namespace)
    (parameterize ((current-namespace namespace))
      (namespace-require '(only racket/base when unless error random exit))
      (namespace-require '(rename racket/base letrec* letrec))
      (namespace-require/copy 'r5rs)
      (namespace-set-variable-value! 'user-initial-environment namespace)
      (namespace-set-variable-value! 'system-global-environment namespace)
      (namespace-set-variable-value! 'runtime (lambda () (/ (current-process-milliseconds) 1000.))))
    namespace))

(define (bound? name namespace) (memq name (namespace-mapped-symbols namespace)))

(define (evaluate form namespace)
  (parameterize ((current-input-port (open-input-string ""))
                 (current-namespace namespace))
    (eval form)))

(define (attempt work fail)
  (with-handlers (((lambda (raised) #t)
                   (lambda (raised)
                     (fail (if (exn? raised) (exn-message raised) (format "~s" raised))))))
    (work)))

(define unspecified? void?)
(define flush flush-output)
