//! `modal`: frequency, damping and stiffness of each mode, from a tap test.

mod figures;
mod input;
mod report;

use cavaco_analysis::handover::Tapped;
use std::path::PathBuf;

use cavaco_chatter::Receptance;
use cavaco_chatter::modal::{self, Direction, FitOptions, ModalFit, Triad};
use cavaco_units::{Angle, Frequency, Time};
use clap::Args;
use input::Measured;

use crate::chatter::response::compute as response;

use cavaco_analysis::Unsplit;
use cavaco_analysis::UnsplitKind;
use cavaco_analysis::WarningKind;
use cavaco_analysis::flags::{Span, record_time};
use cavaco_analysis::{Error, Result};

#[derive(Args)]
pub(super) struct Modal {
    /// Frequencies to fit, as in 500..3500 (Hz); without it, those around the clear peaks
    #[arg(long, value_name = "LOW..HIGH")]
    band: Option<Span<Frequency>>,
    /// Number of modes; without it, as many as the data support
    #[arg(long, value_name = "COUNT")]
    modes: Option<usize>,
    /// Further files: more hammer records to average, or the second and third direction
    #[arg(long, value_name = "FILE", value_delimiter = ',')]
    with: Vec<PathBuf>,
    /// The three files are direct receptances in one plane, at these angles from the surface normal (deg)
    #[arg(long, value_name = "ANGLE", value_delimiter = ',', allow_hyphen_values = true)]
    angles: Vec<Angle>,
    /// The three files are direct receptances along orthogonal axes u, v and w
    #[arg(long, conflicts_with = "angles")]
    orthogonal: bool,
    /// Time constant of the exponential window (s), as in 0.1: the one to apply to hammer records, or the one that a
    /// receptance was measured with. Its damping is removed
    #[arg(long, value_name = "TIME", value_parser = record_time)]
    exponential_window: Option<Time>,
    #[command(flatten)]
    columns: input::Columns,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Modal>();

impl UnsplitKind for Modal {
    const NAME: &'static str = "modal";
    const ABOUT: &'static str = "Fit modes to a tap test: frequency, damping, stiffness and direction";
    const EXAMPLE: &'static str = "cavaco modal data/artioli-1975/tap-0deg.csv --band 60..300 --synthetic";
    const FIGURES: &'static [&'static str] = &["parts", "magnitude", "nyquist", "directions", "hits", "coherence"];

    fn title(&self) -> String {
        "Modes from a tap test".to_owned()
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let mut measured = self.measure(context)?;
        let window_of = |it: &Measured| it.taps.as_ref().map_or(self.exponential_window, |taps| taps.averaged.window);
        let mut options = FitOptions::default();
        (options.modes, options.window) = (self.modes, measured.first().and_then(window_of));
        if measured.iter().any(|it| window_of(it) != options.window) {
            return Err(Error::new(
                "the three directions need different windows",
                "give one for all with --exponential-window",
            ));
        }
        for (position, it) in measured.iter_mut().enumerate() {
            self.correct_sign(context, &mut it.receptance, position)?;
        }
        let triad = self.triad(&measured)?;
        let whole = triad.as_ref().map_or_else(|| Ok(measured[0].receptance.clone()), Triad::total)?;
        let fit = ModalFit::new(&self.in_band(&whole)?, options)?;
        let directions = triad.and_then(|triad| triad.directions(&fit, context.confidence()));
        report::modes(context, &fit, directions.as_deref());
        report::quality(context, &fit, measured.len() > 1);
        let in_plane = |direction: &Direction| match direction {
            Direction::InPlane { angle, .. } => Some(Angle::from_degrees(angle.value)),
            Direction::ToAxes(_) => None,
        };
        let directions: Option<Vec<Angle>> = directions.and_then(|all| all.iter().map(in_plane).collect());
        let tapped = Tapped { measured: fit.measured().clone(), fit, directions };
        figures::fit(context, &tapped, measured.len() > 1);
        for (position, it) in measured.iter().enumerate() {
            let Some(taps) = &it.taps else { continue };
            let suffix = if measured.len() > 1 { format!(".{}", position + 1) } else { String::new() };
            report::hits(context, taps, &tapped.fit, &suffix);
            figures::hits(context, taps, &tapped.fit, &suffix);
        }
        context.quantity("window", "s", options.window.map(Time::seconds));
        context.method(
            "Peak picking proposes one mode at a time, and a complex least-squares fit of all modes, with residual \
             terms for those outside the band, keeps it if it removes clearly more than noise would. Stiffnesses are \
             positive, so modes cannot cancel. Intervals allow for uneven and correlated residuals, but not for errors \
             of calibration. The fit holds inside its band, for the machine as it stood when tapped.",
        );
        context.offer(tapped);
        Ok(())
    }
}

impl Modal {
    /// One measurement, or one for each of three directions.
    fn measure(&self, context: &mut Unsplit) -> Result<Vec<Measured>> {
        let has_directions = self.orthogonal || !self.angles.is_empty();
        if has_directions && (self.with.len() != 2 || !matches!(self.angles.len(), 0 | 3)) {
            let remedy = "give FILE --with SECOND,THIRD and either --orthogonal or three --angles, as in 0,45,90";
            return Err(Error::new("directions need three direct receptances", remedy));
        }
        let mut tables = vec![context.table()?];
        for path in &self.with {
            tables.push(context.further_table(path)?);
        }
        let groups = tables.chunks(if has_directions { 1 } else { tables.len() });
        let measured: Vec<_> = groups
            .map(|tables| self.columns.measure(context, tables, self.exponential_window))
            .collect::<Result<_>>()?;
        input::check_units(&measured.iter().map(|it| it.has_unit).collect::<Vec<_>>())?;
        Ok(measured)
    }

    fn in_band(&self, whole: &Receptance) -> Result<Receptance> {
        response::within(whole, self.band.map_or_else(|| modal::useful_band(whole), |band| band.low..=band.high))
    }

    /// A structure absorbs energy, so the imaginary part of a direct receptance is negative.
    fn correct_sign(&self, context: &mut Unsplit, receptance: &mut Receptance, position: usize) -> Result<()> {
        let inside = self.in_band(receptance)?;
        let parts = || inside.samples().iter().map(|(_, value)| value.im);
        if parts().map(|part| part * part.abs()).sum::<f64>() > 0.5 * parts().map(|part| part * part).sum::<f64>() {
            *receptance = Receptance::new(receptance.samples().iter().map(|(frequency, value)| (*frequency, -value)))?;
            context.warn(
                WarningKind::AxesMismatch,
                format!("the sign of response {} was reversed", position + 1),
                "its imaginary part is positive, as when the sensor faces the hammer",
                "check that force and response were measured at one point, along one line, and the response type",
            );
        }
        Ok(())
    }

    fn triad(&self, measured: &[Measured]) -> Result<Option<Triad>> {
        let [first, second, third] = measured else { return Ok(None) };
        let receptances = [first, second, third].map(|it| &it.receptance);
        Ok(Some(match self.angles[..] {
            [first, second, third] => Triad::in_plane(receptances, [first, second, third])?,
            _ => Triad::orthogonal(receptances),
        }))
    }
}
