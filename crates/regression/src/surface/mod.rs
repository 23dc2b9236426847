//! Second-order response surfaces: the design, the fit, the stationary point and ridges.
//!
//! ```
//! use cavaco_regression::Dataset;
//! use cavaco_regression::surface::{Nature, SurfaceFit, SurfaceOptions};
//!
//! // Synthetic data: y = (x − 2.5)².
//! let data = Dataset::new().with_numbers("x", vec![1.0, 2.0, 3.0]).with_numbers("y", vec![2.25, 0.25, 0.25]);
//! let fit = SurfaceFit::new(&data, "y", &["x"], &SurfaceOptions::default())?;
//! assert_eq!(fit.nature(), Nature::Minimum);
//! assert!(fit.stationary_point().is_some_and(|point| (point.natural[0].value - 2.5).abs() < 1e-12));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod blocks;
mod canonical;
pub(crate) mod columns;
mod design;
mod error;

pub use canonical::{Nature, PrincipalAxis};
pub use design::Design;
pub use error::SurfaceError;

use crate::dataset::Values;
use crate::numeric::distribution::two_sided_p;
use crate::reduce::{self, Step};
use crate::{
    Coding, Coefficient, Confidence, Dataset, Estimate, FitError, FitOptions, Formula, LinearFit, LinearModel,
    Prediction, Setting,
};
use canonical::Canonical;
use columns::{labelled, length, repeated};

/// Choices for a surface.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct SurfaceOptions {
    /// The level of every interval and test.
    pub confidence: Confidence,
    /// The column that tells blocks apart.
    pub block: Option<String>,
    /// Whether to drop terms by [`reduce::backward`].
    pub reduce: bool,
}

/// A setting of the variables of [`SurfaceFit::model`], in their order.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Point {
    /// In coded units.
    pub coded: Vec<Estimate>,
    /// In natural units.
    pub natural: Vec<Estimate>,
    /// The response there, taking the point as given.
    pub prediction: Prediction,
    /// Whether it is within every tested range, and no farther from the centre than the farthest run.
    pub is_inside: bool,
}

/// A fitted second-order surface.
#[derive(Debug, Clone)]
pub struct SurfaceFit {
    design: Design,
    codings: Vec<Coding>,
    fit: LinearFit,
    steps: Vec<Step>,
    model: LinearModel,
    canonical: Canonical,
    radius: f64,
    confidence: Confidence,
}

impl SurfaceFit {
    /// Fits the factors, their squares and their products in pairs, in coded units.
    pub fn new(
        data: &Dataset,
        response: &str,
        factors: &[&str],
        options: &SurfaceOptions,
    ) -> Result<Self, SurfaceError> {
        let block = options.block.as_deref();
        if !(1..=error::MOST_FACTORS).contains(&factors.len()) {
            return Err(SurfaceError::FactorCount(factors.len()));
        }
        if let Some(name) = repeated(factors.iter().copied().chain([response]).chain(block)) {
            return Err(SurfaceError::Repeated(name.into()));
        }
        let rows = length(data, response)?;
        let column = |&name: &&str| match data.column_of_length(name, rows)? {
            Values::Numbers(values, _)
                if design::levels(values.iter().copied().filter(|it| it.is_finite())).len() > 2 =>
            {
                Ok(&values[..])
            }
            _ => Err(SurfaceError::TooFewLevels(name.into())),
        };
        let columns = factors.iter().map(column).collect::<Result<Vec<_>, _>>()?;
        // The plain fit reports values that are not finite, which have no place in a design.
        LinearFit::new(&Formula::polynomial(response, factors.iter().map(|&name| vec![(name, 1.0)])), data)?;
        let (design, codings) = design::recognise(&columns);
        let mut coded = block.map_or_else(|| Ok(data.clone()), |block| labelled(data.clone(), block))?;
        for ((&name, values), &coding) in factors.iter().zip(&columns).zip(&codings) {
            coded = coded.with_coded_numbers(name, values.to_vec(), coding);
        }

        let (fit, steps) = fit(&second_order(response, factors, block), &coded, options)?;
        let model = if block.is_some() { blocks::averaged(fit.model())? } else { fit.model().clone() };
        let is_kept = |factor: &usize| model.variables().iter().any(|variable| variable.name == factors[*factor]);
        let squared_distance = |row: usize| -> f64 {
            (0..factors.len()).filter(is_kept).map(|factor| codings[factor].code(columns[factor][row]).powi(2)).sum()
        };
        let radius = (0..rows).map(squared_distance).fold(0.0, f64::max).sqrt();
        let canonical = canonical::analyse(&model, options.confidence);
        Ok(Self { design, codings, fit, steps, model, canonical, radius, confidence: options.confidence })
    }

