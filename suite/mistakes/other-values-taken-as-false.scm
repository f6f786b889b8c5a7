;; An empty string, a string that spells #f and a float zero are all true.
;; tags: r5rs-6.3.1 mistake

(if "" 1 2)
;=> 1

(if "#f" 1 2)
;=> 1

(if 0.0 1 2)
;=> 1
