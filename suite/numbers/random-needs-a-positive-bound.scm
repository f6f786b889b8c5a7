;; There is no number to pick below zero.
;; tags: sicp-1.2.6

(random 0)
;=> error: range

(random -5)
;=> error: range

(random 'ten)
;=> error: type
