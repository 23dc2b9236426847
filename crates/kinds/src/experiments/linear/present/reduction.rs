//! The steps of a backward elimination.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_regression::reduce::Step;
use cavaco_report::{Cell, Table, row};

use crate::experiments::linear::compute::Fitted;

pub(crate) fn report_reduction(record: &mut Record, fitted: Fitted, steps: &[Step]) {
    let formula = fitted.fit.model().formula();
    record.verdict("reduction.model", formula.to_string());
    record.quantity("reduction.steps", "", steps.len());
    if steps.is_empty() {
        return record.finding("Backward elimination found no term to drop.");
    }
    let dropped = words::list(steps.iter().map(|step| &step.term));
    record.finding(format!("Backward elimination dropped {dropped}, leaving {formula}."));

    let scatter = words::heading("residual SD after", fitted.scale_unit());
    let columns = ["step", "dropped", "p", "R² after", &scatter];
    let mut table = Table::new("reduction", "Backward elimination", columns)
        .with_note("A term stays while a square or an interaction that contains it does. One without a p was aliased.");
    for (number, step) in (1_usize..).zip(steps) {
        table.push(row![number, step.term.as_str(), Cell::probability(step.p), step.r_squared, step.residual_sd]);
        record.verdict(format!("reduction.{number}.term"), &step.term);
        record.quantity(format!("reduction.{number}.p"), "", step.p);
    }
    record.show(table, Prominence::Summary);
    record.warn(
        WarningKind::Selection,
        "the p values and intervals flatter the reduced model",
        "the same runs chose its terms and tested them",
        "quote the tests of the full model, and confirm predictions with new runs",
    );
}
