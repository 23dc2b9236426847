//! The steps of a backward elimination.

use cavaco_regression::reduce::Step;
use cavaco_report::{Cell, Table, row};

use super::Fitted;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{WarningKind, words};

impl Fitted<'_> {
    pub(crate) fn report_reduction(&self, context: &mut Unsplit, steps: &[Step]) {
        let formula = self.fit.model().formula();
        context.verdict("reduction.model", formula.to_string());
        context.quantity("reduction.steps", "", steps.len());
        if steps.is_empty() {
            return context.finding("Backward elimination found no term to drop.");
        }
        let dropped = words::list(steps.iter().map(|step| &step.term));
        context.finding(format!("Backward elimination dropped {dropped}, leaving {formula}."));
        let scatter = words::heading("residual SD after", self.scale().1);
        let mut table = Table::new("reduction", "Backward elimination", ["step", "dropped", "p", "R² after", &scatter])
            .with_note(
                "A term stays while a square or an interaction that contains it does. One without a p was aliased.",
            );
        for (position, step) in steps.iter().enumerate() {
            table.push(row![position + 1, &*step.term, Cell::probability(step.p), step.r_squared, step.residual_sd]);
            context.verdict(format!("reduction.{}.term", position + 1), &step.term);
            context.quantity(format!("reduction.{}.p", position + 1), "", step.p);
        }
        context.show(table, Prominence::Summary);
        context.warn(
            WarningKind::Selection,
            "the p values and intervals flatter the reduced model",
            "the same runs chose its terms and tested them",
            "quote the tests of the full model, and confirm predictions with new runs",
        );
    }
}
