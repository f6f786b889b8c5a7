;; A scanned-out name can be assigned before its definition; a sequential one does not exist yet.
;; tags: sicp-4.1.6 dialect

(define (f)
  (set! x 1)
  (display x)
  (define x 2)
  'done)

(f)
;prints [defines=scan-out|letrec|simultaneous] "1"
;=> error: unbound-variable
;=> [defines=scan-out|letrec|simultaneous] done

x
;=> error: unbound-variable
