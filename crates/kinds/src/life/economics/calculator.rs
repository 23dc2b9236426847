//! Life, time and cost at a speed that the reader types.

use cavaco_report::calculator::{Calculator, Expression, Input, Output};
use cavaco_tool_life::economics::Piece;
use cavaco_tool_life::laws::TaylorLaw;
use cavaco_units::{CuttingSpeed, Time};

use super::solution::Solution;
use super::source::Source;
use cavaco_analysis::calculator::{Offered, untested};
use cavaco_analysis::words;

const SPEED: &str = "cutting speed";

pub(super) fn of(source: &Source, solution: &Solution) -> Offered {
    let (operation, laws) = (&solution.setup.operation, solution.curve.laws());
    let life_by = |law: &TaylorLaw| Expression::input(0).ln().times(-law.x()).plus(law.ln_k()).exp();
    let life = Expression::least(laws.iter().map(life_by));
    let path = operation.part().cutting_time(CuttingSpeed::from_m_per_min(1.0)).minutes();
    let cutting_time = Expression::input(0).pow(-1.0).times(path);
    let edges = Expression::product([cutting_time.clone(), life.clone().pow(-1.0)]);
    // An account is linear in the minutes of cut and the edges used, so three pieces give its rates.
    let account = |measure: fn(Piece) -> Option<f64>| {
        let at = |cut, life| {
            measure(operation.shop().piece(operation.part(), Time::from_minutes(cut), Time::from_minutes(life)))
        };
        let (fixed, with_minute, with_edge) = (at(0.0, 1.0)?, at(1.0, f64::INFINITY)?, at(1.0, 1.0)?);
        let parts = [cutting_time.clone().times(with_minute - fixed), edges.clone().times(with_edge - with_minute)];
        Some(Expression::sum(parts).plus(fixed))
    };
    let per = if solution.setup.has_part { "per piece" } else { "per km of cut" };
    let accounts = [
        account(|piece| Some(piece.time.minutes())).map(|time| Output::exact(format!("time {per}"), Time::UNIT, time)),
        account(|piece| piece.cost).map(|cost| Output::exact(format!("cost {per}"), "", cost)),
    ];
    let mut note = "The law and the shop's times and costs are taken as exact.".to_owned();
    if laws.len() > 1 {
        note += " Of the laws, the shortest life holds.";
    }
    if solution.is_untested_cut {
        note += " The feed or the depth is outside the tests of the law.";
    }
    let calculator = Calculator::new([speed(source, solution)])
        .with_output(Output::exact("tool life", Time::UNIT, life))
        .with_note(note);
    Offered {
        response: String::new(),
        calculator: accounts.into_iter().flatten().fold(calculator, Calculator::with_output),
    }
}

/// It starts at the slowest optimum. Targets are sought over the tested speeds or, if those are not
/// known, between the limits or well around the optima.
fn speed(source: &Source, solution: &Solution) -> Input {
    let [slowest, fastest] = solution.setup.operation.limits().map(|limit| limit.map(CuttingSpeed::m_per_min));
    let best = solution.optima.first().map(|optimum| optimum.speed.value);
    let anchor = best.or(slowest).or(fastest).unwrap_or(100.0);
    let top = solution.optima.last().map_or(anchor, |optimum| optimum.speed.value);
    let span = source.tested.unwrap_or((slowest.unwrap_or(anchor / 4.0), fastest.unwrap_or(top * 4.0)));
    let amount = |speed| words::amount(speed, CuttingSpeed::UNIT);
    let mut input = Input::number(SPEED, CuttingSpeed::UNIT, anchor.max(span.0).min(span.1), span);
    if let Some((low, high)) = source.tested {
        let tested = format!("{} to {}", words::number(low), amount(high));
        input = input.with_hint(format!("tested {tested}")).with_caution((low, high), untested("The speed", &tested));
    }
    if let Some(limit) = slowest {
        let sentence = format!("The speed is below the lowest allowed, {}.", amount(limit));
        input = input.with_caution((limit, f64::INFINITY), sentence);
    }
    if let Some(limit) = fastest {
        let sentence = format!("The speed is above the highest allowed, {}.", amount(limit));
        input = input.with_caution((f64::NEG_INFINITY, limit), sentence);
    }
    input
}
