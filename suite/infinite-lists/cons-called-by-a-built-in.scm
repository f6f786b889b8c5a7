;; Cons still makes ordinary pairs when map, apply or a fold gives it values.
;; tags: sicp-4.2.3

(map cons '(a b) '(1 2))
;=> ((a . 1) (b . 2))

(apply cons '(1 (2)))
;=> (1 2)

(fold-right cons '(end) '(1 2))
;=> (1 2 end)

(cond ('(1 2) => (lambda (rest) (cons 0 rest))))
;=> (0 1 2)
