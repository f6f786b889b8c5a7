;; Calls make frames, closures and rest lists until a collection has fallen on each kind.
;; tags: r5rs-1.1 large

(define (tree depth . path)
  (let ((own (list depth)))
    (if (= depth 0)
        (lambda () (length path))
        (let ((left (apply tree (- depth 1) own path)) (right (apply tree (- depth 1) own path)))
          (let ((sum (+ (left) (right) (car own)))) (lambda () sum))))))

;; 2048 leaves are 11 deep, and the depths of the other nodes add up to 4083.
((tree 11))
;=> 26611
