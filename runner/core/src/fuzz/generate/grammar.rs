//! What generated programs are made of. [`super::template`] describes the notation.
//!
//! Programs end because a procedure sees only the procedures made before it, and the only loops are
//! the counted ones written out here, over names such as `i` that nothing else can reach.

/// A name always holds one type, so a program is well-typed whichever of a name's bindings a scoping
/// rule picks. There are few names, so that they often shadow each other.
pub const NAMES: [(&str, Type); 18] = [
    ("a", Type::Number),
    ("b", Type::Number),
    ("x", Type::Number),
    ("y", Type::Number),
    ("xs", Type::List),
    ("ys", Type::List),
    ("cell", Type::Cell),
    ("v", Type::Vector),
    ("later", Type::Promise),
    ("s", Type::Stream),
    ("next", Type::Nullary),
    ("f", Type::Unary),
    ("g", Type::Unary),
    ("h", Type::Binary),
    ("try", Type::Chooser),
    ("gather", Type::Variadic),
    ("call", Type::Caller),
    ("make", Type::Maker),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Number,
    /// Of numbers, and never changed, since it may be a constant.
    List,
    /// A fresh pair of numbers.
    Cell,
    /// A fresh vector of two numbers.
    Vector,
    Promise,
    /// Of at least two numbers.
    Stream,
    /// Anything that prints the same everywhere.
    Datum,
    /// A datum that is often false.
    Test,
    /// Run for its effect; the value is not used.
    Action,
    /// An operand that is seldom needed, and often fails or has an effect.
    Risky,
    Failure,
    /// Procedures from no, one and two numbers to a number.
    Nullary,
    Unary,
    Binary,
    /// From two numbers to a number, with little use for the second.
    Chooser,
    /// From one or more numbers to a list.
    Variadic,
    /// From a unary procedure and a number to a number.
    Caller,
    /// From a number to a unary procedure.
    Maker,
}

/// Each type's word in a template, its forms, and its leaves, which end the nesting.
pub const TYPES: [(&str, Type, Rules, Rules); 18] = [
    ("number", Type::Number, NUMBER, NUMBER_LEAVES),
    ("list", Type::List, LIST, LIST_LEAVES),
    ("cell", Type::Cell, &[], &[(1, "(cons {number} {number})")]),
    ("vector", Type::Vector, &[], &[(1, "(vector {number} {number})")]),
    ("promise", Type::Promise, &[], &[(1, "(delay {number})")]),
    ("stream", Type::Stream, STREAM, &[(1, "(cons-stream {number} (cons-stream {number} '()))")]),
    ("datum", Type::Datum, DATUM, DATUM_LEAVES),
    ("test", Type::Test, TEST, TEST_LEAVES),
    ("action", Type::Action, ACTION, ACTION_LEAVES),
    ("risky", Type::Risky, &[], RISKY),
    ("failure", Type::Failure, &[], FAILURE),
    ("nullary", Type::Nullary, NULLARY, &[(1, "(lambda () {number body})")]),
    ("unary", Type::Unary, UNARY, &[(1, "(lambda ({X}) {number body X})")]),
    ("binary", Type::Binary, BINARY, &[(1, "(lambda ({X} {Y}) {number body X Y})")]),
    ("chooser", Type::Chooser, &[], CHOOSER),
    ("variadic", Type::Variadic, &[], VARIADIC),
    ("caller", Type::Caller, &[], CALLER),
    ("maker", Type::Maker, &[], &[(1, "(lambda ({X}) {unary body X})")]),
];

/// Templates, each with its weight.
pub type Rules = &'static [(u32, &'static str)];

