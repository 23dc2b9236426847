//! Fitting every life law to the same edges, and ranking them.

use cavaco_regression::censored::Spread;
use cavaco_regression::search::minimum;
use cavaco_regression::{Confidence, Estimate};
use cavaco_units::Time;

use super::forms::{LawForm, Terms};
use super::log_fit::fit_lives;
use super::{Edge, LawError, ToolCorner};

/// Up to this many edges each is left out in turn; beyond it, a tenth of them at a time.
const MOST_SINGLE_FOLDS: usize = 60;
const MOST_SWEEPS: usize = 50;

/// One constant of a law, by its symbol in [`LawForm::equation`].
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Constant {
    /// The symbol.
    pub symbol: &'static str,
    /// The value, with an approximate interval by the delta method.
    pub estimate: Estimate,
}

/// A fitted law with its scores.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct RankedLaw {
    /// Which law.
    pub form: LawForm,
    /// Its constants.
    pub constants: Vec<Constant>,
    /// −2·ln L + 2p + 2p(p + 1)/(N − p − 1) for N edges, where p counts the scatter too. Lower is better.
    pub aicc: f64,
    /// The root mean square error in ln T of worn-out edges, each predicted by a fit without it.
    /// `None` if the law cannot be fitted without one of them.
    pub cross_validation: Option<f64>,
    /// The standard deviation of ln T about the law.
    pub scatter: Option<f64>,
    /// The median life of each edge.
    pub predicted: Vec<Time>,
}

/// The laws that the edges support, and why the others were left out.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct LawComparison {
    /// From the lowest AICc.
    pub ranked: Vec<RankedLaw>,
    /// Each law that could not be ranked, with the reason.
    pub left_out: Vec<(LawForm, LawError)>,
}

impl LawComparison {
    /// Fits every law. Colding's needs the tool's corner.
    pub fn new(edges: &[Edge], corner: Option<ToolCorner>, confidence: Confidence) -> Self {
        use LawForm::{Colding, ExpandedTaylor, KonigDepiereux, Kronenberg, Taylor};
        let (mut ranked, mut left_out) = (Vec::new(), Vec::new());
        for form in [Taylor, ExpandedTaylor, Kronenberg, Colding, KonigDepiereux] {
            match Terms::new(form, edges, corner).and_then(|terms| Problem { terms, edges }.rank(form, confidence)) {
                Ok(law) => ranked.push(law),
                Err(error) => left_out.push((form, error)),
            }
        }
        ranked.sort_by(|a, b| a.aicc.total_cmp(&b.aicc));
        Self { ranked, left_out }
    }
}

struct Problem<'a> {
    terms: Terms,
    edges: &'a [Edge],
}

/// A law at its greatest likelihood.
struct Profile {
    /// The intercept, the columns' coefficients and the shape constants.
    parameters: Vec<f64>,
    log_likelihood: f64,
    /// Whether the shape constants stopped moving.
    settled: bool,
}

