;; Programs get the procedures of Racket's R5RS language, whose pairs are mutable.
(define version (string-append "Racket " ((dynamic-require 'racket/base 'version))))

(dynamic-require 'r5rs #f)

;; The forms with bodies are Racket's own, with rest lists made mutable.
(eval '(module forms racket/base
         (require (only-in compatibility/mlist list->mlist) srfi/8 srfi/9
                  (for-syntax racket/base))
         (provide let let* when unless error random exit
                  call/cc let-values let*-values define-values receive define-record-type
                  (rename-out (mutable-lambda lambda) (mutable-define define) (letrec letrec*)))
         (define-syntaxes (mutable-lambda mutable-define)
           (values
            (syntax-rules ()
              ((_ (name ...) . body) (lambda (name ...) . body))
              ((_ (name ... . rest) . body)
               (lambda (name ... . rest) (let ((rest (list->mlist rest))) . body))))
            (syntax-rules ()
              ((_ (name . parameters) . body) (mutable-define name (mutable-lambda parameters . body)))
              ((_ name value) (define name value)))))))
(dynamic-require ''forms #f)

(print-mpair-curly-braces #f)
(read-accept-infix-dot #f)

;; The namespaces share their modules, which are slow to instantiate and have no state.
(define (fresh-environment)
  (let ((namespace (variable-reference->empty-namespace (#%variable-reference))))
    (parameterize ((current-namespace namespace))
      (namespace-require/copy 'r5rs)
      (namespace-require ''forms)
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
