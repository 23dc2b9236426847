//! `milling-lobes`: the limit depth of cut in milling, from the dynamics of the machine.

mod best;
mod chart;
mod cuts;
mod figure;
mod outline;
mod solver;
mod source;
mod verdict;
mod work;

use std::sync::Arc;

use cavaco_chatter::milling::Process;
use cavaco_forces::milling::Engagement;
use cavaco_units::{Length, SpindleSpeed, Stress};
use clap::{Args, ValueEnum};

use super::stability::speeds::{SpeedFlags, spindle_speed};
use super::stability::uncertainty::Uncertainty;
use crate::forces::milling::EngagementFlags;
use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::parse;
use cavaco_analysis::handover::{LimitedSize, MillingScope, StabilityLimit};
use cavaco_analysis::{Data, UnsplitKind};
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};
use chart::Chart;
use cuts::CutFlags;
use solver::{Draws, Solver};
use source::SourceFlags;

const POINTS: u32 = 400;

#[derive(Args)]
pub(super) struct MillingLobes {
    /// Number of teeth, evenly spaced
    #[arg(long, value_name = "COUNT")]
    teeth: u32,
    /// Tangential cutting coefficient (N/mm²)
    #[arg(long, value_name = "STRESS", requires = "kr", allow_hyphen_values = true)]
    kt: Option<Stress>,
    /// Radial cutting coefficient, itself and not its ratio to --kt (N/mm²)
    #[arg(long, value_name = "STRESS", requires = "kt", allow_hyphen_values = true)]
    kr: Option<Stress>,
    /// Take both coefficients from this earlier `coefficients` analysis
    #[arg(long, value_name = "ID", conflicts_with_all = ["kt", "kr"])]
    coefficients_from: Option<String>,
    #[command(flatten)]
    engagement: EngagementFlags,
    #[command(flatten)]
    speeds: SpeedFlags,
    /// Greatest axial depth to search and draw (mm)
    #[arg(long, value_name = "LENGTH", default_value = "20mm", value_parser = size, allow_hyphen_values = true)]
    max_depth: Length,
    /// How to find the limit
    #[arg(long, value_name = "NAME", default_value = "floquet")]
    method: Method,
    /// Diameter of the cutter (mm)
    #[arg(long, value_name = "LENGTH", value_parser = size, allow_hyphen_values = true)]
    diameter: Option<Length>,
    /// Feed for each tooth, for the removal rate (mm)
    #[arg(long, value_name = "LENGTH", requires = "diameter", value_parser = size, allow_hyphen_values = true)]
    feed_per_tooth: Option<Length>,
    /// Axial depth of a cut to judge (mm)
    #[arg(long, value_name = "LENGTH", requires = "speed", value_parser = size, allow_hyphen_values = true)]
    depth: Option<Length>,
    /// Spindle speed of that cut (rpm)
    #[arg(long, value_name = "SPEED", requires = "depth", value_parser = spindle_speed, allow_hyphen_values = true)]
    speed: Option<SpindleSpeed>,
    /// Relative standard deviations, for a band, as in frequency=1%,damping=10%,stiffness=5%,coefficients=10%
    #[arg(long, value_name = "NAME=FRACTION")]
    uncertainty: Option<Uncertainty>,
    /// Random draws behind the band, if anything is uncertain: 40 or more, or 0 for no band
    #[arg(long, value_name = "COUNT", default_value = "200", value_parser = clap::value_parser!(u32).range(0..=2000))]
    resamples: u32,
    #[command(flatten)]
    source: SourceFlags,
    #[command(flatten)]
    cuts: CutFlags,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Method {
    /// Time-periodic: right at any immersion; needs modes
    Floquet,
    /// The force averaged over a tooth period (Altintas and Budak); takes measured receptances too
    ZeroOrder,
    /// Floquet, with the zero-order limit beside it
    Both,
}

fn size(text: &str) -> std::result::Result<Length, String> {
    let length: Length = parse(text)?;
    (1e-4..=2000.0).contains(&length.mm()).then_some(length).ok_or_else(|| "it must lie between 0.1 µm and 2 m".into())
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<MillingLobes>();

impl UnsplitKind for MillingLobes {
    const NAME: &'static str = "milling-lobes";
    const ABOUT: &'static str = "Predict the limit depth of cut and the stability lobes in milling";
    const EXAMPLE: &'static str = "cavaco milling-lobes --mode-x 922Hz,0.011,1.34005e6N/m --teeth 2 --kt 600MPa \
                                   --kr 200MPa --immersion 1 --speeds 5000..25000 --max-depth 10mm";
    const DATA: Data = Data::Optional;
    const FIGURES: &'static [&'static str] = &["lobes"];

    fn title(&self) -> String {
        "Stability limits in milling".to_owned()
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let engagement = self.engagement.resolve(self.diameter)?;
        let process = self.process(context, engagement)?;
        let source = self.source.resolve(context)?;
        let solver = Solver::new(self.method, &source.nominal(), process, self.max_depth)?;
        let averaged = (self.method == Method::Both)
            .then(|| Solver::new(Method::ZeroOrder, &source.nominal(), process, self.max_depth))
            .transpose()?;
        let (speeds, cuts, cut) = (self.speeds.resolve(POINTS), self.cuts.read(context)?, self.speed.zip(self.depth));
        if speeds.is_empty() && cuts.is_empty() && cut.is_none() {
            return Err(Error::new("no speed is given", "give --speeds, as in 5000..25000, or --speed and --depth"));
        }
        let draws = Draws::new(context, self, &source, process)?;
        work::check(&solver, &speeds, &cuts, cut, draws.count())?;

        let chart = Chart::new(&speeds, &solver, averaged.as_ref(), &draws);
        let best = best::find(&chart, &solver, self.speeds.is_range());
        let predicted = cuts::predict(&cuts, &solver);
        if let Some(figure) = figure::lobes(&chart, self, (&best, &cuts, &predicted), &context.level()) {
            context.figure(figure);
        }
        best::report(context, &best, self, engagement);
        chart.report(context, &solver, self.speeds.is_range());
        cut.into_iter().for_each(|cut| verdict::report(context, cut, &solver, &draws));
        cuts::report(context, &cuts, &predicted);
        source.report(context);
        self.doubt_averaging(context, engagement);
        context.method(self.method_note(draws.count()));
        context.offer(StabilityLimit {
            at: Arc::new(move |speed| solver.safe_depth(speed)),
            charted: speeds.first().copied().zip(speeds.last().copied()),
            size: LimitedSize::MillingDepth,
            milling: Some(MillingScope { max_depth: self.max_depth, teeth: self.teeth, engagement }),
        });
        Ok(())
    }
}

impl MillingLobes {
    fn process(&self, context: &mut Unsplit, engagement: Engagement) -> Result<Process> {
        let (tangential, radial) = match &self.coefficients_from {
            Some(id) => {
                let found = context.take_one::<cavaco_analysis::handover::MillingForces>(id)?.real(id)?;
                let [tangential, radial, ..] = found.to_array().map(Stress::from_n_per_mm2);
                (tangential, radial)
            }
            None => self.kt.zip(self.kr).ok_or_else(|| {
                Error::new("the cutting coefficients are not given", "give --kt and --kr, or --coefficients-from")
            })?,
        };
        let process = Process::new(self.teeth, engagement.entry(), engagement.exit(), tangential, radial)?;
        if radial.n_per_mm2() > 0.0 && radial.n_per_mm2() < 0.005 * tangential.n_per_mm2() {
            context.warn(
                WarningKind::Assumption,
                format!("the radial coefficient is only {radial}"),
                "many books give Kr as a ratio to Kt, but here it is a force over an area",
                "if it is a ratio, multiply it by Kt",
            );
        }
        context.quantity("kt", "N/mm²", tangential.n_per_mm2());
        context.quantity("kr", "N/mm²", radial.n_per_mm2());
        Ok(process)
    }

