//! The figures' shapes as live SVG. The style sheet gives each ink its look.

use yew::virtual_dom::VTag;
use yew::{Html, html};

use super::text::fill;
use crate::figure::{Point, Rect, Shape, path_data};

fn element(name: &'static str, class: &'static str, numbers: &[(&'static str, i32)]) -> VTag {
    let mut element = VTag::new(name);
    element.add_attribute("class", class);
    for (name, number) in numbers {
        element.add_attribute(name, number.to_string());
    }
    element
}

pub fn rectangle(Rect { x, y, width, height }: Rect, radius: i32, class: &'static str) -> Html {
    element("rect", class, &[("x", x), ("y", y), ("width", width), ("height", height), ("rx", radius)]).into()
}

pub fn shape(shape: &Shape) -> Html {
    match shape {
        Shape::Box { rect, radius, ink } => rectangle(*rect, *radius, ink.class()),
        Shape::Stroke { segments, ink } => html! { <path class={ink.class()} d={path_data(segments)} /> },
        Shape::Text { at: (x, y), text, size, anchor, ink } => {
            let mut label = element("text", ink.class(), &[("x", *x), ("y", *y), ("font-size", *size)]);
            label.add_attribute("text-anchor", anchor.name());
            label.add_attribute("translate", "no");
            fill(&mut label, text);
            label.into()
        }
    }
}

pub fn shapes(shapes: &[Shape]) -> Html {
    shapes.iter().map(shape).collect()
}

pub fn translation((x, y): Point) -> String {
    format!("translate({x} {y})")
}
