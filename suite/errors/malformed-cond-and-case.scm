;; Every clause must be well formed, and an else must come last.
;; tags: r5rs-7.1.3 sicp-4.1.2 dialect

(cond 1)
;=> error: syntax

(cond ())
;=> error: syntax

(cond (else))
;=> error: syntax

(cond (#t 1) (else 2) (#f 3))
;=> error: syntax

(cond (1 => - -))
;=> error: syntax

(case)
;=> error: syntax

(case 1 (1 'one))
;=> error: syntax

(case 1 (else 1) ((1) 2))
;=> error: syntax
