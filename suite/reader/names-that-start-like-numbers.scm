;; A token that is not wholly a number is a symbol.
;; tags: r5rs-7.1.1 dialect

(map symbol->string '(1+ -1+))
;=> ("1+" "-1+")

(map symbol->string '(2nd 3d-point))
;=> ("2nd" "3d-point")

(map symbol->string '(->list -x +x))
;=> ("->list" "-x" "+x")

(map symbol? '(1.2.3 1/2/3 1e .x))
;=> (#t #t #t #t)
