//! Text to tokens.

use crate::spelling::CHARACTER_NAMES;
use crate::{Kind, Number, NumberError, ReadError, Span, is_undecoded};

pub(crate) enum Token {
    Atom(Kind),
    /// Holds the bracket that must close it.
    Open(char),
    OpenVector,
    Close(char),
    Dot,
    /// `'` and its kin, with the symbol that it stands for.
    Abbreviation(&'static str),
    DatumComment,
    /// Another dialect's syntax that takes in the next datum, such as `#hash` or `#rx`.
    ForeignPrefix(String),
}

pub(crate) struct Lexer<'text> {
    text: &'text str,
    pub offset: usize,
    pub fold_case: bool,
    pub keeps_foreign: bool,
    pub quote_ends_a_symbol: bool,
    pub line_comments: Vec<Span>,
}

impl<'text> Lexer<'text> {
    pub fn new(text: &'text str) -> Self {
        Lexer {
            text,
            offset: 0,
            fold_case: false,
            keeps_foreign: false,
            quote_ends_a_symbol: false,
            line_comments: Vec::new(),
        }
    }

    /// The next token and the offset where it starts.
    pub fn next_token(&mut self) -> Result<Option<(Token, usize)>, ReadError> {
        self.skip_blanks_and_comments()?;
        let start = self.offset;
        let Some(first) = self.advance() else { return Ok(None) };
        let token = match first {
            '(' => Token::Open(')'),
            '[' => Token::Open(']'),
            ')' | ']' => Token::Close(first),
            '\'' => Token::Abbreviation("quote"),
            '`' => Token::Abbreviation("quasiquote"),
            ',' if self.eat("@") => Token::Abbreviation("unquote-splicing"),
            ',' => Token::Abbreviation("unquote"),
            '"' => Token::Atom(Kind::String(self.quoted('"', start)?)),
            '#' if self.eat("(") => Token::OpenVector,
            '#' if self.eat(";") => Token::DatumComment,
            '#' if self.eat("\\") => Token::Atom(Kind::Character(self.character(start)?)),
            _ => self.word(start)?,
        };
        Ok(Some((token, start)))
    }

