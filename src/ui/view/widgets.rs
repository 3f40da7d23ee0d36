//! Buttons, fields and forms. The generic wrappers are thin, so each widget is compiled once.

use std::ops::RangeInclusive;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{FormData, HtmlFormElement, HtmlInputElement, HtmlSelectElement, MouseEvent, SubmitEvent};
use yew::virtual_dom::VTag;
use yew::{AttrValue, Callback, Event, Html, TargetCast, html};

use crate::scenario::limits::MAX_TEXT;
use crate::ui::state::App;
use crate::ui::store::{self, on};
use crate::words::grouped;

pub struct Button {
    pub label: AttrValue,
    pub class: &'static str,
    /// What a screen reader says, where the label is not enough.
    pub name: Option<AttrValue>,
    pub hint: Option<&'static str>,
    pub pressed: Option<bool>,
    pub disabled: bool,
    pub onclick: Callback<MouseEvent>,
}

impl Button {
    pub fn new(label: &str, class: &'static str, action: impl Fn(&mut App) + 'static) -> Self {
        Self::with_handler(label, class, on(action))
    }

    fn with_handler(label: &str, class: &'static str, onclick: Callback<MouseEvent>) -> Self {
        Self { label: label.to_string().into(), class, name: None, hint: None, pressed: None, disabled: false, onclick }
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
        let Self { label, class, name, hint, pressed, disabled, onclick } = self;
        let pressed = pressed.map(|pressed| pressed.to_string());
        html! { <button type="button" {class} aria-label={name} title={hint} aria-pressed={pressed} {disabled} {onclick}>{ label }</button> }
    }
}

pub fn button(label: &str, class: &'static str, action: impl Fn(&mut App) + 'static) -> Html {
    Button::new(label, class, action).html()
}

/// An element with nothing but a class and children.
pub fn tag(name: &'static str, class: &'static str, children: Vec<Html>) -> Html {
    html! { <@{name} {class}>{ for children }</@> }
}

pub fn text(name: &'static str, class: &'static str, words: &str) -> Html {
    tag(name, class, vec![words.into()])
}

pub fn row(children: Vec<Html>) -> Html {
    tag("div", "row", children)
}

pub fn aside(words: &str) -> Html {
    text("p", "muted", words)
}

pub fn link(label: &str, class: &'static str, href: &str) -> Html {
    html! { <a {class} href={href.to_string()}>{ label }</a> }
}

pub fn notice(app: &App) -> Html {
    let Some(notice) = &app.notice else { return Html::default() };
    let dismiss = Button::new("×", "quiet", |app| app.notice = None).named("Dismiss the notice").html();
    tag("p", if notice.is_error { "notice error" } else { "notice" }, vec![text("span", "", &notice.text), dismiss])
}

fn labelled(label: &str, class: &'static str, control: Html) -> Html {
    tag("label", class, vec![text("span", "", label), control])
}

fn select(name: &'static str, options: Vec<String>, chosen: usize, onchange: Option<Callback<Event>>) -> Html {
    let option = |(index, label): (usize, String)| {
        let mut option = VTag::new("option");
        option.add_attribute("value", index.to_string());
        // The attribute of this name would only set the default.
        option.add_property("selected", index == chosen);
        option.add_child(label.into());
        Html::from(option)
    };
    html! { <select {name} {onchange}>{ for options.into_iter().enumerate().map(option) }</select> }
}

/// A choice that takes effect at once.
pub fn chooser(label: &str, options: Vec<String>, chosen: usize, action: impl Fn(&mut App, usize) + 'static) -> Html {
    labelled(label, "field", select("", options, chosen, Some(on_choice(Rc::new(action)))))
}

type Choose = Rc<dyn Fn(&mut App, usize)>;

fn on_choice(action: Choose) -> Callback<Event> {
    Callback::from(move |event: Event| {
        let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize;
        store::update(|app| action(app, index));
    })
}

/// A switch that takes effect at once.
pub fn switch(label: Html, checked: bool, action: impl Fn(&mut App) + 'static) -> Html {
    tick_box("", label, checked, Some(on(action)))
}

fn tick_box(name: &'static str, label: Html, checked: bool, onchange: Option<Callback<Event>>) -> Html {
    // `checked` would undo the user's tick at every redraw, so a form's box has only a default.
    let input = if onchange.is_some() {
        html! { <input type="checkbox" {checked} {onchange} /> }
    } else {
        html! { <input type="checkbox" {name} ~defaultChecked={checked} /> }
    };
    tag("label", "switch", vec![input, tag("span", "", vec![label])])
}

pub fn flag_field(label: &str, name: &'static str, checked: bool) -> Html {
    tick_box(name, label.into(), checked, None)
}

pub fn choice_field(label: &str, name: &'static str, options: Vec<String>, chosen: usize) -> Html {
    labelled(label, "field", select(name, options, chosen, None))
}

pub fn text_field(label: &str, name: &'static str, value: &str) -> Html {
    labelled(
        label,
        "field",
        html! { <input {name} maxlength={MAX_TEXT.to_string()} autocomplete="off" ~defaultValue={value} /> },
    )
}

pub fn number_field(label: &str, name: &'static str, value: impl ToString) -> Html {
    labelled(
        label,
        "field short",
        html! { <input {name} inputmode="decimal" autocomplete="off" ~defaultValue={value.to_string()} /> },
    )
}

pub fn file_button(label: &str) -> Html {
    let onchange = |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input.files().and_then(|files| files.get(0)).into_iter().for_each(App::open_file);
        input.set_value("");
    };
    labelled(label, "button", html! { <input class="unseen" type="file" {onchange} /> })
}

/// What a form held when it was submitted.
pub struct Fields(Option<FormData>);

impl Fields {
    pub fn text(&self, name: &str) -> String {
        self.0.as_ref().and_then(|data| data.get(name).as_string()).unwrap_or_default()
    }

    pub fn flag(&self, name: &str) -> bool {
        !self.text(name).is_empty()
    }

    pub fn choice(&self, name: &str) -> usize {
        self.text(name).parse().unwrap_or_default()
    }

    pub fn number(&self, name: &str, range: RangeInclusive<u64>) -> Result<u64, String> {
        let number = self.text(name).trim().parse().ok().filter(|number| range.contains(number));
        number.ok_or_else(|| {
            format!("For {name}, give a whole number from {} to {}.", grouped(range.start()), grouped(range.end()))
        })
    }
}

type Submit = Rc<dyn Fn(&mut App, &Fields) -> Result<(), String>>;

/// An `Err` from `submit` is shown, and the form keeps what was typed.
pub fn form(
    fields: Vec<Html>,
    label: &str,
    submit: impl Fn(&mut App, &Fields) -> Result<(), String> + 'static,
) -> Html {
    any_form(fields, label, Rc::new(submit))
}

fn any_form(fields: Vec<Html>, label: &str, submit: Submit) -> Html {
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        let fields = Fields(
            event.target().and_then(|form| FormData::new_with_form(form.unchecked_ref::<HtmlFormElement>()).ok()),
        );
        store::update(|app| {
            app.notice = None;
            submit(app, &fields).unwrap_or_else(|reason| app.complain(reason));
        });
    };
    html! { <form class="row" {onsubmit}>{ for fields }<button class="primary">{ label }</button></form> }
}
