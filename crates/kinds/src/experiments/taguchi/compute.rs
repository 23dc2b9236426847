//! The S/N ratios and the means of a multi-level design, and its best setting.

use cavaco_analysis::model::Linear;
use cavaco_analysis::{Context, Error, Groups, Result};
use cavaco_io::{Extract, Field, Need};
use cavaco_regression::AnovaTerm;
use cavaco_regression::taguchi::{Goal, TaguchiError, TaguchiFit, TaguchiOptions, Trial};

use super::options::{Aim, Taguchi};
use crate::experiments::linear::compute::{self as linear, Adequacy, Fitted, Residuals};

/// One group's analysis.
pub(super) struct Analysed {
    /// The response, then the factors in order.
    pub(super) data: Extract,
    pub(super) fit: TaguchiFit,
    pub(super) design: Design,
    /// The pairs of factors whose levels do not meet in proportion.
    pub(super) non_orthogonal: Vec<(String, String)>,
    /// The average over the settings, in dB.
    pub(super) overall_ratio: f64,
    /// The average over the settings.
    pub(super) overall_mean: f64,
    /// For a nominal goal, the factors with a clear effect on the mean and none on the S/N ratio.
    pub(super) adjusters: Vec<String>,
    /// Of the fit to the means.
    pub(super) adequacy: Adequacy,
    /// Of the fit to the means.
    pub(super) residuals: Residuals,
    /// As it is saved and handed on.
    pub(super) linear: Linear,
}

pub(super) enum Design {
    FullFactorial,
    OrthogonalArray,
    NonOrthogonal,
}

impl Analysed {
    /// The fit to the means.
    pub(super) fn fitted(&self) -> Fitted<'_> {
        Fitted { fit: self.fit.mean_fit(), data: &self.data }
    }

    pub(super) fn response(&self) -> &Field {
        self.fitted().response()
    }

    pub(super) fn factors(&self) -> &[Field] {
        &self.data.fields[1..]
    }
}

pub(super) fn compute(options: &Taguchi, context: &mut Context) -> Result<Groups<Analysed>> {
    let table = context.table()?;
    let mut how = TaguchiOptions::new(match options.goal {
        Aim::Smaller => Goal::Smaller,
        Aim::Larger => Goal::Larger,
        Aim::Nominal => Goal::Nominal,
    });
    how.confidence = context.confidence();
    how.pooled = options.pool.iter().map(|name| linear::spelt(name, &table)).collect();
    let needs = linear::design_needs(&options.response, &options.factors, Need::numbers_or_labels, None);
    context.each_group(&table, &options.by, &needs, |context, data| {
        let fit = fit(&data, &how)?;
        let pairs = fit.non_orthogonal_pairs().into_iter();
        let non_orthogonal: Vec<_> = pairs.map(|(first, second)| (first.to_owned(), second.to_owned())).collect();
        let has_target = options.goal == Aim::Nominal;
        let adequacy = Adequacy::of(fit.mean_fit(), context.significance());
        Ok(Analysed {
            design: design(&fit, &non_orthogonal),
            non_orthogonal,
            overall_ratio: average(&fit, |trial| trial.ratio),
            overall_mean: average(&fit, |trial| trial.mean),
            adjusters: if has_target { adjusters(&fit, context.significance()) } else { Vec::new() },
            residuals: Residuals::of(fit.mean_fit(), context.confidence()),
            linear: adequacy.noted_in(context.linear(fit.mean_fit().model(), &data)),
            adequacy,
            data,
            fit,
        })
    })
}

fn fit(data: &Extract, how: &TaguchiOptions) -> Result<TaguchiFit> {
    let response = &data.fields[0];
    let factors = &data.fields[1..];
    let rows = 0..data.rows.len();
    // The S/N ratio needs the scatter of a run's readings, which their mean has lost.
    let readings: Vec<Vec<f64>> = rows.clone().map(|row| response.readings(row)).collect();
    let names: Vec<&str> = factors.iter().map(Field::name).collect();
    let fit = TaguchiFit::new(&linear::dataset(factors, rows), (response.name(), &readings), &names, how);
    fit.map_err(|error| match error {
        TaguchiError::NoRatio { row, .. } => Error::from(error).within(&format!("row {}", data.rows[row])),
        _ => error.into(),
    })
}

fn design(fit: &TaguchiFit, non_orthogonal: &[(String, String)]) -> Design {
    let levels = fit.factors().iter().map(|factor| factor.levels.len());
    let combinations = levels.fold(1, usize::saturating_mul);
    if combinations == fit.trials().len() {
        Design::FullFactorial
    } else if non_orthogonal.is_empty() {
        Design::OrthogonalArray
    } else {
        Design::NonOrthogonal
    }
}

fn average(fit: &TaguchiFit, value: fn(&Trial) -> f64) -> f64 {
    fit.trials().iter().map(value).sum::<f64>() / fit.trials().len() as f64
}

fn adjusters(fit: &TaguchiFit, significance: f64) -> Vec<String> {
    // A term without a test is neither clear nor unclear.
    let is_clear = |term: &AnovaTerm| Some(term.adjusted?.p? < significance);
    let mut names = Vec::new();
    for (on_mean, on_ratio) in fit.mean_fit().anova().terms.iter().zip(&fit.ratio_fit().anova().terms) {
        if is_clear(on_mean) == Some(true) && is_clear(on_ratio) == Some(false) {
            names.push(on_mean.name.clone());
        }
    }
    names
}
