//! `regress`: a linear model from a formula.

mod curves;
mod power_law;

use cavaco_io::Extract;
use cavaco_regression::{EquationTerm, FitOptions, Formula, reduce};
use cavaco_report::Math;
use clap::Args;

use super::linear::{self, Fitted};
use cavaco_analysis::Result;
use cavaco_analysis::Unsplit;
use cavaco_analysis::UnsplitKind;
use cavaco_analysis::{WarningKind, words};

/// A variance inflated tenfold is the customary sign of collinearity.
const HIGH_VIF: f64 = 10.0;

#[derive(Args)]
pub(super) struct Regress {
    /// The model, as in "log(Ra) ~ vf*N + ap + ap^2 + cat(tool)"; `0 +` drops the intercept
    #[arg(long, value_name = "FORMULA")]
    model: String,
    /// Drop the terms that are not significant, one at a time, keeping those that others contain
    #[arg(long)]
    reduce: bool,
    /// Fit each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    by: Vec<String>,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Regress>();

impl UnsplitKind for Regress {
    const NAME: &'static str = "regress";
    const ABOUT: &'static str = "Fit a linear model from a formula, with ANOVA and diagnostics";
    const EXAMPLE: &'static str =
        r#"cavaco regress data/kanenobu-rossi-2004/roughness-factorial.csv --model "log(Ra) ~ vf*N + ap""#;
    const FIGURES: &'static [&'static str] = &["fit", "predicted", "residuals"];

    fn title(&self) -> String {
        format!("Regression: {}", self.model.trim())
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let table = context.table()?;
        let formula = linear::formula(&self.model, &table)?;
        context.for_each_group(&table, &self.by, &linear::needs(&formula), |context, data| {
            if self.reduce {
                return report_reduced(context, &formula, data);
            }
            let fit = linear::fit(&formula, data, context.confidence())?;
            report(context, Fitted { fit: &fit, data });
            Ok(())
        })?;
        context.method(
            "Ordinary least squares by QR, refined in extended precision. Intervals and tests use Student's t and assume \
             independent runs with equal, normal scatter. The model holds over the tested ranges only.",
        );
        Ok(())
    }
}

fn report_reduced(context: &mut Unsplit, formula: &Formula, data: &Extract) -> Result<()> {
    let options = FitOptions::default().with_confidence(context.confidence());
    let (fit, steps) = reduce::backward(formula, &linear::dataset(&data.fields, 0..data.rows.len()), &options, &[])
        .map_err(|error| linear::with_cells(error, data))?;
    // The fields follow the model's variables, which are now fewer and may be in another order.
    let names = [formula.response()].into_iter().chain(fit.model().formula().predictors());
    let mut kept = data.clone();
    kept.fields = names.filter_map(|name| data.fields.iter().find(|field| field.name() == name).cloned()).collect();
    let fitted = Fitted { fit: &fit, data: &kept };
    fitted.report_reduction(context, &steps);
    report(context, fitted);
    Ok(())
}

fn report(context: &mut Unsplit, fitted: Fitted) {
    let model = fitted.fit.model();
    let terms = model.equation();
    let label = format!("Fitted equation{}", linear::units_clause(&fitted.data.fields));
    fitted.describe_readings(context);
    context.equation(linear::equation(label, (fitted.response().name(), model.response_transform()), &terms, |name| {
        Math::variable(name)
    }));
    power_law::report(context, fitted, &terms);
    curves::draw(context, fitted);
    fitted.draw_diagnostics(context);
    state_findings(context, fitted);
    let units = terms.iter().map(|term| linear::coefficient_unit(term, fitted.scale().1, &fitted.data.fields));
    linear::report_coefficients(context, "Coefficients", fitted.fit.coefficients().iter().zip(units));
    fitted.report_summary(context);
    fitted.report_anova(context);
    warn(context, fitted, &terms);
    fitted.report_diagnostics(context);
    fitted.save(context, model);
}

fn state_findings(context: &mut Unsplit, fitted: Fitted) {
    let tested =
        || fitted.fit.anova().terms.iter().filter_map(|term| Some((term.name.as_str(), term.adjusted.as_ref()?.p?)));
    let (significance, name) = (context.significance(), fitted.scale().0);
    let listed = |significant: bool| {
        let chosen = tested().filter(|(_, p)| (*p < significance) == significant);
        Some(words::list(chosen.map(|(term, p)| format!("{term} ({})", words::p_value(p)))))
            .filter(|list| !list.is_empty())
    };
    listed(true).into_iter().for_each(|terms| context.finding(format!("{name} depends on {terms}.")));
    listed(false).into_iter().for_each(|terms| context.finding(format!("The data show no clear effect of {terms}.")));
    if tested().next().is_none() && fitted.fit.summary().residual_sd.is_none_or(|scatter| scatter == 0.0) {
        context.finding(format!("The model passes through every value of {name}, so nothing can be tested."));
    }
}

fn warn(context: &mut Unsplit, fitted: Fitted, terms: &[EquationTerm]) {
    for aliased in fitted.fit.aliased() {
        let others = words::list(aliased.combination.iter().map(|(name, _)| name));
        let cause = if others.is_empty() {
            "it is zero in every run".to_owned()
        } else {
            format!("in these runs it is a combination of {others}, which take up its effect")
        };
        let symptom = format!("{} is aliased, and was left out of the model", aliased.name);
        context.warn(WarningKind::Aliased, symptom, cause, "drop it, or add runs that vary it by itself");
        context.verdict(format!("aliased.{}", aliased.name), others);
    }
    // A variable is bound to resemble its own powers and products, which harms no prediction.
    let appearances =
        |name: &str| terms.iter().filter(|term| term.factors.iter().any(|it| it.variable == name)).count();
    let inflated = fitted.fit.coefficients().iter().zip(terms).filter(|(coefficient, term)| {
        coefficient.vif.is_some_and(|vif| vif > HIGH_VIF)
            && term.factors.iter().all(|it| appearances(&it.variable) == 1)
    });
    let inflated = words::list(inflated.map(|(coefficient, _)| &coefficient.name));
    if !inflated.is_empty() {
        context.warn(
            WarningKind::Collinear,
            format!("the variance inflation factor of {inflated} is above {HIGH_VIF}"),
            "the predictors vary together, so their separate effects are poorly known",
            "drop one of them, or add runs that vary them independently",
        );
    }
    fitted.warn_if_saturated(context);
}
