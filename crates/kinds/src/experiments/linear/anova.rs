//! The analysis of variance, and the test for lack of fit.

use cavaco_regression::Variation;
use cavaco_report::{Cell, Table, row};

use super::{Fitted, squared};
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{WarningKind, words};

impl Fitted<'_> {
    pub(crate) fn report_anova(&self, context: &mut Unsplit) {
        let (anova, unit) = (self.fit.anova(), squared(self.scale().1));
        let headings = ["sequential SS", "adjusted SS", "mean square"].map(|name| words::heading(name, &unit));
        let [sequential_sum, adjusted_sum, mean_square] = headings.each_ref().map(String::as_str);
        let columns = ["source", "df", sequential_sum, "contribution [%]", adjusted_sum, mean_square, "F", "p"];
        let mut table = Table::new("anova", "Analysis of variance", columns).with_note(
            "A sequential sum of squares (SS) is what a term adds to those above it, and gives its contribution. \
             The adjusted one is what it adds to all the others, and gives F and p.",
        );
        let mut add = |label: &str, name: &str, sequential: &Variation, adjusted: Option<&Variation>| {
            let share = 100.0 * sequential.sum_of_squares / anova.total.sum_of_squares;
            let (sum, mean) = (adjusted.map(|it| it.sum_of_squares), adjusted.and_then(|it| it.mean_square));
            let (f, p) = (adjusted.and_then(|it| it.f), adjusted.and_then(|it| it.p));
            table.push(row![
                label,
                sequential.df,
                sequential.sum_of_squares,
                share,
                sum,
                mean,
                f,
                Cell::probability(p)
            ]);
            context.quantity(format!("{name}.df"), "", sequential.df);
            context.quantity(format!("{name}.sum_of_squares"), &unit, sequential.sum_of_squares);
            context.quantity(format!("{name}.f"), "", f);
            context.quantity(format!("{name}.p"), "", p);
            if name.starts_with("anova.") {
                context.quantity(format!("{name}.adjusted_sum_of_squares"), &unit, sum);
                context.quantity(format!("{name}.contribution"), "%", share);
            }
        };
        add("model", "model", &anova.model, Some(&anova.model));
        for term in &anova.terms {
            add(&term.name, &format!("anova.{}", term.name), &term.sequential, term.adjusted.as_ref());
        }
        add("residual", "residual", &anova.residual, Some(&anova.residual));
        if let Some(split) = self.fit.lack_of_fit() {
            add("lack of fit", "lack_of_fit", &split.lack_of_fit, Some(&split.lack_of_fit));
            add("pure error", "pure_error", &split.pure_error, Some(&split.pure_error));
        }
        add("total", "total", &anova.total, None);
        context.show(table, Prominence::Summary);
        if let Some(p) =
            self.fit.lack_of_fit().and_then(|split| split.lack_of_fit.p).filter(|p| *p < context.significance())
        {
            context.warn(
                WarningKind::LackOfFit,
                format!("the model misses the data by more than replicates differ ({})", words::p_value(p)),
                "a term is missing, or the replicates were not independent runs",
                "add interactions or squares, or transform the response",
            );
        }
    }
}
