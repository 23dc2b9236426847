//! `results.json`, which `--json` prints too.

use cavaco_analysis::outcome::Outcome;
use cavaco_report::Block;
use serde::Serialize;
use serde_json::{Map, Value, json};

use super::Results;

impl Results {
    /// Every result at full precision.
    pub fn to_json(&self) -> String {
        pretty(&self.to_value())
    }

    pub(super) fn to_value(&self) -> Value {
        json!({
            "format": cavaco_analysis::FORMAT,
            "cavaco": cavaco_analysis::VERSION,
            "title": self.about.title,
            "source": self.about.source,
            "synthetic": self.synthetic_notice().is_some(),
            "analyses": self.outcomes.iter().map(analysis).collect::<Vec<_>>(),
            "claims": self.claims,
        })
    }
}

fn analysis(outcome: &Outcome) -> Value {
    let quantities: Map<_, _> =
        outcome.quantities.iter().map(|quantity| (quantity.name.clone(), json!(quantity))).collect();
    let (mut equations, mut tables) = (Vec::new(), Vec::new());
    for item in &outcome.items {
        match &item.block {
            Block::Equation(equation) => {
                equations.push(json!({ "label": equation.label(), "text": equation.to_text() }))
            }
            Block::Table(table) => tables.push(table),
            _ => {}
        }
    }
    json!({
        "id": outcome.id,
        "kind": outcome.kind,
        "title": outcome.title,
        "synthetic": outcome.synthetic,
        "findings": outcome.findings,
        "warnings": outcome.warnings,
        "quantities": quantities,
        "equations": equations,
        "tables": tables,
        "inputs": outcome.inputs,
    })
}

/// Indented JSON with each quantity and each table row on one line, so that a diff reads well.
pub(crate) fn pretty(value: &impl Serialize) -> String {
    let mut text = String::new();
    write(&json!(value), 0, &mut text);
    text + "\n"
}

fn write(value: &Value, depth: usize, text: &mut String) {
    let is_plain = |value: &Value| !value.is_array() && !value.is_object();
    let (items, brackets): (Vec<(Option<&String>, &Value)>, _) = match value {
        Value::Array(items)
            if !items.iter().all(|item| is_plain(item) && item.as_str().is_none_or(|text| text.len() < 60)) =>
        {
            (items.iter().map(|item| (None, item)).collect(), ['[', ']'])
        }
        Value::Object(map) if !map.is_empty() && (depth == 0 || !map.contains_key("value")) => {
            (map.iter().map(|(key, item)| (Some(key), item)).collect(), ['{', '}'])
        }
        _ => return text.push_str(&value.to_string()),
    };
    text.push(brackets[0]);
    for (position, (key, item)) in items.into_iter().enumerate() {
        text.push_str(if position == 0 { "\n" } else { ",\n" });
        text.push_str(&"  ".repeat(depth + 1));
        text.extend(key.map(|key| format!("{}: ", json!(key))));
        write(item, depth + 1, text);
    }
    text.push('\n');
    text.push_str(&"  ".repeat(depth));
    text.push(brackets[1]);
}
