//! The six coefficients of milling.

use cavaco_analysis::handover::Forces;
use cavaco_analysis::{Context, Error, Groups, Result, stated};
use cavaco_forces::identify::{Identification, Implausible};
use cavaco_forces::milling::{self, Cut, Cutter, Engagement};
use cavaco_io::{Field, Need};
use cavaco_process::models::ForceModel;
use cavaco_process::{self as process, Hold, Parameter, Range, Scope};
use cavaco_regression::{Confidence, spacing};
use cavaco_units::{Angle, Length, SpindleSpeed};

use super::columns::{self, FeedColumn};
use super::curve::{self, Curve};
use super::overlay::Overlays;
use super::traces::{self, Traces};
use crate::forces::coefficients::axes::Axes;
use crate::forces::coefficients::options::Coefficients;

/// Mean forces usually follow their lines much more closely than this R².
const POOR_LINE: f64 = 0.9;

/// The coefficients of each group of cuts.
pub(crate) struct Milling {
    pub(crate) conditions: Conditions,
    pub(crate) fits: Groups<MillingFit>,
    /// The column of feeds, if they were for each revolution and had to be divided by the teeth.
    pub(crate) converted_feeds: Option<String>,
}

/// What every cut had in common.
pub(crate) struct Conditions {
    pub(crate) teeth: u32,
    pub(crate) depth: Length,
    pub(crate) engagement: Engagement,
    pub(crate) diameter: Option<Length>,
    pub(crate) helix: Option<Angle>,
    /// As stated. Each trace has its own, which refines it.
    pub(crate) speed: Option<SpindleSpeed>,
}

pub(crate) struct MillingFit {
    /// Each cut's feed per tooth, and its mean Fx, Fy and Fz in N.
    pub(crate) means: Vec<(Length, [f64; 3])>,
    pub(crate) least_feed: Length,
    pub(crate) greatest_feed: Length,
    pub(crate) identification: Identification,
    /// For x, y and z.
    pub(crate) lines: [MeanLine; 3],
    pub(crate) axes_doubt: Option<AxesDoubt>,
    /// `None` if the table gave the mean forces.
    pub(crate) traces: Option<Traces>,
    /// Only with traces, a diameter and a helix.
    pub(crate) overlays: Option<Overlays>,
    /// What else the sheet showed of these cuts.
    seen: Scope,
}

/// One mean force against the feed.
pub(crate) struct MeanLine {
    /// From zero feed, where the line's height is the edge force.
    pub(crate) curve: Curve,
    pub(crate) r_squared: Option<f64>,
}

/// The forces may not be in the model's axes.
pub(crate) struct AxesDoubt {
    pub(crate) reason: Implausible,
    /// Other axes with the coefficients that they would give, the likeliest first.
    pub(crate) alternatives: Vec<(Axes, milling::Coefficients)>,
}

pub(super) fn identify(options: &Coefficients, context: &mut Context) -> Result<Milling> {
    let conditions = Conditions::new(options)?;
    let axes = options.axes.clone().unwrap_or_default();

    let (table, reading) = context.listing(traces::FILE)?;
    let feed = FeedColumn::find(&table, options, "fz", conditions.teeth)?;
    let has_traces = table.spelling(traces::FILE).is_some();
    let mut needs = vec![feed.need()];
    if has_traces {
        needs.extend(traces::needs(&table));
    } else {
        options.refuse_trace_flags("traces", "drop it, or list traces in a column `file`")?;
        let forces = columns::milling_forces(&table, &axes, Some(&feed.name))?;
        needs.extend(forces.map(|name| Need::numbers(&name).in_unit("N")));
    }

    let source = traces::Source { options, reading: &reading, axes: &axes, teeth: conditions.teeth };
    let fits = context.each_group(&table, &options.by, &needs, |context, mut data| {
        let seen = context.conditions(&data);
        stated::agree(&conditions.cut(), &seen)?;
        let feeds = feed.feeds(&data.fields.remove(0));
        let fit = if has_traces {
            let traces = source.read_all(context, &data, &feeds)?;
            MillingFit::of_traces(traces, &conditions, &axes, context.confidence())
        } else {
            let means = listed_means(&feeds, &data.fields, &axes);
            MillingFit::of_means(means, &conditions, &axes, context.confidence())
        };
        Ok(MillingFit { seen, ..fit? })
    })?;
    Ok(Milling { conditions, fits, converted_feeds: feed.is_converted.then_some(feed.name) })
}

/// `forces` holds the columns along x, y and z, as they were recorded.
fn listed_means(feeds: &[Length], forces: &[Field], axes: &Axes) -> Vec<(Length, [f64; 3])> {
    let force_in = |row: usize| [0, 1, 2].map(|axis| axes.channels[axis].signed(forces[axis].numbers()[row]));
    feeds.iter().enumerate().map(|(row, &feed)| (feed, force_in(row))).collect()
}

