;; reduce starts from the first element, passes the result so far last, and uses its initial value only for ().
;; tags: sicp-2.2.3 dialect

(reduce + 1000 '(1 2 3))
;=> 6

(reduce + 'empty '())
;=> empty

(reduce + 0 '(alone))
;=> alone

(reduce list 'unused '(a b c))
;=> (c (b a))

(reduce (lambda (x so-far) (- x so-far)) 0 '(1 2 3 4))
;=> 2
