//! The fitted curves: their parameters, equations and table.

use cavaco_analysis::{Groups, Prominence, Record, words};
use cavaco_report::{Equation, Math, Table, row};
use cavaco_tool_life::wear::{Law, WearFit};

use super::wording::tool_name;
use crate::life::drift::compute::{Scales, Tool};

/// With more tools, the table of curves stands in for their equations.
const MOST_EQUATIONS: usize = 6;

struct Parameter {
    name: &'static str,
    value: f64,
    unit: String,
}

fn parameters(law: Law, scales: &Scales) -> Vec<Parameter> {
    let amount = |name, value| Parameter { name, value, unit: scales.unit.clone() };
    let shape = |name, value| Parameter { name, value, unit: String::new() };
    match law {
        Law::Linear { intercept, slope } => {
            vec![amount("intercept", intercept), Parameter { name: "slope", value: slope, unit: rate_unit(scales) }]
        }
        Law::Power { intercept, coefficient, exponent } => {
            vec![amount("intercept", intercept), amount("coefficient", coefficient), shape("exponent", exponent)]
        }
        Law::ThreeStage { intercept, break_in, settling, steady, acceleration, exponent } => {
            let mut parameters = vec![
                amount("intercept", intercept),
                amount("break_in", break_in),
                amount("steady", steady),
                amount("acceleration", acceleration),
            ];
            // The shape of a stage that is absent means nothing.
            if break_in != 0.0 {
                parameters.push(shape("settling", settling));
            }
            if acceleration != 0.0 {
                parameters.push(shape("exponent", exponent));
            }
            parameters
        }
        _ => Vec::new(),
    }
}

/// `µm/piece`.
fn rate_unit(scales: &Scales) -> String {
    let amount = if scales.unit.is_empty() { "1" } else { &scales.unit };
    let per = if scales.in_pieces() { "piece" } else { &scales.life_unit };
    format!("{amount}/{per}")
}

pub(super) fn quantities(record: &mut Record, tool: &Tool, scales: &Scales) {
    let fit = &tool.fit;
    record.verdict("curve", fit.curve().name());
    // Only the parameters of a straight line have intervals.
    if let Some([intercept, slope]) = tool.line {
        record.quantity("intercept", &scales.unit, intercept);
        record.quantity("slope", &rate_unit(scales), slope);
    } else if let Some(law) = fit.law() {
        for Parameter { name, value, unit } in parameters(law, scales) {
            record.quantity(name, &unit, value);
        }
    }
    let (_, last) = fit.readings().range();
    record.quantity("readings", "", fit.readings().points().len());
    record.quantity("last_reading", &scales.life_unit, last);
    record.quantity("residual_sd", &scales.unit, fit.scatter());
    record.quantity("aicc", "", fit.aicc());
}

pub(super) fn equations(record: &mut Record, tools: &Groups<Tool>, scales: &Scales) {
    if tools.iter().count() > MOST_EQUATIONS {
        return;
    }
    for (name, tool) in tools.iter() {
        let mut label = format!("{} against {}", scales.response_heading(), scales.along_heading());
        if let Some(name) = tool_name(name) {
            label += &format!(", {name}");
        }
        if let Some(equation) = equation(label, &tool.fit, scales) {
            record.equation(equation);
        }
    }
}

fn equation(mut label: String, fit: &WearFit, scales: &Scales) -> Option<Equation> {
    let along = Math::variable(&scales.along);
    let terms = match fit.law()? {
        Law::Linear { intercept, slope } => vec![(intercept, vec![]), (slope, vec![along])],
        Law::Power { intercept, coefficient, exponent } => {
            vec![(intercept, vec![]), (coefficient, vec![along.pow(exponent)])]
        }
        Law::ThreeStage { intercept, break_in, settling, steady, acceleration, exponent } => {
            let (first, last) = fit.readings().range();
            label += &format!("; u runs from 0 at {} to 1 at {}", words::number(first), scales.life(last));
            let u = || Math::variable("u");
            let decay = Math::product([Math::Number(-1.0 / settling), u()]).within("exp");
            let settled = Math::Row(vec![Math::Number(1.0), Math::Operator("−"), decay]).bracketed();
            let mut terms = vec![(intercept, vec![])];
            for (amount, stage) in [(break_in, settled), (steady, u()), (acceleration, u().pow(exponent))] {
                if amount != 0.0 {
                    terms.push((amount, vec![stage]));
                }
            }
            terms
        }
        _ => return None,
    };
    Some(Equation::sum(label, Math::variable(&scales.response), terms))
}

pub(super) fn tabulate(record: &mut Record, tools: &Groups<Tool>, scales: &Scales) {
    let scatter = words::heading("scatter", &scales.unit);
    let columns = ["tool", "curve", "readings", &scatter, "AICc", "parameters"];
    let mut table = Table::new("curves", "Fitted curves", columns);
    let worded = |Parameter { name, value, unit }| format!("{name} {}", words::amount(value, &unit));
    for (name, Tool { fit, .. }) in tools.iter() {
        let listed = fit.law().map(|law| words::list(parameters(law, scales).into_iter().map(worded)));
        let readings = fit.readings().points().len();
        table.push(row![tool_name(name), fit.curve().name(), readings, fit.scatter(), fit.aicc(), listed]);
    }
    record.show(table, Prominence::Page);
}
