//! Errors and warnings about an input, in words that are safe to print.

use std::fmt;

/// Something wrong with an input: its place, where it has one, and its cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    line: Option<usize>,
    /// Counted from one.
    event: Option<usize>,
    cause: String,
}

impl Problem {
    pub(crate) fn new(cause: impl fmt::Display) -> Self {
        Self { line: None, event: None, cause: printable(&cause.to_string()) }
    }

    pub(crate) fn at(source: &str, offset: usize, cause: impl fmt::Display) -> Self {
        let breaks = source.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        Self { line: Some(breaks + 1), ..Self::new(cause) }
    }

    pub(crate) fn in_event(self, index: usize) -> Self {
        Self { event: Some(index + 1), ..self }
    }

    pub(crate) fn cause(&self) -> &str {
        &self.cause
    }

    /// The line of the input, counted from one.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (self.line, self.event) {
            (Some(line), Some(event)) => write!(f, "line {line}, event {event}: ")?,
            (Some(line), None) => write!(f, "line {line}: ")?,
            (None, Some(event)) => write!(f, "event {event}: ")?,
            (None, None) => {}
        }
        f.write_str(&self.cause)
    }
}

impl std::error::Error for Problem {}

/// Whether a character could drive a terminal, or reorder the text around it.
pub(super) fn is_control(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

/// A user's text, with its control characters spelled out.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        if is_control(c) { shown.extend(c.escape_default()) } else { shown.push(c) }
    }
    shown
}

/// A user's text inside a message, cut if it is long.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((cut, _)) => format!("\"{}…\"", &text[..cut]),
        None => format!("\"{text}\""),
    }
}

/// A user's text for a spreadsheet. A leading apostrophe keeps that from running it as a formula.
pub fn as_cell(data: &str) -> String {
    let text = printable(data);
    if text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
        format!("'{text}")
    } else {
        text
    }
}
