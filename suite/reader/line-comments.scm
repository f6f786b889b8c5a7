;; A semicolon hides the rest of its line, whatever is there.
;; tags: r5rs-2.2 mistake

(+ 1 ; a stray ) and a stray "
   2)
;=> 3

(length '(a; no space before this
          b))
;=> 2

(list 1 ; #| opens nothing here
      2)
;=> (1 2)

(list 1 ; the last thing in the list
      )
;=> (1)
