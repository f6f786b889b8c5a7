;; A result that would be complex is a range error, not a NaN.
;; tags: r5rs-6.2.5 dialect

(sqrt -4)
;=> error: range

(sqrt -0.5)
;=> error: range

(log -1)
;=> error: range

(asin 2)
;=> error: range

(acos -1.5)
;=> error: range

(expt -8 1/3)
;=> error: range

(expt -2. 0.5)
;=> error: range
