;; A definition computed early runs in its own body, not where it was read.
;; tags: sicp-4.1.6 ex-4.19 dialect

(define late 'outer)
(define (f k)
  (define (peek k) (list k late))
  (display (peek 'reader))
  (define late k)
  'done)

(f 'definer)
;prints "(reader outer)"
;prints [defines=scan-out|letrec] ""
;prints [defines=simultaneous] "(reader definer)"
;=> done
;=> [defines=scan-out|letrec] error: unassigned-variable
