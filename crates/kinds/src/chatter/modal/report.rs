//! The numbers, sentences and caveats of a modal fit.

use cavaco_chatter::modal::{Direction, ModalFit, Stop};
use cavaco_regression::Estimate;
use cavaco_report::{Cell, Equation, Math, Table, row};
use cavaco_units::Frequency;

use super::input::Taps;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::{Prominence, interval_cells};
use cavaco_analysis::{WarningKind, words};

/// Micrometres in a metre.
pub(super) const MICRO: f64 = 1e6;
/// A relative error above this is a poor fit.
const POOR_FIT: f64 = 0.2;
/// The customary least coherence at a resonance.
const LOW_COHERENCE: f64 = 0.9;

fn cells(estimate: Estimate) -> [Cell; 3] {
    let [lower, upper] = interval_cells(estimate);
    [estimate.value.into(), lower, upper]
}

pub(super) fn modes(context: &mut Unsplit, fit: &ModalFit, directions: Option<&[Direction]>) {
    let (modes, estimates, band) = (fit.modes(), fit.estimates(context.confidence()), fit.band());
    let frequencies = words::list(modes.iter().map(|mode| words::number(mode.frequency().hz())));
    let count = words::count(modes.len(), "mode");
    context.finding(format!("From {} to {} the structure has {count}, at {frequencies} Hz.", band.start(), band.end()));
    let peak = |at: &usize| modes[*at].receptance(modes[*at].frequency()).norm();
    if let Some(weakest) = (0..modes.len()).max_by(|a, b| peak(a).total_cmp(&peak(b))).map(|at| estimates[at]) {
        context.finding(format!(
            "The most flexible mode lies at {}, with a damping ratio of {} and a stiffness of {}.",
            words::estimate(weakest.frequency, "Hz"),
            words::estimate(weakest.damping.scaled(100.0), "%"),
            words::estimate(weakest.stiffness.scaled(1.0 / MICRO), "N/µm"),
        ));
    }
    let denominator = Math::product([Math::variable("k"), Math::variable("1 − r² + 2jζr").bracketed()]);
    let label = "Receptance of each mode, with r the frequency over the natural one";
    context.equation(Equation::new(label, Math::variable("φ"), Math::variable("1").over(denominator)));
    let columns =
        ["mode", "frequency [Hz]", "from", "to", "damping ratio", "from", "to", "stiffness [N/µm]", "from", "to"];
    let mut table = Table::new("modes", format!("Modes, with {} intervals", context.level()), columns);
    context.quantity("modes", "", modes.len() as f64);
    for (number, mode) in (1..).zip(&estimates) {
        context.quantity(format!("mode.{number}.frequency"), "Hz", mode.frequency);
        context.quantity(format!("mode.{number}.damping"), "", mode.damping);
        context.quantity(format!("mode.{number}.stiffness"), "N/m", mode.stiffness);
        let values = [mode.frequency, mode.damping, mode.stiffness.scaled(1.0 / MICRO)].into_iter().flat_map(cells);
        table.push(row![format!("{number}")].into_iter().chain(values).collect());
    }
    context.show(table, Prominence::Summary);
    let is_vague = |estimate: Estimate| estimate.interval.is_none_or(|ends| ends.upper > 4.0 * ends.lower);
    let vague = estimates.iter().filter(|mode| is_vague(mode.stiffness) || is_vague(mode.damping));
    let vague = words::list(vague.map(|mode| words::number(mode.frequency.value)));
    if !vague.is_empty() {
        context.warn(
            WarningKind::WideInterval,
            format!("damping or stiffness at {vague} Hz is not known to within a factor of two"),
            "a weak mode, or one that overlaps another, is poorly determined, though their sum may fit well",
            "fit a narrower --band, or fewer --modes",
        );
    }
    if let Some(directions) = directions {
        report_directions(context, fit, directions);
    }
}

fn report_directions(context: &mut Unsplit, fit: &ModalFit, directions: &[Direction]) {
    let title = format!("Directions of the modes, with {} intervals", context.level());
    let mut table = Table::new("directions", title, ["mode", "measured from", "angle [deg]", "from", "to"]);
    for (number, (direction, mode)) in (1..).zip(directions.iter().zip(fit.modes())) {
        let angles = match *direction {
            Direction::InPlane { angle, linearity } => {
                let (frequency, shown) = (mode.frequency(), words::estimate(angle, "deg"));
                context.finding(format!("The mode at {frequency} points {shown} from the surface normal."));
                if (linearity - 1.0).abs() > 0.2 {
                    context.warn(
                        WarningKind::PoorFit,
                        format!("the mode at {frequency} does not move along one line"),
                        "two modes share that frequency, or the three taps disagree",
                        "check the angles, the order of the files and the calibration",
                    );
                }
                vec![("direction".to_owned(), "surface normal", angle)]
            }
            Direction::ToAxes(angles) => ["u", "v", "w"]
                .into_iter()
                .zip(angles)
                .map(|(axis, angle)| (format!("angle_to_{axis}"), axis, angle))
                .collect(),
        };
        for (name, reference, angle) in angles {
            context.quantity(format!("mode.{number}.{name}"), "deg", angle);
            table.push(row![format!("{number}"), reference].into_iter().chain(cells(angle)).collect());
        }
    }
    context.show(table, Prominence::Summary);
}