/// Forms that can have any type.
pub const CONTROL: Rules = &[
    (10, "(if {test} {same} {same})"),
    (2, "(if {test} {same} {failure})"),
    (3, "(cond ({test} {same}) ({test} {action} {same}) (else {same}))"),
    (2, "(cond ({number} => (lambda ({X}) {same X})) (else {same}))"),
    (1, "(cond ((and {test} {same})) (else {same}))"),
    (2, "(case {number} ((0 2 4) {same}) ((1) {action} {same}) (else {same}))"),
    (2, "(or {same} {same})"),
    (3, "(or (begin {action} {same}) {same})"),
    (2, "(or (and {test} {same}) {same})"),
    (2, "(and {number} {same})"),
    (8, "(begin {action} {same})"),
    (8, "(let (({A} {value A})) {same body A})"),
    (5, "(let (({A} {value A}) ({B} {value B})) {same body A B})"),
    (2, "(let (({X} {risky})) {same body})"),
    (3, "(let* (({A} {value A}) ({B} {value B A})) {same body A B})"),
    (1, "(let* (({X} {number}) ({X} {number X})) {same body X})"),
    (2, "(let (({F} {unary})) (let (({X} {number})) (begin ({F} {X}) {same F X})))"),
    (3, "(let () {same definitions})"),
    (2, "((lambda () {same definitions}))"),
    (4, "((lambda ({A}) {same body A}) {value A})"),
    (1, "((lambda {L} {same body L}) {number} {number})"),
    (1, "(letrec (({F} (lambda ({X}) {number X -F}))) {same body F})"),
    (1, "(letrec* (({X} {number -X -Y}) ({Y} {number X -Y})) {same body X Y})"),
    (1, "(letrec (({X} {number -X -Y}) ({Y} {number X})) {same X Y}){unportable}{early}"),
    (1, "(let () (define {X} {number -X -Y}) (define {Y} {number X -Y}) {same X Y})"),
    (
        1,
        "((lambda ({X}) (if {test -X} (define {X} {number -X})) {same X}) {number}){unportable}{early}",
    ),
    (2, "(let loop ((i {count}) ({X} {number})) (if (< i 1) {same X} (loop (- i 1) {number X})))"),
    (1, "(do ((i {count} (- i 1)) ({X} {number} (+ i {number X}))) ((< i 1) {same X}) {action X})"),
    (
        1,
        "(let () (define (ping i) (if (< i 1) {same} (pong (- i 1)))) (define (pong i) {action} (ping i)) (ping {count}))",
    ),
    (1, "(let ((+ *)) {same})"),
    (1, "(force (delay {same}))"),
    (1, "(call-with-current-continuation (lambda (k) (if {test} (k {same})) {same}))"),
    (1, "(dynamic-wind (lambda () {action}) (lambda () {same}) (lambda () {action}))"),
    (
        1,
        "(call-with-values (lambda () (values {number} {number})) (lambda ({X} {Y}) {same body X Y}))",
    ),
    (
        1,
        "(let-syntax ((when-so (syntax-rules () ((_ p q r) (let ((x p)) (if x q r)))))) (when-so {test} {same} {same}))",
    ),
    (
        1,
        "(let () (define ((curried {X}) {Y}) {same body X Y}) ((curried {number}) {number})){unportable}",
    ),
    (1, "(car (cons {same} {risky}))"),
];

const NUMBER: Rules = &[
    (14, "(+ {number} {number})"),
    (8, "(- {number} {number})"),
    (3, "(* {digit} {number})"),
    (2, "(+ {number} {number} {number})"),
    (1, "(quotient {number} {digit})"),
    (1, "(remainder {number} {digit})"),
    (1, "(modulo {number} {digit})"),
    (1, "(max {number} (abs {number}))"),
    (16, "({nullary variable})"),
    (2, "({nullary})"),
    (24, "({unary variable} {number})"),
    (6, "({unary} {number})"),
    (24, "({binary variable} {number} {number})"),
    (3, "({binary} {number} {number})"),
    (24, "({chooser variable} {number} {risky})"),
    (3, "({chooser} {number} {risky})"),
    (24, "({caller variable} {unary} {number})"),
    (2, "({caller} {unary} {number})"),
    (24, "(({maker variable} {number}) {number})"),
    (8, "(let (({F} ({maker variable} {number}))) ({maker variable} {digit}) ({F} {number}))"),
    (2, "(apply {binary} (list {number} {number}))"),
    (1, "(apply + {number} {list})"),
    (2, "(length {list})"),
    (2, "(let (({L} {list})) (if (null? {L}) {number} (car {L})))"),
    (1, "(fold-left {binary} {number} {list})"),
    (1, "(fold-right {binary} {number} {list})"),
    (
        1,
        "(letrec ((walk (lambda (items) (if (null? items) {number} ({binary} (car items) (walk (cdr items))))))) (walk {list}))",
    ),
    (10, "(car {cell variable})"),
    (10, "(cdr {cell variable})"),
    (20, "(vector-ref {vector variable} {bit})"),
    (20, "(force {promise variable})"),
    (10, "(stream-car {stream variable})"),
    (10, "(stream-car (stream-cdr {stream variable}))"),
    (1, "(stream-car (stream-cdr {stream}))"),
    (1, "((lambda (when) (when {number leaf} {number leaf})) -)"),
    (1, "(let () (define (do {X} {Y}) {X}) (do {number leaf} {risky leaf})){unportable}"),
    (1, "(- (+ 9223372036854775807 {number}) 9223372036854775807){unportable}"),
    (1, "(reduce {binary} {number} {list}){unportable}"),
    (1, "(eval '{number} system-global-environment){unportable}{early}"),
    (1, "(eval '{number closed} system-global-environment){unportable}"),
    (1, "{failure}"),
];

