//! The coefficients: their table, and the equations of a coded model.

use cavaco_regression::{Coefficient, EquationTerm, LinearModel};
use cavaco_report::{Cell, Math, Table, row};

use super::{Fitted, coefficient_unit, equation, units_clause};
use cavaco_analysis::Unsplit;
use cavaco_analysis::WarningKind;
use cavaco_analysis::outcome::{Prominence, interval_cells};

/// Each coefficient comes with its unit.
pub(crate) fn report_coefficients<'a>(
    context: &mut Unsplit,
    title: &str,
    coefficients: impl Iterator<Item = (&'a Coefficient, String)>,
) {
    let columns = ["term", "coefficient", "standard error", "lower", "upper", "unit", "t", "p", "VIF"];
    let mut table = Table::new("coefficients", format!("{title}, with {} intervals", context.level()), columns);
    for (Coefficient { name, estimate, t, p, vif, .. }, unit) in coefficients {
        let [lower, upper] = interval_cells(*estimate);
        table.push(row![
            &**name,
            estimate.value,
            estimate.standard_error,
            lower,
            upper,
            &*unit,
            *t,
            Cell::probability(*p),
            *vif
        ]);
        context.quantity(format!("coefficient.{name}"), &unit, *estimate);
        context.quantity(format!("coefficient.{name}.t"), "", *t);
        context.quantity(format!("coefficient.{name}.p"), "", *p);
        context.quantity(format!("coefficient.{name}.vif"), "", *vif);
    }
    context.show(table, Prominence::Summary);
}

impl Fitted<'_> {
    /// A polynomial in coded variables, and the same in natural units.
    pub(crate) fn show_coded_equations(&self, context: &mut Unsplit, model: &LinearModel) {
        let label = format!("In coded units{}", units_clause(&self.data.fields[..1]));
        let coded = |name: &str| Math::variable("x").subscript(name);
        context.equation(equation(label, (self.response().name(), None), &model.equation(), coded));
        if let Some(terms) = model.natural_equation() {
            self.show_natural_equation(context, &terms, |name| Math::variable(name));
        }
    }

    pub(crate) fn show_natural_equation(
        &self,
        context: &mut Unsplit,
        terms: &[EquationTerm],
        variable: impl Fn(&str) -> Math,
    ) {
        let label = format!("In natural units{}", units_clause(&self.data.fields));
        context.equation(equation(label, (self.response().name(), None), terms, variable));
        for term in terms {
            let factors = term
                .factors
                .iter()
                .map(|it| if it.power == 1.0 { it.variable.clone() } else { format!("{}^{}", it.variable, it.power) });
            let name = factors.collect::<Vec<_>>().join(":");
            let unit = coefficient_unit(term, self.response().unit(), &self.data.fields);
            context.quantity(
                format!("natural.{}", if name.is_empty() { "intercept" } else { &name }),
                &unit,
                term.coefficient,
            );
        }
    }

    pub(crate) fn warn_if_saturated(&self, context: &mut Unsplit) {
        if self.fit.summary().residual_df == 0 {
            context.warn(
                WarningKind::FewData,
                "there are no standard errors, intervals or tests",
                "the model has as many coefficients as there are runs",
                "drop a term, or add runs",
            );
        }
    }
}
