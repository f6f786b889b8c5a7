;; The data of a case clause are literal, even names of variables and keywords.
;; tags: r5rs-4.2.1

(define one 1)

(case 1 ((one) 'variable) (else 'literal))
;=> literal

(case 'one ((one) 'symbol) (else 'no))
;=> symbol

(case 3 ((+ 1 2) 'sum) (else 'no))
;=> no

(case '+ ((+ 1 2) 'listed) (else 'no))
;=> listed

(case 'x ((else) 'the-word) (else 'the-default))
;=> the-default

(case 'if ((lambda if) 'keyword) (else 'no))
;=> keyword
