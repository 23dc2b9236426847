//! Taylor's law over all the edges of a group.

use std::collections::BTreeMap;

use cavaco_regression::{Dataset, Formula, LinearFit};
use cavaco_report::{Equation, Math, row};
use cavaco_tool_life::laws::{Edge, LifeModel, TaylorFit, TaylorLaw};
use cavaco_units::{CuttingSpeed, Length, Time, significant};

use super::Group;
use super::caveats::Caveat;
use super::input::Trial;
use cavaco_analysis::Result;
use cavaco_analysis::Unsplit;
use cavaco_analysis::model::{Linear, Model};
use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::words;

pub(super) const COLUMNS: [&str; 11] =
    ["edges", "x", "lower", "upper", "k", "n", "C [m/min]", "v15 [m/min]", "v15 lower", "v15 upper", "x from counts"];

/// The life at which catalogues state a speed.
const CATALOGUE_LIFE: Time = Time::from_minutes(15.0);

/// Fits and records the law, and gives it in a sentence.
pub(super) fn fit(context: &mut Unsplit, trial: &Trial, group: &mut Group) -> Result<Option<String>> {
    let lasted = || trial.records.iter().filter(|record| record.life > 0.0);
    let zeros = trial.records.len() - lasted().count();
    let censored = lasted().filter(|record| record.edge.censored).count();
    for (caveat, count) in [(Caveat::ZeroLife, zeros), (Caveat::Censored, censored)] {
        group.caveats.extend((count > 0).then(|| (caveat, words::count(count, "edge"))));
    }
    context.quantity("edges", "", trial.records.len() - zeros);
    context.quantity("censored", "", censored);

    // With a cutting time proportional to 1/v, life is proportional to pieces/v.
    let counted: Vec<Edge> = lasted().map(|record| record.lasting(record.life / record.speed())).collect();
    let counted = trial.in_pieces.then(|| TaylorFit::new(&counted, context.confidence()));
    let counted_x = counted.as_ref().and_then(|fit| Some(fit.as_ref().ok()?.x()));
    context.quantity("x_from_counts", "", counted_x);
    let timed: Option<Vec<Edge>> = lasted().map(|record| Some(record.lasting(trial.minutes(record)?))).collect();
    if timed.is_none() {
        group.caveats.push((Caveat::NoCuttingTime, String::new()));
    }
    let fitted = timed.as_ref().map(|edges| TaylorFit::new(edges, context.confidence()));
    group.edges = timed.unwrap_or_default();
    let fit = match (fitted, counted) {
        (Some(Ok(fit)), _) => fit,
        (Some(Err(error)), _) | (None, Some(Err(error))) => {
            group.caveats.push((Caveat::NoFit { cause: error.to_string(), remedy: error.remedy() }, String::new()));
            return Ok(None);
        }
        (None, _) => {
            let Some(x) = counted_x else { return Ok(None) };
            group.caveats.extend((x.value <= 0.0).then(|| (Caveat::LifeRises, "over all edges".to_owned())));
            let mut cells = row![trial.records.len() - zeros];
            cells.resize(COLUMNS.len() - 1, None::<f64>.into());
            group.law.push([cells, row![x.value]].concat());
            return Ok(Some(format!("The piece counts give x = {}.", words::estimate(x, ""))));
        }
    };
    let sentence = report(context, &fit, counted_x.map(|x| x.value), group);
    if censored == 0 {
        save(context, fit.edges())?;
    }
    let model = trial.cut_varies().then(|| LifeModel::new(fit.edges(), context.confidence()).ok()).flatten();
    context.offer(cavaco_analysis::handover::LifeLaw { fit: fit.clone(), model });
    group.fit = Some(fit);
    Ok(Some(sentence))
}

