//! `factorial`: two-level full and fractional designs.

mod design;
mod effect_plots;
mod effects;
mod mean_plots;
mod validation;

use cavaco_io::{Extract, Field, Need};
use cavaco_regression::factorial::{Experiment, Factor, FactorialError, FactorialFit, FactorialOptions, Level, Terms};
use cavaco_report::Math;
use clap::Args;

use super::linear::{self, Fitted};
use cavaco_analysis::Unsplit;
use cavaco_analysis::UnsplitKind;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{flags, words};

#[derive(Args)]
pub(super) struct Factorial {
    /// The measured column; Ra also means the mean of Ra1, Ra2, …
    #[arg(long, value_name = "COLUMN")]
    response: String,
    /// The columns that were set at two levels, perhaps with centre points
    #[arg(long, value_name = "COLUMN", value_delimiter = ',', required = true)]
    factors: Vec<String>,
    /// The column that tells blocks of runs apart
    #[arg(long, value_name = "COLUMN")]
    block: Option<String>,
    /// Highest order of interaction; 1 is the main effects [default: all that the design can estimate]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..))]
    order: Option<u8>,
    /// Estimate only these effects, as in vf,N,vf:N
    #[arg(long, value_name = "TERM", value_delimiter = ',', conflicts_with = "order")]
    terms: Vec<String>,
    /// Compare the equation with each run, and with the scatter between replicates
    #[arg(long)]
    validate: bool,
    /// Validate these coded coefficients instead of the fitted ones: the intercept, then one per effect
    #[arg(long, value_name = "NUMBER", value_delimiter = ',', allow_hyphen_values = true, value_parser = flags::finite)]
    validate_with: Vec<f64>,
    /// Analyse each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    by: Vec<String>,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Factorial>();

impl UnsplitKind for Factorial {
    const NAME: &'static str = "factorial";
    const ABOUT: &'static str = "Effects and ANOVA of a two-level full or fractional design";
    const EXAMPLE: &'static str =
        "cavaco factorial data/kanenobu-rossi-2004/roughness-factorial.csv --response Ra --factors vf,N,ap";
    const FIGURES: &'static [&'static str] =
        &["pareto", "half-normal", "main-effects", "interactions", "cube", "contour", "predicted", "residuals"];

    fn title(&self) -> String {
        format!("Effects of {} on {}", words::list(&self.factors), self.response)
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let table = context.table()?;
        let needs = linear::design_needs(&self.response, &self.factors, Need::numbers_or_labels, self.block.as_deref());
        let respelt = |term: &String| {
            let names = term.split(':').map(|name| table.spelling(name).unwrap_or_else(|| name.to_owned()));
            names.collect::<Vec<_>>().join(":")
        };
        let terms = match self.order {
            Some(order) => Terms::UpToOrder(order.into()),
            None if self.terms.is_empty() => Terms::Estimable,
            None => Terms::Listed(self.terms.iter().map(respelt).collect()),
        };
        let options = FactorialOptions::default().with_confidence(context.confidence()).with_terms(terms);
        context.for_each_group(&table, &self.by, &needs, |context, data| {
            let fit = FactorialFit::with_options(&self.experiment(data), &options).map_err(|error| match error {
                FactorialError::NeitherCornerNorCentre { row, .. } => {
                    Error::from(error).within(&format!("row {}", data.rows[row]))
                }
                _ => error.into(),
            })?;
            self.report(context, &Analysed { fit: &fit, data })
        })?;
        context.method(
            "Factors are coded −1 at their low level and +1 at their high one, and the model is fitted by least squares. An effect \
             is twice its coded coefficient: the change in the response from low to high. The equation holds between the levels only.",
        );
        Ok(())
    }
}

impl Factorial {
    fn experiment(&self, data: &Extract) -> Experiment {
        let (response, factors) = (&data.fields[0], &data.fields[1..=self.factors.len()]);
        let start = Experiment::new(response.name(), response.numbers().iter().copied());
        let experiment = factors.iter().fold(start, |experiment, field| match field.is_numeric() {
            true => experiment.with_numbers(field.name(), field.numbers().iter().copied()),
            false => experiment.with_labels(field.name(), field.labels()),
        });
        match data.fields.get(self.factors.len() + 1) {
            Some(blocks) => experiment.with_blocks(blocks.name(), blocks.labels()),
            None => experiment,
        }
    }

    fn report(&self, context: &mut Unsplit, analysed: &Analysed) -> Result<()> {
        let fitted = Fitted { fit: analysed.fit.linear_fit(), data: analysed.data };
        fitted.describe_readings(context);
        design::describe(context, analysed);
        analysed.show_equations(context);
        effect_plots::draw(context, analysed);
        mean_plots::draw(context, analysed);
        fitted.draw_diagnostics(context);
        effects::report(context, analysed);
        design::report_aliases(context, analysed);
        fitted.report_summary(context);
        fitted.report_anova(context);
        if self.validate || !self.validate_with.is_empty() {
            validation::report(context, analysed, &self.validate_with)?;
        }
        fitted.report_diagnostics(context);
        fitted.save(context, analysed.fit.model());
        Ok(())
    }
}

/// A fit beside its rows: the response, then the factors in order.
struct Analysed<'a> {
    fit: &'a FactorialFit,
    data: &'a Extract,
}

impl Analysed<'_> {
    fn response(&self) -> &Field {
        &self.data.fields[0]
    }

    fn field(&self, factor: usize) -> &Field {
        &self.data.fields[factor + 1]
    }

    fn position(&self, name: &str) -> usize {
        self.fit.factors().iter().position(|factor| factor.name == name).unwrap_or(0)
    }

    /// A factor's level without its unit.
    fn level(&self, factor: usize, level: Level) -> String {
        let coding = self.fit.factors()[factor].coding();
        let number =
            coding.map(|coding| cavaco_units::significant(coding.centre + coding.half_range * level.coded(), 6));
        number.unwrap_or_else(|| self.fit.factors()[factor].label(level))
    }

    /// `78 mm/min`.
    fn level_with_unit(&self, factor: usize, level: Level) -> String {
        format!("{} {}", self.level(factor, level), self.field(factor).unit()).trim_end().to_owned()
    }

    fn show_equations(&self, context: &mut Unsplit) {
        let response = (self.response().name(), None);
        let coded = |name: &str| Math::variable("x").subscript(name);
        let label = format!("In coded units, each x from −1 to +1{}", linear::units_clause(&self.data.fields[..1]));
        context.equation(linear::equation(label, response, &self.fit.coded_equation(), coded));
        let is_text = |name: &str| self.fit.factors()[self.position(name)].coding().is_none();
        let has_other_units =
            |factor: &Factor| factor.coding().is_some_and(|coding| (coding.centre, coding.half_range) != (0.0, 1.0));
        if let Some(terms) = self.fit.natural_equation().filter(|_| self.fit.factors().iter().any(has_other_units)) {
            let variable = |name: &str| if is_text(name) { coded(name) } else { Math::variable(name) };
            Fitted { fit: self.fit.linear_fit(), data: self.data }.show_natural_equation(context, &terms, variable);
        }
    }
}
