;; When and unless run their whole body, in order, on opposite tests.
;; tags: sicp-4.2.1 ex-4.26

(when (< 1 2) (display "a") (display "b") 'done)
;prints "ab"
;=> done

(unless (< 2 1) (display "a") (display "b") 'done)
;prints "ab"
;=> done

(when (< 2 1) (display "a") (display "b"))
;=> _

(unless (< 1 2) (display "a") (display "b"))
;=> _

(when '() 'ran)
;=> ran

(unless ((lambda (x) x) #f) 'ran)
;=> ran
