//! Rustdoc's JSON of several crates, and the paths by which a dependent crate can name their items.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::workspace::Result;

/// An item, with the document in which its ids have their meaning.
#[derive(Clone, Copy)]
pub(super) struct Item<'a> {
    pub(super) document: &'a Value,
    pub(super) json: &'a Value,
}

impl<'a> Item<'a> {
    /// The item `id` of the same document.
    pub(super) fn other(self, id: &Value) -> Self {
        Self { json: &self.document["index"][id.to_string()], ..self }
    }

    pub(super) fn name(self) -> &'a str {
        text(&self.json["name"])
    }

    /// As in `struct` or `function`.
    pub(super) fn sort(self) -> &'a str {
        tagged(&self.json["inner"]).0
    }

    /// What is particular to its sort.
    pub(super) fn details(self) -> &'a Value {
        tagged(&self.json["inner"]).1
    }

    pub(super) fn is_exhaustive(self) -> bool {
        !list(&self.json["attrs"]).iter().any(|attribute| attribute == "non_exhaustive")
    }

    /// Where `id` is defined, perhaps in a private module. This is the same in every document.
    pub(super) fn definition_of(self, id: &Value) -> Option<Definition> {
        let summary = self.document["paths"].get(id.to_string())?;
        let path = list(&summary["path"]).iter().map(|name| text(name).to_owned()).collect();
        Some(Definition { path, sort: text(&summary["kind"]).to_owned() })
    }
}

/// A module and a function may have one path, so the sort is part of the identity.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Definition {
    pub(super) path: Vec<String>,
    sort: String,
}

/// One way to name an item from outside.
pub(super) struct Export {
    pub(super) path: String,
    pub(super) definition: Definition,
}

pub(super) struct Catalogue {
    documents: Vec<Value>,
    /// For each item of the workspace, its document's position and its id there.
    places: BTreeMap<Definition, (usize, String)>,
    /// By the name of the public crate.
    pub(super) exports: BTreeMap<String, Vec<Export>>,
    /// The path by which witnesses name an item, of the several that it may have.
    pub(super) main_paths: BTreeMap<Definition, String>,
}

impl Catalogue {
    pub(super) fn new(documents: Vec<Value>, internal: &[&str]) -> Result<Self> {
        let mut places = BTreeMap::new();
        for (position, document) in documents.iter().enumerate() {
            for item in own_items(document) {
                if let Some(definition) = item.definition_of(&item.json["id"]) {
                    places.insert(definition, (position, item.json["id"].to_string()));
                }
            }
        }
        let mut catalogue = Self { documents, places, exports: BTreeMap::new(), main_paths: BTreeMap::new() };
        let mut exports = BTreeMap::new();
        for root in catalogue.documents.iter().map(root_module).filter(|root| !internal.contains(&root.name())) {
            let mut found = Vec::new();
            catalogue.collect(root, root.name(), &mut found)?;
            found.sort_by(|one, other| one.path.cmp(&other.path));
            exports.insert(root.name().to_owned(), found);
        }
        // An item goes by its path in the crate that defines it, if it has one there, and else by its shortest.
        let mut all: Vec<&Export> = exports.values().flatten().collect();
        all.sort_by_key(|export| {
            let is_abroad = export.path.split("::").next() != export.definition.path.first().map(String::as_str);
            (is_abroad, export.path.matches("::").count())
        });
        for export in all {
            catalogue.main_paths.entry(export.definition.clone()).or_insert_with(|| export.path.clone());
        }
        catalogue.exports = exports;
        Ok(catalogue)
    }

    /// `None` for an item of another project.
    pub(super) fn item(&self, definition: &Definition) -> Option<Item<'_>> {
        let (position, id) = self.places.get(definition)?;
        let document = &self.documents[*position];
        Some(Item { document, json: &document["index"][id] })
    }

    /// Every item that rustdoc lists for a public crate.
    pub(super) fn items_of(&self, name: &str) -> Vec<Item<'_>> {
        self.documents.iter().filter(|document| root_module(document).name() == name).flat_map(own_items).collect()
    }

    fn collect(&self, module: Item, prefix: &str, found: &mut Vec<Export>) -> Result<()> {
        for id in list(&module.details()["items"]) {
            let member = module.other(id);
            let (name, target) = match member.sort() {
                "use" => (text(&member.details()["name"]), &member.details()["id"]),
                _ => (member.name(), id),
            };
            let path = format!("{prefix}::{name}");
            let definition = module.definition_of(target).ok_or_else(|| format!("rustdoc does not define {path}"))?;
            let inner = self.item(&definition).filter(|item| item.sort() == "module");
            if member.details()["is_glob"] == true {
                self.collect(inner.ok_or_else(|| format!("{path}::* is not of a module of ours"))?, prefix, found)?;
                continue;
            }
            if let Some(inner) = inner {
                self.collect(inner, &path, found)?;
            }
            found.push(Export { path, definition });
        }
        Ok(())
    }
}

fn root_module(document: &Value) -> Item<'_> {
    Item { document, json: &document["index"][document["root"].to_string()] }
}

fn own_items(document: &Value) -> Vec<Item<'_>> {
    let all = document["index"].as_object().into_iter().flat_map(|index| index.values());
    all.filter(|json| json["crate_id"] == 0).map(|json| Item { document, json }).collect()
}

/// The tag and the content of an enum in JSON, which is a bare string if it has no content.
pub(super) fn tagged(value: &Value) -> (&str, &Value) {
    let entry = value.as_object().and_then(|object| object.iter().next());
    entry.map_or((text(value), &Value::Null), |(tag, content)| (tag, content))
}

pub(super) fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

pub(super) fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}
