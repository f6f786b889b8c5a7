;; When the continuation goes unused, the receiver's value is the value of the call.
;; tags: r5rs-6.4

(call-with-current-continuation (lambda (k) 'plain))
;=> plain

(* 2 (call-with-current-continuation (lambda (k) (+ 3 4))))
;=> 14
