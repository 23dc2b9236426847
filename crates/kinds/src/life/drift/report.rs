//! The findings, quantities, equations and tables of `drift`.

use cavaco_report::{Equation, Math, Table, row};
use cavaco_tool_life::wear::{Bounds, Crossing, Direction, Law, Life};

use super::scales::limit_name;
use super::{Scales, Tool};
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::words;
use cavaco_analysis::{GroupName, Unsplit};

/// With more tools, the table of curves stands in for their equations.
const MOST_EQUATIONS: usize = 6;

pub(super) fn name_cell(name: &GroupName) -> Option<&str> {
    Some(name.label.as_str()).filter(|label| !label.is_empty())
}

fn status(crossing: &Crossing) -> &'static str {
    match crossing {
        Crossing::FromTheStart => "beyond the limit from the start",
        Crossing::At(life) if life.is_extrapolated => "extrapolated",
        Crossing::At(_) => "reached",
        Crossing::NotReached => "not reached",
    }
}

/// Each parameter's name, value and unit.
fn parameters(law: Law, scales: &Scales) -> Vec<(&'static str, f64, String)> {
    let unit = || scales.unit.clone();
    let per = if scales.in_pieces() { "piece" } else { &scales.life_unit };
    let rate = format!("{}/{per}", if scales.unit.is_empty() { "1" } else { &scales.unit });
    match law {
        Law::Linear { intercept, slope } => vec![("intercept", intercept, unit()), ("slope", slope, rate)],
        Law::Power { intercept, coefficient, exponent } => {
            vec![
                ("intercept", intercept, unit()),
                ("coefficient", coefficient, unit()),
                ("exponent", exponent, String::new()),
            ]
        }
        Law::ThreeStage { intercept, break_in, settling, steady, acceleration, exponent } => {
            let amounts =
                [("intercept", intercept), ("break_in", break_in), ("steady", steady), ("acceleration", acceleration)];
            // The shape of a stage that is absent means nothing.
            let shapes = [("settling", settling, break_in), ("exponent", exponent, acceleration)];
            let shapes =
                shapes.into_iter().filter(|it| it.2 != 0.0).map(|(name, value, _)| (name, value, String::new()));
            amounts.into_iter().map(|(name, value)| (name, value, unit())).chain(shapes).collect()
        }
        _ => Vec::new(),
    }
}

pub(super) fn record(context: &mut Unsplit, tool: &Tool, scales: &Scales) {
    let fit = &tool.fit;
    context.finding(finding(tool, scales));
    context.verdict("curve", fit.curve().name());
    for (index, (name, value, unit)) in fit.law().into_iter().flat_map(|law| parameters(law, scales)).enumerate() {
        match fit.line() {
            Some(estimates) => context.quantity(name, &unit, estimates.get(index).copied()),
            None => context.quantity(name, &unit, value),
        }
    }
    context.quantity("readings", "", fit.readings().points().len());
    context.quantity("last_reading", &scales.life_unit, fit.readings().range().1);
    context.quantity("residual_sd", &scales.unit, fit.scatter());
    context.quantity("aicc", "", fit.aicc());
    for (limit, crossing) in &tool.crossings {
        let limit = limit_name(*limit);
        context.verdict(format!("status.{limit}"), status(crossing));
        if let Crossing::At(life) = crossing {
            context.quantity(format!("life.{limit}"), &scales.life_unit, life.estimate());
            context.quantity(format!("earliest_life.{limit}"), &scales.life_unit, life.mean.map(|it| it.lower));
            let single = life.reading.map(|_| life.reading_estimate());
            context.quantity(format!("single_reading.{limit}"), &scales.life_unit, single);
        }
    }
    if let Some(service) = tool.service {
        context.quantity("observed_life", &scales.life_unit, service.life);
        context.verdict("censored", if service.censored { "yes" } else { "no" });
    }
}