    fn rest(&self) -> &'text str {
        &self.text[self.offset..]
    }

    fn advance(&mut self) -> Option<char> {
        let next = self.rest().chars().next()?;
        self.offset += next.len_utf8();
        Some(next)
    }

    fn eat(&mut self, expected: &str) -> bool {
        let found = self.rest().starts_with(expected);
        if found {
            self.offset += expected.len();
        }
        found
    }

    fn take_until(&mut self, stop: impl Fn(char) -> bool) -> &'text str {
        let rest = self.rest();
        let taken = &rest[..rest.find(stop).unwrap_or(rest.len())];
        self.offset += taken.len();
        taken
    }

    fn skip_blanks_and_comments(&mut self) -> Result<(), ReadError> {
        loop {
            self.take_until(|c| !is_blank(c));
            let start = self.offset;
            if self.eat(";") {
                self.take_until(is_line_end);
                self.line_comments.push(Span { start, end: self.offset });
            } else if !self.rest().starts_with('#') {
                return Ok(());
            } else if self.eat("#|") {
                self.skip_block_comment(start)?;
            } else if self.eat("#!fold-case") {
                self.fold_case = true;
            } else if self.eat("#!no-fold-case") {
                self.fold_case = false;
            } else if self.eat("#lang") || self.eat("#!/") || self.eat("#! ") {
                self.take_until(is_line_end);
            } else {
                return Ok(());
            }
        }
    }

    fn skip_block_comment(&mut self, start: usize) -> Result<(), ReadError> {
        let mut depth: usize = 1;
        while depth > 0 {
            if self.eat("|#") {
                depth -= 1;
            } else if self.eat("#|") {
                depth += 1;
            } else if self.advance().is_none() {
                return Err(ReadError::unfinished(start, "this `#|` comment is never closed"));
            }
        }
        Ok(())
    }

    /// Reads a string or a `|symbol|`, after its opening quote.
    fn quoted(&mut self, quote: char, start: usize) -> Result<String, ReadError> {
        let mut content = String::new();
        loop {
            let at = self.offset;
            match self.advance() {
                Some(c) if c == quote => return Ok(content),
                Some('\\') => content.extend(self.escape(at)?),
                Some('\r') => {
                    self.eat("\n");
                    content.push('\n');
                }
                Some(c) if is_undecoded(c) => return Err(ReadError::new(at, NOT_UTF8)),
                Some(c) => content.push(c),
                None => {
                    let mut message = format!("this `{quote}` is never closed");
                    if content.contains(['“', '”']) {
                        message.push_str("; a curly quote (”) does not close it");
                    }
                    return Err(ReadError::unfinished(start, message));
                }
            }
        }
    }

    /// Reads what follows a backslash in a string. A continued line stands for nothing.
    fn escape(&mut self, start: usize) -> Result<Option<char>, ReadError> {
        let is_text = |c: char| c != ' ' && c != '\t';
        let indented = !self.take_until(is_text).is_empty();
        if self.eat("\r\n") || self.eat("\n") || self.eat("\r") {
            self.take_until(is_text);
            return Ok(None);
        }
        let escaped = match self.advance() {
            None => return Ok(None),
            Some(_) if indented => None,
            Some('n') => Some('\n'),
            Some('t') => Some('\t'),
            Some('r') => Some('\r'),
            Some('a') => Some('\x07'),
            Some('b') => Some('\x08'),
            Some('f') => Some('\x0c'),
            Some(c @ ('\\' | '"' | '|' | '\'')) => Some(c),
            Some('x') => {
                from_hex(self.take_until(|c| !c.is_ascii_hexdigit())).filter(|_| self.eat(";"))
            }
            Some(_) => None,
        };
        let written = &self.text[start..self.offset];
        escaped
            .map(Some)
            .ok_or_else(|| ReadError::new(start, format!("unknown escape `{written}`")))
    }

    /// Reads a character, after its `#\`.
    fn character(&mut self, start: usize) -> Result<char, ReadError> {
        let name_start = self.offset;
        let first =
            self.advance().ok_or_else(|| ReadError::new(start, "no character follows `#\\`"))?;
        if is_undecoded(first) {
            return Err(ReadError::new(name_start, NOT_UTF8));
        }
        if is_delimiter(first) || self.take_until(is_delimiter).is_empty() {
            return Ok(first);
        }
        let name = &self.text[name_start..self.offset];
        let named = CHARACTER_NAMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
        named
            .map(|(_, character)| *character)
            .or_else(|| from_hex(name.strip_prefix('x')?))
            .ok_or_else(|| ReadError::new(start, format!("unknown character `#\\{name}`")))
    }

    /// Reads a symbol, a number, a boolean or a dot.
    fn word(&mut self, start: usize) -> Result<Token, ReadError> {
        self.offset = start;
        let mut name = self.unquoted_part()?;
        if self.rest().starts_with('|') {
            while self.eat("|") {
                name += &self.quoted('|', self.offset - 1)?;
                name += &self.unquoted_part()?;
            }
            return Ok(Token::Atom(Kind::Symbol(name)));
        }
        let fail = |problem: &str| {
            let shown: String = name.chars().take(40).collect();
            Err(ReadError::new(start, format!("`{shown}`: {problem}")))
        };
        let is = |spelling: &str| name.eq_ignore_ascii_case(spelling);
        Ok(Token::Atom(match Number::parse(&name, 10) {
            Ok(number) => Kind::Number(number),
            Err(NumberError::Complex) => return fail("complex numbers are not supported"),
            Err(NumberError::TooLarge) => return fail("this number is too large"),
            Err(NumberError::ZeroDenominator) => return fail("the denominator is zero"),
            Err(NumberError::NotANumber) => match name.as_bytes() {
                b"." => return Ok(Token::Dot),
                _ if is("#t") || is("#true") => Kind::Boolean(true),
                _ if is("#f") || is("#false") => Kind::Boolean(false),
                [b'#', b'%', ..] => Kind::Symbol(name),
                [b'#', ..] if self.keeps_foreign && self.rest().starts_with(['(', '"']) => {
                    return Ok(Token::ForeignPrefix(name));
                }
                [b'#', ..] if self.keeps_foreign => Kind::Foreign(name),
                [b'#', b'\'' | b'`', ..] => return fail("macros are not supported"),
                [b'#', ..] => return fail("this `#` syntax is not supported"),
                _ => Kind::Symbol(name),
            },
        }))
    }

    fn unquoted_part(&mut self) -> Result<String, ReadError> {
        let start = self.offset;
        let ends_at_a_quote = self.quote_ends_a_symbol && !self.rest().starts_with('#');
        let part = self.take_until(|c| is_delimiter(c) || c == '|' || c == '\'' && ends_at_a_quote);
        match part.char_indices().find_map(|(at, c)| Some((at, stray_character(c)?))) {
            Some((at, problem)) => Err(ReadError::new(start + at, problem)),
            None if self.fold_case => Ok(part.to_lowercase()),
            None => Ok(part.to_owned()),
        }
    }
}

const NOT_UTF8: &str = "the text here is not UTF-8; name the file's encoding, as in --encoding gbk or --encoding cp1252";

/// Why a character cannot be part of a plain symbol, if it is most likely an accident.
pub(crate) fn stray_character(character: char) -> Option<String> {
    Some(match character {
        ' '..='~' => return None,
        '“' | '”' | '„' => format!("curly quote {character}: write a straight \" instead"),
        '‘' | '’' => format!("curly quote {character}: write a straight ' instead"),
        '（' | '）' | '；' => format!("full-width {character}: write the ASCII one instead"),
        c if is_undecoded(c) => NOT_UTF8.into(),
        c if c.is_control() => {
            format!("control character U+{:04X}: is this a text file?", c as u32)
        }
        _ => return None,
    })
}

/// White space, the invisible characters that come with pasted text, and the DOS end-of-file mark.
pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\x1a')
}

pub(crate) fn is_delimiter(character: char) -> bool {
    is_blank(character) || matches!(character, '(' | ')' | '[' | ']' | '"' | ';')
}

fn is_line_end(character: char) -> bool {
    character == '\n' || character == '\r'
}

fn from_hex(digits: &str) -> Option<char> {
    char::from_u32(u32::from_str_radix(digits, 16).ok()?)
}
