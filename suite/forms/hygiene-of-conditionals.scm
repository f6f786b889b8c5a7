;; Derived conditionals work where if, begin and the like are variables.
;; tags: r5rs-4.3 sicp-4.1.2

(let ((if list)) (cond (#f 1) (#t 2) (else 3)))
;=> 2

(let ((begin list)) (cond (#t 1 2)))
;=> 2

(let ((if list) (let list)) (list (and 1 2) (or #f 3)))
;=> (2 3)

(let ((if list) (begin list) (not list)) (list (when #t 1 2) (unless #f 3 4)))
;=> (2 4)

(let ((cond list) (or list) (quote list)) (case 2 ((1) 10) ((2) 20)))
;=> 20

(let ((lambda list) (let list)) (cond (5 => -)))
;=> -5
