;; A returned operand keeps its environment alive while it is forced through further calls.
;; tags: sicp-4.2.2

(define (same x) x)
(define (tagged tag) (let ((own (list tag))) (same (list (same (list 1)) own (same (list 2))))))

(tagged 'a)
;=> ((1) (a) (2))

(list (tagged 'b) (tagged 'c))
;=> (((1) (b) (2)) ((1) (c) (2)))
