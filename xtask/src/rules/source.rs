//! Rust files as lists of tokens, so that no rule is misled by a comment, a string or a test.

use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

use crate::workspace::Result;

/// A word, a literal with its quotes, a bracket, or a mark; `::` and `..` are one token each.
pub(super) struct Token {
    pub(super) text: String,
    pub(super) line: usize,
}

impl Token {
    pub(super) fn is_word(&self) -> bool {
        let is_letter = |letter: char| letter.is_alphanumeric() || letter == '_';
        self.text.chars().all(is_letter) && !self.text.starts_with(|first: char| first.is_ascii_digit())
    }

    /// What a plain string literal holds.
    pub(super) fn string(&self) -> Option<&str> {
        self.text.strip_prefix('"')?.strip_suffix('"')
    }
}

pub(super) struct SourceFile {
    /// The path from the root of the checkout.
    pub(super) name: String,
    /// Its module's path from the root of the crate: `a/b.rs` and `a/b/mod.rs` are both `["a", "b"]`.
    pub(super) module: Vec<String>,
    pub(super) tokens: Vec<Token>,
}

impl SourceFile {
    /// The files of the crate whose sources are in `folder`, in order of name and without its tests.
    pub(super) fn all_under(root: &Path, folder: &Path) -> Result<Vec<Self>> {
        let sources = root.join(folder);
        let mut files = Vec::new();
        for path in rust_files(&sources)? {
            let within = path.strip_prefix(&sources)?;
            let file = Self::new(folder, within, &fs::read_to_string(&path)?)?;
            if !file.is_part_of("tests") {
                files.push(file);
            }
        }
        files.sort_by(|one, other| one.name.cmp(&other.name));
        Ok(files)
    }

    fn new(folder: &Path, within: &Path, text: &str) -> Result<Self> {
        let name = folder.join(within).to_string_lossy().replace('\\', "/");
        let stem = within.with_extension("");
        let mut module: Vec<String> = stem.iter().map(|part| part.to_string_lossy().into_owned()).collect();
        module.pop_if(|last| ["mod", "lib", "main"].contains(&last.as_str()));
        let stream: TokenStream = text.parse().map_err(|error| format!("{name} is not Rust: {error}"))?;
        let mut tokens = Vec::new();
        flatten(stream, &mut tokens);
        Ok(Self { name, module, tokens })
    }

    /// Whether it is a module of this name, or lies within one.
    pub(super) fn is_part_of(&self, module: &str) -> bool {
        self.module.iter().any(|name| name == module)
    }

    /// The lines on which `phrase` starts; its tokens are written with spaces between them.
    pub(super) fn lines_with(&self, phrase: &str) -> Vec<usize> {
        let starts = (0..self.tokens.len()).filter(|&start| starts_with(&self.tokens[start..], phrase));
        starts.map(|start| self.tokens[start].line).collect()
    }

    /// One message for each line, however often the line is given.
    pub(super) fn breaches(&self, mut lines: Vec<usize>, rule: &str) -> Vec<String> {
        lines.sort_unstable();
        lines.dedup();
        lines.iter().map(|line| format!("{}:{line} {rule}", self.name)).collect()
    }

    #[cfg(test)]
    pub(super) fn sample(path: &str, text: &str) -> Self {
        Self::new(Path::new(""), Path::new(path), text).unwrap()
    }
}

/// `phrase` has spaces between its tokens.
pub(super) fn starts_with(tokens: &[Token], phrase: &str) -> bool {
    let mut tokens = tokens.iter();
    phrase.split(' ').all(|wanted| tokens.next().is_some_and(|token| token.text == wanted))
}

fn rust_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder).map_err(|error| format!("cannot read {}: {error}", folder.display()))? {
        let path = entry?.path();
        if path.is_dir() {
            paths.extend(rust_files(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            paths.push(path);
        }
    }
    Ok(paths)
}

fn flatten(stream: TokenStream, tokens: &mut Vec<Token>) {
    let mut trees = stream.into_iter().peekable();
    while let Some(tree) = trees.next() {
        let line = tree.span().start().line;
        let follows_hash = tokens.last().is_some_and(|last| last.text == "#" || last.text == "#!");
        match tree {
            // Doc comments reach here as attributes.
            TokenTree::Group(group) if follows_hash && group.stream().to_string().starts_with("doc ") => {
                tokens.pop();
            }
            TokenTree::Group(group) if follows_hash && group.stream().to_string().replace(' ', "") == "cfg(test)" => {
                tokens.pop();
                trees.find(ends_item);
            }
            TokenTree::Group(group) => {
                let (opening, closing) = brackets(group.delimiter());
                tokens.push(Token { text: opening.to_owned(), line });
                flatten(group.stream(), tokens);
                tokens.push(Token { text: closing.to_owned(), line: group.span_close().start().line });
            }
            TokenTree::Punct(mark) => {
                let mut text = mark.to_string();
                let pairs_up = |next: &TokenTree| matches!(next, TokenTree::Punct(next) if ["::", "..", "#!"].contains(&format!("{mark}{next}").as_str()));
                if mark.spacing() == Spacing::Joint
                    && let Some(second) = trees.next_if(pairs_up)
                {
                    text += &second.to_string();
                }
                tokens.push(Token { text, line });
            }
            word_or_literal => tokens.push(Token { text: word_or_literal.to_string(), line }),
        }
    }
}

fn ends_item(tree: &TokenTree) -> bool {
    match tree {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        TokenTree::Punct(mark) => mark.as_char() == ';',
        _ => false,
    }
}

fn brackets(delimiter: Delimiter) -> (&'static str, &'static str) {
    match delimiter {
        Delimiter::Brace => ("{", "}"),
        Delimiter::Bracket => ("[", "]"),
        Delimiter::Parenthesis | Delimiter::None => ("(", ")"),
    }
}
