;; string-append joins any number of strings.
;; tags: r5rs-6.3.5

(string-append)
;=> ""

(string-append "one")
;=> "one"

(string-append "rain" "bow")
;=> "rainbow"

(string-append "" "a" "" "bc" "d")
;=> "abcd"