/// `is_total` says that the receptance is the sum over directions.
pub(super) fn quality(context: &mut Unsplit, fit: &ModalFit, is_total: bool) {
    let error = fit.relative_error();
    context.quantity("band.low", "Hz", fit.band().start().hz());
    context.quantity("band.high", "Hz", fit.band().end().hz());
    context.headline("relative_error", "", error);
    context.verdict("stop", fit.stop().to_string());
    if let Some((frequency, value)) = fit.measured().samples().iter().max_by(|a, b| a.1.norm().total_cmp(&b.1.norm())) {
        context.headline("peak", "µm/N", value.norm() * MICRO);
        context.headline("peak.frequency", "Hz", frequency.hz());
    }
    for (name, trough) in [("g_min", fit.trough()), ("measured_g_min", fit.measured_trough())] {
        context.quantity(name, "µm/N", trough.map(|trough| trough.real * MICRO));
        context.quantity(format!("{name}.frequency"), "Hz", trough.map(|trough| trough.frequency.hz()));
    }
    match fit.trough().zip(fit.measured_trough()) {
        Some(_) if is_total => {}
        Some((fitted, measured)) => context.finding(format!(
            "The lowest real part, which sets the limit width of cut, is {} at {} in the fit and {} at {} as measured.",
            words::amount(fitted.real * MICRO, "µm/N"),
            fitted.frequency,
            words::amount(measured.real * MICRO, "µm/N"),
            measured.frequency,
        )),
        None => context.warn(
            WarningKind::NotComputed,
            "the real part is never clearly negative in the band, so it gives no limit width of cut",
            "the band ends too soon after a mode, or the modes are weak beside the static compliance",
            "widen the --band",
        ),
    }
    if let Some(excess) = fit.overstatement() {
        let amount = if excess.is_finite() { format!(" by {}", words::percent(excess)) } else { String::new() };
        context.warn(
            WarningKind::UnsafeLimit,
            "the fit's G_min is shallower than the measured one",
            format!("a limit width of cut from these modes overstates the safe width{amount}"),
            "fit more --modes or a narrower --band, or take the limit from the measured receptance",
        );
    }
    if error > POOR_FIT {
        context.warn(
            WarningKind::PoorFit,
            format!("the fit misses the measurement by {}", words::percent(error)),
            "the band holds noise or further modes, or this is no direct receptance",
            "look at the figures; check --band, --modes and --response-type",
        );
    }
    if fit.stop() != Stop::Converged {
        context.warn(
            WarningKind::NotConverged,
            format!("the fit {} before it converged", fit.stop()),
            "some of its terms are poorly determined",
            "fit a narrower --band, or fewer --modes",
        );
    }
}

pub(super) fn hits(context: &mut Unsplit, Taps { files, records, averaged, .. }: &Taps, fit: &ModalFit, suffix: &str) {
    let columns = ["hit", "file", "time into the record [s]", "peak force [N]", "verdict"];
    let mut table = Table::new(format!("hits{suffix}"), "Hits of the hammer", columns);
    let mut rejected = Vec::new();
    for (number, hit) in (1..).zip(&averaged.hits) {
        let verdict = hit.rejection.map_or("used".to_owned(), |rejection| rejection.to_string());
        rejected.extend(hit.rejection.map(|_| format!("{number} ({verdict})")));
        let time = hit.pulse.start as f64 / records[hit.record].sample_rate;
        table.push(row![format!("{number}"), &*files[hit.record], time, hit.peak_force, verdict]);
    }
    context.show(table, Prominence::Page);
    context.headline(format!("hits_used{suffix}"), "", (averaged.hits.len() - rejected.len()) as f64);
    context.quantity(format!("hits_rejected{suffix}"), "", rejected.len() as f64);
    if !rejected.is_empty() {
        context.warn(
            WarningKind::RejectedHit,
            format!(
                "{} of {} left out: {}",
                words::count(rejected.len(), "hit"),
                words::list(files),
                words::list(&rejected)
            ),
            "a bounce, a clipped signal or a short record distorts the spectrum",
            "the results hold for the other hits; tap again if few are left",
        );
    }
    if averaged.coherence.is_none() {
        let cause = "coherence compares hits, so nothing shows whether this one would repeat";
        context.warn(
            WarningKind::FewData,
            "only one hit was used",
            cause,
            "record about five, in one file or --with others",
        );
    }
    let mut doubtful = Vec::new();
    for (number, mode) in (1..).zip(fit.modes()) {
        let side = |sign: f64| Frequency::from_hz(mode.frequency().hz() * (1.0 + sign * mode.damping().max(0.01)));
        let coherence = averaged.coherence_over(side(-1.0)..=side(1.0));
        context.quantity(format!("mode.{number}.coherence{suffix}"), "", coherence);
        doubtful.extend(coherence.filter(|coherence| *coherence < LOW_COHERENCE).map(|_| mode.frequency()));
    }
    if !doubtful.is_empty() {
        context.warn(
            WarningKind::LowCoherence,
            format!("the coherence of {} is below {LOW_COHERENCE} at {}", words::list(files), words::list(doubtful)),
            "the hits differ, or excite those frequencies too weakly",
            "hit the same spot each time, with a harder tip for high frequencies",
        );
    }
}
