//! The files of witnesses: one for each public crate.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::catalogue::{Catalogue, Export, Item, list};
use super::syntax::{Generics, Syntax, angled, unknown};
use super::types::Witnesses;
use super::{functions, types};
use crate::workspace::Result;

/// By file name. Fails unless every item that rustdoc lists has its witness.
pub(super) fn files(catalogue: &Catalogue, commit: &str) -> Result<BTreeMap<String, String>> {
    let heading = format!("written from {commit} by `cargo xtask api --pin`. Never edit it.\n");
    let mut modules = format!("//! The public API, {heading}\n");
    let mut files = BTreeMap::new();
    let mut covered = BTreeSet::new();
    for (name, exports) in &catalogue.exports {
        let mut text = format!("//! The public API of `{name}`, {heading}");
        for export in exports {
            let witnesses = of_export(catalogue, export).map_err(|error| format!("{}: {error}", export.path))?;
            covered.extend(witnesses.covered.into_iter().map(address));
            // Each witness has a scope of its own.
            text += &format!("\nconst _: () = {{ use {}; }};\n", export.path);
            for line in witnesses.lines {
                text += &if line.starts_with("//") { line + "\n" } else { format!("const _: () = {{ {line} }};\n") };
            }
        }
        let module = name.strip_prefix("cavaco_").unwrap_or("root");
        modules += &format!("mod {module};\n");
        files.insert(format!("{module}.rs"), text);
    }
    for name in catalogue.exports.keys() {
        let listed = items_to_pin(catalogue.items_of(name));
        if let Some(missed) = listed.iter().find(|item| !covered.contains(&address(**item))) {
            return Err(unknown("item", missed.json));
        }
        println!("{name}: all {} public items are accounted for", listed.len());
    }
    files.insert("mod.rs".to_owned(), modules);
    Ok(files)
}

fn of_export<'a>(catalogue: &'a Catalogue, export: &Export) -> Result<Witnesses<'a>> {
    let path = &export.path;
    // A second path to an item needs only to exist, and so does one to another project's.
    let is_main = catalogue.main_paths.get(&export.definition) == Some(path);
    let Some(item) = catalogue.item(&export.definition).filter(|_| is_main) else { return Ok(Witnesses::default()) };
    let syntax = Syntax::new(catalogue, item);
    let mut found = Witnesses::default();
    match item.sort() {
        // The path is all that rustdoc knows of these; `tests/api/macros.rs` calls the macros.
        "module" | "macro" => {}
        "struct" | "enum" => found = types::witnesses(syntax, item, path)?,
        "function" => found.lines.push(functions::call(syntax, item, path, &Generics::default())?),
        "constant" => found.lines.push(types::constant(syntax, item, path, &Generics::default())?),
        "type_alias" => found.lines.push(alias(syntax, item, path)?),
        "trait" => {
            found.lines = functions::of_trait(syntax, item, path)?;
            found.covered.extend(list(&item.details()["items"]).iter().map(|id| item.other(id)));
            types::implementations(syntax, item, "implementations", &mut found)?;
        }
        _ => return Err(unknown("item", item.json)),
    }
    found.covered.push(item);
    Ok(found)
}

fn alias(syntax: Syntax, item: Item, path: &str) -> Result<String> {
    let generics = syntax.generics(&item.details()["generics"])?;
    let meaning = syntax.type_name(&item.details()["type"])?;
    let arguments = angled(&generics.names);
    Ok(format!("fn pin{}(value: ({path}{arguments},)) -> ({meaning},) {{ value }}", generics.declared()))
}

/// All but the modules, the `use` lines, and the members of trait implementations, which their traits dictate.
fn items_to_pin(mut items: Vec<Item>) -> Vec<Item> {
    let mut dictated = BTreeSet::new();
    for block in items.iter().filter(|item| item.sort() == "impl" && !item.details()["trait"].is_null()) {
        dictated.extend(list(&block.details()["items"]).iter().map(|id| address(block.other(id))));
    }
    items.retain(|&item| match item.sort() {
        "module" | "use" => false,
        "impl" => types::is_promised(item),
        _ => !dictated.contains(&address(item)),
    });
    items
}

/// Tells items apart across documents, whose ids overlap.
fn address(item: Item) -> *const Value {
    item.json
}
