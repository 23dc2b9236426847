//! `forces`: the forces, torque and power of an end mill over a revolution.

mod engagement;
mod figures;
mod material;
mod power;
mod report;

use cavaco_analysis::handover::MillingForces;
use cavaco_forces::milling::{Coefficients, Cut, Cutter};
use cavaco_units::{Angle, CuttingSpeed, FeedRate, Length, SpindleSpeed};
use clap::Args;

pub(crate) use engagement::EngagementFlags;
pub(crate) use power::efficiency_or_illustrative;

use cavaco_analysis::Unsplit;
use cavaco_analysis::{Data, UnsplitKind};
use cavaco_analysis::{Error, Result};
use material::MaterialFlags;
use power::MachineFlags;

/// The cut and its material.
#[derive(Debug, Clone)]
pub(crate) struct MillingCase {
    pub(crate) cut: Cut,
    pub(crate) coefficients: Coefficients,
    /// Whether the coefficients are the defaults, which describe no real material.
    pub(crate) illustrative: bool,
    pub(crate) speed: Option<SpindleSpeed>,
}

#[derive(Args)]
pub(super) struct Forces {
    /// Diameter of the cutter (mm)
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    diameter: Length,
    /// Number of teeth
    #[arg(long, value_name = "COUNT")]
    teeth: u32,
    /// Helix angle (deg); 0 for straight flutes, negative for a left-hand helix
    #[arg(long, value_name = "ANGLE", allow_hyphen_values = true)]
    helix: Angle,
    /// Angle from each tooth to the one that follows it, as in 70,110,70,110 (deg); even without it
    #[arg(long, value_name = "ANGLE", value_delimiter = ',')]
    pitch: Vec<Angle>,
    /// How far each tooth stands out radially, as in 10um,0,-5um,0 (mm)
    #[arg(long, value_name = "LENGTH", value_delimiter = ',', allow_hyphen_values = true)]
    runout: Vec<Length>,
    /// Axial depth of cut (mm)
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    depth: Length,
    #[command(flatten)]
    engagement: EngagementFlags,
    /// Feed for each tooth (mm)
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    feed_per_tooth: Option<Length>,
    /// Feed rate, in place of the feed per tooth (mm/min)
    #[arg(long, value_name = "RATE", conflicts_with = "feed_per_tooth")]
    feed_rate: Option<FeedRate>,
    /// Spindle speed, for the power and the removal rate (rpm)
    #[arg(long, value_name = "SPEED", allow_hyphen_values = true)]
    speed: Option<SpindleSpeed>,
    /// Cutting speed, in place of the spindle speed (m/min)
    #[arg(long, value_name = "SPEED", conflicts_with = "speed")]
    cutting_speed: Option<CuttingSpeed>,
    /// Also give the forces at these angles of the first tooth's tip, as in 20deg,75deg (deg)
    #[arg(long, value_name = "ANGLE", value_delimiter = ',', allow_hyphen_values = true)]
    at: Vec<Angle>,
    /// Rows of the table over a revolution; means and peaks do not depend on it
    #[arg(long, value_name = "COUNT", default_value = "360", value_parser = clap::value_parser!(u32).range(1..=100_000))]
    points: u32,
    #[command(flatten)]
    material: MaterialFlags,
    #[command(flatten)]
    machine: MachineFlags,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Forces>();

impl UnsplitKind for Forces {
    const NAME: &'static str = "forces";
    const ABOUT: &'static str = "Predict the forces, torque and power of an end mill over a revolution";
    const EXAMPLE: &'static str = "cavaco forces --diameter 16mm --teeth 6 --helix 30deg --depth 6mm \
        --feed-per-tooth 0.055mm --entry 0deg --exit 180deg --speed 450rpm --coefficients 750,250,100,25,30,5";
    const DATA: Data = Data::Never;
    const FIGURES: &'static [&'static str] = &["forces", "polar", "chip-area"];

    fn title(&self) -> String {
        format!("Forces on a {}-tooth end mill of {}", self.teeth, self.diameter)
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let cutter = self.cutter()?;
        let speed = self.spindle_speed()?;
        let cut = Cut::new(cutter, self.engagement.resolve(Some(self.diameter))?, self.depth, self.feed(speed)?)?;
        let (coefficients, illustrative) = self.material.resolve(context, self.helix)?;
        let (profile, case) = (cut.profile(&coefficients), MillingCase { cut, coefficients, illustrative, speed });

        report::forces(context, &case, &profile);
        self.machine.report(context, &case, &profile)?;
        report::geometry(context, &case.cut);
        report::at_angles(context, &case, &self.at);
        figures::draw(context, &case, &profile);
        report::revolution(context, &case, &profile, self.points as usize);
        context.method(
            "The mechanistic model of chapter 4 of Kanenobu and Rossi (2004), with edge forces added. x is the feed \
             direction, angles run from the y axis, and the forces act on the cutter. The integral along each flute \
             is in closed form, and peaks are located on it, not on a grid. The cutter is rigid and does not vibrate.",
        );
        context.offer(MillingForces { coefficients, illustrative });
        Ok(())
    }
}

impl Forces {
    fn cutter(&self) -> Result<Cutter> {
        let mut cutter = Cutter::new(self.diameter, self.teeth, self.helix)?;
        if !self.pitch.is_empty() {
            cutter = cutter.with_pitch(&self.pitch)?;
        }
        if !self.runout.is_empty() {
            cutter = cutter.with_runout(&self.runout)?;
        }
        Ok(cutter)
    }

    fn spindle_speed(&self) -> Result<Option<SpindleSpeed>> {
        match self.speed.or(self.cutting_speed.map(|speed| speed.spindle_speed(self.diameter))) {
            Some(speed) if !(speed.rpm() > 0.0 && speed.rpm() <= 1e7) => Err(Error::new(
                format!("the spindle speed must be positive and at most ten million rpm, and is {speed}"),
                "check the value and its unit",
            )),
            speed => Ok(speed),
        }
    }

    fn feed(&self, speed: Option<SpindleSpeed>) -> Result<Length> {
        let from_rate = self.feed_rate.zip(speed).map(|(rate, speed)| rate.feed_per_tooth(speed, self.teeth));
        self.feed_per_tooth.or(from_rate).ok_or_else(|| {
            let remedy = "give --feed-per-tooth, or --feed-rate with --speed or --cutting-speed";
            Error::new("the feed per tooth is not known", remedy)
        })
    }
}
