//! A picture as an SVG file that needs no style sheet.

use super::card::Picture;
use super::shape::{Ink, Paint, Rect, Shape, path_data};
use crate::run::Execution;

pub fn svg(execution: &Execution) -> String {
    let Picture { size: (width, height), groups } = Picture::of(execution);
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif" stroke-linecap="round">"#
        ),
        format!(r##"<rect width="{width}" height="{height}" fill="#ffffff"/>"##),
    ];
    for ((x, y), description, shapes) in groups {
        lines.push(format!(r#"<g transform="translate({x} {y})">"#));
        lines.extend(description.map(|text| format!("<title>{}</title>", escaped(&text))));
        lines.extend(shapes.iter().map(element));
        lines.push("</g>".into());
    }
    lines.join("\n") + "\n</svg>\n"
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Box { rect: Rect { x, y, width, height }, radius, ink } => {
            format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}"{}/>"#, attributes(*ink))
        }
        Shape::Stroke { segments, ink } => format!(r#"<path d="{}"{}/>"#, path_data(segments), attributes(*ink)),
        Shape::Text { at: (x, y), text, size, anchor, ink } => {
            let weight = if ink.is_bold() { r#" font-weight="bold""# } else { "" };
            format!(
                r#"<text x="{x}" y="{y}" font-size="{size}" text-anchor="{}"{weight}{}>{}</text>"#,
                anchor.name(),
                attributes(*ink),
                escaped(text)
            )
        }
    }
}

fn attributes(ink: Ink) -> String {
    let Paint { fill, stroke, thick, dashed } = ink.paint();
    let fill = fill.map_or("none".into(), |colour| format!("#{colour:06x}"));
    let stroke = stroke
        .map(|colour| format!(r##" stroke="#{colour:06x}" stroke-width="{}""##, if thick { "2.5" } else { "1.3" }));
    format!(r#" fill="{fill}"{}{}"#, stroke.unwrap_or_default(), if dashed { r#" stroke-dasharray="4 5""# } else { "" })
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
