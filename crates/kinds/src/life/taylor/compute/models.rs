//! The models that `taylor` hands on.

use std::collections::BTreeMap;

use cavaco_analysis::Result;
use cavaco_analysis::model::Linear;
use cavaco_process::models::LifeLaw;
use cavaco_process::{Hold, Parameter, Tested};
use cavaco_regression::{Confidence, Dataset, Formula, LinearFit};
use cavaco_tool_life::laws::{Edge, LawComparison, LawForm, LifeModel, TaylorFit};
use cavaco_units::{CuttingSpeed, FeedBasis, Length, Time};

use super::trial::Trial;

/// Taylor's law and, where the cut varies, the expanded law beside it.
pub(super) fn life_law(fit: TaylorFit, trial: &Trial, confidence: Confidence) -> LifeLaw {
    let model = if trial.cut_varies() { LifeModel::new(fit.edges(), confidence).ok() } else { None };
    LifeLaw::fitted(fit, model, trial.feed_basis).under(&trial.conditions)
}

/// A law that is this much behind in AICc has next to no support.
const FAR_BEHIND: f64 = 10.0;
/// Lives scatter by more than this factor in most shops, so a smaller misfit changes no decision.
const SLIGHT_MISFIT: f64 = 1.2;

/// How far the expanded law is from a law that follows the edges much better.
#[derive(Clone, Copy)]
pub(crate) struct Misfit {
    pub(crate) better: LawForm,
    /// The largest ratio of their lives at a tested cut, either way.
    pub(crate) factor: f64,
}

pub(super) fn misfit(comparison: &LawComparison) -> Option<Misfit> {
    let best = comparison.ranked.first()?;
    let expanded = comparison.ranked.iter().find(|law| law.form == LawForm::ExpandedTaylor)?;
    let lives = expanded.predicted.iter().zip(&best.predicted);
    let factor = lives.map(|(own, better)| (own.minutes() / better.minutes()).ln().abs()).fold(0.0, f64::max).exp();
    let is_far_worse = expanded.aicc > best.aicc + FAR_BEHIND && factor > SLIGHT_MISFIT;
    is_far_worse.then_some(Misfit { better: best.form, factor })
}

/// A setting as the saved model knows it.
struct Predictor {
    name: &'static str,
    unit: &'static str,
    value: fn(&Edge) -> Option<f64>,
}

const PREDICTORS: [Predictor; 4] = [
    Predictor { name: "v", unit: CuttingSpeed::UNIT, value: |edge| Some(edge.speed.m_per_min()) },
    Predictor { name: "f", unit: Length::UNIT, value: |edge| edge.feed.map(Length::mm) },
    Predictor { name: "ap", unit: Length::UNIT, value: |edge| edge.depth.map(Length::mm) },
    Predictor { name: "VB", unit: Length::UNIT, value: |edge| edge.wear_limit.map(Length::mm) },
];

/// The least-squares fit of ln T on every setting that varies, for `cavaco predict`.
pub(super) fn linear(edges: &[Edge], law: &LifeLaw, basis: Option<FeedBasis>) -> Result<Option<Linear>> {
    // Least squares would take a lower bound for a life.
    if edges.iter().any(|edge| edge.censored) {
        return Ok(None);
    }
    let mut data = Dataset::new().with_numbers("T", edges.iter().map(|edge| edge.life.minutes()).collect());
    let mut units = BTreeMap::from([("T".to_owned(), Time::UNIT.to_owned())]);
    let mut terms = Vec::new();
    for Predictor { name, unit, value } in PREDICTORS {
        let Some(values) = edges.iter().map(value).collect::<Option<Vec<f64>>>() else { continue };
        if values.iter().any(|value| *value != values[0]) {
            let unit = basis.filter(|_| name == "f").map_or(unit, FeedBasis::unit);
            units.insert(name.to_owned(), unit.to_owned());
            terms.push(format!("log({name})"));
            data = data.with_numbers(name, values);
        }
    }
    let formula: Formula = format!("log(T) ~ {}", terms.join(" + ")).parse()?;
    // Equal lives, or fewer edges than settings, leave nothing to predict from.
    let Ok(fit) = LinearFit::new(&formula, &data) else { return Ok(None) };
    let mut linear = Linear::with_units(fit.model(), units);
    // Whatever varies among the named settings is a variable here, and knows its own range.
    let is_variable = |tested: &Tested| match tested.parameter {
        Parameter::WearLimit => linear.unit("VB") == Length::UNIT,
        _ => tested.hold == Hold::Fitted,
    };
    linear.scope = law.scope().revised(|tested| (!is_variable(tested)).then_some(tested.hold));
    Ok(Some(linear))
}
