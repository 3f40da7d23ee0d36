//! What can only be done to elements once they have been drawn: focus, scrolling, opening the dialog.

use web_sys::{
    Element, HtmlDialogElement, HtmlElement, HtmlTextAreaElement, ScrollIntoViewOptions, ScrollLogicalPosition,
};

use super::browser;
use crate::model::Cue;

pub fn show_dialog(is_wanted: bool) {
    let Some(dialog) = browser::element::<HtmlDialogElement>("dialog") else { return };
    if is_wanted && !dialog.open() {
        let _ = dialog.show_modal();
    } else if !is_wanted && dialog.open() {
        dialog.close();
    }
}

pub fn perform(cue: Cue) {
    match cue {
        Cue::ShowTop => gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0),
        Cue::ShowStage => scroll_to(".stage.upright", ScrollLogicalPosition::Start),
        Cue::ShowFeedback => scroll_to(".feedback", ScrollLogicalPosition::Nearest),
        Cue::FocusPlay => focus(".play"),
        Cue::FocusStep => focus(".moves .primary"),
        Cue::SelectLine(line) => select_line(line),
    }
}

fn scroll_to(selector: &str, block: ScrollLogicalPosition) {
    let Some(element) = browser::element::<Element>(selector) else { return };
    let options = ScrollIntoViewOptions::new();
    options.set_block(block);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

fn focus(selector: &str) {
    if let Some(element) = browser::element::<HtmlElement>(selector) {
        let _ = element.focus();
    }
}

fn select_line(line: usize) {
    let Some(editor) = browser::element::<HtmlTextAreaElement>("textarea") else { return };
    let source = editor.value();
    let length = |lines: usize| -> u32 {
        source.split_inclusive('\n').take(lines).map(|line| line.encode_utf16().count() as u32).sum()
    };
    let _ = editor.focus();
    let _ = editor.set_selection_range(length(line - 1), length(line));
    let share = line as f64 / source.lines().count().max(1) as f64;
    editor.set_scroll_top((share * f64::from(editor.scroll_height())) as i32 - editor.client_height() / 2);
}
