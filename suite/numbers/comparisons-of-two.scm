;; Each comparison answers rightly below, at and above the boundary.
;; tags: r5rs-6.2.5 sicp-1.1.6

(list (< -1 0) (< 0 0) (< 1 0))
;=> (#t #f #f)

(list (<= -1 0) (<= 0 0) (<= 1 0))
;=> (#t #t #f)

(list (= -1 0) (= 0 0) (= 1 0))
;=> (#f #t #f)

(list (>= -1 0) (>= 0 0) (>= 1 0))
;=> (#f #t #t)

(list (> -1 0) (> 0 0) (> 1 0))
;=> (#f #f #t)
