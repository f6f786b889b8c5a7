;; Each value satisfies exactly one of the basic type predicates.
;; tags: r5rs-3.2

(define (kinds x)
  (apply append
         (map (lambda (is? name) (if (is? x) (list name) '()))
              (list boolean? pair? null? symbol? number? char? string? vector? procedure?)
              '(boolean pair null symbol number char string vector procedure))))

(map kinds '(#f #t))
;=> ((boolean) (boolean))

(map kinds '(() (a) (lambda (x) x)))
;=> ((null) (pair) (pair))

(map kinds '(a "a" #\a))
;=> ((symbol) (string) (char))

(map kinds '(0 1/2 0.5))
;=> ((number) (number) (number))

(kinds '#())
;=> (vector)

(map kinds (list car kinds))
;=> ((procedure) (procedure))
