;; Only letters have a case to test or change.
;; tags: r5rs-6.3.4

(map char-upper-case? '(#\Q #\q #\5))
;=> (#t #f #f)

(map char-lower-case? '(#\Q #\q #\5))
;=> (#f #t #f)

(map char-upcase '(#\a #\z #\A))
;=> (#\A #\Z #\A)

(map char-downcase '(#\A #\Z #\a))
;=> (#\a #\z #\a)

(map char-upcase '(#\5 #\{ #\space))
;=> (#\5 #\{ #\space)

(map char-downcase '(#\5 #\[ #\@))
;=> (#\5 #\[ #\@)
