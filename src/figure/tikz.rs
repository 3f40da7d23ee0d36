//! A picture for LaTeX. It needs the `tikz` package and nothing else.

use super::card::Picture;
use super::shape::{Anchor, Ink, Paint, Rect, Segment, Shape};
use crate::run::Execution;

/// TeX's lengths end at 16,383 pt, and coordinates are read as lengths.
const WIDEST: i32 = 16_000;

/// pdfLaTeX has no glyphs for most of Unicode, and shows the code instead. Other engines try the font.
const PREAMBLE: &str = r##"% A Freeslot figure. It needs \usepackage{tikz}; \resizebox{\linewidth}{!}{...} fits it to a page.
\providecommand{\freeslotchar}[1]{\ifdefined\Umathcode\char"#1\relax\else\scalebox{0.3}[0.7]{U+#1}\fi}%"##;

pub fn tikz(execution: &Execution) -> String {
    let Picture { size: (width, _), groups } = Picture::of(execution);
    // A longer chain goes on in further pictures, one under the other.
    let sheets = (0..=width / WIDEST).map(|sheet| {
        let mut lines = vec![r"\begin{tikzpicture}[x=0.5pt, y=-0.5pt, line cap=round, inner sep=0pt]".to_string()];
        for ((x, y), _, shapes) in groups.iter().filter(|((x, _), ..)| x / WIDEST == sheet) {
            lines.push(format!(r"\begin{{scope}}[shift={{({},{y})}}]", x % WIDEST));
            lines.extend(shapes.iter().map(command));
            lines.push(r"\end{scope}".into());
        }
        lines.join("\n") + "\n\\end{tikzpicture}\n"
    });
    format!("{PREAMBLE}\n{}", sheets.collect::<Vec<_>>().join("\n"))
}

fn command(shape: &Shape) -> String {
    match shape {
        Shape::Box { rect: Rect { x, y, width, height }, radius, ink } => {
            format!(
                r"\path[{}, rounded corners={}pt] ({x},{y}) rectangle +({width},{height});",
                options(*ink),
                *radius as f32 / 2.0
            )
        }
        Shape::Stroke { segments, ink } => {
            format!(r"\path[{}]{};", options(*ink), segments.iter().map(stretch).collect::<String>())
        }
        Shape::Text { at: (x, y), text, size, anchor, ink } => {
            let anchor = match anchor {
                Anchor::Start => "base west",
                Anchor::Middle => "base",
                Anchor::End => "base east",
            };
            let colour = colour(ink.paint().fill.unwrap_or_default());
            let weight = if ink.is_bold() { r"\bfseries" } else { "" };
            let scale = *size as f32 / 20.0;
            format!(
                r"\node[anchor={anchor}, text={colour}, scale={scale}, font=\normalsize\sffamily{weight}] at ({x},{y}) {{{}}};",
                escaped(text)
            )
        }
    }
}

fn stretch(segment: &Segment) -> String {
    match *segment {
        Segment::Line((x, y), (x2, y2)) => format!(" ({x},{y}) -- ({x2},{y2})"),
        Segment::Bend(start, control, end) => {
            let cubic = |(x, y): (i32, i32)| format!("({},{})", (x + 2 * control.0) / 3, (y + 2 * control.1) / 3);
            format!(
                " ({},{}) .. controls {} and {} .. ({},{})",
                start.0,
                start.1,
                cubic(start),
                cubic(end),
                end.0,
                end.1
            )
        }
    }
}

fn colour(rgb: u32) -> String {
    let [_, red, green, blue] = rgb.to_be_bytes();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

fn options(ink: Ink) -> String {
    let Paint { fill, stroke, thick, dashed } = ink.paint();
    let options = [
        fill.map(|fill| format!("fill={}", colour(fill))),
        stroke.map(|stroke| format!("draw={}, line width={}pt", colour(stroke), if thick { "1.25" } else { "0.65" })),
        dashed.then(|| "dash pattern=on 2pt off 2.5pt".into()),
    ];
    options.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '→' => r"$\to$".into(),
        '↩' => r"$\hookleftarrow$".into(),
        '▸' => r"$\triangleright$".into(),
        '◂' => r"$\triangleleft$".into(),
        '′' => "$'$".into(),
        '·' => r"$\cdot$".into(),
        '†' => r"$\dagger$".into(),
        '…' => r"\ldots{}".into(),
        'a'..='z' | 'A'..='Z' | '0'..='9' | ' ' | '(' | ')' | '=' | '.' | ',' | '+' | '/' | '*' | '@' | '[' | ']' => {
            c.into()
        }
        // The typewriter font has all of ASCII in its own places, and `\char` keeps it from meaning anything.
        '\\' | '{' | '}' | '%' | '$' | '&' | '_' | '#' | '^' | '~' | '<' | '>' | '|' | '"' => {
            format!(r"{{\ttfamily\mdseries\char{}}}", u32::from(c))
        }
        '!'..='~' => format!("{{{c}}}"),
        _ if "áàâäãåéèêëíìîïóòôöõøúùûüñçßÁÀÂÄÅÉÈÊÍÓÖØÚÜÑÇ".contains(c) => {
            c.into()
        }
        _ => format!(r"\freeslotchar{{{:04X}}}", u32::from(c)),
    };
    text.chars().map::<String, _>(escape).collect()
}