    /// The pattern of the runs.
    pub fn design(&self) -> Design {
        self.design
    }

    /// The coding of each factor given.
    pub fn codings(&self) -> &[Coding] {
        &self.codings
    }

    /// The fit with its blocks, for the analysis of variance and the diagnostics.
    pub fn linear_fit(&self) -> &LinearFit {
        &self.fit
    }

    /// The terms that were dropped, in order.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The surface averaged over the blocks. It predicts from natural values.
    pub fn model(&self) -> &LinearModel {
        &self.model
    }

    /// The coded coefficients of [`model`](Self::model).
    pub fn coefficients(&self) -> Vec<Coefficient> {
        let all = self.fit.coefficients();
        let mut own = all[all.len() - self.model.coefficients.len()..].to_vec();
        let centre = self.point(vec![Estimate::exact(0.0); self.model.variables().len()]);
        let estimate = centre.map_or(Estimate::exact(self.model.coefficients[0]), |centre| centre.prediction.mean);
        let t = estimate.standard_error.filter(|&error| error > 0.0).map(|error| estimate.value / error);
        own[0] =
            Coefficient { estimate, t, p: t.map(|t| two_sided_p(t, self.model.residual_df as f64)), ..all[0].clone() };
        own
    }

    /// The principal axes, by falling eigenvalue.
    pub fn axes(&self) -> &[PrincipalAxis] {
        &self.canonical.axes
    }

    /// The shape, as far as the data show it.
    pub fn nature(&self) -> Nature {
        self.canonical.nature
    }

    /// Where the surface is level, if that is one point. Its coordinates have intervals unless an axis is flat.
    pub fn stationary_point(&self) -> Option<Point> {
        self.point(self.canonical.stationary.clone()?)
    }

    /// The coded distance from the centre to the farthest run.
    pub fn radius(&self) -> f64 {
        self.radius
    }

    /// The highest point at a positive coded distance from the centre.
    pub fn highest_at(&self, radius: f64) -> Option<Point> {
        self.on_ridge(radius, 1.0)
    }

    /// The lowest point at a positive coded distance from the centre.
    pub fn lowest_at(&self, radius: f64) -> Option<Point> {
        self.on_ridge(radius, -1.0)
    }

    fn on_ridge(&self, radius: f64, sign: f64) -> Option<Point> {
        let coded = (radius > 0.0 && radius.is_finite()).then(|| self.canonical.on_ridge(radius, sign))?;
        self.point(coded.into_iter().map(Estimate::exact).collect())
    }

    fn point(&self, coded: Vec<Estimate>) -> Option<Point> {
        let natural = coded.iter().zip(self.model.variables()).map(|(coded, variable)| {
            let Coding { centre, half_range } = variable.coding()?;
            let scaled = coded.scaled(half_range);
            Some(Estimate { standard_error: scaled.standard_error, ..scaled.map_monotone(|offset| centre + offset) })
        });
        let natural: Vec<Estimate> = natural.collect::<Option<_>>()?;
        let settings: Vec<Setting> = natural.iter().map(|it| Setting::Number(it.value)).collect();
        let prediction = self.model.predict(&settings, self.confidence).ok()?;
        let distance = coded.iter().map(|it| it.value * it.value).sum::<f64>().sqrt();
        let is_inside = prediction.outside.is_empty() && distance <= self.radius * (1.0 + 1e-9);
        Some(Point { coded, natural, prediction, is_inside })
    }
}

fn second_order(response: &str, factors: &[&str], block: Option<&str>) -> Formula {
    let plain = block.into_iter().chain(factors.iter().copied()).map(|name| vec![(name, 1.0)]);
    let squares = factors.iter().map(|&name| vec![(name, 2.0)]);
    let pairs =
        (0..factors.len()).flat_map(|i| factors[i + 1..].iter().map(move |&b| vec![(factors[i], 1.0), (b, 1.0)]));
    Formula::polynomial(response, plain.chain(squares).chain(pairs))
}

fn fit(formula: &Formula, data: &Dataset, options: &SurfaceOptions) -> Result<(LinearFit, Vec<Step>), SurfaceError> {
    let fit_options = FitOptions::default().with_confidence(options.confidence);
    let whole = LinearFit::with_options(formula, data, &fit_options)?;
    if let Some(aliased) = whole.aliased().first() {
        return Err(SurfaceError::Inseparable(aliased.term.clone()));
    }
    let reduced = || -> Result<_, FitError> {
        reduce::backward(formula, data, &fit_options, options.block.as_deref().as_slice())
    };
    Ok(if options.reduce { reduced()? } else { (whole, Vec::new()) })
}
