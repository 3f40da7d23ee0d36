//! What each source file names, read from its syntax and followed to where it is defined.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Item, UseTree};

/// Such as `["crate", "run", "history"]` or `["std", "fs"]`. A glob ends in `"*"`.
pub type Path = Vec<String>;

/// Imports that lead on further than this only lead to each other.
const MAX_HOPS: usize = 8;

#[derive(Default)]
pub struct File {
    /// From `src/`.
    pub name: String,
    pub has_doc: bool,
    /// Those that began with `self` or `super` begin with `crate` here.
    pub paths: BTreeSet<Path>,
    pub macros: BTreeSet<String>,
    defined: BTreeSet<String>,
    imported: BTreeMap<String, Path>,
    globs: Vec<Path>,
}

/// Files by the path of their module.
pub struct Sources(pub BTreeMap<Path, File>);

impl Sources {
    pub fn parse<'a>(texts: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let mut files = BTreeMap::new();
        for (name, text) in texts {
            let syntax = syn::parse_file(text).unwrap_or_else(|error| panic!("{name}: {error}"));
            let mut module = vec!["crate".to_string()];
            if name != "lib.rs" {
                module.extend(name.trim_end_matches("/mod.rs").trim_end_matches(".rs").split('/').map(String::from));
            }
            let has_doc = syntax.attrs.iter().any(|attribute| attribute.path().is_ident("doc"));
            let file = File { name: name.into(), has_doc, ..File::default() };
            let mut reader = Reader { file, module: module.clone() };
            reader.visit_file(&syntax);
            files.insert(module, reader.file);
        }
        Self(files)
    }

    /// A path as `module` writes it, then again after each import or re-export, down to its definition.
    pub fn trail(&self, module: &[String], path: &[String]) -> Vec<Path> {
        let mut trail = vec![self.anchored(module, path)];
        while trail.len() < MAX_HOPS {
            let last = &trail[trail.len() - 1];
            let Some((home, rest)) = self.split(last) else { break };
            if rest.is_empty() {
                break;
            }
            let next = self.anchored(home, rest);
            if next == rest || next == *last {
                break;
            }
            trail.push(next);
        }
        trail
    }

    /// The module of the innermost file on a path, and what is left of the path.
    pub fn split<'a>(&self, path: &'a [String]) -> Option<(&'a [String], &'a [String])> {
        let length = (1..=path.len()).rfind(|&length| self.0.contains_key(&path[..length]))?;
        Some(path.split_at(length))
    }

    /// Replaces a path's first name by what it stands for in `module`.
    fn anchored(&self, module: &[String], path: &[String]) -> Path {
        let file = &self.0[module];
        let mut path = path.to_vec();
        let mut expanded = BTreeSet::new();
        while path[0] != "crate" && expanded.insert(path[0].clone()) {
            if self.has_child(module, &path[0]) {
                return [module, &path].concat();
            }
            if let Some(import) = file.imported.get(&path[0]) {
                path = [import, &path[1..]].concat();
            } else if let Some(source) = self.glob_with(module, &path[0]) {
                return [source, path].concat();
            }
        }
        path
    }

    fn has_child(&self, module: &[String], name: &str) -> bool {
        self.0.contains_key(&[module, &[name.into()]].concat())
    }

    /// The module whose glob brings `name` into `module`.
    fn glob_with(&self, module: &[String], name: &str) -> Option<Path> {
        let file = &self.0[module];
        if file.defined.contains(name) {
            return None;
        }
        for glob in &file.globs {
            let source = if self.has_child(module, &glob[0]) { [module, glob].concat() } else { glob.clone() };
            let Some(offered) = self.0.get(&source) else { continue };
            if offered.defined.contains(name) || offered.imported.contains_key(name) || self.has_child(&source, name) {
                return Some(source);
            }
        }
        None
    }
}

struct Reader {
    file: File,
    /// With the inline modules that the reader is in.
    module: Path,
}

