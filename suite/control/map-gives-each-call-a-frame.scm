;; Closures made during a map each keep their own element.
;; tags: r5rs-6.4 sicp-3.2.3

(define getters (map (lambda (x) (lambda () x)) '(a b c)))

((car getters))
;=> a

(map (lambda (get) (get)) getters)
;=> (a b c)

(map (lambda all all) '(1 2) '(3 4))
;=> ((1 3) (2 4))
