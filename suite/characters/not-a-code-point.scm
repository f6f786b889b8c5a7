;; integer->char refuses numbers that name no character.
;; tags: r5rs-6.3.4 dialect

(integer->char -1)
;=> error: range

(integer->char 1114112)
;=> error: range

(integer->char 4294967361)
;=> error: range

(integer->char 65.5)
;=> error: type
