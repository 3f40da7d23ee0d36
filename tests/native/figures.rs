//! Exports, in which a user's text must stay text, and the experiments' charts.

use std::process::Command;

use freeslot::experiment::{self, Experiment, Settings};
use freeslot::figure::{self, Extras, Sheet, chart, spacetime};
use freeslot::run::Execution;
use freeslot::scenario::Scenario;
use serde_json::{Map, json};

use crate::{end, example, finish, parse, send};

fn holding(texts: &[&str]) -> Execution {
    let buffers = (0..)
        .zip(texts)
        .map(|(p, data)| (format!("OUT{p}({})", p + 1), json!({"data": data, "to": 0, "bounced": true})));
    end(
        json!({"processors": texts.len() + 1, "symmetric": true, "start": {"buffers": buffers.collect::<Map<_, _>>(), "far_pif": {"1": "B(2)"}, "pif_request": true}}),
    )
}

#[test]
fn tikz_compiles_with_pdflatex_whatever_the_data() {
    let nasty = holding(&[r"\{}%$", "&_#^~", r"\end{a}", "привет", "日本語😀", "é<|>\"'", "\n\0^^M", "]--`!`", ""]);
    let figures = [nasty, example("ghost").history().unwrap().line().at(5), end(json!({"processors": 70}))]
        .map(|run| figure::tikz(&Sheet::new(&run, None, Extras { caption: true, legend: true })));
    assert!(figures[0].contains(r"\freeslotchar{043F}") && figures[0].contains(r"\char37"));
    let folder = tempfile::tempdir().unwrap();
    let document = format!(
        "\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\n{}\\end{{document}}",
        figures.join("\n")
    );
    std::fs::write(folder.path().join("figure.tex"), document).unwrap();
    let output = Command::new("pdflatex")
        .args(["-halt-on-error", "-interaction=nonstopmode", "figure.tex"])
        .current_dir(&folder)
        .output();
    let output = output.expect("this test needs pdflatex, which scripts/test installs");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
}

#[test]
fn svg_escapes_markup_and_control_characters() {
    let svg = figure::svg::file(&Sheet::new(&holding(&["<script>&\u{1}\u{ffff}", ""]), None, Extras::default()));
    assert!(svg.contains(r"&lt;script&gt;&amp;\u{1}\u{ffff}") && !svg.contains("<script") && svg.contains(">EXT2<"));
}

#[test]
fn csv_cells_are_never_formulas() {
    let texts = ["=1+1", "+1", "-1", " @x", "\t=1", "a,\"b\"\n"];
    let trace = figure::trace(
        parse(json!({"processors": 2, "events": texts.map(|data| send(0, 1, data))})).history().unwrap().line(),
    );
    let cells: Vec<String> =
        csv::Reader::from_reader(trace.as_bytes()).records().map(|row| row.unwrap()[8].into()).collect();
    assert_eq!(cells, ["'=1+1", "'+1", "'-1", "' @x", r"\t=1", r#"a,"b"\n"#]);
}

#[test]
fn the_space_time_diagram_keeps_a_column_for_whoever_joins_or_leaves() {
    let columns = |id| {
        let history = example(id).history().unwrap();
        let texts = spacetime::diagram(history.line(), 0..history.line().length(), 400).layer.texts.into_iter();
        texts.map(|text| text.text).filter(|text| text.starts_with('p')).collect::<Vec<_>>()
    };
    assert_eq!(columns("join"), ["p0", "p1", "p4", "p2", "p3"]);
    assert_eq!(columns("ghost"), ["p0", "p1", "p2", "p3"]);
}

fn measure(settings: &Settings) -> Vec<experiment::Chart> {
    let settings = settings.clone();
    finish(move |meter| async move { experiment::measure(&settings, &meter).await })
}

#[test]
fn every_experiment_is_repeatable_and_labelled() {
    for experiment in Experiment::ALL {
        let settings = Settings { sizes: vec![3, 6], runs: 5, ..Settings::new(experiment) };
        let charts = measure(&settings);
        assert_eq!(charts, measure(&settings));
        assert_eq!(charts == measure(&Settings { seed: 1, ..settings }), experiment == Experiment::Buffers);
        let svg = chart::draw(&charts, (600, 300)).unwrap().svg;
        assert!(charts.iter().all(|chart| svg.contains(&chart.x_label) && svg.contains(&chart.y_label)));
        assert_eq!(experiment::table(&charts).contains(",measured,"), experiment != Experiment::Buffers);
    }
}

#[test]
fn a_point_opens_the_run_that_gave_its_median() {
    let settings = Settings { sizes: vec![5], runs: 7, ..Settings::new(Experiment::Invalid) };
    let point = measure(&settings)[0].series[1].points[0];
    let (setup, events) = settings.replay(1, 0, point.run).unwrap();
    assert_eq!(Scenario::new(setup, events).end().unwrap().monitor().invalid_deliveries as f32, point.median);
    assert!(point.low < point.high && point.high <= 17.0);
}
