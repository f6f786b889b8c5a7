;; The loop that every preset runs. The system's own file defines version, fresh-environment,
;; bound?, evaluate, attempt, unspecified? and flush.

(define requests (current-input-port))
(define replies (current-output-port))

(define (field text)
  (display "\n%evaldiff%" replies)
  (display text replies)
  (flush replies))

(define (text-of codes) (list->string (map integer->char codes)))

(define (written value)
  (let ((port (open-output-string)))
    (if (not (unspecified? value)) (write value port) #f)
    (get-output-string port)))

;; Gives the field that tells the form's answer.
(define (answer codes environment)
  (attempt
   (lambda ()
     (call-with-values
      (lambda () (evaluate (read (open-input-string (text-of codes))) environment))
      (lambda results
        (apply string-append "value " (map (lambda (value) (string-append (written value) " ")) results)))))
   (lambda (message) (string-append "error " message))))

(define (serve book prelude forms)
  (let ((environment (fresh-environment)))
    (for-each (lambda (entry)
                (if (bound? (string->symbol (text-of (car entry))) environment)
                    #f
                    (answer (cadr entry) environment)))
              book)
    (for-each (lambda (form) (answer form environment)) prelude)
    (for-each (lambda (form)
                (field "output")
                (field (answer form environment)))
              forms)))

(field version)
(let next ()
  (field "finished\n")
  (let ((request (read requests)))
    (if (eof-object? request)
        (exit 0)
        (begin (apply serve request) (next)))))