const NUMBER_LEAVES: Rules =
    &[(4, "0"), (4, "1"), (10, "{digit}"), (2, "-{digit}"), (1, "(begin (display {digit}) {bit})")];

const LIST: Rules = &[
    (8, "(cons {number} {list})"),
    (8, "(list {number} {number})"),
    (2, "(list {number} {number} {number})"),
    (2, "(cdr (cons {risky} {list}))"),
    (3, "(append {list} {list})"),
    (2, "(reverse {list})"),
    // The standard leaves open the order in which these call their procedure or fill their holes.
    (3, "(map {unary pure} {list})"),
    (1, "(map {binary pure} (list {number} {number}) '(1 2))"),
    (2, "(map {unary} {list}){unportable}"),
    (1, "(filter (lambda ({X}) {test X pure}) {list})"),
    (1, "(sort {list} (lambda ({X} {Y}) {test X Y})){unportable}"),
    (2, "`(1 ,{number} ,@{list pure closed})"),
    (1, "`(,{number} ,@{list} ,{number}){unportable}"),
    (20, "({variadic variable} {number} {number} {number})"),
    (10, "({variadic variable} {number})"),
    (2, "({variadic} {number} {number})"),
    (1, "(apply {variadic} {number} {list})"),
];

const LIST_LEAVES: Rules = &[(1, "'()"), (1, "'({digit})"), (2, "'({digit} 0 {digit})")];

const STREAM: Rules =
    &[(3, "(cons-stream {number} {stream})"), (1, "(stream-map {unary} {stream}){unportable}")];

const DATUM: Rules = &[
    (60, "{number}"),
    (15, "{list}"),
    (6, "{test}"),
    (8, "(list {datum} {datum})"),
    (3, "(cons {datum} {datum})"),
    (2, "(or {test} {datum})"),
    (2, "(and {test} {datum})"),
    (6, "{cell variable}"),
    (6, "{vector variable}"),
    (1, "{action}{unportable}"),
    (1, "{unary}{unportable}"),
];

const DATUM_LEAVES: Rules = &[(8, "{number}"), (2, "{list}"), (1, "'done"), (1, "'(a (b) c)")];

const TEST: Rules = &[
    (8, "(< {number} {number})"),
    (6, "(= {number} {number})"),
    (2, "(> {number} 0)"),
    (2, "(even? {number})"),
    (3, "(null? {list})"),
    (1, "(pair? {datum})"),
    (1, "(equal? {list} {list})"),
    (1, "(memv {number} {list})"),
    (3, "(not {test})"),
    (3, "(and {test} {test})"),
    (3, "(or {test} {test})"),
    (4, "{number}"),
    (2, "{list}"),
];

const TEST_LEAVES: Rules =
    &[(2, "#t"), (4, "#f"), (3, "(< {number} {number})"), (2, "{number}"), (1, "{list}")];

