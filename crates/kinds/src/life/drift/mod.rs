//! `drift`: tool life from a measurement that drifts as the tool wears.

mod figures;
mod limits;
mod offsets;
mod report;
mod scales;
mod warnings;

use cavaco_analysis::handover::ToolLife;
use cavaco_io::{Extract, Need};
use cavaco_tool_life::wear::{Crossing, Curve, Direction, Readings, Service, WearFit};
use cavaco_units::{CuttingSpeed, Length};
use clap::{Args, ValueEnum};

use self::scales::Scales;
pub(super) use self::scales::value_in;
use cavaco_analysis::Unsplit;
use cavaco_analysis::UnsplitKind;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

#[derive(Args)]
pub(super) struct Drift {
    /// Column of the measurement, such as Ra, VB, KT or a diameter; Ra also means the mean of Ra1, Ra2, …
    #[arg(long, value_name = "COLUMN")]
    response: String,
    /// Column of the cutting time or the number of pieces, counted from the new tool
    #[arg(long, value_name = "COLUMN")]
    along: String,
    /// Columns that tell one tool from another
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    by: Vec<String>,
    /// Form of the curve
    #[arg(long, value_name = "NAME", default_value = "linear")]
    curve: Form,
    /// Whether the measurement rises to its limits or falls to them; without it, the readings decide
    #[arg(long, value_name = "NAME")]
    direction: Option<Way>,
    #[command(flatten)]
    limits: limits::LimitFlags,
    #[command(flatten)]
    offsets: offsets::OffsetFlags,
    /// Column of each tool's cutting speed (m/min), to pass on with its life
    #[arg(long, value_name = "COLUMN")]
    speed: Option<String>,
    /// Column of each tool's feed (mm), likewise
    #[arg(long, value_name = "COLUMN")]
    feed: Option<String>,
    /// Column of each tool's depth of cut (mm), likewise
    #[arg(long, value_name = "COLUMN")]
    depth: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Form {
    /// A straight line
    Linear,
    /// A starting value plus a power of time or pieces
    Power,
    /// Break-in, steady and accelerating wear
    ThreeStage,
    /// Straight lines between the readings
    Interpolation,
    /// For each tool, whichever of the first three has the least AICc
    Best,
}

#[derive(Clone, Copy, ValueEnum)]
enum Way {
    Rising,
    Falling,
}

/// What was found for one tool.
struct Tool {
    fit: WearFit,
    direction: Direction,
    /// Each limit, and how the curve meets it.
    crossings: Vec<(f64, Crossing)>,
    /// At the first limit.
    service: Option<Service>,
    offsets: Option<offsets::Offsets>,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Drift>();

impl UnsplitKind for Drift {
    const NAME: &'static str = "drift";
    const ABOUT: &'static str = "Find tool life from wear, roughness or size against time or pieces";
    const EXAMPLE: &'static str =
        "cavaco drift data/vilella-1988/roughness-drift.csv --response Ra --along piece --by trial --limit 1.5,2,2.5";
    const FIGURES: &'static [&'static str] = &["curves", "offsets"];

