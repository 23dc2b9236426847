//! Rustdoc's types, bounds and generics, written as Rust with public paths.

use serde_json::Value;

use super::catalogue::{Catalogue, Item, list, tagged, text};
use crate::workspace::Result;

/// Names of the standard library that need no path.
const PRELUDE: &str = "AsRef Box Clone Copy Default Eq Fn FnMut FnOnce From Into IntoIterator Iterator Option Ord \
                       PartialEq PartialOrd Result Send Sized String Sync TryFrom Unpin Vec";

/// Crates whose items are known by the name of another.
const FRONTS: [(&str, &str); 2] = [("serde_core", "serde"), ("clap_builder", "clap")];

#[derive(Clone, Copy)]
pub(super) struct Syntax<'a> {
    pub(super) catalogue: &'a Catalogue,
    /// Any item of the document that the types come from.
    pub(super) item: Item<'a>,
    /// What `Self` stands for.
    pub(super) own_type: &'a str,
    /// What an elided lifetime stands for.
    pub(super) elided: &'a str,
    /// What the parameters of an alias stand for, while it is written out.
    pub(super) arguments: &'a [(&'a str, String)],
}

/// The generics of a witness.
#[derive(Default, Clone)]
pub(super) struct Generics {
    /// With their bounds.
    pub(super) parameters: Vec<String>,
    pub(super) names: Vec<String>,
    pub(super) predicates: Vec<String>,
}

impl Generics {
    pub(super) fn declared(&self) -> String {
        let mut parameters = self.parameters.clone();
        parameters.sort_by_key(|parameter| !parameter.starts_with('\''));
        angled(&parameters)
    }

    pub(super) fn where_clause(&self) -> String {
        if self.predicates.is_empty() { String::new() } else { format!(" where {}", self.predicates.join(", ")) }
    }

    pub(super) fn and(mut self, other: Self) -> Self {
        self.parameters.extend(other.parameters);
        self.names.extend(other.names);
        self.predicates.extend(other.predicates);
        self
    }
}

impl<'a> Syntax<'a> {
    pub(super) fn new(catalogue: &'a Catalogue, item: Item<'a>) -> Self {
        Self { catalogue, item, own_type: "Self", elided: "'_", arguments: &[] }
    }

    pub(super) fn type_name(self, json: &Value) -> Result<String> {
        let (sort, details) = tagged(json);
        Ok(match sort {
            _ if json.is_null() => "()".to_owned(),
            "generic" if details == "Self" => self.own_type.to_owned(),
            "primitive" if details == "never" => "!".to_owned(),
            "generic" | "primitive" => match self.arguments.iter().find(|(parameter, _)| details == parameter) {
                Some((_, argument)) => argument.clone(),
                None => text(details).to_owned(),
            },
            "resolved_path" => match self.internal_alias(details) {
                Some(alias) => self.written_out(alias, list(&tagged(&details["args"]).1["args"]))?,
                None => self.path(details)?,
            },
            "tuple" => tuple(&self.type_names(details)?),
            "slice" => format!("[{}]", self.type_name(details)?),
            "array" => format!("[{}; {}]", self.type_name(&details["type"])?, text(&details["len"])),
            "borrowed_ref" => self.reference(details)?,
            "impl_trait" => format!("impl {}", self.bounds(details)?),
            "dyn_trait" => {
                let mut bounds = each(&details["traits"], |bound| self.trait_bound(bound))?;
                bounds.extend(details["lifetime"].as_str().map(|lifetime| self.lifetime(lifetime)));
                format!("dyn {}", bounds.join(" + "))
            }
            "function_pointer" => {
                let own_scope = Self { elided: "'_", ..self };
                let inputs = each(&details["sig"]["inputs"], |input| own_scope.type_name(&input[1]))?;
                format!("fn({}) -> {}", inputs.join(", "), own_scope.type_name(&details["sig"]["output"])?)
            }
            "qualified_path" => format!("{}::{}", self.type_name(&details["self_type"])?, text(&details["name"])),
            _ => return Err(unknown("type", json)),
        })
    }

