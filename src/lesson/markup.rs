//! The little that a lesson's text can mean beyond its words. It never becomes HTML.

use crate::protocol::{Buffer, Name};
use crate::scenario::names;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Span<'a> {
    Plain(&'a str),
    /// `*word*`
    Strong(&'a str),
    /// `[[term]]` or `[[term|as shown]]`
    Term {
        term: &'a str,
        shown: &'a str,
    },
}

pub fn spans(mut text: &str) -> Vec<Span<'_>> {
    let mut spans = Vec::new();
    loop {
        let marked = [("[[", "]]"), ("*", "*")].into_iter().filter_map(|(open, close)| {
            let (before, rest) = text.split_once(open)?;
            rest.split_once(close).map(|(inside, after)| (before, open, inside, after))
        });
        let Some((before, open, inside, after)) = marked.min_by_key(|(before, ..)| before.len()) else {
            spans.push(Span::Plain(text));
            return spans;
        };
        let (term, shown) = inside.split_once('|').unwrap_or((inside, inside));
        spans
            .extend([Span::Plain(before), if open == "*" { Span::Strong(inside) } else { Span::Term { term, shown } }]);
        text = after;
    }
}

/// The buffers and the processors that a text names, for the stage to light.
pub fn mentions(text: &str) -> (Vec<Buffer>, Vec<Name>) {
    let words = || {
        text.split(|c: char| !(c.is_ascii_alphanumeric() || c == '(' || c == ')'))
            .map(|word| word.trim_start_matches('('))
    };
    let buffers = words().filter_map(|word| names::buffer(word).or_else(|| names::buffer(word.strip_suffix(')')?)));
    (buffers.collect(), words().filter_map(|word| word.trim_end_matches(')').strip_prefix('p')?.parse().ok()).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_are_found_and_unclosed_ones_stay_text() {
        let term = Span::Term { term: "daemon", shown: "Daemons" };
        assert_eq!(
            spans("[[daemon|Daemons]] *pick* <b>[[x"),
            [Span::Plain(""), term, Span::Plain(" "), Span::Strong("pick"), Span::Plain(" <b>[[x")]
        );
    }

    #[test]
    fn names_are_found_beside_punctuation() {
        assert_eq!(mentions("p1's copy (in OUT1(2)), then EXT0."), (vec![Buffer::Out(1, 2), Buffer::Ext(0)], vec![1]));
    }
}
