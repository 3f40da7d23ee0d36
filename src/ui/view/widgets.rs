//! Buttons, fields and forms. Each is given the action that it dispatches.

use wasm_bindgen::JsCast;
use web_sys::{FormData, HtmlFormElement, HtmlInputElement, HtmlSelectElement, SubmitEvent};
use yew::virtual_dom::{VList, VTag};
use yew::{AttrValue, Callback, Event, Html, Properties, TargetCast, component, html};

use super::text::{fill, words};
use crate::figure::Rect;
use crate::model::{Action, Fields, Form, Model, Pointed};
use crate::scenario::limits::MAX_TEXT;
use crate::ui::input;
use crate::ui::store::{dispatch, on};

pub struct Button {
    content: Html,
    class: &'static str,
    /// What a screen reader says, where the label is not enough.
    name: Option<AttrValue>,
    hint: Option<&'static str>,
    pressed: Option<bool>,
    disabled: bool,
    action: Action,
}

impl Button {
    pub fn new(label: &str, class: &'static str, action: Action) -> Self {
        Self::showing(words(label), class, action)
    }

    pub fn showing(content: Html, class: &'static str, action: Action) -> Self {
        Self { content, class, name: None, hint: None, pressed: None, disabled: false, action }
    }

    pub fn named(self, name: impl Into<AttrValue>) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self { pressed: Some(pressed), ..self }
    }

    pub fn hinted(self, hint: &'static str) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub fn enabled(self, enabled: bool) -> Self {
        Self { disabled: !enabled, ..self }
    }

    pub fn html(self) -> Html {
        let Self { content, class, name, hint, pressed, disabled, action } = self;
        let pressed = pressed.map(|pressed| pressed.to_string());
        html! { <button type="button" {class} aria-label={name} title={hint} aria-pressed={pressed} {disabled} onclick={on(action)}>{ content }</button> }
    }
}

pub fn button(label: &str, class: &'static str, action: Action) -> Html {
    Button::new(label, class, action).html()
}

/// An element with nothing but a class and children.
pub fn tag(name: &'static str, class: &'static str, children: Vec<Html>) -> Html {
    element(name, class, children).into()
}

/// The same, to add attributes to. It makes far less code than a tag in `html!`.
pub fn element(name: &'static str, class: &'static str, children: Vec<Html>) -> VTag {
    let mut element = VTag::new(name);
    if !class.is_empty() {
        element.add_attribute("class", class);
    }
    element.add_child(VList::with_children(children, None).into());
    element
}

pub fn text(name: &'static str, class: &'static str, content: &str) -> Html {
    tag(name, class, vec![words(content)])
}

/// SVG from `figure::svg`, which has escaped every text in it. It is parsed again only when it differs.
pub fn markup(svg: String) -> Html {
    Html::from_html_unchecked(svg.into())
}

pub fn rectangle(Rect { x, y, width, height }: Rect, class: &'static str) -> VTag {
    let mut rectangle = VTag::new("rect");
    rectangle.add_attribute("class", class);
    for (name, number) in [("x", x), ("y", y), ("width", width), ("height", height)] {
        rectangle.add_attribute(name, number.to_string());
    }
    rectangle
}

/// An element that lights something on the stage while the pointer or the keyboard is on it, or inside it.
pub fn pointing(name: &'static str, pointed: Pointed, is_focusable: bool, children: Vec<Html>) -> Html {
    let point = Action::Point(Some(pointed));
    let leave = Action::Point(None);
    html! {
        <@{name} tabindex={is_focusable.then_some("0")} onpointerenter={on(point.clone())} onfocusin={on(point)} onpointerleave={on(leave.clone())} onfocusout={on(leave)}>
            { for children }
        </@>
    }
}

/// Buttons of which one is pressed.
pub fn segments(label: &'static str, buttons: Vec<Html>) -> Html {
    html! { <div class="segments" role="group" aria-label={label}>{ for buttons }</div> }
}

pub fn row(children: Vec<Html>) -> Html {
    tag("div", "row", children)
}

pub fn aside(content: &str) -> Html {
    text("p", "muted", content)
}

pub fn link(label: &str, class: &'static str, href: &str) -> Html {
    html! { <a {class} href={href.to_string()}>{ words(label) }</a> }
}

