;; A variable in the middle of a sequence is looked up although its value is dropped.
;; tags: sicp-4.1.1 r5rs-4.1.1

(begin missing 1)
;=> error: unbound-variable

((lambda () missing 1))
;=> error: unbound-variable

(cond (#t missing 1))
;=> error: unbound-variable