impl Problem<'_> {
    fn rank(&self, form: LawForm, confidence: Confidence) -> Result<RankedLaw, LawError> {
        let all: Vec<usize> = (0..self.edges.len()).collect();
        let (limits, linear) = (self.terms.shape_limits(), self.terms.width() + 1);
        let size = linear + limits.len();
        if self.edges.iter().filter(|edge| !edge.censored).count() < size + 3 {
            return Err(LawError::TooFewEdges(size + 3));
        }
        let Profile { parameters, log_likelihood, settled } = self.profile(&all, vec![0.0; limits.len()])?;
        let shape = &parameters[linear..];
        if !settled || shape.iter().zip(&limits).any(|(value, limit)| value.abs() > 0.999 * limit) {
            return Err(LawError::Unsettled);
        }
        // The law made linear about its optimum gives the covariance of all its parameters.
        let mut columns = self.columns(&all, shape);
        let slopes = |j| all.iter().map(|&edge| slope(|at| self.terms.ln_life(edge, at), &parameters, j)).collect();
        columns.extend((linear..size).map(slopes));
        let tangent = fit_lives(self.edges, &columns)?;
        let constants = self.terms.constants(&parameters).into_iter().enumerate().map(|(i, (symbol, value))| {
            let gradient: Vec<f64> =
                (0..size).map(|j| slope(|at| self.terms.constants(at)[i].1, &parameters, j)).collect();
            let estimate = tangent.derived(value, &gradient, confidence);
            Constant { symbol, estimate: if symbol == "C" { estimate.map_monotone(f64::exp) } else { estimate } }
        });
        let (p, count) = (size as f64 + 1.0, all.len() as f64);
        Ok(RankedLaw {
            form,
            constants: constants.filter(|constant| constant.estimate.value.is_finite()).collect(),
            aicc: -2.0 * log_likelihood + 2.0 * p + 2.0 * p * (p + 1.0) / (count - p - 1.0),
            cross_validation: self.cross_validate(shape),
            scatter: tangent.spread().map(Spread::deviation),
            predicted: all
                .iter()
                .map(|&edge| Time::from_minutes(self.terms.ln_life(edge, &parameters).exp()))
                .collect(),
        })
    }

    fn columns(&self, rows: &[usize], shape: &[f64]) -> Vec<Vec<f64>> {
        let column = |j| rows.iter().map(|&edge| self.terms.value(j, edge, shape)).collect();
        (0..self.terms.width()).map(column).collect()
    }

    /// The greatest likelihood over `rows`. Each shape constant is profiled in turn until none moves.
    fn profile(&self, rows: &[usize], mut shape: Vec<f64>) -> Result<Profile, LawError> {
        let edges: Vec<Edge> = rows.iter().map(|&row| self.edges[row]).collect();
        let fit = |shape: &[f64]| fit_lives(&edges, &self.columns(rows, shape));
        let settled = (0..MOST_SWEEPS).any(|_| {
            let mut moved = 0.0_f64;
            for (i, limit) in self.terms.shape_limits().into_iter().enumerate() {
                let mut trial = shape.clone();
                let misfit = |value| {
                    trial[i] = value;
                    fit(&trial).map_or(f64::INFINITY, |fit| -fit.log_likelihood())
                };
                if let Some((best, _)) = minimum(misfit, -limit, limit, 16) {
                    moved = moved.max((best - std::mem::replace(&mut shape[i], best)).abs());
                }
            }
            shape.len() < 2 || moved < 1e-5
        });
        let best = fit(&shape)?;
        Ok(Profile {
            parameters: [best.coefficients(), &shape].concat(),
            log_likelihood: best.log_likelihood(),
            settled,
        })
    }

    fn cross_validate(&self, start: &[f64]) -> Option<f64> {
        let count = self.edges.len();
        let folds = if count <= MOST_SINGLE_FOLDS { count } else { 10 };
        let mut squares = Vec::new();
        for fold in 0..folds {
            let (held, kept): (Vec<usize>, Vec<usize>) = (0..count).partition(|edge| edge % folds == fold);
            let parameters = self.profile(&kept, start.to_vec()).ok()?.parameters;
            let error = |edge: usize| self.edges[edge].life.minutes().ln() - self.terms.ln_life(edge, &parameters);
            squares.extend(held.into_iter().filter(|&edge| !self.edges[edge].censored).map(|edge| error(edge).powi(2)));
        }
        Some((squares.iter().sum::<f64>() / squares.len() as f64).sqrt()).filter(|error| error.is_finite())
    }
}

/// The derivative along parameter `j`, by central differences.
fn slope(function: impl Fn(&[f64]) -> f64, at: &[f64], j: usize) -> f64 {
    let step = 1e-6 * at[j].abs().max(1e-2);
    let moved = |by: f64| {
        let mut point = at.to_vec();
        point[j] += by;
        function(&point)
    };
    (moved(step) - moved(-step)) / (2.0 * step)
}
