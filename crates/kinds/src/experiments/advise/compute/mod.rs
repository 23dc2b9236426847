//! What the models answer.

mod criteria;
pub(super) mod domain;
mod errors;
pub(super) mod forecast;
pub(super) mod models;
pub(super) mod optimum;
pub(super) mod question;
mod reader;
pub(super) mod scopes;
pub(super) mod solve;

use cavaco_analysis::{Context, Groups, Result};
use cavaco_regression::Confidence;

use super::options::Advise;
use domain::Domain;
use forecast::Forecast;
use models::OwnFit;
use optimum::Search;
use question::{Case, Question};
use scopes::{Apart, Checked, Twins};
use solve::Solved;

pub(crate) use criteria::{Stated, StatedGoal, StatedLimit};
pub(crate) use reader::Extrapolated;

pub(crate) struct Advice {
    /// The models that were fitted here, and not taken from elsewhere.
    pub(crate) fits: Groups<OwnFit>,
    pub(crate) question: Question,
    /// One for each of the question's cases, if it has no target.
    pub(crate) forecasts: Vec<Forecast>,
    /// One for each of the question's cases, if it has a target.
    pub(crate) solved: Vec<Solved>,
    /// If there is a goal or a limit.
    pub(crate) search: Option<Search>,
    pub(crate) domain: Option<Domain>,
    /// One for each model.
    pub(crate) scopes: Vec<Checked>,
    pub(crate) twins: Vec<Twins>,
    pub(crate) apart: Vec<Apart>,
}

pub(super) fn compute(options: &Advise, context: &mut Context) -> Result<Advice> {
    question::check(options)?;
    let (fits, models) = models::gather(options, context)?;
    let confidence = context.confidence();
    let mut scopes: Vec<Checked> = models.iter().map(Checked::new).collect();
    let twins = scopes::twins(&models);
    let apart = scopes::apart(&models);
    let question = Question::new(options, models, confidence)?;

    let (forecasts, solved) = match &question.target {
        Some(target) => (Vec::new(), solve::each_case(&question, target, confidence)?),
        None => (forecasts(&question, confidence)?, Vec::new()),
    };
    let has_search = question.goal.is_some() || !question.limits.is_empty();
    let search = if has_search { Some(Search::new(&question, confidence)?) } else { None };
    let best = search.as_ref().and_then(Search::best_point);
    let marks = marks(&question, &solved);
    for point in marks.iter().map(|mark| mark.point.as_slice()).chain(best) {
        for scope in &mut scopes {
            scope.add(&question.space, point)?;
        }
    }
    let domain = Domain::new(&question, &marks, best);
    Ok(Advice { fits, question, forecasts, solved, search, domain, scopes, twins, apart })
}

fn forecasts(question: &Question, confidence: Confidence) -> Result<Vec<Forecast>> {
    question.cases.iter().map(|case| Forecast::new(question, case.point.clone(), confidence)).collect()
}

/// The points to mark in the domain: the solutions if there is a target, or else the cases themselves.
fn marks(question: &Question, solved: &[Solved]) -> Vec<Case> {
    if question.target.is_none() {
        return question.cases.clone();
    }
    let mut marks = Vec::new();
    for (case, solved) in question.cases.iter().zip(solved) {
        for forecast in &solved.forecasts {
            marks.push(Case { preset: case.preset.clone(), point: forecast.point.clone() });
        }
    }
    marks
}