pub fn notice(model: &Model) -> Html {
    let Some(notice) = &model.notice else { return Html::default() };
    let dismiss = Button::new("×", "quiet", Action::DismissNotice).named("Dismiss the notice").html();
    tag("p", if notice.is_error { "notice error" } else { "notice" }, vec![words(&notice.text), dismiss])
}

fn labelled(label: &str, class: &'static str, control: Html) -> Html {
    tag("label", class, vec![words(label), control])
}

fn option(value: &str, label: &str) -> VTag {
    let mut option = VTag::new("option");
    option.add_attribute("value", value.to_string());
    fill(&mut option, label);
    option
}

/// A choice that takes effect at once. Each option has a label, whether it is chosen, and its action.
pub fn chooser(label: &str, choices: Vec<(String, bool, Action)>) -> Html {
    html! { <Chooser label={label.to_string()} {choices} /> }
}

#[derive(PartialEq, Properties)]
struct ChooserProps {
    label: String,
    choices: Vec<(String, bool, Action)>,
}

/// A component, since Yew would otherwise rewrite the options at every frame, and a list is slow to lay out.
#[component]
fn Chooser(ChooserProps { label, choices }: &ChooserProps) -> Html {
    let choices = choices.clone();
    let mut options: Vec<Html> = Vec::new();
    for (name, is_chosen, _) in &choices {
        let mut option = option(name, name);
        // The attribute of this name would only set the default.
        option.add_property("selected", *is_chosen);
        options.push(option.into());
    }
    let onchange = move |event: Event| {
        let value = event.target_unchecked_into::<HtmlSelectElement>().value();
        if let Some((.., action)) = choices.iter().find(|(name, ..)| *name == value) {
            dispatch(action.clone());
        }
    };
    labelled(label, "field", html! { <select {onchange}>{ for options }</select> })
}

/// A switch that takes effect at once.
pub fn switch(label: Html, checked: bool, action: Action) -> Html {
    let onchange: Callback<Event> = on(action);
    tag("label", "switch", vec![html! { <input type="checkbox" {checked} {onchange} /> }, tag("span", "", vec![label])])
}

/// `checked` would undo the user's tick at every redraw, so a form's box has only a default.
pub fn flag_field(label: &str, name: &'static str, checked: bool) -> Html {
    tag("label", "switch", vec![html! { <input type="checkbox" {name} ~defaultChecked={checked} /> }, words(label)])
}

/// Each option has the value that is submitted, and a label.
pub fn choice_field(label: &str, name: &'static str, choices: Vec<(String, String)>, usual: &str) -> Html {
    // With no default, a browser keeps the option that it got first, and Yew adds the last one first.
    let usual = choices.iter().position(|(value, _)| value == usual).unwrap_or(0);
    let mut options: Vec<Html> = Vec::new();
    for (index, (value, label)) in choices.into_iter().enumerate() {
        let mut option = option(&value, &label);
        option.add_property("defaultSelected", index == usual);
        option.key = Some(value.into());
        options.push(option.into());
    }
    labelled(label, "field", html! { <select {name}>{ for options }</select> })
}

pub fn text_field(label: &str, name: &'static str, value: &str) -> Html {
    let input = html! { <input {name} maxlength={MAX_TEXT.to_string()} autocomplete="off" ~defaultValue={value} /> };
    labelled(label, "field", input)
}

pub fn number_field(label: &str, name: &'static str, value: impl ToString) -> Html {
    let input = html! { <input {name} inputmode="decimal" autocomplete="off" ~defaultValue={value.to_string()} /> };
    labelled(label, "field short", input)
}

pub fn file_button(label: &str) -> Html {
    let onchange = |event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = picker.files().and_then(|files| files.get(0)) {
            input::open_file(file);
        }
        picker.set_value("");
    };
    labelled(label, "button", html! { <input class="unseen" type="file" {onchange} /> })
}

pub fn form(fields: Vec<Html>, label: &str, form: Form) -> Html {
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        dispatch(Action::Submit(form, submitted(&event.target_unchecked_into()).unwrap_or_default()));
    };
    html! { <form class="row" {onsubmit}>{ for fields }<button class="primary">{ words(label) }</button></form> }
}

fn submitted(form: &HtmlFormElement) -> Option<Fields> {
    let mut fields = Vec::new();
    for entry in js_sys::Array::from(&FormData::new_with_form(form).ok()?.into()) {
        let pair: js_sys::Array = entry.unchecked_into();
        fields.push((pair.get(0).as_string()?, pair.get(1).as_string()?));
    }
    Some(Fields(fields))
}