    fn title(&self) -> String {
        format!("Drift of {} with {}", self.response, self.along)
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let table = context.table()?;
        let is_length = self.limits.needs_length() || self.offsets.is_wanted();
        let (scales, measured) = Scales::read(&table, &self.response, &self.along, is_length)?;
        let conditions = [(&self.speed, CuttingSpeed::UNIT), (&self.feed, Length::UNIT), (&self.depth, Length::UNIT)];
        let need = |(column, unit): (&Option<String>, &str)| {
            Some(Need::numbers(column.as_ref()?).in_unit(unit).positive().optional())
        };
        let needs: Vec<Need> = measured.into_iter().chain(conditions.into_iter().filter_map(need)).collect();
        let limits = self.limits.resolve(context, &scales)?;
        let growth = self.offsets.growth(&scales)?;
        let tools = context.for_each_group(&table, &self.by, &needs, |context, data| {
            let fit = self.fit(context, data)?;
            let direction = self.direction(context, &fit, &limits, &scales);
            let crossings = limits.iter().map(|&limit| (limit, fit.crossing(limit, direction))).collect();
            let service = limits.first().and_then(|&limit| fit.service(limit, direction));
            let mut tool = Tool { fit, direction, crossings, service, offsets: None };
            self.offer(context, &tool, data, &scales)?;
            report::record(context, &tool, &scales);
            warnings::warn(context, &tool, &scales);
            tool.offsets = growth.and_then(|growth| self.offsets.plan(context, &tool, growth, &scales));
            Ok(tool)
        })?;
        report::equations(context, &tools, &scales);
        figures::draw(context, &tools, &scales);
        report::tabulate(context, &tools, &scales);
        offsets::tabulate(context, &tools, &scales);
        context.method(if matches!(self.curve, Form::Interpolation) {
            "A life is where straight lines between the readings first reach the limit. It has no interval, and is never \
             extrapolated."
        } else {
            "Least squares, with a curve that only rises or only falls. A life's interval is where the curve's confidence \
             band meets the limit: Fieller's interval for a line, and the profile-likelihood one otherwise. It assumes \
             independent readings with equal scatter, and holds for that tool alone: other tools differ by more."
        });
        Ok(())
    }
}

impl Drift {
    fn fit(&self, context: &mut Unsplit, data: &Extract) -> Result<WearFit> {
        let [values, positions] = [0, 1].map(|field| data.fields[field].numbers().iter().copied());
        let (readings, confidence) = (Readings::new(positions.zip(values))?, context.confidence());
        let curve = match self.curve {
            Form::Linear => Curve::Linear,
            Form::Power => Curve::Power,
            Form::ThreeStage => Curve::ThreeStage,
            Form::Interpolation => Curve::Interpolation,
            Form::Best => return Ok(WearFit::best(readings, confidence)?),
        };
        WearFit::new(readings.clone(), curve, confidence).or_else(|error| {
            let symptom = format!("a straight line stands in for the {} curve", curve.name());
            context.warn(WarningKind::FewData, symptom, error.to_string(), error.remedy());
            Ok(WearFit::new(readings, Curve::Linear, confidence)?)
        })
    }

    /// Limits are upper ones, unless the measurement clearly falls from above them all.
    fn direction(&self, context: &mut Unsplit, fit: &WearFit, limits: &[f64], scales: &Scales) -> Direction {
        let start = fit.value(fit.readings().range().0);
        match self.direction {
            Some(Way::Falling) => Direction::Falling,
            None if fit.trend() == Some(Direction::Falling) && limits.iter().all(|limit| *limit < start) => {
                if !limits.is_empty() {
                    let listed = words::list(limits.iter().map(|limit| scales.amount(*limit)));
                    context.warn(
                        WarningKind::Assumption,
                        format!("life is taken to end when {} falls to {listed}", scales.response),
                        "the readings start above that, and fall",
                        "confirm it with --direction falling; for an upper limit, use --direction rising",
                    );
                }
                Direction::Falling
            }
            _ => Direction::Rising,
        }
    }

    fn offer(&self, context: &mut Unsplit, tool: &Tool, data: &Extract, scales: &Scales) -> Result<()> {
        let mut fields = data.fields.iter().skip(2);
        let mut setting = |column: &Option<String>| {
            let Some(field) = column.as_ref().and_then(|_| fields.next()) else { return Ok(None) };
            let mut values = (0..data.rows.len()).filter_map(|row| field.number(row));
            let first = values.next();
            if values.all(|value| Some(value) == first) {
                return Ok(first);
            }
            let cause = format!("{} changes within one tool, so its life belongs to no one setting", field.name());
            Err(Error::new(cause, "name the columns that tell the tools apart with --by"))
        };
        let speed = setting(&self.speed)?.map(CuttingSpeed::from_m_per_min);
        let (feed, depth) = (setting(&self.feed)?.map(Length::from_mm), setting(&self.depth)?.map(Length::from_mm));
        let in_minutes = scales.life_unit == "min";
        if let Some(Service { life, censored, .. }) = tool.service.filter(|_| in_minutes || scales.in_pieces()) {
            context.offer(ToolLife { life, in_minutes, censored, speed, feed, depth });
        }
        Ok(())
    }
}
