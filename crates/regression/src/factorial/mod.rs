//! Two-level factorial designs: recognised from the runs, then fitted by least squares.
//!
//! ```
//! use cavaco_regression::factorial::{Experiment, FactorialFit, Layout};
//!
//! // Synthetic data: a 2² design run twice.
//! let experiment = Experiment::new("Ra", [1.0, 2.1, 0.8, 1.5, 1.2, 2.3, 0.8, 1.7])
//!     .with_numbers("feed", [0.1, 0.2, 0.1, 0.2, 0.1, 0.2, 0.1, 0.2])
//!     .with_labels("coolant", ["no", "no", "yes", "yes", "no", "no", "yes", "yes"]);
//! let fit = FactorialFit::new(&experiment)?;
//!
//! assert_eq!(fit.design().layout, Layout::Full);
//! let feed = &fit.effects()[0];
//! assert!((feed.estimate.value - 0.95).abs() < 1e-12);
//! assert_eq!(feed.significant, Some(true));
//! # Ok::<(), cavaco_regression::factorial::FactorialError>(())
//! ```

mod aliases;
mod coded_fit;
mod design;
mod effects;
mod error;
mod error_estimate;
mod factor;
mod fraction;
mod runs;
mod surface;
mod terms;
mod word;

pub use aliases::LostEffect;
pub use design::{Alias, Design, Generator, Layout};
pub use effects::{Curvature, Effect};
pub use error::FactorialError;
pub use error_estimate::{ErrorEstimate, Lenth, Untestable};
pub use factor::{Factor, Level, Levels};
pub use runs::{Experiment, Run};
pub use terms::Terms;

use crate::{Confidence, EquationTerm, Estimate, LinearFit, LinearModel, Setting};
use aliases::Chains;
use coded_fit::CodedFit;
use effects::Tests;
use runs::Runs;
use surface::Surface;
use terms::Selection;

/// Choices for the analysis of a two-level design.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct FactorialOptions {
    /// The level of every interval, and one minus that of every test.
    pub confidence: Confidence,
    /// The effects to estimate.
    pub terms: Terms,
}

impl FactorialOptions {
    /// Sets [`confidence`](Self::confidence).
    #[must_use]
    pub fn with_confidence(self, confidence: Confidence) -> Self {
        Self { confidence, ..self }
    }

    /// Sets [`terms`](Self::terms).
    #[must_use]
    pub fn with_terms(self, terms: Terms) -> Self {
        Self { terms, ..self }
    }
}

/// An analysed two-level design.
#[derive(Debug, Clone)]
pub struct FactorialFit {
    runs: Runs,
    design: Design,
    confidence: Confidence,
    intercept: Estimate,
    effects: Vec<Effect>,
    curvature: Option<Curvature>,
    error: Result<ErrorEstimate, Untestable>,
    confounded: Vec<LostEffect>,
    inseparable: Vec<LostEffect>,
    linear_fit: LinearFit,
    /// Text factors are ±1 here, so that 0 averages over them.
    numeric_model: LinearModel,
    model: LinearModel,
}

impl FactorialFit {
    /// Estimates all that the design can, with 95 % intervals.
    pub fn new(experiment: &Experiment) -> Result<Self, FactorialError> {
        Self::with_options(experiment, &FactorialOptions::default())
    }

    /// Fits with the given options.
    pub fn with_options(experiment: &Experiment, options: &FactorialOptions) -> Result<Self, FactorialError> {
        let confidence = options.confidence;
        let runs = Runs::code(experiment)?;
        let (design, fraction) = Design::recognise(&runs);
        let selection = Selection::new(&options.terms, &runs, &design, &fraction)?;
        let coded = CodedFit::new(&runs, &selection.estimated, confidence)?;
        let chains = Chains::new(&runs, &design, &fraction);
        let tests = Tests::new(&coded, &runs, confidence);
        let partial_aliases = chains.partial_aliases(&design, &selection, &coded);
        let surface = Surface::new(&coded, &runs);
        let numeric_model = surface.numeric_model(&runs)?;
        Ok(Self {
            intercept: fitted_mean(&numeric_model, &runs, &[], confidence)?,
            effects: tests.effects(&runs, &chains, partial_aliases),
            curvature: tests.curvature(),
            error: tests.error,
            confounded: chains.lost(&selection.confounded),
            inseparable: chains.lost(&selection.inseparable),
            model: surface.labelled_model(&runs)?,
            linear_fit: coded.fit,
            numeric_model,
            confidence,
            design,
            runs,
        })
    }