impl Reader {
    fn absolute(&self, path: &[String]) -> Path {
        let ups = path.iter().take_while(|name| *name == "super").count();
        match path[0].as_str() {
            "self" => [&self.module, &path[1..]].concat(),
            "super" => [&self.module[..self.module.len() - ups], &path[ups..]].concat(),
            _ => path.to_vec(),
        }
    }

    /// Notes each path of a tree, and returns it with the name that a `use` would give it.
    fn read_tree(&mut self, prefix: &[String], tree: &UseTree) -> Vec<(String, Path)> {
        let (last, alias) = match tree {
            UseTree::Path(inner) => return self.read_tree(&[prefix, &[inner.ident.to_string()]].concat(), &inner.tree),
            UseTree::Group(group) => return group.items.iter().flat_map(|item| self.read_tree(prefix, item)).collect(),
            UseTree::Name(name) => (name.ident.to_string(), None),
            UseTree::Rename(rename) => (rename.ident.to_string(), Some(rename.rename.to_string())),
            UseTree::Glob(_) => ("*".into(), None),
        };
        let mut path = prefix.to_vec();
        if last != "self" || path.is_empty() {
            path.push(last);
        }
        let path = self.absolute(&path);
        self.file.paths.insert(path.clone());
        vec![(alias.unwrap_or_else(|| path[path.len() - 1].clone()), path)]
    }

    /// What a macro or an attribute is given has no syntax, so this takes all that looks like a path.
    fn read_tokens(&mut self, stream: TokenStream) {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let is = |index: usize, sign: char| matches!(tokens.get(index), Some(TokenTree::Punct(punct)) if punct.as_char() == sign);
        let mut index = 0;
        while index < tokens.len() {
            let start = index;
            index += 1;
            match &tokens[start] {
                TokenTree::Group(group) => self.read_tokens(group.stream()),
                TokenTree::Ident(name) if is(index, '!') && !is(index + 1, '=') => {
                    self.file.macros.insert(name.to_string());
                }
                TokenTree::Ident(_) => {
                    while is(index, ':') && is(index + 1, ':') && tokens.get(index + 2).is_some_and(goes_on_a_path) {
                        index += 3;
                    }
                    if index > start + 1
                        && let Ok(tree) = syn::parse2(tokens[start..index].iter().cloned().collect())
                    {
                        self.read_tree(&[], &tree);
                    }
                }
                _ => {}
            }
        }
    }
}

fn goes_on_a_path(token: &TokenTree) -> bool {
    match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        token => matches!(token, TokenTree::Ident(_)),
    }
}

fn defined_name(item: &Item) -> Option<&syn::Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Static(item) => Some(&item.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        _ => None,
    }
}

impl Visit<'_> for Reader {
    fn visit_item(&mut self, item: &Item) {
        if let Some(name) = defined_name(item) {
            self.file.defined.insert(name.to_string());
        }
        visit::visit_item(self, item);
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        self.module.push(item.ident.to_string());
        visit::visit_item_mod(self, item);
        self.module.pop();
    }

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        for (name, path) in self.read_tree(&[], &item.tree) {
            if name == "*" {
                self.file.globs.push(path[..path.len() - 1].to_vec());
            } else {
                self.file.imported.entry(name).or_insert(path);
            }
        }
    }

    fn visit_item_extern_crate(&mut self, item: &syn::ItemExternCrate) {
        self.file.paths.insert(vec![item.ident.to_string()]);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        let names: Path = path.segments.iter().map(|segment| segment.ident.to_string()).collect();
        // A lone name is a local, or was imported by a path that is noted already.
        if names.len() > 1 {
            self.file.paths.insert(self.absolute(&names));
        }
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.file.macros.extend(call.path.segments.last().map(|segment| segment.ident.to_string()));
        self.visit_path(&call.path);
        self.read_tokens(call.tokens.clone());
    }

    fn visit_meta_list(&mut self, list: &syn::MetaList) {
        self.visit_path(&list.path);
        self.read_tokens(list.tokens.clone());
    }

    /// `pub(in crate::x)` imports nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}
