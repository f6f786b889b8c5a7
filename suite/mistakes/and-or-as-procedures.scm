;; And and or stop at the operand that decides them.
;; tags: ex-4.4 sicp-1.1.6 mistake

(and #f (nowhere))
;=> #f

(or 1 (nowhere))
;=> 1
