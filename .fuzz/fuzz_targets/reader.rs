//! Any bytes give data that read back as themselves, or an error that has a position.
#![no_main]

use evaldiff_reader::{Lines, decode, read_all};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok((text, _)) = decode(bytes, None) else { return };
    match read_all(&text) {
        Ok(data) => {
            let written: Vec<String> = data.iter().map(ToString::to_string).collect();
            assert_eq!(read_all(&written.join(" ")), Ok(data));
        }
        Err(error) => {
            assert!(text.is_char_boundary(error.offset));
            assert!(Lines::new(&text).position(&text, error.offset).column > 0);
        }
    }
});
