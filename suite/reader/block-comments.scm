;; #| |# comments nest, span lines and hide unbalanced text.
;; tags: r5rs-2.2 dialect

(+ 1 #| 10 |# 2)
;=> 3

(+ 1 #| 10 #| 20 |# 30 |# 2)
;=> 3

(+ 1 #| ) "
        ( ( |# 2)
;=> 3

(list #||# 1 #| a | b # c ||#)
;=> (1)
