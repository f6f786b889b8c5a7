;; The count of iota is a natural number, and its start and step are numbers.
;; tags: sicp-2.2.3 dialect

(iota -1)
;=> error: range

(iota 2.5)
;=> error: type

(iota 2 'a)
;=> error: type

(iota 2 0 "1")
;=> error: type
