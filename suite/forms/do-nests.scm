;; One do may stand in the body, the step or the result of another.
;; tags: r5rs-4.2.4

(do ((i 1 (+ i 1))) ((= i 4) 'end)
  (do ((j 0 (+ j 1))) ((= j i)) (display i)))
;prints "122333"
;=> end

(do ((i 0 (do ((j i (+ j 1))) ((= j (+ i 2)) j)))) ((< 2 i) i))
;=> 4

(do ((i 0 (+ i 1))) ((= i 2) (do ((i i (+ i 10))) ((< 20 i) i))))
;=> 22
