//! Witnesses of structs and enums: their fields, variants, methods and traits.

use std::collections::BTreeMap;

use serde_json::Value;

use super::catalogue::{Item, list, tagged, text};
use super::functions;
use super::syntax::{Generics, Syntax, angled, tuple, unknown};
use crate::workspace::Result;

/// The compiler gives these to types, but stable Rust cannot name them.
const UNSTABLE_TRAITS: [&str; 4] = ["Freeze", "UnsafeUnpin", "StructuralPartialEq", "TrivialClone"];

/// The witnesses of one type, and the items of rustdoc's that they cover.
#[derive(Default)]
pub(super) struct Witnesses<'a> {
    pub(super) lines: Vec<String>,
    pub(super) covered: Vec<Item<'a>>,
}

/// A struct or an enum, as witnesses name it.
struct Subject<'a> {
    syntax: Syntax<'a>,
    path: &'a str,
    generics: Generics,
}

pub(super) fn witnesses<'a>(syntax: Syntax<'a>, item: Item<'a>, path: &str) -> Result<Witnesses<'a>> {
    let generics = syntax.generics(&item.details()["generics"])?;
    let own_type = format!("{path}{}", angled(&generics.names));
    let subject = Subject { syntax: Syntax { own_type: &own_type, ..syntax }, path, generics };
    let mut found = Witnesses::default();
    match item.sort() {
        "struct" => subject.fields(item, path, &mut found)?,
        _ => subject.variants(item, &mut found)?,
    }
    implementations(syntax, item, "impls", &mut found)?;
    Ok(found)
}

impl Subject<'_> {
    fn taking_a_value(&self, body: &str) -> String {
        let own_type = self.syntax.own_type;
        format!("fn pin{}(value: &{own_type}){} {{ {body} }}", self.generics.declared(), self.generics.where_clause())
    }

    /// A pattern without `..` compiles exactly when a literal with the same fields does.
    fn fields<'a>(&self, owner: Item<'a>, path: &str, found: &mut Witnesses<'a>) -> Result<()> {
        let (shape, details) = tagged(&owner.details()["kind"]);
        let ids = if shape == "tuple" { list(details) } else { list(&details["fields"]) };
        // A tuple's private fields are listed as nulls.
        let has_private = details["has_stripped_fields"] == true || ids.iter().any(Value::is_null);
        let is_complete = owner.is_exhaustive() && !has_private;
        let mut bindings = Vec::new();
        let mut members = Vec::new();
        let mut types = Vec::new();
        for field in ids.iter().filter(|id| !id.is_null()).map(|id| owner.other(id)) {
            let name = field.name();
            let binding = if shape == "tuple" { format!("field{name}") } else { name.to_owned() };
            members.push(if shape == "tuple" { format!("{name}: {binding}") } else { binding.clone() });
            types.push(format!("&{}", self.syntax.type_name(field.details())?));
            bindings.push(binding);
            found.covered.push(field);
        }
        if !is_complete {
            members.push("..".to_owned());
        }
        let pattern = match shape {
            "tuple" if is_complete => format!("{path}({})", bindings.join(", ")),
            _ if is_complete && details.is_null() => path.to_owned(),
            _ => format!("{path} {{ {} }}", members.join(", ")),
        };
        // Bound in a tuple first, the fields cannot be coerced from other types.
        let mut body = String::new();
        if !bindings.is_empty() {
            body = format!(" let fields = {}; let _: {} = fields; ", tuple(&bindings), tuple(&types));
        }
        found.lines.push(self.taking_a_value(&format!("if let {pattern} = value {{{body}}}")));
        Ok(())
    }

    fn variants<'a>(&self, item: Item<'a>, found: &mut Witnesses<'a>) -> Result<()> {
        let variants: Vec<Item> = list(&item.details()["variants"]).iter().map(|id| item.other(id)).collect();
        let path_of = |variant: &Item| format!("{}::{}", self.path, variant.name());
        let is_whole = item.details()["has_stripped_variants"] == false;
        let is_number = |variant: &Item| variant.details()["kind"] == "plain" && variant.is_exhaustive();
        let can_be_cast = is_whole && variants.iter().all(is_number);
        let mut number: i128 = 0;
        for variant in &variants {
            if can_be_cast {
                if let Some(given) = variant.details()["discriminant"]["value"].as_str() {
                    number = given.parse()?;
                }
                // Its place is part of the API, through `as` and through a derived order.
                found.lines.push(format!("assert!({} as i128 == {number});", path_of(variant)));
                number += 1;
            } else {
                self.fields(*variant, &path_of(variant), found)?;
            }
        }
        if is_whole && item.is_exhaustive() {
            let arms: Vec<String> = variants.iter().map(|variant| path_of(variant) + " { .. } => {}").collect();
            found.lines.push(self.taking_a_value(&format!("match *value {{ {} }}", arms.join(" "))));
        }
        found.covered.extend(variants);
        Ok(())
    }
}

