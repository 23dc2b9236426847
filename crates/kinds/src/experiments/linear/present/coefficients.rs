//! The table of the coefficients.

use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Prominence, Record};
use cavaco_regression::Coefficient;
use cavaco_report::{Cell, Table, row};

/// Each coefficient comes with its unit.
pub(crate) fn report_coefficients<'a>(
    record: &mut Record,
    title: &str,
    coefficients: impl Iterator<Item = (&'a Coefficient, String)>,
) {
    let title = format!("{title}, with {} intervals", record.level());
    let columns = ["term", "coefficient", "standard error", "lower", "upper", "unit", "t", "p", "VIF"];
    let mut table = Table::new("coefficients", title, columns);
    for (&Coefficient { ref name, estimate, t, p, vif, .. }, unit) in coefficients {
        let [lower, upper] = interval_cells(estimate);
        let mut cells = row![name.as_str(), estimate.value, estimate.standard_error, lower, upper];
        cells.extend(row![unit.as_str(), t, Cell::probability(p), vif]);
        table.push(cells);

        record.quantity(format!("coefficient.{name}"), &unit, estimate);
        record.quantity(format!("coefficient.{name}.t"), "", t);
        record.quantity(format!("coefficient.{name}.p"), "", p);
        record.quantity(format!("coefficient.{name}.vif"), "", vif);
    }
    record.show(table, Prominence::Summary);
}
