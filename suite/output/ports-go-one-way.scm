;; The input port cannot be written to, nor the output port read.
;; tags: r5rs-6.6.1 dialect

(output-port? (current-input-port))
;=> #f

(input-port? (current-output-port))
;=> #f

(display "a" (current-input-port))
;=> error: type

(read (current-output-port))
;=> error: type
