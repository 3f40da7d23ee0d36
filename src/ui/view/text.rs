//! Text that survives a browser's translation.
//!
//! A translator swaps text nodes for elements of its own, and Yew can then neither change nor find
//! them. So no text node is ever updated: each stands alone in an element that is replaced with it.

use yew::Html;
use yew::virtual_dom::{Key, VList, VTag};

use crate::explain::{Piece, Sentence};
use crate::scenario::names;

/// A span that is made anew whenever `content` differs.
pub fn renewed(content: &str, children: Vec<Html>) -> Html {
    let mut span = VTag::new("span");
    span.key = Some(Key::from(content));
    span.add_children(children);
    // In a list of its own, its key cannot clash with a sibling's.
    VList::with_children(vec![span.into()], None).into()
}

fn untranslated(content: &str) -> Html {
    let mut span = VTag::new("span");
    span.add_attribute("translate", "no");
    span.add_child(content.into());
    span.into()
}

/// Such as OUT1(2), p3, R8 or NO-PIF.
fn is_symbol(word: &str) -> bool {
    let is_numbered = |prefix: &str| word.strip_prefix(prefix).is_some_and(|rest| rest.parse::<u32>().is_ok());
    let fixed = [
        "SP",
        "IN",
        "OUT",
        "EXT",
        "PIF",
        "NO-PIF",
        "PIF-Request",
        "B-Action",
        "F-Action",
        "C-Action",
        "S",
        "B",
        "C",
        "F",
    ];
    fixed.contains(&word)
        || ["p", "R", "C", "UT"].into_iter().any(is_numbered)
        || (word.starts_with(|c: char| c.is_ascii_uppercase())
            && (names::buffer(word).is_some() || names::phase(word).is_some()))
}

/// Adds a text to a list, with the protocol's symbols and the words of `data` set apart.
fn add_words(nodes: &mut Vec<Html>, content: &str, data: &[&str]) {
    let mut written = 0;
    let mut offset = 0;
    for piece in content.split_inclusive([' ', '\'', '\n']) {
        let opened = piece.trim_start_matches(['(', '“', '"']);
        let mut word = opened.trim_end_matches([' ', '\'', '\n', '.', ',', ':', ';', '?', '!', '”', '"']);
        if word.matches(')').count() > word.matches('(').count() {
            word = word.strip_suffix(')').unwrap_or(word);
        }
        let start = offset + piece.len() - opened.len();
        offset += piece.len();
        if is_symbol(word) || data.contains(&word) {
            nodes.push(content[written..start].into());
            nodes.push(untranslated(word));
            written = start + word.len();
        }
    }
    nodes.push(content[written..].into());
}

/// Our own words, for the browser to translate.
pub fn words(content: &str) -> Html {
    words_about(content, &[])
}

/// The same, where some words are the texts of messages.
pub fn words_about(content: &str, data: &[&str]) -> Html {
    let mut nodes = Vec::new();
    add_words(&mut nodes, content, data);
    renewed(content, nodes)
}

/// A user's text, which stays as it is.
pub fn datum(content: &str) -> Html {
    renewed(&format!("\0{content}"), vec![untranslated(content)])
}

pub fn story(sentences: &[Sentence]) -> Html {
    let mut nodes = Vec::new();
    let mut content = String::new();
    for sentence in sentences {
        content += &sentence.to_string();
        for piece in &sentence.pieces {
            match piece {
                Piece::Words(words) => add_words(&mut nodes, words, &[]),
                Piece::Message(_, data) => nodes.push(untranslated(data)),
            }
        }
        nodes.push(" ".into());
    }
    renewed(&content, nodes)
}

/// Sets the text of an element that can hold no span: an option, or a text in SVG.
pub fn fill(element: &mut VTag, content: &str) {
    element.add_property("textContent", content);
}
