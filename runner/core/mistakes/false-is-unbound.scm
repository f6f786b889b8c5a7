;; a variable whose value is `#f` is taken to be unbound
;; section: SICP 4.1.3
;; blames: define lambda assignment

(if (= 0 1) 1 2)
(define yes (= 0 0))
yes
((lambda (no) (if no 1 2)) (= 0 1))
;=> 2
;; wrongly: error
