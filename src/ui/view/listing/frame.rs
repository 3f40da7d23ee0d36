//! Every rule on a line, lit where it is enabled and where it has just fired.

use yew::{Html, Properties, classes, component, html};

use super::{card, typeset};
use crate::explain::{PREDICATES, Wording, row_label, row_text};
use crate::model::{Action, Activity, Browse, Model, Route};
use crate::protocol::{Alteration, COLOURS, Name, Row, Rules};
use crate::ui::store::on;
use crate::ui::view::text::{datum, words};
use crate::ui::view::widgets::{Button, aside, link, segments, tag, text};
use crate::words::counted;

pub fn toggle(is_shown: bool) -> Html {
    Button::new("Algorithm", "quiet", Action::Browse(Browse::Toggle)).pressed(is_shown).html()
}

pub fn view(model: &Model) -> Html {
    let execution = model.session().now();
    let rules = execution.rules();
    let wording = model.listing.wording;
    // Nobody can read lights that change ten times a second.
    let is_lit = model.player.animation().is_some();
    let activity = |row: Option<&Row>| if is_lit { Activity::of(row, execution) } else { Activity::default() };
    let mut tables = [Vec::new(), Vec::new()];
    for row in Row::all() {
        let is_open = model.listing.open == Some(row);
        tables[usize::from(!row.rule.is_pif())].push(html! {
            <li class={is_open.then_some("opened")}>
                <Line {row} rules={rules.clone()} {wording} {is_open} activity={activity(Some(row))} />
                if is_open { { card::view(model, row) } }
            </li>
        });
    }
    let [pif, forwarding] = tables;
    let word = |(label, choice): (&str, Wording)| {
        Button::new(label, "", Action::Browse(Browse::Word(choice))).pressed(wording == choice).html()
    };
    let close = Button::new("×", "quiet close", Action::Browse(Browse::Toggle)).named("Close the panel");
    let is_beside = model.is_wide() && model.learning().is_none();
    let routing = activity(None);
    html! {
        <section class={classes!("panel", "listing", is_beside.then_some("beside"))} aria-label="Algorithm">
            <div class="heading">
                { text("h2", "", "The rules") }
                { segments("Reading", [("Words", Wording::Words), ("Formulas", Wording::Formulas)].map(word).into()) }
                { close.html() }
            </div>
            <div class="body">
                { text("h3", "", "Algorithm 1: the wave") }
                { tag("ol", "", pif) }
                { text("h3", "", "Algorithm 2: forwarding") }
                { tag("ol", "", forwarding) }
                <p class={classes!("line", light(&routing))}>
                    { tag("b", "", vec![datum("Route")]) }{ text("span", "rule", "table stale → mend it") }{ lights(&routing) }
                </p>
                <Footnotes colours={rules.colours} can_edit={model.has_tools()} {wording} />
            </div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct LineProps {
    row: &'static Row,
    rules: Rules,
    wording: Wording,
    is_open: bool,
    activity: Activity,
}

#[component]
fn Line(LineProps { row, rules, wording, is_open, activity }: &LineProps) -> Html {
    let is_off = rules.alters(row, Alteration::Off);
    let open = Action::Browse(Browse::Open((!is_open).then_some(row)));
    let place = row.place.filter(|_| row.rule.is_pif()).map(|place| {
        text(
            "i",
            "",
            &format!("{}: ", place.trim_start_matches("at ").trim_start_matches("the ").trim_start_matches("a ")),
        )
    });
    let [guard, effect] = row_text(row, rules, *wording, *is_open);
    let is_whole = *is_open || *wording == Wording::Formulas || rules.edits.iter().any(|edit| edit.covers(row));
    html! {
        <button type="button" class={classes!("line", light(activity), is_off.then_some("off"), is_whole.then_some("whole"))} aria-expanded={is_open.to_string()} onclick={on(open)}>
            { tag("b", "", vec![datum(&row_label(row))]) }
            <span class="rule" translate="no">
                <span class="guard">{ place }{ typeset::stretches(&guard) }</span>
                { datum(" ") }
                <span class="effect">{ typeset::stretches(&effect) }</span>
            </span>
            if is_off { { text("span", "lights broken", "off") } } else { { lights(activity) } }
        </button>
    }
}

fn light(activity: &Activity) -> Option<&'static str> {
    match (activity.did.is_empty(), activity.can.is_empty()) {
        (false, _) => Some("fired"),
        (_, false) => Some("enabled"),
        _ => None,
    }
}

fn lights(Activity { can, did }: &Activity) -> Html {
    let who = |names: &[Name], class: &'static str| match names {
        [] => Html::default(),
        [one] => text("span", class, &format!("p{one} {class}")),
        [one, other] => text("span", class, &format!("p{one} p{other} {class}")),
        [one, others @ ..] => text("span", class, &format!("p{one} +{} {class}", others.len())),
    };
    tag("span", "lights", vec![who(did, "did"), who(can, "can")])
}

#[derive(PartialEq, Properties)]
struct FootnoteProps {
    colours: u8,
    can_edit: bool,
    wording: Wording,
}

#[component]
fn Footnotes(&FootnoteProps { colours, can_edit, wording }: &FootnoteProps) -> Html {
    let choice = |count: u8| {
        let button = Button::new(&count.to_string(), "", Action::SetColours(count)).pressed(colours == count);
        button.named(counted(count, "colour")).enabled(can_edit).html()
    };
    let mut predicates = Vec::new();
    for predicate in &PREDICATES {
        let ours = vec![text("div", "", predicate.ours), typeset::formula(predicate.formula)];
        predicates.push(tag(
            "tr",
            "",
            vec![tag("td", "", vec![typeset::formula(predicate.name)]), tag("td", "muted", ours)],
        ));
    }
    html! { <>
        { tag("div", "heading colours", vec![words("Colours for Choice"), segments("Colours", (1..=COLOURS).map(choice).collect())]) }
        if can_edit && colours < COLOURS { { link("Is that enough? One run cannot tell: hunt under Check.", "", &Route::Check.fragment()) } }
        <p class="muted">
            { text("ins", "repaired", "Underlined") }{ words(" is what a repair adds to the printed rule, and ") }
            { text("del", "replaced", "struck through") }{ words(" what it takes out.") }
        </p>
        if wording == Wording::Formulas {
            { aside("On a lane, IN faces q and OUT faces q′. In a wave, q is the parent and q′ the other neighbour.") }
            { text("h3", "", "The paper's predicates, and our names") }
            { tag("table", "", vec![tag("tbody", "", predicates)]) }
        }
    </> }
}
