;; A case takes the clause that lists its key, wherever in the list it stands.
;; tags: r5rs-4.2.1

(define (kind x) (case x ((1 2 3) 'number) ((a b) 'symbol) ((#\a) 'char) ((#t #f) 'boolean) ((()) 'empty) (else 'other)))

(list (kind 1) (kind 2) (kind 3))
;=> (number number number)

(kind 'b)
;=> symbol

(kind #\a)
;=> char

(kind #f)
;=> boolean

(kind '())
;=> empty

(kind 4)
;=> other

(case 1 (else 'only))
;=> only
