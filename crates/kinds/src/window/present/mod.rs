//! The solved window in words, tables and a chart.

mod chart;
mod conflict;
mod models;
mod names;
mod optima;

use cavaco_analysis::Record;

use super::compute::Computed;
use super::options::Options;
use names::Names;

pub(super) fn present(options: &Options, computed: &Computed, record: &mut Record) {
    let names = Names::new(computed, record.level());
    let solution = &computed.solution;
    models::describe(computed, record);
    record.verdict("feasible", if solution.optima.is_empty() { "no" } else { "yes" });
    record.figure(chart::draw(computed, &names));
    if solution.optima.is_empty() {
        conflict::describe(solution, &names, record);
    } else {
        for optimum in &solution.optima {
            optima::describe(computed, optimum, &names, record);
        }
        optima::compare(solution, &names, record);
    }
    record.method(format!(
        "Each limit's boundary is located at {} speeds, and the best points are refined between them. With a tool \
         change tft, the removal rate Q counts as Q/(1 + tft/T). A cm³ costs (S/60 + (S·tft/60 + K)/T)/Q, without \
         handling or material. Limits apply to the models' central values, so a fitted life is a median, unless a \
         prediction bound is asked for.",
        options.points
    ));
}
