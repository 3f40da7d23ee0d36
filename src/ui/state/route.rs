//! The addresses of the views. Released ones keep working.

use super::App;
use crate::scenario::{examples, link};
use crate::ui::browser;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Route {
    Sandbox,
    Learn,
    Glossary,
    /// A lesson or a challenge: `#/learn/ID`, or `#lesson=…` with the file inside. Pages count from 0.
    Material {
        address: String,
        page: usize,
    },
    Check,
    Experiments,
}

impl Route {
    pub fn fragment(&self) -> String {
        match self {
            Self::Sandbox => "#/".into(),
            Self::Learn => "#/learn".into(),
            Self::Glossary => "#/glossary".into(),
            Self::Material { address, page } => format!("{address}/{}", page + 1),
            Self::Check => "#/check".into(),
            Self::Experiments => "#/experiments".into(),
        }
    }

    pub fn builtin(id: &str) -> Self {
        Self::Material { address: format!("#/learn/{id}"), page: 0 }
    }

    fn parse(fragment: &str) -> Option<Self> {
        let fragment = fragment.trim_end_matches('/');
        if fragment.starts_with("#/learn/") || fragment.starts_with(link::LESSON) {
            let numbered =
                fragment.rsplit_once('/').and_then(|(address, page)| Some((address, page.parse::<usize>().ok()?)));
            let (address, page) = numbered.unwrap_or((fragment, 1));
            return Some(Self::Material { address: address.into(), page: page.saturating_sub(1) });
        }
        let views = [Self::Learn, Self::Glossary, Self::Check, Self::Experiments];
        views
            .into_iter()
            .find(|view| view.fragment() == fragment)
            .or(["", "#", "#/sandbox"].contains(&fragment).then_some(Self::Sandbox))
    }
}

impl App {
    pub fn go_to(&mut self, route: Route) {
        if browser::fragment() != route.fragment() {
            browser::set_fragment(&route.fragment(), route != self.route);
        }
        self.enter(route);
    }

    fn enter(&mut self, route: Route) {
        (self.dialog, self.notice, self.player.playing, self.page) = (None, None, false, 0);
        if self.presenting && route != Route::Sandbox {
            self.toggle_presenting();
        }
        self.route = route;
        if matches!(self.route, Route::Learn | Route::Glossary | Route::Material { .. }) {
            self.stop_welcoming();
            self.load_course();
        }
    }

    pub fn follow_address(&mut self) {
        let fragment = browser::fragment();
        let route = Route::parse(&fragment);
        self.enter(route.clone().unwrap_or(Route::Sandbox));
        let example = fragment.strip_prefix("#/example/").and_then(examples::find);
        let text = match (fragment.strip_prefix(link::RUN), example) {
            (Some(packed), _) => link::unpack(packed).map_err(|problem| problem.to_string()),
            (_, Some(example)) => Ok(example.text.into()),
            _ if route.is_some() => return,
            _ => Err("this address names no page of Freeslot".into()),
        };
        if let Err(reason) = text.and_then(|text| self.replace_sandbox(&text)) {
            self.complain(format!("The link could not be opened: {reason}."));
        }
    }
}
