;; Each notation. A program that goes wrong here in no foretold way still gets a cause, which says
;; whether the reader or the printer is at fault.

;;; quote-is-broken: `quote` does not give its datum, even in its plainest use
;; section: R5RS 4.1.2
;; blames: notation-symbols
;; blocks: quote
(quote a)
;=> a
;; wrongly: anything
(quote 7)
;=> 7
;; wrongly: anything

;;; signs-are-not-read: the reader does not take a signed number for a number
;; section: R5RS 6.2.4
;; blames: reader-signed-numbers
5
-5
;=> -5
;; wrongly: error

;;; minus-sign-is-dropped: the reader drops the minus sign of a number
;; section: R5RS 6.2.4
;; blames: reader-signed-numbers
-5
;=> -5
;; wrongly: 5

;;; plus-sign-is-not-read: the reader does not take a number with a plus sign for a number
;; section: R5RS 6.2.4
;; blames: reader-signed-numbers
5
+5
;=> 5
;; wrongly: error

;;; digits-are-not-printed: the printer loses digits of a decimal number
;; section: R5RS 6.2.6
;; blames: printer-decimal-numbers
0.5
0.1234567890123
;=> 0.1234567890123
;; wrongly: any value

;;; point-is-not-printed: the printer shows an inexact whole number as if it were exact
;; section: R5RS 6.2.6
;; blames: printer-decimal-numbers
2.0
;=> 2.
;; wrongly: 2

;;; integers-are-decimals: every number is inexact: a whole number comes back with a decimal point
;; section: R5RS 6.2.2
;; blames: reader-whole-numbers printer-whole-numbers notation-whole-numbers
;; blocks: numbers
7
;=> 7
;; wrongly: 7.

;;; empty-list-ends-a-list: the reader ends a list at a nested `()`
;; section: R5RS 6.3.2
;; blames: reader-lists
(quote (a b))
(quote (a () b))
;=> (a () b)
;; wrongly: (a)

;;; quote-does-not-end-a-symbol: the reader does not end a symbol at `"`
;; section: R5RS 7.1.1
;; blames: reader-spacing
(car (quote (a "b")))
(car (quote (a"b")))
;=> a
;; wrongly: anything

;;; string-ends-at-an-escape: the reader ends a string at `\"`, or keeps the backslash
;; section: R5RS 6.3.5
;; blames: reader-strings
"a b"
"a\"b"
;=> "a\"b"
;; wrongly: anything

;;; semicolon-in-a-string: the reader takes a semicolon in a string for a comment
;; section: R5RS 2.2
;; blames: reader-strings reader-characters
"a b"
"a;b"
;=> "a;b"
;; wrongly: anything

;;; parenthesis-in-a-string: the reader does not take a parenthesis in a string as a part of it
;; section: R5RS 6.3.5
;; blames: reader-strings reader-characters
"a b"
"a(b"
;=> "a(b"
;; wrongly: anything

;;; dot-is-not-printed: the printer leaves out the dot of a pair
;; section: R5RS 6.3.2
;; blames: printer-dotted-pairs
(cdr (cons 1 2))
(cons 1 2)
;=> (1 . 2)
;; wrongly: (1 2)

;;; name-read-as-a-number: a name such as `i` or `inf` is read as a number
;; section: R5RS 2.1
;; blames: spelling reader-symbols
((lambda (a b c d) (+ (+ a b) (+ c d))) 1 2 3 4)
((lambda (i j inf nan) (+ (+ i j) (+ inf nan))) 1 2 3 4)
;=> 10
;; wrongly: anything

;;; long-names-are-cut: a long name is cut short, or split
;; section: R5RS 2.1
;; blames: reader-symbols reader-lists notation-symbols printer-symbols
(quote abcdefghij)
(quote abcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghij)
;=> abcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghijabcdefghij
;; wrongly: anything

;;; case-folded: upper and lower case letters in names are the same
;; section: R5RS 2
;; blames: spelling reader-symbols printer-symbols notation-symbols
;; tags: allowed
(define size 1)
(define SIZE 2)
size
;=> 1
;; wrongly: 2

;;; list-taken-for-a-thunk: a list that starts with the symbol `thunk` is taken for a thunk
;; section: SICP 4.2.2
;; blames: notation-lists
(quote (other 1 2))
(quote (thunk 1 2))
;=> (thunk 1 2)
;; wrongly: anything

;;; notations
1234567
0.5
-0.25
#b101
#o17
#xFF
(quote a-long-name->with!many?signs*)
(quote (+ - a1 <=))
(quote (a ... b))
(quote a-name-that-is-longer-than-the-thirty-two-or-sixty-four-letters-of-a-small-buffer)
(quote (a (b (c (d (e (f g))))) h))
(quote (1 2 3 4 5 6 7 8 9 10 11 12 13 14))
(quote (() (a) ()))
(quote ((a)(b)c(d)))
'(a 'b)
(quote (a b . c))
(quote ((a . b) . (c . d)))
(quote (#t #f))
""
"two  Spaces"
(quote ("a" "b c"))
(quote (#\a #\A #\( #\space))
(quote #(1 (2) #(3)))
1/2
