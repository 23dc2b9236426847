//! `sample-size`: how many measurements a mean needs.

use cavaco_io::Need;
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Equation, Math};
use cavaco_tool_life::sample_size::Scatter;
use cavaco_units::{Measure, Unit};
use clap::Args;

use super::drift::value_in;
use cavaco_analysis::Unsplit;
use cavaco_analysis::{Data, UnsplitKind};
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};
use cavaco_regression::spacing;

/// Below this, t and the uncertainty of s inflate the answer by a third or more.
const SMALL_SAMPLE: usize = 10;

#[derive(Args)]
pub(super) struct SampleSize {
    /// Column that holds a first sample of measurements
    #[arg(long, value_name = "COLUMN")]
    column: Option<String>,
    /// How far the mean may be off, as in 6s; a bare number is in the unit of the measurements
    #[arg(long, value_name = "VALUE")]
    error: Measure,
    /// Standard deviation of one measurement, in place of a file, as in 11.8s
    #[arg(long, value_name = "VALUE", conflicts_with_all = ["column", "by"])]
    standard_deviation: Option<Measure>,
    /// Number of measurements behind --standard-deviation; without it, that is taken as exact
    #[arg(long, value_name = "COUNT", conflicts_with = "column")]
    measurements: Option<u32>,
    /// Treat each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    by: Vec<String>,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<SampleSize>();

impl UnsplitKind for SampleSize {
    const NAME: &'static str = "sample-size";
    const ABOUT: &'static str = "Find how many measurements give a mean to within a tolerable error";
    const EXAMPLE: &'static str =
        r#"cavaco sample-size data/vilella-1988/tool-change-times.csv --column "tool change time" --error 6s"#;
    const DATA: Data = Data::Optional;
    const FIGURES: &'static [&'static str] = &["error"];

    fn title(&self) -> String {
        self.column.as_ref().map_or_else(|| "Sample size".to_owned(), |column| format!("Sample size for {column}"))
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let formula = Math::product(["s", "t"].map(Math::variable)).over(Math::variable("d")).bracketed().pow(2.0);
        let label = "Measurements needed, for the standard deviation s and the tolerable error d";
        context.equation(Equation::new(label, Math::variable("n"), formula));
        match (&self.column, &self.standard_deviation, context.has_data()) {
            (Some(column), _, true) => {
                let table = context.table()?;
                context.for_each_group(&table, &self.by, &[Need::readings(column)], |context, data| {
                    let scatter = Scatter::of_sample(data.fields[0].numbers(), context.confidence())?;
                    self.report(context, &scatter, data.fields[0].unit())
                })?;
            }
            (_, Some(deviation), false) => {
                let count = self.measurements.map(|count| count as usize);
                let scatter = Scatter::new(deviation.value(), count, context.confidence())?;
                self.report(context, &scatter, deviation.unit().or(self.error.unit()).map_or("", Unit::symbol))?;
            }
            _ => {
                let remedy = "give a file and --column, or else --standard-deviation without a file";
                return Err(Error::new("the scatter of the measurements must come from one source", remedy));
            }
        }
        context.method(
            "The rule in the annex of Vilella (1988). t is Student's for the first sample, which counts towards n, or \
             the normal quantile for a standard deviation taken as exact. It assumes independent, normal measurements.",
        );
        Ok(())
    }
}

impl SampleSize {
    fn report(&self, context: &mut Unsplit, scatter: &Scatter, unit: &str) -> Result<()> {
        let error = value_in(&self.error, unit, "--error")?;
        let size = scatter.sample_size(error)?;
        let achieved = scatter.count().map(|count| (count, scatter.error(count as f64)));
        let (needed, within) = (words::count(size.whole, "measurement"), words::amount(error, unit));
        let mut finding =
            format!("Knowing the mean to within {within}, with {} confidence, takes {needed}.", context.level());
        if let Some((count, achieved)) = achieved {
            let missing = size.whole.saturating_sub(count);
            let advice = if missing == 0 { "they are enough".to_owned() } else { format!("take {missing} more") };
            finding += &format!(" The present {count} give it to within {}: {advice}.", words::amount(achieved, unit));
            context.quantity("measurements", "", count);
            context.quantity("degrees_of_freedom", "", count - 1);
            context.quantity("additional", "", missing);
            context.verdict("enough", if missing == 0 { "yes" } else { "no" });
            if count < SMALL_SAMPLE && missing > 0 {
                let symptom = format!("the standard deviation rests on only {count} measurements");
                let cause = "the rule allows for its uncertainty by asking for many more";
                context.warn(
                    WarningKind::FewData,
                    symptom,
                    cause,
                    format!("run it again once you have {SMALL_SAMPLE}"),
                );
            }
        }
        context.finding(finding);
        context.headline("mean", unit, scatter.mean());
        context.headline("standard_deviation", unit, scatter.deviation());
        context.headline("multiplier", "", scatter.multiplier());
        context.headline("required_unrounded", "", size.exact);
        context.headline("required", "", size.whole);
        context.headline("achieved_error", unit, achieved.map(|(_, error)| error));

        let (needed, present) = (size.whole as f64, scatter.count().unwrap_or(size.whole) as f64);
        let (from, to) = ((needed.min(present) / 5.0).max(1.0), 2.0 * needed.max(present).max(2.0));
        let counts = spacing::geometric(from, to, 100);
        let error_axis = Axis::linear(words::heading("error of the mean", unit)).including(0.0);
        let panel = Panel::new(Axis::linear("measurements").integers().including(0.0), error_axis)
            .layer(Layer::horizontal_rule(error).alert().dashed().label("tolerable error"))
            .layer(Layer::line(counts.map(|count| (count, scatter.error(count)))))
            .layer(Layer::points([(needed, scatter.error(needed))]).large().label(format!("needed: {needed}")))
            .layers(achieved.map(|(_, error)| {
                Layer::points([(present, error)]).series(2).large().label(format!("present: {present}"))
            }));
        let caption = format!(
            "The error of the mean, at {} confidence, against the number of measurements. A sample is large enough \
             where the curve is below the dashed line.",
            context.level()
        );
        context.figure(Figure::new("error", caption).panel(panel));
        Ok(())
    }
}