    /// The design that the runs form.
    pub fn design(&self) -> &Design {
        &self.design
    }

    /// The factors, in the order given.
    pub fn factors(&self) -> &[Factor] {
        &self.runs.factors
    }

    /// The rows, coded, in the order given.
    pub fn runs(&self) -> &[Run] {
        &self.runs.rows
    }

    /// The fitted mean of the corners, averaged over the blocks that hold any.
    pub fn intercept(&self) -> Estimate {
        self.intercept
    }

    /// The effects, lowest order first.
    pub fn effects(&self) -> &[Effect] {
        &self.effects
    }

    /// The test for curvature. It needs centre points in a block that also holds corners.
    pub fn curvature(&self) -> Option<&Curvature> {
        self.curvature.as_ref()
    }

    /// The error that the effects are tested against: the residual one or, if the model leaves no
    /// scatter, Lenth's.
    pub fn error_estimate(&self) -> Result<ErrorEstimate, Untestable> {
        self.error
    }

    /// The effects that are constant within every block, and so are not estimated.
    pub fn confounded_with_blocks(&self) -> &[LostEffect] {
        &self.confounded
    }

    /// The effects left out because, with corners missing or irregular blocks, the runs cannot
    /// separate them from those before. The other estimates assume that they are zero.
    pub fn inseparable(&self) -> &[LostEffect] {
        &self.inseparable
    }

    /// The fit to coded factors, with its analysis of variance, diagnostics and Box–Cox power. Its
    /// terms are the blocks, the main effects, curvature and the interactions. Its pure error is
    /// that of rows equal in block and in every factor, whether in the model or not. Its intercept
    /// belongs to one block: see [`intercept`](Self::intercept) and [`model`](Self::model).
    pub fn linear_fit(&self) -> &LinearFit {
        &self.linear_fit
    }

    /// The model to predict from or to save: of the factors that are in some term, in natural
    /// units or by label, averaged over blocks and without curvature. It gives no intervals if the
    /// fit leaves no scatter.
    pub fn model(&self) -> &LinearModel {
        &self.model
    }

    /// The equation of [`model`](Self::model) with every factor coded ±1.
    pub fn coded_equation(&self) -> Vec<EquationTerm> {
        self.numeric_model.equation()
    }

    /// The same in natural units, text factors staying ±1. `None` if the model has only text
    /// factors, or is too large to multiply out.
    pub fn natural_equation(&self) -> Option<Vec<EquationTerm>> {
        self.numeric_model.natural_equation()
    }

    /// The least-squares mean with some factors at the given levels, and the other factors and the
    /// blocks averaged out. It follows [`model`](Self::model), so a term that is not in the model
    /// does not move it, even if an alias of that term is.
    pub fn mean_at(&self, levels: &[(&str, Level)]) -> Result<Estimate, FactorialError> {
        fitted_mean(&self.numeric_model, &self.runs, levels, self.confidence)
    }

    /// The measured mean of the centre points that have the given levels, as a text factor's do;
    /// of all of them if no level is given. `None` if there are none.
    pub fn centre_mean(&self, levels: &[(&str, Level)]) -> Result<Option<f64>, FactorialError> {
        let mut points: Vec<&Run> = self.runs().iter().filter(|run| run.is_centre).collect();
        for &(name, level) in levels {
            let factor = self.runs.position(name)?;
            points.retain(|run| f64::from(run.coded[factor]) == level.coded());
        }
        let total: f64 = points.iter().map(|run| run.response).sum();
        Ok((!points.is_empty()).then(|| total / points.len() as f64))
    }
}

/// The model is linear in each factor, so its value at a factor's centre is the mean of its levels.
fn fitted_mean(
    model: &LinearModel,
    runs: &Runs,
    levels: &[(&str, Level)],
    confidence: Confidence,
) -> Result<Estimate, FactorialError> {
    let centre = |factor: &Factor| factor.coding().map_or(0.0, |coding| coding.centre);
    let mut values: Vec<f64> = runs.factors.iter().map(centre).collect();
    for &(name, level) in levels {
        let factor = runs.position(name)?;
        let (low, high) = runs.factors[factor].ends();
        values[factor] = if level == Level::Low { low } else { high };
    }
    let settings = (model.variables().iter())
        .map(|variable| runs.position(&variable.name).map(|factor| Setting::Number(values[factor])))
        .collect::<Result<Vec<_>, _>>()?;
    Ok(model.predict(&settings, confidence)?.mean)
}
