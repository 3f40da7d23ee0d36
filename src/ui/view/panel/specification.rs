//! SP as a checklist, for the moment at the cursor.

use yew::{Html, Properties, component, html};

use crate::explain::{Check, Status, checks, waits};
use crate::model::{Action, Session};
use crate::ui::view::widgets::{button, tag, text};

pub fn view(session: &Session) -> Html {
    let execution = session.now();
    let waits = execution.is_deadlocked().then(|| waits(execution));
    html! { <>
        { tag("ul", "lines", checks(execution).into_iter().map(|check| html! { <Line {check} /> }).collect()) }
        if let Some(waits) = waits {
            { text("h3", "", "Who waits for whom") }
            { tag("ul", "lines", waits.iter().map(|wait| text("li", "", &wait.sentence)).collect()) }
        }
    </> }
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
    let show = match check.message {
        Some(id) if check.status == Status::Broken => button("Show", "small", Action::Follow(id, check.at)),
        _ => Html::default(),
    };
    let claim = tag(
        "span",
        "claim",
        vec![text("span", "mark", mark), text("span", "unseen", meaning), text("span", "", check.claim)],
    );
    tag("li", class, vec![claim, text("span", "detail", &check.detail), show])
}
