//! `turning-lobes`: the limit width of cut from the dynamics of the machine.

mod chart;
mod draws;
mod figures;
mod orientation;
mod report;
mod source;
mod tested;

use std::sync::Arc;

use cavaco_chatter::turning::{Cutting, Lobes, TurningError};
use cavaco_units::{Angle, Length, SpindleSpeed, Stiffness, Stress};
use clap::Args;

use super::stability::speeds::{SpeedFlags, spindle_speed};
use super::stability::uncertainty::Uncertainty;
use cavaco_analysis::Unsplit;
use cavaco_analysis::WarningKind;
use cavaco_analysis::flags::finite;
use cavaco_analysis::handover::TestedLimit;
use cavaco_analysis::handover::{LimitedSize, StabilityLimit};
use cavaco_analysis::{Data, UnsplitKind};
use cavaco_analysis::{Error, Result};
use chart::Chart;
use draws::Draws;
use source::{Source, SourceFlags};
use tested::TestFlags;

#[derive(Args)]
pub(super) struct TurningLobes {
    /// Cutting coefficient: force over chip area (N/mm²); without it, the one that matches --tests
    #[arg(long, value_name = "STRESS", allow_hyphen_values = true)]
    ks: Option<Stress>,
    /// Angle by which the force leads the chip thickness (deg)
    #[arg(long, value_name = "ANGLE", allow_hyphen_values = true)]
    force_phase: Option<Angle>,
    #[command(flatten)]
    speeds: SpeedFlags,
    /// Process damping coefficient C, of a force C·b/v for each unit of velocity along the normal (N/m)
    #[arg(long, value_name = "C", requires = "diameter", allow_hyphen_values = true)]
    process_damping: Option<Stiffness>,
    /// Diameter of the workpiece (mm)
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    diameter: Option<Length>,
    /// Fall of the cutting force with speed, for Arnold's limit (N for each mm of width and each m/min)
    #[arg(long, value_name = "SLOPE", value_parser = finite, allow_hyphen_values = true)]
    force_slope: Option<f64>,
    /// Relative standard deviations, for a band, as in frequency=1%,damping=10%,stiffness=5%,ks=10%
    #[arg(long, value_name = "NAME=FRACTION")]
    uncertainty: Option<Uncertainty>,
    /// Width of a cut to judge (mm)
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    width: Option<Length>,
    /// Spindle speed of that cut (rpm)
    #[arg(long, value_name = "SPEED", requires = "width", value_parser = spindle_speed, allow_hyphen_values = true)]
    speed: Option<SpindleSpeed>,
    #[command(flatten)]
    source: SourceFlags,
    #[command(flatten)]
    tests: TestFlags,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<TurningLobes>();

impl UnsplitKind for TurningLobes {
    const NAME: &'static str = "turning-lobes";
    const ABOUT: &'static str = "Predict the limit width of cut and the stability lobes in turning";
    const EXAMPLE: &'static str = "cavaco turning-lobes --mode 150Hz,0.03,2e7N/m --ks 2000MPa --speeds 500..3000";
    const DATA: Data = Data::Optional;
    const FIGURES: &'static [&'static str] = &["lobes", "receptance", "orientation"];

