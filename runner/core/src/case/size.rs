//! Sizes in bytes, as in `64K`.

/// Heap cells and stack places are numbered in 32 bits, and the smallest takes 16 bytes.
const LARGEST_SIZE: u64 = 16 << 30;

pub fn parse_size(text: &str) -> Result<usize, String> {
    let (digits, unit) =
        text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
    let shift = match unit.trim().to_ascii_lowercase().as_str() {
        "" | "b" => Some(0),
        "k" | "kb" | "kib" => Some(10),
        "m" | "mb" | "mib" => Some(20),
        "g" | "gb" | "gib" => Some(30),
        _ => None,
    };
    let bytes = shift.and_then(|shift| digits.parse::<u64>().ok()?.checked_mul(1 << shift));
    let bytes = bytes
        .filter(|bytes| (1..=LARGEST_SIZE).contains(bytes))
        .and_then(|bytes| usize::try_from(bytes).ok());
    bytes.ok_or_else(|| "expected a size up to 16G, such as 4096, 64K, 256M or 2G".into())
}
