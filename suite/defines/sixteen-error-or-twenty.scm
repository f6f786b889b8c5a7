;; One body gives 16 in sequence, an error when scanned out, and 20 when definitions are simultaneous.
;; tags: sicp-4.1.6 ex-4.19

(define fee 1)
(define (bill goods)
  (define subtotal (+ goods fee))
  (define fee 5)
  (+ subtotal fee))

(bill 10)
;=> 16
;=> [defines=scan-out|letrec] error: unassigned-variable
;=> [defines=simultaneous] 20

fee
;=> 1
