//! The names that a crate's modules bind and mention, and the file that defines each.

use std::collections::BTreeMap;

use crate::rules::source::{SourceFile, Token, starts_with};

/// Names with `::` between them.
type Path = Vec<String>;

/// A chain of `use` that is longer than this goes round in a loop, as `use log::log` seems to.
const LONGEST_CHAIN: usize = 12;

/// One file's use of an item that another defines. Files go by their position in the crate's list.
pub(super) struct Import {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) line: usize,
    pub(super) path: String,
}

/// A path in code or in a private `use`.
struct Mention {
    file: usize,
    module: Path,
    path: Path,
    line: usize,
}

#[derive(Default)]
struct Module {
    file: usize,
    /// The names that `use` brings in, public or not.
    bound: BTreeMap<String, Path>,
    /// The modules that `use …::*` opens.
    opened: Vec<Path>,
    /// The names of its own items.
    defined: Vec<String>,
}

enum Meaning {
    Module(Path),
    Item { file: usize },
}

#[derive(Default)]
struct Names {
    modules: BTreeMap<Path, Module>,
    mentions: Vec<Mention>,
}

/// Declaring a module and re-exporting an item are not imports; using what is re-exported is one.
pub(super) fn imports(files: &[SourceFile]) -> Vec<Import> {
    let mut names = Names::default();
    for (position, file) in files.iter().enumerate() {
        names.read_module(position, &file.module, &file.tokens);
    }
    let mut imports = Vec::new();
    for mention in &names.mentions {
        if let Some(Meaning::Item { file }) = names.resolve(&mention.module, &mention.path, 0)
            && file != mention.file
        {
            imports.push(Import { from: mention.file, to: file, line: mention.line, path: mention.path.join("::") });
        }
    }
    imports
}

impl Names {
    fn read_module(&mut self, file: usize, name: &Path, tokens: &[Token]) {
        let mut module = self.modules.remove(name).unwrap_or(Module { file, ..Module::default() });
        let mut position = 0;
        while let Some(token) = tokens.get(position) {
            let (before, rest) = tokens.split_at(position);
            let previous = before.last().map_or("", |token| token.text.as_str());
            let mut mention =
                |path: Path| self.mentions.push(Mention { file, module: name.clone(), path, line: token.line });
            position += match rest {
                [keyword, inner, opening, ..] if keyword.text == "mod" && opening.text == "{" => {
                    let body = within_braces(&rest[3..]);
                    self.read_module(file, &joined(name, &inner.text), body);
                    3 + body.len()
                }
                // `use<'a>` is a bound of `impl Trait`.
                [keyword, tree @ ..] if keyword.text == "use" && !starts_with(tree, "<") => {
                    let length = tree.iter().take_while(|token| token.text != ";").count();
                    let paths = module.bind(&tree[..length]);
                    let is_reexport = previous == "pub" || previous == ")";
                    if !is_reexport {
                        paths.into_iter().for_each(mention);
                    }
                    1 + length
                }
                _ if !token.is_word() => 1,
                _ if ["fn", "struct", "enum", "trait", "type", "const", "static"].contains(&previous) => {
                    module.defined.push(token.text.clone());
                    1
                }
                // Fields, methods and the names of parameters are not paths.
                _ if ["mod", ".", "::"].contains(&previous) || starts_with(&rest[1..], ":") => 1,
                _ => {
                    mention(leading_path(rest));
                    1
                }
            };
        }
        self.modules.insert(name.clone(), module);
    }

    /// `None` for what is not this crate's.
    fn resolve(&self, from: &Path, path: &[String], chain: usize) -> Option<Meaning> {
        if chain > LONGEST_CHAIN {
            return None;
        }
        let mut current = from.clone();
        for (position, name) in path.iter().enumerate() {
            match name.as_str() {
                "crate" => current.clear(),
                "self" => {}
                "super" => drop(current.pop()?),
                "*" => return Some(Meaning::Item { file: self.modules.get(&current)?.file }),
                _ => match self.look_up(&current, name, position + 1 == path.len(), chain) {
                    Some(Meaning::Module(inner)) => current = inner,
                    Some(item) => return Some(item),
                    None => {
                        // Past the first name, what is neither bound nor defined in plain sight is made by a macro.
                        let module = self.modules.get(&current)?;
                        let is_own = position > 0 && !module.bound.contains_key(name);
                        return is_own.then_some(Meaning::Item { file: module.file });
                    }
                },
            }
        }
        Some(Meaning::Module(current))
    }

    fn look_up(&self, within: &Path, name: &str, is_last: bool, chain: usize) -> Option<Meaning> {
        let module = self.modules.get(within)?;
        let child = joined(within, name);
        let bound = module.bound.get(name);
        // A function may share its module's name; only the module can have more of the path after it.
        if self.modules.contains_key(&child) && !(is_last && bound.is_some()) {
            return Some(Meaning::Module(child));
        }
        if let Some(path) = bound {
            return self.resolve(within, path, chain + 1);
        }
        if module.defined.iter().any(|defined| defined == name) {
            return Some(Meaning::Item { file: module.file });
        }
        module.opened.iter().find_map(|path| match self.resolve(within, path, chain + 1)? {
            Meaning::Module(opened) => self.look_up(&opened, name, is_last, chain + 1),
            Meaning::Item { .. } => None,
        })
    }
}

impl Module {
    /// Takes in the tokens between `use` and `;`, and gives each path that they name.
    fn bind(&mut self, tree: &[Token]) -> Vec<Path> {
        let mut paths = Vec::new();
        let mut path = Path::new();
        // For each open brace, how much of the path its members share.
        let mut shared = vec![0];
        let mut is_renamed = false;
        let mut name = None;
        for text in tree.iter().map(|token| token.text.as_str()).chain([","]) {
            match text {
                "::" | "$" => {}
                "as" => is_renamed = true,
                "{" => {
                    shared.push(path.len());
                    name = None;
                }
                "," | "}" => {
                    if let Some(name) = name.take() {
                        self.bind_one(name, &path);
                        paths.push(path.clone());
                    }
                    if text == "}" {
                        shared.pop();
                    }
                    path.truncate(shared.last().copied().unwrap_or_default());
                    is_renamed = false;
                }
                "self" if !path.is_empty() => name = path.last().cloned(),
                _ if is_renamed => name = Some(text.to_owned()),
                _ => {
                    path.push(text.to_owned());
                    name = Some(text.to_owned());
                }
            }
        }
        paths
    }

    fn bind_one(&mut self, name: String, path: &Path) {
        match path.split_last() {
            Some((last, opened)) if last == "*" => self.opened.push(opened.to_vec()),
            _ => drop(self.bound.insert(name, path.clone())),
        }
    }
}

fn joined(path: &Path, name: &str) -> Path {
    let mut longer = path.clone();
    longer.push(name.to_owned());
    longer
}

fn leading_path(mut tokens: &[Token]) -> Path {
    let mut path = Path::new();
    while let [word, rest @ ..] = tokens
        && word.is_word()
    {
        path.push(word.text.clone());
        tokens = if starts_with(rest, "::") { &rest[1..] } else { &[] };
    }
    path
}

/// `tokens` start just after an opening brace; the result ends just before the one that closes it.
fn within_braces(tokens: &[Token]) -> &[Token] {
    let mut depth = 0;
    for (position, token) in tokens.iter().enumerate() {
        match token.text.as_str() {
            "{" => depth += 1,
            "}" if depth == 0 => return &tokens[..position],
            "}" => depth -= 1,
            _ => {}
        }
    }
    tokens
}