fn report(context: &mut Unsplit, fit: &TaylorFit, counted_x: Option<f64>, group: &mut Group) -> String {
    let (x, v15, (low, high)) = (fit.x(), fit.speed_for(CATALOGUE_LIFE), fit.tested_speeds());
    let (low, high) = (low.m_per_min(), high.m_per_min());
    let k = Some(fit.ln_k().map_monotone(f64::exp)).filter(|k| k.value.is_normal());
    context.quantity("x", "", x);
    context.quantity("ln_k", "", fit.ln_k());
    context.quantity("k", "", k);
    context.quantity("n", "", fit.n());
    context.quantity("c", CuttingSpeed::UNIT, fit.c());
    context.quantity("v15", CuttingSpeed::UNIT, v15);
    context.quantity("scatter", "", fit.scatter());
    context.quantity("lowest_speed", CuttingSpeed::UNIT, low);
    context.quantity("highest_speed", CuttingSpeed::UNIT, high);
    let ([lower, upper], [slow, fast]) = (interval_cells(x), interval_cells(v15));
    let [k, n, c, speed] = [k, fit.n(), fit.c(), v15].map(|estimate| estimate.map(|it| it.value));
    group.law.push(row![fit.edges().len(), x.value, lower, upper, k, n, c, speed, slow, fast, counted_x]);

    match x.interval {
        _ if x.value <= 0.0 => group.caveats.push((Caveat::LifeRises, "over all edges".to_owned())),
        None => group.caveats.push((Caveat::NoScatter, String::new())),
        Some(interval) if interval.lower <= 0.0 => group.caveats.push((Caveat::UnclearSlope, String::new())),
        Some(_) => {}
    }
    let (exponent, tested) =
        (words::estimate(x, ""), format!("{} to {} m/min", words::number(low), words::number(high)));
    let Some(v15) = v15 else {
        return format!("From {tested}, life hardly falls with speed, or rises: x = {exponent}.");
    };
    let is_outside = !(low..=high).contains(&v15.value);
    if is_outside {
        group.caveats.push((Caveat::Outside, format!("v15 {} m/min", significant(v15.value, 3))));
    }
    if x.interval.is_some() && v15.interval.is_none() {
        return format!("From {tested}, the edges do not clearly show life falling with speed: x = {exponent}.");
    }
    let (speed, flag) =
        (words::estimate(v15, CuttingSpeed::UNIT), if is_outside { ", outside that range" } else { "" });
    format!("From {tested}, x = {exponent}, and an edge lasts 15 min at {speed}{flag}.")
}

/// The law in both notations.
pub(super) fn equations(context: &mut Unsplit, law: TaylorLaw) {
    let (speed, life) = (|| Math::variable("v"), || Math::variable("T"));
    if law.ln_k().exp().is_normal() {
        let right = Math::product([Math::Number(law.ln_k().exp()), speed().pow(-law.x())]);
        context.equation(Equation::new("Taylor's law, with T in min and v in m/min", life(), right));
    }
    if law.x() > 0.0 && law.c().is_normal() {
        let left = Math::product([speed(), life().pow(law.n())]);
        context.equation(Equation::new("The same law, solved for C", left, Math::Number(law.c())));
    }
}

/// Saves the least-squares fit of ln T on every setting that varies, for `cavaco predict`.
fn save(context: &mut Unsplit, edges: &[Edge]) -> Result<()> {
    let lengths = |of: fn(&Edge) -> Option<Length>| edges.iter().map(|edge| of(edge).map(Length::mm)).collect();
    let settings: [(&str, Option<Vec<f64>>); 4] = [
        ("v", Some(edges.iter().map(|edge| edge.speed.m_per_min()).collect())),
        ("f", lengths(|edge| edge.feed)),
        ("ap", lengths(|edge| edge.depth)),
        ("VB", lengths(|edge| edge.wear_limit)),
    ];
    let mut data = Dataset::new().with_numbers("T", edges.iter().map(|edge| edge.life.minutes()).collect());
    let (mut terms, mut units) = (Vec::new(), BTreeMap::from([("T".to_owned(), Time::UNIT.to_owned())]));
    for (name, values) in settings {
        if let Some(values) = values.filter(|values| values.windows(2).any(|pair| pair[0] != pair[1])) {
            units.insert(name.to_owned(), if name == "v" { CuttingSpeed::UNIT } else { Length::UNIT }.to_owned());
            terms.push(format!("log({name})"));
            data = data.with_numbers(name, values);
        }
    }
    let formula: Formula = format!("log(T) ~ {}", terms.join(" + ")).parse()?;
    // Equal lives, or fewer edges than settings, leave nothing to predict from.
    if let Ok(fit) = LinearFit::new(&formula, &data) {
        context.save(Model::Linear(Linear::with_units(fit.model(), units)));
    }
    Ok(())
}
