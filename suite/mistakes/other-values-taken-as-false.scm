;; Empty strings, a float zero and symbols that spell falsehood are all true.
;; tags: r5rs-6.3.1 mistake

(if "" 'true 'false)
;=> true

(if 0.0 'true 'false)
;=> true

(if 'nil 'true 'false)
;=> true

(if 'false 'true 'false)
;=> true

(if "#f" 'true 'false)
;=> true

(if '#f 'true 'false)
;=> false
