;; Each primitive at its edges. docs/cases.md has the format.

(<unit> 1 -1)
(<small> 0 1 -1 2 -2 3 7 -7 12 -18 100)

;; Either side of 31, 32, 53, 62, 63 and 64 bits, the roots of some, and a bignum's decimal digits.
(<edge> #x3FFFFFFF #x40000000 #x-40000000 #x-40000001
        #x7FFFFFFF #x80000000 #x-80000000 #x-80000001
        #xFFFFFFFF #x100000000 #x-100000000 #x100000001
        #x1FFFFFFFFFFFFF #x20000000000000 #x20000000000001 #x-20000000000001
        #x1FFFFFFFFFFFFFFF #x2000000000000000 #x-2000000000000000
        #x3FFFFFFFFFFFFFFF #x4000000000000000 #x-4000000000000000 #x-4000000000000001
        #x7FFFFFFFFFFFFFFF #x8000000000000000 #x-8000000000000000 #x-8000000000000001
        #xFFFFFFFFFFFFFFFF #x10000000000000000 #x-10000000000000000 #x10000000000000001
        46341 -65536 3037000500 999999999 1000000000 1000000000000000000
        100000000000000000000 -100000000000000000001 #x100000000000000000000000000000000)

;; Long division has to correct its guess of a digit where digits are all ones or all zeros.
(<dividend> #xFFFFFFFF00000000FFFFFFFEFFFFFFFF #x7FFFFFFF800000000000000000000000
            #x800000000000000000000003 #x-80000000FFFFFFFE00000000 #xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF
            #x8000000000000000FFFFFFFFFFFFFFFE0000000000000000 999999999999999999999999999999999999)
(<divisor> #xFFFFFFFF00000000 #x800000000000000000000001 #x200000000000000000000001
           #x80000000FFFFFFFF #x-1FFFFFFFF #x8000000000000000FFFFFFFFFFFFFFFF 999999999000000001)

(<float> 0.0 1.0 -1.0 0.5 -0.5 1.5 -1.5 2.5 -2.5 3.75 -7.25 100.0)
(<whole> 6.0 -4.0 15.0)
(<ratio> 1/2 -1/2 3/2 -3/2 5/2 -7/2 2/3 -7/3)
(<long-ratio> 1/4294967296 18446744073709551617/2 -100000000000000000001/100000000000000000000)
(<number> <small> <float> <ratio>)
(<mixed> 0 2 -3 1.5 -0.25 2.0 1/2 -3/4)
(<few> 2 -3 5)
(<radix> 2 8 10 16)

(<datum> 0 -1 1.5 1/2 100000000000000000000 #t #f 'a '() '(1) '(1 . 2) "" "a" #\a '#() '#(1)
         car (lambda (x) x))
(<atom> 0 1 #t #f 'a 'b '())
(<list> '() '(1) '(1 2) '(()) '(#f) '((1) 2 "a"))
(<char> #\a #\z #\A #\Z #\m #\M #\0 #\9 #\space #\newline #\()
(<letter> #\a #\b #\A #\B)
(<string> "" "a" "A" "b" "ab" "aB" "abc" "a b")
(<vector> '#() '#(1) '#(1 2) '#(#() ()))
(<index> 0 1 2 3)

(edges (+ - * /)
  (_ <small> <small>) (_ <edge> <unit>) (_ <unit> <edge>) (_ <edge> <edge>) (_ <edge> <same>)
  (_ <mixed> <mixed>) (_ <mixed>) (_ <edge>) (_ <edge> 0.5) (_ <long-ratio> <ratio>)
  (_ <few> <few> <few>) (_ 2 3 <mixed>) (_ 2 <mixed> 4) (_ <mixed> 2 4) (_ 120 2 3 <few>) (_ 120 2 3 4 <few>)
  (_ <edge> 2 -2))
(edges (+ *) (_))
;; More operands than a small buffer holds.
(edges (+) (_ 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20)
  (_ 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36))
;; A carry or a borrow goes through every digit.
(<full> #xFFFFFFFF #x100000000 #xFFFFFFFFFFFFFFFF #x10000000000000000 #x-FFFFFFFFFFFFFFFF #x-10000000000000000)
(edges (+ - *) (_ <full> <full>))
(edges (quotient remainder modulo gcd lcm)
  (_ <small> <small>) (_ <edge> <unit>) (_ <unit> <edge>) (_ <edge> <edge>) (_ <edge> <same>)
  (_ <edge> -7) (_ <dividend> <divisor>) (_ <whole> <few>) (_ <few> <whole>))
(edges (gcd lcm) (_) (_ <small>) (_ 12 -18 <small>) (_ 12 18 30 <few>) (_ 12 18 30 42 <few>))
(edges (= < > <= >= max min)
  (_ <mixed> <mixed>) (_ <edge> <edge>) (_ <edge> <same>) (_ <edge> 0) (_ <long-ratio> <long-ratio>)
  (_ 9007199254740992 9007199254740993) (_ -18446744073709551616 -18446744073709551617)
  (_ <few> <few> <few>) (_ 1 2 3 <few>) (_ 4 3 2 1 <few>) (_ 2 2 2 2 <few>) (_ 1 <mixed> 3))
(edges (max min) (_ <mixed>))
(edges (abs zero? positive? negative? exact? inexact? exact->inexact inexact->exact integer? rational?
        floor ceiling truncate round)
  (_ <number>) (_ <edge>) (_ <long-ratio>))
(edges (inexact->exact floor ceiling truncate round integer?)
  (_ 2147483648.5) (_ -4294967296.0) (_ 4611686018427387904.0) (_ -18446744073709551616.0))
(edges (even? odd?) (_ <small>) (_ <edge>) (_ <whole>))
(edges (numerator denominator) (_ <small>) (_ <ratio>) (_ <long-ratio>) (_ 0.5) (_ -2.5))
(edges (expt)
  (_ <small> <index>) (_ <few> -1) (_ <few> -2) (_ <unit> -3) (_ <ratio> <few>) (_ <edge> 2)
  (_ <few> 31) (_ <few> 32) (_ <few> 53) (_ <few> 62) (_ <few> 63) (_ <few> 64) (_ 3 37) (_ -7 21)
  (roughly (_ <float> 0)) (roughly (_ 1.5 <few>)) (roughly (_ -2.0 <few>)) (roughly (_ 4 <float>))
  (roughly (_ 4 1/2)))
(edges (sqrt exp log sin cos tan atan) (roughly (_ <mixed>)) (roughly (_ 1)))
(edges (sqrt log) (roughly (_ <edge>)))
(edges (asin acos) (roughly (_ <unit>)) (roughly (_ 0)) (roughly (_ 0.5)) (roughly (_ -1/2)))
(edges (atan) (roughly (_ <few> <mixed>)) (roughly (_ 0 -1)))
(edges (number->string)
  (_ <small>) (_ <edge>) (_ <ratio>) (_ 1.5) (_ -7.25) (_ <small> 2) (_ <edge> 2) (_ <edge> 8) (_ -7/3 2)
  (_ <few> <radix>) (_ 0 <radix>) (_ 16 16) (string->number (_ <edge> 16) 16))
(<numeral> "0" "-0" "+1" "-101" "0010" "1/10" "1000000000000000000000000000000001"
           "" "+" "-" "." "1 " "1x" "--1" "1/")
(<decimal> "1.5" ".5" "5." "-.25" "+2.50" "1e2" "25e-2" "-1.5E1" "1.2.3" "e1" "1e" "abc"
           "2147483648" "-9223372036854775809")
(edges (string->number)
  (_ <numeral>) (_ <decimal>) (_ <numeral> <radix>) (_ "2" 2) (_ "8" 8) (_ "ff" 16) (_ "-7FFFFFFFF" 16)
  (_ "g" 16) (_ "1e2" 16))

(edges (number? real? boolean? symbol? pair? null? list? char? string? vector? procedure? not) (_ <datum>))
(edges (eq? eqv? equal?) (_ #t <atom>) (_ #f <atom>) (_ 'a <atom>) (_ '() <atom>) (_ <datum> 'c) (_ car car))
(edges (eqv? equal?) (_ <edge> <same>) (_ <edge> <edge>) (_ <mixed> <mixed>) (_ <letter> <letter>))
(edges (equal?)
  (_ <list> <list>) (_ <string> <string>) (_ <vector> <vector>) (_ <list> <vector>) (_ '(1 . 2) <list>)
  (_ "a" 'a) (_ "a" #\a))

(edges (cons) (_ <atom> <atom>) (_ <list> <list>))
(edges (car cdr cadr cddr caar cdar length reverse list->vector) (_ <list>) (_ '((1 . 2) 3 4 5 6)))
(edges (list vector) (_) (_ <atom>) (_ <list> <atom>) (_ 1 '() 3) (_ 1 2 3 '()) (_ 1 2 3 4 5))
(<short> '() '(1) '(2 3))
(edges (append)
  (_) (_ <atom>) (_ <list> <list>) (_ <short> <atom>) (_ <short> '(4 . 5)) (_ <short> <short> <short>)
  (_ '() <short> '() <short>) (_ <short> '() '(4) '() 5))
(edges (list-tail list-ref) (_ <short> <index>) (_ '(a b c) <index>))
(edges (memq memv member) (_ 'a <list>) (_ #f <list>) (_ '() <list>) (_ 'a '(a)) (_ 'a '(b a c a)))
(edges (memv member) (_ <mixed> '(1/2 2.0 1.5 2)) (_ <edge> '(0 4294967296 18446744073709551616)))
(edges (member) (_ <list> '((1 2) () (1))) (_ <string> '(a "a" "")))
(edges (assq assv assoc) (_ 'a '()) (_ #f '((#f))) (_ '() '((a) (()))) (_ 'a '((b . 1) (a . 2) (a . 3))))
(edges (assv assoc) (_ <mixed> '((1/2 a) (2.0 b) (2 c))) (_ 18446744073709551616 '((18446744073709551616))))
(edges (assoc) (_ <list> '(((1 2) a) (() b) ((1) c))) (_ <string> '((a 1) ("a" 2) ("" 3))))
(edges (apply)
  (_ list <list>) (_ list <atom> <list>) (_ list 1 2 <short>) (_ list '() '(1) 3 <short>) (_ + <short>)
  (_ (lambda all all) <list>) (_ (lambda (a . b) (cons b a)) 1 <short>) (_ _ list '(1 (2 3))))
(edges (map)
  (_ list <list>) (_ list <list> <same>) (_ list <short> <same> <same>) (_ + <short> <same> <same> <same>)
  (_ not <list>))
(edges (for-each)
  ((lambda (seen) (_ (lambda (x) (set! seen (cons x seen))) <list>) seen) '())
  ((lambda (seen) (_ (lambda (x y z) (set! seen (list x y z seen))) <short> <same> <same>) seen) '()))

(edges (char=? char<? char>? char<=? char>=?)
  (_ <char> <same>) (_ #\a #\z) (_ #\z #\a) (_ #\A #\Z) (_ #\9 #\0))
(edges (char=? char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?) (_ <letter> <letter>))
(edges (char-alphabetic? char-numeric? char-whitespace? char-upcase char-downcase) (_ <char>))
(edges (char-upper-case? char-lower-case?) (_ <letter>) (_ #\z) (_ #\Z))
(edges (integer->char) (_ (char->integer <char>)))

(<lower> "" "a" "b" "ab" "abc" "ba")
;; A string that was put together or cut out may be stored in pieces, or share another's storage.
(<built> (string-append "ab" "cd") (string-append "a" "" "bc" "d") (substring "xabcdy" 1 5))
(edges (string=? string<? string>? string<=? string>=?) (_ <lower> <lower>) (_ <built> "abcd") (_ "abce" <built>))
(edges (string=? string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?) (_ <string> <string>))
(edges (string-length string->list string-copy) (_ <string>) (_ <built>) (_ "\"") (_ "a\\"))
(edges (string-ref) (_ <lower> <index>) (_ <built> <index>))
(edges (substring) (_ <built> <index> 3) (_ <built> 1 <index>) (_ "" 0 0) (_ "a" <index> 1) (_ "abc" <index> <index>))
(edges (string-append)
  (_) (_ <lower>) (_ <lower> <lower>) (_ "" <lower> "") (_ "a" "" "b" <lower>) (_ "a" "b" "c" "d" <lower>))
(edges (string) (_) (_ <letter>) (_ #\a #\space) (_ #\a #\b #\c) (_ #\a #\b #\c #\d #\e))
(edges (make-string) (_ <index> #\a) (string-length (_ <index>)))
(edges (list->string) (_ '()) (_ '(#\a)) (_ '(#\a #\space #\")))
(edges (string-set!) ((lambda (s) (_ s <index> #\z) s) (make-string 3 #\a)))
(edges (string-fill!) ((lambda (s) (_ s #\z) s) (make-string <index> #\a)))
(edges (string->symbol) (symbol->string (_ <string>)) (symbol? (_ "1")) (eq? 'ab (_ <lower>)))

(edges (vector-length vector->list) (_ <vector>))
(edges (vector-ref) (_ <vector> <index>))
(edges (make-vector) (_ <index> <atom>) (vector-length (_ <index>)))
(edges (vector-set!) ((lambda (v) (_ v <index> <atom>) v) (make-vector 3 'old)))
(edges (vector-fill!) ((lambda (v) (_ v <atom>) v) (make-vector <index> 'old)))
