//! The analysis of variance, and the test for lack of fit.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_regression::{LinearFit, Variation};
use cavaco_report::{Cell, Table, row};

use crate::experiments::linear::compute::{Adequacy, Fitted};

/// One line of an analysis of variance.
pub(crate) struct Source<'a> {
    pub(crate) label: &'a str,
    /// Starts the names of its quantities.
    pub(crate) key: String,
    pub(crate) sequential: Variation,
    /// What is tested. The total has none.
    pub(crate) adjusted: Option<Variation>,
    is_term: bool,
}

impl<'a> Source<'a> {
    /// One for each term of the model.
    pub(crate) fn terms(fit: &'a LinearFit) -> impl Iterator<Item = Self> {
        fit.anova().terms.iter().map(|term| Self {
            label: &term.name,
            key: format!("anova.{}", term.name),
            sequential: term.sequential,
            adjusted: term.adjusted,
            is_term: true,
        })
    }

    /// A source that is no term, so that nothing adjusts it.
    pub(crate) fn pooled(label: &'a str, variation: Variation) -> Self {
        let key = label.replace(' ', "_");
        Self { label, key, sequential: variation, adjusted: Some(variation), is_term: false }
    }

    pub(crate) fn total(fit: &LinearFit) -> Self {
        Self { adjusted: None, ..Self::pooled("total", fit.anova().total) }
    }

    /// Its share of the total sum of squares, in per cent.
    pub(crate) fn contribution(&self, fit: &LinearFit) -> f64 {
        100.0 * self.sequential.sum_of_squares / fit.anova().total.sum_of_squares
    }

    pub(crate) fn mean_square(&self) -> Option<f64> {
        self.adjusted?.mean_square
    }

    pub(crate) fn f(&self) -> Option<f64> {
        self.adjusted?.f
    }

    pub(crate) fn p(&self) -> Option<f64> {
        self.adjusted?.p
    }
}

fn sources(fit: &LinearFit) -> Vec<Source<'_>> {
    let mut sources = vec![Source::pooled("model", fit.anova().model)];
    sources.extend(Source::terms(fit));
    sources.push(Source::pooled("residual", fit.anova().residual));
    if let Some(split) = fit.lack_of_fit() {
        sources.push(Source::pooled("lack of fit", split.lack_of_fit));
        sources.push(Source::pooled("pure error", split.pure_error));
    }
    sources.push(Source::total(fit));
    sources
}

pub(crate) fn report_anova(record: &mut Record, fitted: Fitted, adequacy: &Adequacy) {
    let unit = squared(fitted.scale_unit());
    let sequential_sum = words::heading("sequential SS", &unit);
    let adjusted_sum = words::heading("adjusted SS", &unit);
    let mean_square = words::heading("mean square", &unit);
    let columns = ["source", "df", &sequential_sum, "contribution [%]", &adjusted_sum, &mean_square, "F", "p"];
    let mut table = Table::new("anova", "Analysis of variance", columns).with_note(
        "A sequential sum of squares (SS) is what a term adds to those above it, and gives its contribution. \
         The adjusted one is what it adds to all the others, and gives F and p.",
    );
    for source in sources(fitted.fit) {
        let Variation { df, sum_of_squares, .. } = source.sequential;
        let share = source.contribution(fitted.fit);
        let adjusted = source.adjusted.map(|adjusted| adjusted.sum_of_squares);
        let p = Cell::probability(source.p());
        table.push(row![source.label, df, sum_of_squares, share, adjusted, source.mean_square(), source.f(), p]);

        let key = &source.key;
        record.quantity(format!("{key}.df"), "", df);
        record.quantity(format!("{key}.sum_of_squares"), &unit, sum_of_squares);
        record.quantity(format!("{key}.f"), "", source.f());
        record.quantity(format!("{key}.p"), "", source.p());
        if source.is_term {
            record.quantity(format!("{key}.adjusted_sum_of_squares"), &unit, adjusted);
            record.quantity(format!("{key}.contribution"), "%", share);
        }
    }
    record.show(table, Prominence::Summary);

    if let Some(p) = adequacy.lack_of_fit {
        record.warn(
            WarningKind::LackOfFit,
            format!("the model misses the data by more than replicates differ ({})", words::p_value(p)),
            "a term is missing, or the replicates were not independent runs",
            "add interactions or squares, or transform the response",
        );
    }
}

/// The unit of a sum of squares.
fn squared(unit: &str) -> String {
    match unit {
        "" => String::new(),
        _ if unit.chars().all(char::is_alphabetic) => format!("{unit}²"),
        _ => format!("({unit})²"),
    }
}