fn finding(tool: &Tool, scales: &Scales) -> String {
    let (response, (first, last)) = (&scales.response, tool.fit.readings().range());
    if tool.crossings.is_empty() {
        let change = words::amount((tool.fit.value(last) - tool.fit.value(first)).abs(), &scales.unit);
        let course = match tool.fit.trend() {
            Some(Direction::Rising) => format!("rises by {change}"),
            Some(Direction::Falling) => format!("falls by {change}"),
            None => "shows no clear trend".to_owned(),
        };
        return format!("{response} {course} from {} to {}.", words::number(first), scales.life(last));
    }
    let clause = |(limit, crossing): &(f64, Crossing)| {
        let limit = scales.amount(*limit);
        match crossing {
            Crossing::FromTheStart => format!("is beyond {limit} from the start"),
            Crossing::NotReached => format!("is still within {limit} after {}", scales.life(last)),
            Crossing::At(life) => {
                let verb = if life.is_extrapolated { "would reach" } else { "reaches" };
                let doubt = if life.mean.is_some_and(|it| it.upper.is_none()) { " (with no upper bound)" } else { "" };
                format!("{verb} {limit} after {}{doubt}", words::estimate(life.estimate(), &scales.life_unit))
            }
        }
    };
    format!("{response} {}.", words::list(tool.crossings.iter().map(clause)))
}

pub(super) fn equations(context: &mut Unsplit, tools: &[(GroupName, Tool)], scales: &Scales) {
    for (name, tool) in tools.iter().filter(|_| tools.len() <= MOST_EQUATIONS) {
        let (x, u) = (Math::variable(&scales.along), Math::variable("u"));
        let mut label =
            format!("{} against {}", words::heading(&scales.response, &scales.unit), scales.along_heading());
        label.extend(name_cell(name).map(|name| format!(", {name}")));
        let terms = match tool.fit.law() {
            Some(Law::Linear { intercept, slope }) => vec![(intercept, vec![]), (slope, vec![x])],
            Some(Law::Power { intercept, coefficient, exponent }) => {
                vec![(intercept, vec![]), (coefficient, vec![x.pow(exponent)])]
            }
            Some(Law::ThreeStage { intercept, break_in, settling, steady, acceleration, exponent }) => {
                let (first, last) = tool.fit.readings().range();
                label += &format!("; u runs from 0 at {} to 1 at {}", words::number(first), scales.life(last));
                let decay = Math::product([Math::Number(-1.0 / settling), u.clone()]).within("exp");
                let settled = Math::Row(vec![Math::Number(1.0), Math::Operator("−"), decay]).bracketed();
                let stages =
                    [(break_in, vec![settled]), (steady, vec![u.clone()]), (acceleration, vec![u.pow(exponent)])];
                [(intercept, vec![])].into_iter().chain(stages.into_iter().filter(|stage| stage.0 != 0.0)).collect()
            }
            _ => continue,
        };
        context.equation(Equation::sum(label, Math::variable(&scales.response), terms));
    }
}

pub(super) fn tabulate(context: &mut Unsplit, tools: &[(GroupName, Tool)], scales: &Scales) {
    let (limit, life) = (words::heading("limit", &scales.unit), words::heading("life", &scales.life_unit));
    let columns = ["tool", &limit, &life, "lower", "upper", "one reading, lower", "one reading, upper", "status"];
    let mut lives = Table::new("lives", format!("Life at each limit, with {} intervals", context.level()), columns);
    let scatter = words::heading("scatter", &scales.unit);
    let mut curves =
        Table::new("curves", "Fitted curves", ["tool", "curve", "readings", &scatter, "AICc", "parameters"]);
    for (name, Tool { fit, crossings, .. }) in tools {
        for (limit, crossing) in crossings {
            let life: Option<&Life> = if let Crossing::At(life) = crossing { Some(life) } else { None };
            let ends = |bounds: Option<Bounds>| (bounds.map(|it| it.lower), bounds.and_then(|it| it.upper));
            let (mean, one) = (ends(life.and_then(|it| it.mean)), ends(life.and_then(|it| it.reading)));
            let (limit, value) = (limit_name(*limit), life.map(|it| it.value));
            lives.push(row![name_cell(name), limit, value, mean.0, mean.1, one.0, one.1, status(crossing)]);
        }
        let listed = fit.law().map(|law| {
            let parameters = parameters(law, scales).into_iter();
            words::list(parameters.map(|(name, value, unit)| format!("{name} {}", words::amount(value, &unit))))
        });
        let count = fit.readings().points().len();
        curves.push(row![name_cell(name), fit.curve().name(), count, fit.scatter(), fit.aicc(), listed]);
    }
    let note = "The first interval is for the mean curve. The second is where one reading may equal the limit: to keep \
                single pieces within the limit, change the tool by its lower end. A lower end alone means no upper bound.";
    let has_intervals = tools.iter().any(|(_, tool)| tool.fit.scatter().is_some());
    context.show(if has_intervals { lives.with_note(note) } else { lives }, Prominence::Summary);
    context.show(curves, Prominence::Page);
}
