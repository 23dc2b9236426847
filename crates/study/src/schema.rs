//! The JSON Schema of the study file, made from the definitions that parse it.

use clap::{Arg, ArgAction, Command};
use serde_json::{Map, Value, json};

use crate::keys::spellings;
use crate::results::pretty;
use crate::study::commands;

/// The JSON Schema (draft 7) of `study.toml`, for editors and validators.
pub fn schema() -> String {
    let kinds = commands();
    let names: Vec<&str> = kinds.iter().map(Command::get_name).collect();
    let branch = |name: &&str| {
        json!({
            "if": { "properties": { "kind": { "const": name } }, "required": ["kind"] },
            "then": { "$ref": format!("#/definitions/{name}") },
        })
    };
    let text = |description: &str| json!({ "description": description, "type": "string" });
    let schema = json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "cavaco study file",
        "type": "object",
        "required": ["format", "analysis"],
        "additionalProperties": false,
        "properties": {
            "format": { "description": "The format of this file", "type": "integer", "minimum": 1, "maximum": cavaco_analysis::FORMAT },
            "title": text("Heading of the report"),
            "source": text("Where the data comes from"),
            "description": text("Paragraph that opens the report"),
            "synthetic": { "description": "Whether all the data is synthetic", "type": "boolean" },
            "analysis": {
                "description": "The analyses, in the order that they run",
                "type": "array",
                "minItems": 1,
                "items": {
                    "type": "object",
                    "required": ["kind"],
                    "properties": { "kind": { "description": "The kind of analysis", "enum": names } },
                    "allOf": names.iter().map(branch).collect::<Vec<_>>(),
                },
            },
            "claim": { "description": "Printed numbers to hold against the results", "type": "array", "items": claim() },
        },
        "definitions": kinds.iter().map(|kind| (kind.get_name().to_owned(), analysis(kind))).collect::<Map<_, _>>(),
    });
    pretty(&schema)
}

fn claim() -> Value {
    let key = |description: &str| json!({ "description": description, "type": ["string", "number"] });
    json!({
        "type": "object",
        "additionalProperties": false,
        "anyOf": [{ "required": ["quantity", "printed"] }, { "required": ["file"] }],
        "properties": {
            "quantity": key("The result's name, perhaps with .lower, .upper or .standard_error"),
            "printed": key("The value as printed, or a word for a verdict"),
            "unit": key("The unit of the claim's numbers, if it is not the quantity's"),
            "where": key("The place in the publication"),
            "tolerance": key("How far apart they may be; without it the printed digits decide"),
            "recomputed": key("What the data gives instead"),
            "explanation": key("Why the print differs"),
            "file": key("A table of claims, with these keys as columns"),
        },
    })
}

fn analysis(kind: &Command) -> Value {
    let mut properties = json!({
        "id": { "description": "The name that its results start with", "type": ["string", "integer"], "pattern": "^[^.]+$" },
        "kind": { "const": kind.get_name() },
    });
    let mut rules = vec![json!({ "required": ["kind"] })];
    for argument in kind.get_arguments() {
        let spellings = spellings(argument);
        for key in &spellings {
            properties[key] = property(argument);
        }
        if argument.is_required_set() {
            let either: Vec<Value> = spellings.iter().map(|key| json!({ "required": [key] })).collect();
            rules.push(json!({ "anyOf": either }));
        }
        // A key may not stand beside its alias.
        for alias in argument.get_all_aliases().unwrap_or_default() {
            rules.push(json!({ "not": { "required": [argument.get_long(), alias] } }));
        }
    }
    json!({
        "description": kind.get_about().map(ToString::to_string),
        "additionalProperties": false,
        "allOf": rules,
        "properties": properties,
    })
}

fn property(argument: &Arg) -> Value {
    let help = argument.get_long_help().or(argument.get_help());
    let mut property = json!({ "description": help.map(ToString::to_string).unwrap_or_default() });
    let possible = argument.get_possible_values();
    let words: Vec<&str> = possible.iter().flat_map(|word| word.get_name_and_aliases()).collect();
    match argument.get_action() {
        ArgAction::SetTrue => property["type"] = json!("boolean"),
        ArgAction::Append => {
            property["type"] = json!(["array", "object", "string", "number"]);
            if !words.is_empty() {
                property["items"] = json!({ "enum": words });
            }
        }
        _ if !words.is_empty() => property["enum"] = json!(words),
        // A list stands for its items with commas between them.
        _ => property["type"] = json!(["string", "number", "array"]),
    }
    if let [default] = argument.get_default_values() {
        property["default"] = json!(default.to_string_lossy());
    }
    property
}