    fn doubt_averaging(&self, context: &mut Unsplit, engagement: Engagement) {
        let in_cut = f64::from(self.teeth) * (engagement.exit().degrees() - engagement.entry().degrees()) / 360.0;
        if self.method == Method::ZeroOrder && (engagement.immersion() < 0.25 || in_cut < 1.0 - 1e-9) {
            context.warn(
                WarningKind::LowImmersion,
                format!(
                    "the zero-order limit may be far off at {} immersion, with {} teeth in the cut on average",
                    words::percent(engagement.immersion()),
                    cavaco_units::significant(in_cut, 2)
                ),
                "the force comes in pulses, and averaging it hides the period-doubling lobes",
                "use --method floquet, with modes fitted by `modal` if need be",
            );
        }
    }

    fn method_note(&self, draws: usize) -> String {
        let floquet = "The limit is the least depth at which a Floquet multiplier of the time-periodic cut leaves the \
                       unit circle: as a complex pair (Hopf) or through −1 (flip, or period doubling). ";
        let averaged = "The zero-order limit averages the force over a tooth period (Altintas and Budak, 1995). ";
        let parts = [
            (self.method != Method::ZeroOrder, floquet),
            (self.method != Method::Floquet, averaged),
            (draws > 0, &format!("Intervals are percentiles of {draws} seeded draws, at each speed by itself. ")),
            (true, "The cut is linear, with straight, evenly spaced teeth and no process damping."),
        ];
        parts.into_iter().filter(|part| part.0).map(|part| part.1).collect()
    }
}