    /// An alias from an internal crate, such as its `Result`, which a dependent crate cannot name.
    fn internal_alias(self, path: &Value) -> Option<Item<'a>> {
        let definition = self.item.definition_of(&path["id"])?;
        let is_public = self.catalogue.main_paths.contains_key(&definition);
        self.catalogue.item(&definition).filter(|item| item.sort() == "type_alias" && !is_public)
    }

    fn written_out(self, alias: Item, given: &[Value]) -> Result<String> {
        let of_alias = Syntax::new(self.catalogue, alias);
        let mut arguments = Vec::new();
        for (position, parameter) in list(&alias.details()["generics"]["params"]).iter().enumerate() {
            let Some(details) = parameter["kind"].get("type") else { return Err(unknown("alias", alias.json)) };
            let argument = match given.get(position) {
                Some(argument) => self.type_name(&argument["type"])?,
                None => of_alias.type_name(&details["default"])?,
            };
            arguments.push((text(&parameter["name"]), argument));
        }
        Syntax { arguments: &arguments, ..of_alias }.type_name(&alias.details()["type"])
    }

    fn type_names(self, json: &Value) -> Result<Vec<String>> {
        each(json, |member| self.type_name(member))
    }

    fn reference(self, details: &Value) -> Result<String> {
        let lifetime = self.lifetime(details["lifetime"].as_str().unwrap_or("'_"));
        let lifetime = if lifetime == "'_" { String::new() } else { lifetime + " " };
        let mutable = if details["is_mutable"] == true { "mut " } else { "" };
        let target = self.type_name(&details["type"])?;
        let has_bounds = ["dyn_trait", "impl_trait"].contains(&tagged(&details["type"]).0);
        Ok(if has_bounds { format!("&{lifetime}{mutable}({target})") } else { format!("&{lifetime}{mutable}{target}") })
    }

    fn lifetime(self, name: &str) -> String {
        if name == "'_" { self.elided.to_owned() } else { name.to_owned() }
    }

    /// A type or a trait, with its arguments.
    pub(super) fn path(self, json: &Value) -> Result<String> {
        self.path_with(json, Vec::new())
    }

    /// `constraints` are further ones, as in `Err = String`.
    pub(super) fn path_with(self, json: &Value, constraints: Vec<String>) -> Result<String> {
        let name = self.public_name(json)?;
        let (sort, details) = tagged(&json["args"]);
        if sort == "parenthesized" {
            let own_scope = Self { elided: "'_", ..self };
            let inputs = own_scope.type_names(&details["inputs"])?.join(", ");
            return Ok(format!("{name}({inputs}) -> {}", own_scope.type_name(&details["output"])?));
        }
        let mut arguments = each(&details["args"], |argument| match tagged(argument) {
            ("type", inner) => self.type_name(inner),
            ("lifetime", name) => Ok(self.lifetime(text(name))),
            ("const", constant) => Ok(text(&constant["expr"]).to_owned()),
            _ => Err(unknown("argument", argument)),
        })?;
        for constraint in list(&details["constraints"]) {
            let name = text(&constraint["name"]);
            arguments.push(match tagged(&constraint["binding"]) {
                ("equality", term) => format!("{name} = {}", self.type_name(&term["type"])?),
                (_, bounds) => format!("{name}: {}", self.bounds(bounds)?),
            });
        }
        arguments.extend(constraints);
        Ok(name + &angled(&arguments))
    }

    fn public_name(self, json: &Value) -> Result<String> {
        let definition = self.item.definition_of(&json["id"]).ok_or_else(|| unknown("path", json))?;
        if let Some(path) = self.catalogue.main_paths.get(&definition) {
            return Ok(path.clone());
        }
        let [krate, modules @ .., name] = definition.path.as_slice() else { return Err(unknown("path", json)) };
        if krate.starts_with("cavaco") {
            let path = definition.path.join("::");
            return Err(format!(
                "{path} is part of the public API but has no public path; re-export it, or hide what uses it"
            )
            .into());
        }
        if !["core", "alloc", "std"].contains(&krate.as_str()) {
            let front = FRONTS.iter().find(|(inner, _)| inner == krate).map_or(krate.as_str(), |(_, front)| front);
            return Ok(format!("{front}::{name}"));
        }
        // The standard library defines its items in private modules, and offers them one level below its root.
        let module = modules.first().map_or("", String::as_str);
        let is_in_prelude = PRELUDE.split(' ').any(|known| known == name) && !["fmt", "io"].contains(&module);
        Ok(if is_in_prelude { name.clone() } else { format!("std::{module}::{name}") })
    }

    pub(super) fn bounds(self, json: &Value) -> Result<String> {
        let bounds = each(json, |bound| match tagged(bound) {
            ("trait_bound", details) => self.trait_bound(details),
            ("outlives", lifetime) => Ok(self.lifetime(text(lifetime))),
            ("use", captured) => {
                let names = each(captured, |name| Ok(self.lifetime(text(tagged(name).1))))?;
                Ok(format!("use<{}>", names.join(", ")))
            }
            _ => Err(unknown("bound", bound)),
        })?;
        Ok(bounds.join(" + "))
    }

    fn trait_bound(self, details: &Value) -> Result<String> {
        let lifetimes = each(&details["generic_params"], |parameter| Ok(text(&parameter["name"]).to_owned()))?;
        let binder = if lifetimes.is_empty() { String::new() } else { format!("for{} ", angled(&lifetimes)) };
        let maybe = if details["modifier"] == "maybe" { "?" } else { "" };
        Ok(format!("{binder}{maybe}{}", self.path(&details["trait"])?))
    }

    pub(super) fn generics(self, json: &Value) -> Result<Generics> {
        let mut generics = Generics::default();
        for parameter in list(&json["params"]) {
            let name = text(&parameter["name"]);
            let declared = match tagged(&parameter["kind"]) {
                // An argument of type `impl Trait` is listed here too.
                ("type", details) if details["is_synthetic"] == true => continue,
                ("type", details) => bounded(name, &self.bounds(&details["bounds"])?),
                ("lifetime", details) => bounded(name, &lifetimes(&details["outlives"])),
                (_, details) => format!("const {name}: {}", self.type_name(&details["type"])?),
            };
            generics.parameters.push(declared);
            generics.names.push(name.to_owned());
        }
        generics.predicates = each(&json["where_predicates"], |predicate| match tagged(predicate) {
            ("bound_predicate", details) => {
                Ok(format!("{}: {}", self.type_name(&details["type"])?, self.bounds(&details["bounds"])?))
            }
            ("lifetime_predicate", details) => {
                Ok(bounded(text(&details["lifetime"]), &lifetimes(&details["outlives"])))
            }
            _ => Err(unknown("predicate", predicate)),
        })?;
        Ok(generics)
    }
}

fn each(json: &Value, write: impl FnMut(&Value) -> Result<String>) -> Result<Vec<String>> {
    list(json).iter().map(write).collect()
}

fn lifetimes(json: &Value) -> String {
    list(json).iter().map(text).collect::<Vec<_>>().join(" + ")
}

fn bounded(name: &str, bounds: &str) -> String {
    if bounds.is_empty() { name.to_owned() } else { format!("{name}: {bounds}") }
}

pub(super) fn angled(arguments: &[String]) -> String {
    if arguments.is_empty() { String::new() } else { format!("<{}>", arguments.join(", ")) }
}

pub(super) fn tuple(members: &[String]) -> String {
    let comma = if members.len() == 1 { "," } else { "" };
    format!("({}{comma})", members.join(", "))
}

/// Nothing is passed over in silence: an item that cannot be written stops the pinning.
pub(super) fn unknown(what: &str, json: &Value) -> Box<dyn std::error::Error> {
    format!("xtask/src/api cannot write this {what}; teach it to: {json}").into()
}
