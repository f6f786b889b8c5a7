;; A query system answers from facts and recursive rules, by unification and streams.
;; tags: sicp-4.4.2 sicp-4.4.4 large
;; steps: 30000

;; In the source a variable is a symbol that starts with a question mark. In a
;; running query it is a vector of that symbol and the depth of the proof.
(define (instantiate term depth)
  (cond ((pair? term) (cons (instantiate (car term) depth) (instantiate (cdr term) depth)))
        ((and (symbol? term) (char=? (string-ref (symbol->string term) 0) #\?))
         (vector term depth))
        (else term)))

(define (follow term known)
  (let ((entry (and (vector? term) (assoc term known))))
    (if entry (follow (cadr entry) known) term)))

(define (fill-in term known)
  (let ((t (follow term known)))
    (cond ((pair? t) (cons (fill-in (car t) known) (fill-in (cdr t) known)))
          ((vector? t) (vector-ref t 0))
          (else t))))

(define (occurs? variable term known)
  (let ((t (follow term known)))
    (if (pair? t)
        (or (occurs? variable (car t) known) (occurs? variable (cdr t) known))
        (equal? variable t))))

(define (bind variable term known)
  (and (not (occurs? variable term known))
       (cons (list variable term) known)))

;; The bindings extended to make two terms the same, or #f.
(define (unify left right known)
  (and known
       (let ((a (follow left known)) (b (follow right known)))
         (cond ((and (pair? a) (pair? b))
                (unify (cdr a) (cdr b) (unify (car a) (car b) known)))
               ((equal? a b) known)
               ((vector? a) (bind a b known))
               ((vector? b) (bind b a known))
               (else #f)))))

;; The answers of a stream, then those of a procedure that is called only if need be.
(define (then answers more)
  (if (null? answers)
      (more)
      (cons-stream (stream-car answers) (then (stream-cdr answers) more))))

(define (prove goals known depth)
  (if (null? goals)
      (cons-stream known '())
      (let ((goal (car goals)) (later (cdr goals)))
        (case (car goal)
          ((not) (if (null? (prove (cdr goal) known depth)) (prove later known depth) '()))
          ((less) (if (apply < (fill-in (cdr goal) known)) (prove later known depth) '()))
          (else (try-rules (rules-for (car goal)) goal later known depth))))))

(define (try-rules rules goal later known depth)
  (if (null? rules)
      '()
      (let* ((rule (instantiate (car rules) depth))
             (extended (unify (car rule) goal known)))
        (then (if extended (prove (append (cdr rule) later) extended (+ depth 1)) '())
              (lambda () (try-rules (cdr rules) goal later known depth))))))

(define (rules-for name)
  (cdr (or (assq name database) (error "unknown relation:" name))))

(define (take count answers template)
  (cond ((null? answers) '())
        ((= count 1) (list (fill-in template (stream-car answers))))
        (else (append (list (fill-in template (stream-car answers)))
                      (take (- count 1) (stream-cdr answers) template)))))

(define (ask count template . goals)
  (take count (prove (instantiate goals 0) '() 1) (instantiate template 0)))

;; Each relation lists its rules; a rule is a conclusion and then its conditions.
(define database
  '((flows ((flows brook mill-race 3))
           ((flows spring mill-race 8))
           ((flows mill-race river 5))
           ((flows river sea 40)))
    (reaches ((reaches ?a ?b) (flows ?a ?b ?miles))
             ((reaches ?a ?b) (flows ?a ?via ?miles) (reaches ?via ?b)))
    (joined ((joined () ?l ?l))
            ((joined (?x . ?a) ?b (?x . ?c)) (joined ?a ?b ?c)))
    (numeral ((numeral zero))
             ((numeral (next ?n)) (numeral ?n)))
    (sum ((sum zero ?n ?n))
         ((sum (next ?a) ?b (next ?c)) (sum ?a ?b ?c)))))

;; Bare unification is cheap enough to finish even when thunks forget their values.
(unify '(#(?x 0) . b) '(a . #(?y 0)) '())
;=> ((#(?y 0) b) (#(?x 0) a))

(unify '(#(?x 0) . #(?x 0)) '(a . b) '())
;=> #f

(unify '#(?x 0) '(f #(?x 0)) '())
;=> #f

(ask 9 '?place '(reaches brook ?place))
;=> (mill-race river sea)
;=> [memo=off] error: limit

(ask 9 '?head '(flows ?head ?to ?miles) '(not (flows ?any ?head ?far)) '(less 4 ?miles))
;=> (spring)
;=> [memo=off] error: limit

(ask 9 '(?front ?back) '(joined ?front ?back (a b c)))
;=> ((() (a b c)) ((a) (b c)) ((a b) (c)) ((a b c) ()))
;=> [memo=off] error: limit

(ask 9 '?half '(sum ?half ?half (next (next (next (next zero))))))
;=> ((next (next zero)))
;=> [memo=off] error: limit

;; There is no end to the answers, so only those asked for may be computed.
(ask 4 '?n '(numeral ?n))
;=> (zero (next zero) (next (next zero)) (next (next (next zero))))
;=> [memo=off] error: limit

(ask 1 '?x '(floats ?x))
;=> error: user
