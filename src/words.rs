//! Numbers and lists inside English sentences.

use std::fmt::Display;

/// Texts for the messages that nobody has named.
pub const FRUIT: [&str; 8] = ["kiwi", "fig", "plum", "pear", "lime", "date", "yuzu", "sloe"];

/// 1234567 as "1,234,567".
pub fn grouped(number: impl Display) -> String {
    let mut digits = number.to_string();
    for at in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(at, ',');
    }
    digits
}

/// "1 step", "2 steps".
pub fn counted(number: impl Display, noun: &str) -> String {
    match (grouped(number), noun.strip_suffix("ry")) {
        (one, _) if one == "1" => format!("1 {noun}"),
        (many, Some(stem)) => format!("{many} {stem}ries"),
        (many, None) => format!("{many} {noun}s"),
    }
}

/// "a, b and c".
pub fn listed(items: impl IntoIterator<Item = impl Display>) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}

/// At most `most` characters, the last of them an ellipsis if some were cut.
pub fn clipped(text: &str, most: usize) -> String {
    match text.chars().nth(most) {
        Some(_) => text.chars().take(most - 1).chain(['…']).collect(),
        None => text.into(),
    }
}

/// It shows nothing, and has the direction of English.
pub const LEFT_TO_RIGHT_MARK: char = '\u{200e}';

/// Keeps right-to-left text from turning round the arrow or the number that follows it.
pub fn isolated(mut text: String) -> String {
    let is_right_to_left = |letter: char| matches!(letter as u32, 0x590..=0x8ff | 0x200f | 0xfb1d..=0xfdff | 0xfe70..=0xfefc | 0x10800..=0x10fff | 0x1e800..=0x1efff);
    if text.contains(is_right_to_left) {
        text.push(LEFT_TO_RIGHT_MARK);
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_as_english() {
        assert_eq!([grouped(999), grouped(1000), grouped(157_286_400)], ["999", "1,000", "157,286,400"]);
        assert_eq!(
            [counted(1, "step"), counted(0, "step"), counted(2, "delivery")],
            ["1 step", "0 steps", "2 deliveries"]
        );
        assert_eq!([listed(["a"]), listed(["a", "b", "c"])], ["a", "a, b and c"]);
        assert_eq!([clipped("kiwi", 4), clipped("banana", 4)], ["kiwi", "ban…"]);
    }
}
