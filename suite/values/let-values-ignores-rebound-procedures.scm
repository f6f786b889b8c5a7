;; Let-values works where the program has bound call-with-values, list and apply to other things.
;; tags: r7rs-4.2.2

(let ((call-with-values 1) (list 2) (apply 3))
  (let-values (((a b) (values 10 20)) ((c) 30))
    (vector a b c call-with-values list apply)))
;=> #(10 20 30 1 2 3)