    fn title(&self) -> String {
        "Stability limits in turning".to_owned()
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let source = self.source.resolve(context)?;
        self.check(context, &source)?;
        let tests = self.tests.resolve(context, self.diameter)?;
        let (cutting, uncertainty) = self.cutting(context, &source, &tests)?;
        let lobes = Lobes::new(source.structure.clone(), cutting)?;
        let draws = Draws::new(&source, cutting, &uncertainty, context.confidence());
        let chart = Chart::new(&self.speeds, &lobes, &draws);

        report::absolute(context, &lobes, &draws, self.process_damping.is_some());
        figures::lobes(context, &chart, &lobes, &tests, self.speed.zip(self.width));
        chart.report(context, &lobes, &draws, self.diameter);
        tested::compare(context, &lobes, &tests);
        figures::receptance(context, &source, &lobes);
        report::modes(context, &source);
        if source.is_oriented {
            orientation::report(context, &lobes);
        }
        report::coupling(context, &source, &lobes);
        let arnold_limit = report::arnold(context, &source, self.force_slope);
        if let Some(width) = self.width {
            report::verdict(context, (&lobes, &draws), (width, self.speed), arnold_limit);
        }
        context.method(
            "Regenerative chatter in a linear cut that fully overlaps the last revolution's, after Tlusty and Artioli \
             (1975). At each speed the phase equation is solved, and the lowest lobe kept. Process damping, if given, \
             follows Tyler and Schmitz. Intervals are percentiles of 200 seeded draws, and hold at each speed by itself.",
        );
        // Beyond a measured band nothing is known, so there the absolute limit stands.
        let unknown = lobes.structure().band().map(|_| lobes.absolute());
        let at = Arc::new(move |speed| lobes.at(speed).or(unknown).map(|limit| limit.width));
        context.offer(StabilityLimit { at, charted: chart.span(), size: LimitedSize::TurningWidth, milling: None });
        Ok(())
    }
}

impl TurningLobes {
    fn check(&self, context: &mut Unsplit, source: &Source) -> Result<()> {
        let [width, diameter] = [self.width, self.diameter].map(|length| length.map(Length::mm));
        for (value, name) in [(width, "width"), (diameter, "diameter"), (self.force_slope, "force slope")] {
            if value.is_some_and(|value| value <= 0.0) {
                return Err(TurningError::NotPositive(name).into());
            }
        }
        if source.modes.is_empty() && (self.force_slope.is_some() || self.uncertainty.is_some_and(|it| it.is_modal())) {
            return Err(Error::new(
                "Arnold's limit and the uncertainty of modes need modes, and a measured receptance has none",
                "fit them with `modal`, then give --mode or --from",
            ));
        }
        if self.process_damping.is_some() && !source.is_oriented && source.structure.band().is_some() {
            context.warn(
                WarningKind::Assumption,
                "process damping acts through the oriented receptance",
                "it needs the direct receptance along the normal, which is not known",
                "give modes with directions, or direct and cross receptances",
            );
        }
        Ok(())
    }

    /// The cut, with the coefficient given or else that of the tests, whose error then widens the band.
    fn cutting(&self, context: &mut Unsplit, source: &Source, tests: &[TestedLimit]) -> Result<(Cutting, Uncertainty)> {
        if self.ks.is_none() && tests.is_empty() {
            return Err(Error::new("the cutting coefficient is not known", "give --ks, or --tests in a study"));
        }
        // The search for the tests' coefficient does not depend on where it starts.
        let start = self.ks.unwrap_or(Stress::from_n_per_mm2(1000.0));
        let mut cutting = Cutting::new(start)?.with_phase(self.force_phase.unwrap_or_default())?;
        if let Some((coefficient, diameter)) = self.process_damping.zip(self.diameter) {
            cutting = cutting.with_process_damping(coefficient, diameter)?;
        }
        let mut uncertainty = self.uncertainty.unwrap_or_default();
        if tests.is_empty() {
            return Ok((cutting, uncertainty));
        }
        let mut of_modes = uncertainty;
        of_modes.coefficient = 0.0;
        let error = Draws::new(source, cutting, &of_modes, context.confidence()).relative_error();
        match tested::coefficient(context, &Lobes::new(source.structure.clone(), cutting)?, tests, error) {
            Ok(found) if self.ks.is_none() => {
                cutting = cutting.with_coefficient(Stress::from_n_per_mm2(found.coefficient.value))?;
                uncertainty.coefficient = uncertainty.coefficient.hypot(found.test_error.unwrap_or(0.0));
            }
            Ok(_) => {}
            Err(error) if self.ks.is_none() => return Err(error),
            Err(error) => {
                let (cause, remedy) = error.cause_and_remedy();
                context.warn(WarningKind::NotComputed, "the tests give no cutting coefficient", cause, remedy);
            }
        }
        Ok((cutting, uncertainty))
    }
}
