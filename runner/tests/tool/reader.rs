use evaldiff_reader::{Lines, MAX_NESTING, Reader, decode, read_all};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// The data as `write` spells them, or the error as `line:column message`.
fn read(text: &str) -> String {
    match read_all(text) {
        Ok(data) => data.iter().map(ToString::to_string).collect::<Vec<_>>().join(" "),
        Err(error) => {
            let at = Lines::new(text).position(text, error.offset);
            format!("{}:{} {}", at.line, at.column, error.message)
        }
    }
}

#[test]
fn reads_data() {
    for (text, expected) in [
        ("(a . (b . (c))) [1 . 2] #(x)", "(a b c) (1 . 2) #(x)"),
        ("'a `(,b ,@c)", "(quote a) (quasiquote ((unquote b) (unquote-splicing c)))"),
        ("#true #F #| a #| b |# |# #;(gone) #;#;1 2 (3 . #;4 5)", "#t #f (3 . 5)"),
        (
            ".5 2. -0. 1e3 1d2 12#.# 1e21 1e-8 +inf.0",
            "0.5 2.0 -0.0 1000.0 100.0 120.0 1e21 1e-8 +inf.0",
        ),
        ("6/4 4/2 #xFF #b-101 #e1.25 #i1/4 #e#x10 +7", "3/2 2 255 -5 5/4 0.25 16 7"),
        ("1+ -1+ + - ... 1_000 a.b λ +inf", "1+ -1+ + - ... 1_000 a.b λ +inf"),
        (r"#\a #\SPACE #\( #\x41 #\x #\λ", r"#\a #\space #\( #\A #\x #\λ"),
        ("\"a\r\nb\\x41;\\\n   c\" |two words| |1| a|B|", "\"a\\nbAc\" |two words| |1| aB"),
        ("#lang sicp\r(#%require x);c\r1\u{a0}2\x0c3", "(#%require x) 1 2 3"),
        ("Ab #!fold-case Ab |Ab| #\\A #!no-fold-case Ab", "Ab ab Ab #\\A Ab"),
    ] {
        assert_eq!(read(text), expected);
    }
}

#[test]
fn errors_name_their_cause_and_position() {
    for (text, expected) in [
        ("1\r\n (define (f)\n (g)", "2:2 unclosed parenthesis"),
        ("λλ )", "1:4 this `)` closes nothing"),
        ("(a]", "1:3 expected `)`"),
        ("(a . b c)", "1:9 exactly one datum"),
        ("(. a)", "1:2 a dot"),
        ("(')", "1:3 a datum is missing"),
        ("x \"abc", "1:3 this `\"` is never closed"),
        ("#| a", "1:1 this `#|` comment"),
        ("\"\\q\"", "1:2 unknown escape"),
        ("(display “hi”)", "1:10 curly quote “"),
        ("1+2i", "1:1 `1+2i`: complex numbers are not supported"),
        ("1/0", "1:1 `1/0`: the denominator is zero"),
        ("#e1e999999999", "1:1 `#e1e999999999`: this number is too large"),
        ("#\\nonsense", "1:1 unknown character"),
    ] {
        assert!(read(text).starts_with(expected), "{text}: {}", read(text));
    }
}

#[test]
fn nesting_is_limited() {
    assert!(read(&"(".repeat(MAX_NESTING)).contains("unclosed"));
    assert!(read(&"(".repeat(MAX_NESTING + 1)).contains("nested deeper"));
    assert!(read(&"'".repeat(MAX_NESTING + 1)).contains("nested deeper"));
}

#[test]
fn columns_count_characters_on_long_lines() {
    assert!(read(&format!("x\n{})", "λ ".repeat(500))).starts_with("2:1001 "));
}

#[test]
fn encodings_give_the_same_data_and_write_back_the_same_bytes() {
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let files: [(Vec<u8>, Option<&str>); 6] = [
        ("\u{feff}(é)".into(), None),
        (utf16("\u{feff}(é)", u16::to_le_bytes), None),
        (utf16("\u{feff}(é)", u16::to_be_bytes), None),
        (utf16("(é)", u16::to_le_bytes), None),
        (b"; \xd6\xd0\xce\xc4\n(\xc3\xa9)".into(), None),
        (b"(\xe9)".into(), Some("cp1252")),
    ];
    for (bytes, label) in files {
        let (text, storage) = decode(&bytes, label.map(|label| label.parse().unwrap())).unwrap();
        assert_eq!(read(&text), "(é)");
        assert_eq!(storage.encode(&text), Some(bytes));
    }
    assert!(read(&decode(b"\"caf\xe9\"", None).unwrap().0).contains("--encoding"));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 2000, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_bytes_give_data_that_read_back_or_an_error_inside_the_text(
        bytes in prop_oneof![any::<Vec<u8>>(), "[()#\\\\;|\"'.,a-fix0-9/+ \n-]{0,24}".prop_map(String::into_bytes)]
    ) {
        if let Ok((text, _)) = decode(&bytes, None) {
            match Reader::new(&text).read_rest() {
                Ok(data) => prop_assert_eq!(read_all(&read(&text)), Ok(data)),
                Err(error) => prop_assert!(text.is_char_boundary(error.offset)),
            }
        }
    }
}
