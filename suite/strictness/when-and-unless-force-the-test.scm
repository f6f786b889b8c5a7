;; The tests of when and unless see through a delayed #f.
;; tags: sicp-4.2.2 ex-4.26

(define (report flag) (when flag (display "when")) (unless flag (display "unless")) 'done)

(report (= 1 2))
;prints "unless"
;=> done

(report (= 1 1))
;prints "when"
;=> done
