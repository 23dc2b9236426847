//! Witnesses of functions, methods and traits.

use serde_json::Value;

use super::catalogue::{Item, list, tagged, text};
use super::syntax::{Generics, Syntax, angled, unknown};
use crate::workspace::Result;

/// A function with the same signature that passes its arguments on to the one at `path`.
///
/// `outer` are the generics of the `impl` or the trait that it belongs to.
pub(super) fn call(syntax: Syntax, function: Item, path: &str, outer: &Generics) -> Result<String> {
    let details = function.details();
    if details["header"]["is_unsafe"] == true || details["header"]["is_async"] == true {
        return Err(unknown("function", function.json));
    }
    let own = syntax.generics(&details["generics"])?;
    let types: Vec<String> = own.names.iter().filter(|name| !name.starts_with('\'')).cloned().collect();
    let turbofish = if types.is_empty() { String::new() } else { format!("::{}", angled(&types)) };
    let mut generics = outer.clone().and(own);

    let inputs = list(&details["sig"]["inputs"]);
    let receiver = inputs.first().filter(|input| input[0] == "self");
    // A result borrows from `&self` without saying so, but must say so of an ordinary argument.
    let mut of_receiver = syntax;
    if let Some(("borrowed_ref", reference)) = receiver.map(|input| tagged(&input[1])) {
        of_receiver.elided = reference["lifetime"].as_str().unwrap_or("'s");
        if reference["lifetime"].is_null() {
            generics.parameters.push("'s".to_owned());
        }
    }
    let mut names = Vec::new();
    let mut parameters = Vec::new();
    for (position, input) in inputs.iter().enumerate() {
        let name = argument_name(input, position);
        let syntax = if input[0] == "self" { of_receiver } else { syntax };
        parameters.push(format!("{name}: {}", syntax.type_name(&input[1])?));
        names.push(name);
    }
    let output = of_receiver.type_name(&details["sig"]["output"])?;

    let mut calls = format!("({path}{turbofish}({}),)", names.join(", "));
    if receiver.is_some() {
        // A call by path pins how it takes `self`, and one with a dot that it is a method.
        calls = format!("if true {{ {calls} }} else {{ (this.{}({}),) }}", function.name(), names[1..].join(", "));
    }
    // Bound in a tuple first, the result cannot be coerced from another type.
    Ok(format!(
        "{}fn pin{}({}) -> ({output},){} {{ let result = {calls}; result }}",
        if details["header"]["is_const"] == true { "const " } else { "" },
        generics.declared(),
        parameters.join(", "),
        generics.where_clause(),
    ))
}

fn argument_name(input: &Value, position: usize) -> String {
    let name = text(&input[0]);
    let is_pattern = name == "_" || !name.chars().all(|letter| letter.is_alphanumeric() || letter == '_');
    match name {
        "self" => "this".to_owned(),
        _ if is_pattern => format!("argument{position}"),
        _ => name.to_owned(),
    }
}

/// A call of each method, and an implementation that has only those that were required.
pub(super) fn of_trait(syntax: Syntax, item: Item, path: &str) -> Result<Vec<String>> {
    let details = item.details();
    let methods: Vec<Item> = list(&details["items"]).iter().map(|id| item.other(id)).collect();
    if !list(&details["generics"]["params"]).is_empty() || methods.iter().any(|method| method.sort() != "function") {
        return Err(unknown("trait", item.json));
    }
    let implementor = Generics { parameters: vec![format!("Own: {path}")], ..Generics::default() };
    let mut witnesses = Vec::new();
    let mut required = String::new();
    for method in methods {
        let method_path = format!("<Own as {path}>::{}", method.name());
        witnesses.push(call(Syntax { own_type: "Own", ..syntax }, method, &method_path, &implementor)?);
        if method.details()["has_body"] == false {
            required += &format!("{} {{ loop {{}} }} ", signature(syntax, method)?);
        }
    }
    let supertraits = syntax.bounds(&details["bounds"])?;
    witnesses.push(format!("struct Own<T>(T); impl<T> {path} for Own<T> where Self: {supertraits} {{ {required}}}"));
    if !supertraits.is_empty() {
        witnesses.push(format!("fn pin(value: impl {path}) -> impl {supertraits} {{ value }}"));
    }
    if details["is_dyn_compatible"] == true {
        witnesses.push(format!("fn pin(_: &dyn {path}) {{}}"));
    }
    Ok(witnesses)
}

fn signature(syntax: Syntax, method: Item) -> Result<String> {
    let details = method.details();
    let generics = syntax.generics(&details["generics"])?;
    let mut parameters = Vec::new();
    for input in list(&details["sig"]["inputs"]) {
        let name = if input[0] == "self" { "self" } else { "_" };
        parameters.push(format!("{name}: {}", syntax.type_name(&input[1])?));
    }
    Ok(format!(
        "fn {}{}({}) -> {}{}",
        method.name(),
        generics.declared(),
        parameters.join(", "),
        syntax.type_name(&details["sig"]["output"])?,
        generics.where_clause(),
    ))
}
