//! A file's bytes to text, and back to the same bytes.

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE};

use crate::MAX_SOURCE_BYTES;

/// A byte that is not UTF-8 becomes the private-use character at this offset. A comment can then
/// hold it, the reader can refuse it elsewhere, and [`Storage::encode`] can put it back.
const UNDECODED: u32 = 0x10_ff00;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl std::str::FromStr for Encoding {
    type Err = String;

    fn from_str(label: &str) -> Result<Encoding, String> {
        encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())
            .map(Encoding)
            .ok_or_else(|| format!("unknown encoding `{label}`; try gbk, cp1252 or shift_jis"))
    }
}

/// How a text was stored in its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Storage {
    encoding: Encoding,
    byte_order_mark: bool,
}

/// Decodes a source file. A byte-order mark overrides `declared`; with neither, the file is UTF-8
/// or evident UTF-16.
pub fn decode(bytes: &[u8], declared: Option<Encoding>) -> Result<(String, Storage), String> {
    if bytes.len() > MAX_SOURCE_BYTES {
        return Err(format!("the source is larger than {} MiB", MAX_SOURCE_BYTES >> 20));
    }
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err("the file is UTF-32; save it as UTF-8".into());
    }
    let (encoding, mark) = encoding_rs::Encoding::for_bom(bytes)
        .unwrap_or_else(|| (declared.map_or_else(|| guess(bytes), |named| named.0), 0));
    let body = &bytes[mark..];
    let text = if encoding == UTF_8 {
        decode_keeping_bytes(body)
    } else {
        let text = encoding.decode_without_bom_handling_and_without_replacement(body);
        text.ok_or_else(|| format!("the file is not valid {}; see --encoding", encoding.name()))?
            .into_owned()
    };
    Ok((text, Storage { encoding: Encoding(encoding), byte_order_mark: mark > 0 }))
}

/// Whether this character stands for a byte that could not be decoded.
pub fn is_undecoded(character: char) -> bool {
    character as u32 >= UNDECODED + 0x80
}

impl Storage {
    pub const UTF_8: Storage = Storage { encoding: Encoding(UTF_8), byte_order_mark: false };

    /// The bytes that store `text` this way, if the encoding has all its characters.
    pub fn encode(self, text: &str) -> Option<Vec<u8>> {
        let text = format!("{}{text}", if self.byte_order_mark { "\u{feff}" } else { "" });
        match self.encoding.0 {
            utf if utf == UTF_16LE => {
                Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect())
            }
            utf if utf == UTF_16BE => {
                Some(text.encode_utf16().flat_map(u16::to_be_bytes).collect())
            }
            utf if utf == UTF_8 => {
                let mut bytes = Vec::with_capacity(text.len());
                for character in text.chars() {
                    if is_undecoded(character) {
                        bytes.push((character as u32 - UNDECODED) as u8);
                    } else {
                        bytes.extend(character.encode_utf8(&mut [0; 4]).as_bytes());
                    }
                }
                Some(bytes)
            }
            legacy => {
                let (bytes, _, lost_some) = legacy.encode(&text);
                (!lost_some).then(|| bytes.into_owned())
            }
        }
    }
}

/// Scheme source is largely ASCII, so in UTF-16 every other byte is mostly zero.
fn guess(bytes: &[u8]) -> &'static encoding_rs::Encoding {
    let sample = &bytes[..bytes.len().min(4096)];
    let zeros = |first: usize| sample.iter().skip(first).step_by(2).filter(|&&b| b == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if even.max(odd) * 8 <= sample.len() => UTF_8,
        (even, odd) if odd > even * 4 => UTF_16LE,
        (even, odd) if even > odd * 4 => UTF_16BE,
        _ => UTF_8,
    }
}

fn decode_keeping_bytes(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        let kept = chunk.invalid().iter().map(|&byte| UNDECODED + u32::from(byte));
        text.extend(kept.filter_map(char::from_u32));
    }
    text
}

impl std::fmt::Display for Encoding {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(self.0.name())
    }
}
