//! SP as a checklist, for the moment at the cursor.

use yew::{Html, Properties, component, html};

use crate::explain::{Check, Status, checks};
use crate::ui::state::{Focus, Session};
use crate::ui::view::widgets::{Button, tag, text};

pub fn view(session: &Session) -> Html {
    tag("ul", "lines", checks(session.now()).into_iter().map(|check| html! { <Line {check} /> }).collect())
}

#[derive(PartialEq, Properties)]
struct LineProps {
    check: Check,
}

#[component]
fn Line(LineProps { check }: &LineProps) -> Html {
    let (class, mark, meaning) = match check.status {
        Status::Kept => ("kept", "✓", "holds: "),
        Status::Pending => ("pending", "…", "pending: "),
        Status::Broken => ("broken", "✕", "broken: "),
        Status::Note => ("", "", ""),
    };
    let Check { message, at, .. } = *check;
    let show = message.filter(|_| check.status == Status::Broken).map(|id| {
        let button = Button::new("Show", "small", move |app| {
            at.into_iter().for_each(|events| app.seek(events));
            app.sandbox.focus = Some(Focus::Message(id));
        });
        button.html()
    });
    let claim =
        tag("span", "claim", vec![text("span", "mark", mark), text("span", "unseen", meaning), check.claim.into()]);
    tag("li", class, vec![claim, text("span", "detail", &check.detail), show.unwrap_or_default()])
}
