//! The Experiments view.

use yew::{Html, html};

use super::check::outcome;
use super::shapes::rectangle;
use super::widgets::{Button, Fields, aside, button, choice_field, form, number_field, row, tag, text, text_field};
use crate::experiment::{Chart, Experiment, Settings};
use crate::figure::Rect;
use crate::figure::chart::Drawing;
use crate::run::Daemon;
use crate::ui::browser::export;
use crate::ui::state::{App, Purpose};
use crate::ui::store::on;
use crate::worker::{Answer, Task};

pub fn view(app: &App) -> Html {
    let tab = |experiment: Experiment| {
        Button::new(experiment.name(), "tab", move |app| app.experiment = experiment)
            .pressed(app.experiment == experiment)
            .html()
    };
    let usual = Settings::new(app.experiment);
    let fields = vec![
        text_field("Sizes", "sizes", &usual.sizes.iter().map(usize::to_string).collect::<Vec<_>>().join(", ")),
        choice_field("Daemon", "daemon", Daemon::ALL.map(|daemon| daemon.name().into()).into(), usual.daemon as usize),
        number_field("Load", "load", "0.25"),
        number_field("Runs", "runs", usual.runs),
        number_field("Seed", "seed", usual.seed),
    ];
    let result = match app.jobs.answer(Purpose::Experiment) {
        Some(Answer::Measured { settings, charts, drawing, csv }) if settings.experiment == app.experiment => {
            result(settings, charts, drawing, csv)
        }
        _ => aside(
            "Load is the number of messages offered to the chain in a round. Each point sums up that many seeded runs.",
        ),
    };
    html! {
        <section class="box experiment">
            { tag("div", "row tabs", Experiment::ALL.map(tab).into()) }
            { text("h2", "", app.experiment.question()) }
            <div>{ for [html! { <div key={app.experiment.name()}>{ form(fields, "Run", start) }</div> }] }</div>
            { outcome(app, Purpose::Experiment) }
            { result }
        </section>
    }
}

fn start(app: &mut App, fields: &Fields) -> Result<(), String> {
    let sizes = fields
        .text("sizes")
        .split([',', ' '])
        .filter(|size| !size.is_empty())
        .map(|size| size.parse().unwrap_or(0))
        .collect();
    let settings = Settings {
        experiment: app.experiment,
        sizes,
        daemon: Daemon::ALL[fields.choice("daemon") % Daemon::ALL.len()],
        load: js_sys::Number::parse_float(&fields.text("load").replace(',', ".")) as f32,
        seed: fields.number("seed", 0..=u64::MAX)?,
        runs: fields.number("runs", 1..=500)? as u32,
    };
    settings.check().map_err(|reason| format!("Check the {reason}."))?;
    app.jobs
        .start(Purpose::Experiment, Task::Measure { settings, size: ((app.width - 44).clamp(300, 860) as u32, 360) });
    Ok(())
}

/// The SVG comes from plotters, and holds no text of the user's.
pub fn chart(svg: &str, description: &'static str) -> Html {
    html! { <div class="chart" role="img" aria-label={description}>{ Html::from_html_unchecked(svg.to_string().into()) }</div> }
}

fn result(settings: &Settings, charts: &[Chart], drawing: &Drawing, csv: &str) -> Html {
    let mut targets = Vec::new();
    for (chart, places) in charts.iter().zip(&drawing.points) {
        for (series, (line, places)) in
            chart.series.iter().zip(places).enumerate().filter(|(_, (line, _))| line.kind.has_spread())
        {
            for (point, (spread, &place)) in line.points.iter().zip(places).enumerate() {
                let (settings, run) = (settings.clone(), spread.run);
                let open = on(move |app: &mut App| {
                    app.jobs.start(Purpose::Experiment, Task::Replay { settings: settings.clone(), series, point, run })
                });
                let label = format!("Open the median run of {}, point {} of {}", line.name, point + 1, chart.title);
                targets.push(html! { <g role="button" tabindex="0" aria-label={label} onclick={open}>{ rectangle(Rect::around(place, 18, 18), 9, "target") }</g> });
            }
        }
    }
    let download = |label: &str, extension: &str, media_type: &'static str, content: &str| {
        let (name, content) = (format!("{}.{extension}", settings.experiment.name()), content.to_string());
        button(label, "", move |_| export::download(&name, media_type, &content))
    };
    let note = if targets.is_empty() {
        "These are formulas, not measurements."
    } else {
        "Points are medians, and bands reach from the least to the greatest run. Click a point to open its run in the sandbox."
    };
    html! { <>
        <div class="plot">
            { chart(&drawing.svg, "The experiment's charts; the CSV has their numbers") }
            <svg class="targets" viewBox={format!("0 0 {} {}", drawing.size.0, drawing.size.1)} role="group" aria-label="Points">{ for targets }</svg>
        </div>
        { aside(note) }
        { row(vec![download("Download CSV", "csv", "text/csv", csv), download("Download SVG", "svg", "image/svg+xml", &drawing.svg)]) }
    </> }
}
