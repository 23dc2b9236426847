//! From the scatter of single measurements to the number that a mean needs.

use cavaco_analysis::{Context, Error, Groups, Result};
use cavaco_io::Need;
use cavaco_regression::spacing;
use cavaco_tool_life::sample_size::{self, Scatter};
use cavaco_units::{Measure, Unit};

use super::options::SampleSize;
use crate::life::columns::{Needs, value_in};

/// Below this, t and the uncertainty of s inflate the answer by a third or more.
pub(super) const SMALL_SAMPLE: usize = 10;
const CURVE_STEPS: usize = 100;

/// What one group's mean takes. Errors are in `unit`.
pub(crate) struct Requirement {
    pub(super) scatter: Scatter,
    pub(super) unit: String,
    pub(super) tolerable_error: f64,
    pub(super) size: sample_size::SampleSize,
    /// With the whole number of measurements needed.
    pub(super) error_then: f64,
    /// `None` for a standard deviation that is taken as exact.
    pub(super) first_sample: Option<FirstSample>,
    /// A number of measurements, and the error of their mean.
    pub(super) curve: Vec<(f64, f64)>,
}

#[derive(Clone, Copy)]
pub(super) struct FirstSample {
    pub(super) count: usize,
    pub(super) error: f64,
    /// How many more measurements it takes.
    pub(super) missing: usize,
}

impl FirstSample {
    /// Whether it asks for more measurements mainly because it is so small.
    pub(super) fn is_too_small(&self) -> bool {
        self.count < SMALL_SAMPLE && self.missing > 0
    }
}

pub(super) fn compute(options: &SampleSize, context: &mut Context) -> Result<Groups<Requirement>> {
    let confidence = context.confidence();
    match (&options.column, &options.standard_deviation) {
        (Some(name), _) if context.has_data() => {
            let table = context.table()?;
            let mut needs = Needs::default();
            let column = needs.add(Need::readings(name));
            context.each_group(&table, &options.by, needs.all(), |_, data| {
                let sample = column.of(&data);
                Requirement::new(Scatter::of_sample(sample.numbers(), confidence)?, sample.unit(), &options.error)
            })
        }
        (_, Some(deviation)) if !context.has_data() => {
            let count = options.measurements.map(|count| count as usize);
            let scatter = Scatter::new(deviation.value(), count, confidence)?;
            let unit = deviation.unit().or(options.error.unit()).map_or("", Unit::symbol);
            Ok(Groups::single(Requirement::new(scatter, unit, &options.error)?))
        }
        _ => {
            let remedy = "give a file and --column, or else --standard-deviation without a file";
            Err(Error::new("the scatter of the measurements must come from one source", remedy))
        }
    }
}

impl Requirement {
    fn new(scatter: Scatter, unit: &str, error: &Measure) -> Result<Self> {
        let tolerable_error = value_in(error, unit, "--error")?;
        let size = scatter.sample_size(tolerable_error)?;
        let first_sample = scatter.count().map(|count| FirstSample {
            count,
            error: scatter.error(count as f64),
            missing: size.whole.saturating_sub(count),
        });
        // The curve reaches well to both sides of the present and the needed number.
        let needed = size.whole as f64;
        let present = scatter.count().unwrap_or(size.whole) as f64;
        let fewest = (needed.min(present) / 5.0).max(1.0);
        let most = 2.0 * needed.max(present).max(2.0);
        let curve = spacing::geometric(fewest, most, CURVE_STEPS).map(|count| (count, scatter.error(count))).collect();
        let error_then = scatter.error(needed);
        Ok(Self { scatter, unit: unit.to_owned(), tolerable_error, size, error_then, first_sample, curve })
    }
}
