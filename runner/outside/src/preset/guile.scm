(define version (string-append "GNU Guile " ((@ (guile) version))))

(define (fresh-environment)
  (let ((module (make-fresh-user-module)))
    (module-define! module 'user-initial-environment module)
    (module-define! module 'system-global-environment module)
    (module-define! module 'load primitive-load)
    (module-define! module 'runtime
                    (lambda () (/ (get-internal-run-time) 1. internal-time-units-per-second)))
    (module-use! module (resolve-interface '(ice-9 r5rs) #:select '(scheme-report-environment)))
    (module-use! module (resolve-interface '(ice-9 safe-r5rs) #:select '(null-environment)))
    (for-each (lambda (name) (module-use! module (resolve-interface (list 'srfi name))))
              '(srfi-8 srfi-9 srfi-11))
    module))

(define (bound? name module) (module-variable module name))

;; `eval` would lose the module at a jump through `dynamic-wind`, which a script does not.
(define (evaluate form module)
  (set-current-module module)
  (with-input-from-string "" (lambda () (primitive-eval form))))

(define (attempt work fail)
  (catch #t
    work
    (lambda (key . details)
      (if (eq? key 'quit) (apply throw key details))
      ;; Guile 3.0.8 dies when it prints the bounds that come with some of these.
      (fail (if (eq? key 'out-of-range)
                "Value out of range"
                (call-with-output-string (lambda (port) (print-exception port #f key details))))))))

(define flush force-output)
