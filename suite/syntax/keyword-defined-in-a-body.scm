;; An internal definition of a keyword holds for the rest of that body only.
;; tags: sicp-4.1.6 sicp-4.1.7

(define (f)
  (define (when a b) (list a b))
  (when #f 2))

(f)
;=> (#f 2)

(when #t 1 2)
;=> 2
