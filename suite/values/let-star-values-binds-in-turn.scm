;; Each clause of a let*-values sees the ones before it and may bind their names again.
;; tags: r7rs-4.2.2

(let*-values (((a b) (values 7 2))
              ((a b) (values (+ a b) (- a b)))
              ((c) (* a b)))
  (list a b c))
;=> (9 5 45)
