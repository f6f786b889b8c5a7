;; substring includes its start and excludes its end.
;; tags: r5rs-6.3.5

(substring "window" 1 4)
;=> "ind"

(substring "window" 0 6)
;=> "window"

(substring "window" 5 6)
;=> "w"

(substring "window" 2 2)
;=> ""

(substring "window" 6 6)
;=> ""

(substring "" 0 0)
;=> ""
