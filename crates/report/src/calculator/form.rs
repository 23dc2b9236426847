//! A calculator's markup. Users' text goes into it as text; the JSON beside it holds only numbers and operations.

use maud::{Markup, html};

use super::{Calculator, Input, InputKind, array, numbers};

pub(crate) const SCRIPT: &str = include_str!("script.js");

/// One box, hidden until the script shows it, with a selector if there are several calculators.
pub(crate) fn forms(calculators: &[(String, Calculator)]) -> Markup {
    html! {
        div.calculator role="group" aria-label="Calculator" hidden {
            h3 { "Calculator" }
            @if calculators.len() > 1 {
                div.fields { (select("results for", "case", calculators.iter().map(|(label, _)| label).enumerate())) }
            } @else if let [(label, _)] = calculators {
                @if !label.is_empty() { p.note { (label) } }
            }
            @for (_, calculator) in calculators { (form(calculator)) }
        }
    }
}

fn form(Calculator { inputs, outputs, note }: &Calculator) -> Markup {
    let model = array(outputs.iter().map(|output| format!("{{{}}}", output.members)));
    let is_number = |(_, input): &(usize, &Input)| matches!(input.kind, InputKind::Number { .. });
    let unknowns: Vec<_> = inputs.iter().enumerate().filter(is_number).map(|(at, input)| (at, &input.name)).collect();
    let headings: Vec<_> = outputs.iter().map(|output| heading(&output.name, &output.unit)).collect();
    html! {
        form data-outputs=(model) autocomplete="off" {
            div.fields { @for input in inputs { (field(input)) } }
            div.results aria-live="polite" aria-atomic="true" {
                @for output in outputs { div.output data-name=(output.name) data-unit=(output.unit) {} }
                div.cautions {}
            }
            @if !unknowns.is_empty() {
                div.fields {
                    @if let [only] = &headings[..] {
                        label { span { "target " (only) } input name="target" inputmode="decimal"; }
                    } @else {
                        (select("result to reach", "aim", headings.iter().enumerate()))
                        label { span { "target" } input name="target" inputmode="decimal"; }
                    }
                    div hidden[unknowns.len() == 1] { (select("solve for", "unknown", unknowns.iter().copied())) }
                }
                div.solutions aria-live="polite" aria-atomic="true" {}
            }
            @if let Some(note) = note { p.note { (note) } }
        }
    }
}

fn field(Input { name, unit, kind, hint, cautions }: &Input) -> Markup {
    html! {
        label.input data-name=(name) data-unit=(unit) {
            span { (heading(name, unit)) }
            @match kind {
                InputKind::Number { start, span } => {
                    // A phone's decimal keypad may have no minus sign.
                    input value=(start) data-span=(numbers(&[span.0, span.1])) inputmode=[(span.0 >= 0.0).then_some("decimal")];
                }
                InputKind::Choice(labels) => { select { (options(labels.iter().enumerate())) } }
            }
            @if !hint.is_empty() { small { (hint) } }
            @for ((low, high), sentence) in cautions { span hidden data-range=(numbers(&[*low, *high])) { (sentence) } }
        }
    }
}

fn select<'a>(label: &str, name: &str, items: impl Iterator<Item = (usize, &'a String)>) -> Markup {
    html! { label { span { (label) } select name=(name) { (options(items)) } } }
}

fn options<'a>(items: impl Iterator<Item = (usize, &'a String)>) -> Markup {
    html! { @for (position, text) in items { option value=(position) { (text) } } }
}

fn heading(name: &str, unit: &str) -> String {
    if unit.is_empty() { name.to_owned() } else { format!("{name} [{unit}]") }
}