impl Conditions {
    fn new(options: &Coefficients) -> Result<Self> {
        let missing = |what, flag| Error::new(format!("the {what} is not given"), format!("give {flag}"));
        let teeth = options.teeth.ok_or_else(|| missing("number of teeth", "--teeth, or --operation turning"))?;
        let depth = options.depth.ok_or_else(|| missing("axial depth of cut", "--depth"))?;
        let engagement = options.engagement.resolve(options.diameter)?;
        // What is given of the cut is checked even if it is not enough to predict a revolution.
        Cut::check_depth(depth)?;
        Cutter::check(options.diameter, teeth, options.helix)?;
        Ok(Self { teeth, depth, engagement, diameter: options.diameter, helix: options.helix, speed: options.speed })
    }

    fn cut(&self) -> process::Cut {
        let mut cut = process::Cut::default();
        cut.diameter = self.diameter;
        cut.teeth = Some(self.teeth);
        cut.engagement = Some(self.engagement);
        cut.depth = Some(self.depth);
        cut.spindle_speed = self.speed;
        cut
    }

    /// `None` without the diameter or the helix.
    fn cutter(&self) -> Result<Option<Cutter>> {
        let Some((diameter, helix)) = self.diameter.zip(self.helix) else { return Ok(None) };
        Ok(Some(Cutter::new(diameter, self.teeth, helix)?))
    }
}

impl MillingFit {
    fn of_means(
        means: Vec<(Length, [f64; 3])>,
        conditions: &Conditions,
        axes: &Axes,
        confidence: Confidence,
    ) -> Result<Self> {
        let Conditions { teeth, depth, engagement, .. } = *conditions;
        let identification = Identification::fit(teeth, depth, engagement, &means, confidence)?;
        let (least, greatest) = spacing::extent(means.iter().map(|(feed, _)| feed.mm()));
        let greatest_feed = Length::from_mm(greatest);
        Ok(Self {
            means,
            least_feed: Length::from_mm(least),
            greatest_feed,
            lines: MeanLine::of_each_axis(&identification, greatest_feed),
            axes_doubt: AxesDoubt::of(&identification, axes),
            identification,
            traces: None,
            overlays: None,
            seen: Scope::new(),
        })
    }

    fn of_traces(traces: Traces, conditions: &Conditions, axes: &Axes, confidence: Confidence) -> Result<Self> {
        let means = traces.cuts.iter().map(|cut| (cut.feed, cut.steady.mean)).collect();
        let mut fit = Self::of_means(means, conditions, axes, confidence)?;
        if let Some(cutter) = conditions.cutter()? {
            let cut_at = |feed| Cut::new(cutter.clone(), conditions.engagement, conditions.depth, feed);
            fit.overlays = Some(Overlays::new(&traces.cuts, cut_at, &fit.identification.coefficients())?);
        }
        fit.traces = Some(traces);
        Ok(fit)
    }

    /// The coefficients with the conditions of their tests, unless they cannot be used.
    pub(crate) fn handed(&self, conditions: &Conditions) -> Option<Forces> {
        let cut = conditions.cut();
        let geometry = [Parameter::Teeth, Parameter::Depth, Parameter::Entry, Parameter::Exit];
        // Without a diameter, the spindle speed is all that is known of the cutting speed.
        let slight = [Parameter::CuttingSpeed, Parameter::SpindleSpeed, Parameter::Diameter];
        let tested = Scope::new().at(&cut, &geometry, Hold::Computed).at(&cut, &slight, Hold::Slight);
        let seen = self.seen.revised(|seen| slight.contains(&seen.parameter).then_some(Hold::Slight));
        let feeds = Range::new(self.least_feed.mm(), self.greatest_feed.mm());
        let model = ForceModel::milling(self.identification.coefficients(), Some(feeds)).under(&tested.and(&seen));
        self.is_usable().then(|| Forces::new(model))
    }

    /// No real cut has a Ktc of zero or less.
    pub(crate) fn is_usable(&self) -> bool {
        let [ktc, ..] = self.identification.estimates();
        ktc.value > 0.0
    }
}

impl MeanLine {
    fn of_each_axis(identification: &Identification, greatest_feed: Length) -> [Self; 3] {
        let mut lines = identification.r_squared().map(|r_squared| Self { curve: Curve::new(), r_squared });
        for feed in curve::feeds(Length::from_mm(0.0), greatest_feed) {
            for (line, force) in lines.iter_mut().zip(identification.mean_force(feed)) {
                if let Some(force) = force {
                    line.curve.push((feed, force));
                }
            }
        }
        lines
    }

    /// The R² of a line that explains little.
    pub(crate) fn poor_r_squared(&self) -> Option<f64> {
        self.r_squared.filter(|&r_squared| r_squared < POOR_LINE)
    }
}

impl AxesDoubt {
    fn of(identification: &Identification, axes: &Axes) -> Option<Self> {
        let reason = identification.implausible()?;
        let better = identification.better_axes().into_iter();
        let alternatives = better.map(|(map, coefficients)| (axes.followed_by(map), coefficients)).collect();
        Some(Self { reason, alternatives })
    }
}