/// `key` is where rustdoc lists the `impl` blocks of this sort of item.
pub(super) fn implementations<'a>(
    syntax: Syntax<'a>,
    item: Item<'a>,
    key: &str,
    found: &mut Witnesses<'a>,
) -> Result<()> {
    // One line for all the traits that a type has under the same generics.
    let mut traits: BTreeMap<(String, String), Vec<String>> = BTreeMap::new();
    for block in list(&item.details()[key]).iter().map(|id| item.other(id)) {
        if !is_promised(block) {
            continue;
        }
        let details = block.details();
        let own_type = syntax.type_name(&details["for"])?;
        let syntax = Syntax { own_type: &own_type, ..syntax };
        let mut generics = syntax.generics(&details["generics"])?;
        let members: Vec<Item> = list(&details["items"]).iter().map(|id| item.other(id)).collect();
        found.covered.push(block);
        if details["trait"].is_null() {
            for &member in &members {
                found.lines.push(inherent(syntax, member, &generics)?);
            }
            found.covered.extend(members);
            continue;
        }
        let mut associated = Vec::new();
        for member in members.iter().filter(|member| member.sort() == "assoc_type") {
            associated.push(format!("{} = {}", member.name(), syntax.type_name(&member.details()["type"])?));
        }
        // `From<&str>` holds for every lifetime, which a bound has to name.
        let bound = Syntax { elided: "'any", ..syntax }.path_with(&details["trait"], associated)?;
        if bound.contains("'any") {
            generics.parameters.push("'any".to_owned());
        }
        let head = format!("fn pin{}(value: {own_type})", generics.declared());
        if bound.contains("polars") {
            found.lines.push(format!("// Only `io` may depend on polars, so this has no witness: {own_type}: {bound}"));
        } else {
            traits.entry((head, generics.where_clause())).or_default().push(bound);
        }
    }
    for ((head, where_clause), bounds) in traits {
        found.lines.push(format!("{head} -> impl {}{where_clause} {{ value }}", bounds.join(" + ")));
    }
    Ok(())
}

/// Whether an `impl` is the crate's to keep. A blanket one of another crate's follows from the others.
pub(super) fn is_promised(block: Item) -> bool {
    let details = block.details();
    let is_unstable = UNSTABLE_TRAITS.contains(&text(&details["trait"]["path"]));
    details["blanket_impl"].is_null() && details["is_negative"] == false && !is_unstable
}

fn inherent(syntax: Syntax, member: Item, generics: &Generics) -> Result<String> {
    let path = format!("<{}>::{}", syntax.own_type, member.name());
    match member.sort() {
        "function" => functions::call(syntax, member, &path, generics),
        "assoc_const" => constant(syntax, member, &path, generics),
        _ => Err(unknown("member", member.json)),
    }
}

pub(super) fn constant(syntax: Syntax, item: Item, path: &str, generics: &Generics) -> Result<String> {
    let type_name = Syntax { elided: "'static", ..syntax }.type_name(&item.details()["type"])?;
    let declared = generics.declared();
    Ok(format!("const fn pin{declared}() -> ({type_name},) {{ let value = (const {{ {path} }},); value }}"))
}
