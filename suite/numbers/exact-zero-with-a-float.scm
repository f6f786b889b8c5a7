;; An operation with a float gives a float, even where exact zero would settle it.
;; tags: r5rs-6.2.2 dialect

(* 0 2.5)
;=> 0.0

(* 2.5 0)
;=> 0.0

(/ 0 2.5)
;=> 0.0

(expt 2.5 0)
;=> 1.0

(expt 1 2.5)
;=> 1.0