const ACTION: Rules = &[
    (14, "(set! {number variable} {number})"),
    (3, "(set! {list variable} {list})"),
    (3, "(set! {unary variable} {unary closed})"),
    (8, "(display {number})"),
    (1, "(display {list})"),
    (1, "(write {datum})"),
    (8, "(set-car! {cell variable} {number})"),
    (8, "(set-cdr! {cell variable} {number})"),
    (16, "(vector-set! {vector variable} {bit} {number})"),
    (2, "(if {test} {action})"),
    (2, "(when {test} {action} {action})"),
    (2, "(unless {test} {action})"),
    (2, "(define {V} {number}){unportable}{early}"),
    (1, "(cond ({test} (define {V} {number}))){unportable}{early}"),
    (1, "(set! + *){unportable}"),
    (1, "(set! abs (lambda ({X}) (display {X}) {X})){unportable}"),
    (1, "(stream-for-each (lambda ({X}) {action X}) {stream}){unportable}"),
    (2, "(for-each (lambda ({X}) {action X}) {list})"),
    (6, "{number}"),
];

const ACTION_LEAVES: Rules = &[
    (5, "(display {digit})"),
    (4, "(set! {V} (+ {V} 1))"),
    (2, "(set! {number variable} {number})"),
    (2, "{number}"),
];

const RISKY: Rules = &[(4, "{failure}"), (2, "(begin {action} {number})"), (1, "{number}")];

const FAILURE: Rules = &[
    (6, "(/ {digit} 0)"),
    (4, "(car '())"),
    (3, "(error \"failed\" {number})"),
    (3, "missing"),
    (1, "(begin (set! missing {number}) 0){unportable}"),
    (2, "({digit} {number})"),
    (1, "(+ 'one {number})"),
    (2, "((lambda ({X}) {number X}))"),
    (2, "((lambda ({X}) {number X}) {number} {number})"),
    (1, "(vector-ref {vector} 2)"),
    (1, "(exit {digit}){unportable}"),
    (2, "(if){malformed}"),
    (1, "(lambda ({X} {X}) 0){malformed}{unportable}"),
    (1, "(let (({X})) 0){malformed}{unportable}"),
];

const NULLARY: Rules = &[
    (3, "(lambda () {number body})"),
    (2, "(let (({X} {number})) (lambda () (set! {X} (+ {X} 1)) {number X}))"),
];

const UNARY: Rules = &[
    (20, "(lambda ({X}) {number body X})"),
    (2, "(lambda ({X}) {action X} (+ {X} {X}))"),
    (2, "(lambda ({X}) {X} {number X})"),
    (2, "(lambda ({X}) {X})"),
    (4, "(lambda (({X} lazy)) {number body X}){declared}"),
    (4, "(lambda (({X} lazy-memo)) {number body X}){declared}"),
    (3, "(let (({Y} {number})) (lambda ({X}) {number body X Y}))"),
    (10, "({maker variable} {number})"),
    (2, "(letrec (({Y} {number -Y -F}) ({F} (lambda ({X}) {number body X Y -F}))) {F})"),
    (1, "(let loop (({Y} {number})) (lambda ({X}) (set! {Y} (+ {Y} 1)) {number X Y}))"),
    (1, "(do ((i {count} (- i 1)) ({F} - (lambda ({X}) (+ i ({F} {X}))))) ((< i 1) {F}))"),
    (1, "((lambda ({X}) (set! {X} {number X}) (lambda ({X}) {number X})) {number})"),
    (1, "-"),
];

const BINARY: Rules = &[(8, "(lambda ({X} {Y}) {number body X Y})"), (1, "+"), (1, "-")];

const CHOOSER: Rules = &[
    (2, "(lambda ({X} {Y}) (if {test X -Y} {number X -Y} {Y}))"),
    (1, "(lambda ({X} {Y}) {number body X -Y})"),
    (2, "(lambda ({X} ({Y} lazy)) (if {test X -Y} {number X -Y} (+ {Y} {Y}))){declared}"),
    (2, "(lambda ({X} ({Y} lazy-memo)) (if {test X -Y} {number X -Y} (+ {Y} {Y}))){declared}"),
];

const VARIADIC: Rules =
    &[(4, "(lambda ({X} . {L}) {list body X L})"), (2, "(lambda {L} {list body L})"), (1, "list")];

const CALLER: Rules = &[
    (2, "(lambda ({F} {X}) {number body F X})"),
    (2, "(lambda ({F} {X}) ({F} {number F X}))"),
    (1, "(lambda ({F} {X}) ({F} ({F} {X})))"),
];
