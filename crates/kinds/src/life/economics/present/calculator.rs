//! Life, time and cost at a speed that the reader types.

use cavaco_analysis::calculator::{Offered, untested};
use cavaco_analysis::words;
use cavaco_report::calculator::{Calculator, Expression, Input, Output};
use cavaco_tool_life::laws::TaylorLaw;
use cavaco_units::{CuttingSpeed, Time};

use super::names::per_piece;
use crate::life::economics::compute::{Rates, Solution, Solved};

/// Where the speed starts if nothing suggests another, in m/min.
const ANY_SPEED: f64 = 100.0;
/// Without tests or limits, targets are sought up to this factor from the optima.
const REACH: f64 = 4.0;

pub(super) fn of(Solved { solution, tariff, .. }: &Solved) -> Offered {
    let speed = || Expression::input(0);
    let life_by = |law: &TaylorLaw| speed().ln().times(-law.x()).plus(law.ln_k()).exp();
    let life = Expression::least(solution.curve.laws().iter().map(life_by));
    let cutting_time = speed().pow(-1.0).times(tariff.path);
    let edges = Expression::product([cutting_time.clone(), life.clone().pow(-1.0)]);
    let account = |rates: Rates| {
        let cutting = cutting_time.clone().times(rates.per_minute_of_cut);
        Expression::sum([cutting, edges.clone().times(rates.per_edge)]).plus(rates.fixed)
    };
    let mut calculator = Calculator::new([speed_input(solution)])
        .with_output(Output::exact("tool life", Time::UNIT, life))
        .with_note(note(solution));
    let per = per_piece(&solution.setup);
    if let Some(rates) = tariff.minutes {
        calculator = calculator.with_output(Output::exact(format!("time {per}"), Time::UNIT, account(rates)));
    }
    if let Some(rates) = tariff.cost {
        calculator = calculator.with_output(Output::exact(format!("cost {per}"), "", account(rates)));
    }
    Offered { response: String::new(), calculator }
}

fn note(solution: &Solution) -> String {
    let mut note = "The law and the shop's times and costs are taken as exact.".to_owned();
    if solution.curve.laws().len() > 1 {
        note += " Of the laws, the shortest life holds.";
    }
    if solution.is_untested_cut() {
        note += " The feed or the depth is outside the tests of the law.";
    }
    note
}

/// It starts at the slowest optimum. Targets are sought over the tested speeds or, if those are not
/// known, between the limits or well around the optima.
fn speed_input(solution: &Solution) -> Input {
    let [slowest, fastest] = solution.setup.operation.limits().map(|limit| limit.map(CuttingSpeed::m_per_min));
    let optima = solution.optima.all();
    let first = optima.first().map(|optimum| optimum.speed.m_per_min()).or(slowest).or(fastest).unwrap_or(ANY_SPEED);
    let last = optima.last().map_or(first, |optimum| optimum.speed.m_per_min());
    let around = (slowest.unwrap_or(first / REACH), fastest.unwrap_or(last * REACH));
    let (from, to) = solution.tested_speeds().unwrap_or(around);
    let mut input = Input::number("cutting speed", CuttingSpeed::UNIT, first.max(from).min(to), (from, to));

    let amount = |speed| words::amount(speed, CuttingSpeed::UNIT);
    if let Some((low, high)) = solution.tested_speeds() {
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
