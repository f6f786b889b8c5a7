;; A reference that failed works once the name has been defined.
;; tags: sicp-4.1.3 r5rs-5.2.1

(define (get) later)
(define (put!) (set! later 2) later)

(get)
;=> error: unbound-variable

(put!)
;=> error: unbound-variable

(define later 1)

(get)
;=> 1

(put!)
;=> 2
