;; Every binding of a frame that is kept counts towards the limit on memory.
;; tags: sicp-3.2 dialect large
;; memory: 1M

(define (remember a b c d e f g h i j k l m n o p q r s t u v w x y z) (lambda () a))
(define (hoard count kept)
  (if (= count 0)
      (length kept)
      (apply hoard (list (- count 1) (apply cons (list (apply remember (iota 26)) kept))))))

(hoard 100 '())
;=> 100

(hoard 3000 '())
;=> error: limit
