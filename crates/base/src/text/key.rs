//! The key by which the parser's generated index files a word.

/// Up to three leading ASCII letters, in lower case, as one number.
///
/// A word keeps its key in the plural, with a capital and in American spelling.
pub fn word_key(word: impl Iterator<Item = char>) -> u32 {
    word.take(3).take_while(char::is_ascii_alphabetic).fold(0, |key, c| key << 8 | u32::from(c.to_ascii_lowercase()))
}

/// All of a symbol of at most four bytes, as one number.
#[must_use]
#[inline]
pub fn symbol_key(symbol: &[u8]) -> Option<u32> {
    (symbol.len() <= 4 && symbol.first() > Some(&0))
        .then(|| symbol.iter().fold(0, |key, &byte| key << 8 | u32::from(byte)))
}

/// Which of 256 buckets holds a symbol's key.
#[must_use]
pub const fn symbol_bucket(key: u32) -> u8 {
    key.wrapping_mul(0x9E37_79B1).to_be_bytes()[0]
}
