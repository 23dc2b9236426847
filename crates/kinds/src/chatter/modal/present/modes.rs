//! The modes and their directions.

use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_chatter::modal::Direction;
use cavaco_regression::Estimate;
use cavaco_report::{Cell, Equation, Math, Table, row};

use super::scale::MICRO;
use crate::chatter::modal::compute::TapTest;
use crate::chatter::modal::compute::fitted::FittedMode;

pub(super) fn report(record: &mut Record, test: &TapTest) {
    findings(record, test);
    let denominator = Math::product([Math::variable("k"), Math::variable("1 − r² + 2jζr").bracketed()]);
    let label = "Receptance of each mode, with r the frequency over the natural one";
    record.equation(Equation::new(label, Math::variable("φ"), Math::variable("1").over(denominator)));
    estimates(record, &test.modes);
    warn_of_vague(record, &test.modes);
    directions(record, &test.modes);
}

fn findings(record: &mut Record, test: &TapTest) {
    let (low, high) = test.fit.band().into_inner();
    let count = words::count(test.modes.len(), "mode");
    let frequencies = words::list(test.modes.iter().map(|fitted| words::number(fitted.mode.frequency().hz())));
    record.finding(format!("From {low} to {high} the structure has {count}, at {frequencies} Hz."));
    if let Some(FittedMode { estimate, .. }) = test.modes.iter().max_by(|a, b| a.peak.total_cmp(&b.peak)) {
        record.finding(format!(
            "The most flexible mode lies at {}, with a damping ratio of {} and a stiffness of {}.",
            words::estimate(estimate.frequency, "Hz"),
            words::estimate(estimate.damping.scaled(100.0), "%"),
            words::estimate(estimate.stiffness.scaled(1.0 / MICRO), "N/µm"),
        ));
    }
}

fn estimates(record: &mut Record, modes: &[FittedMode]) {
    let columns =
        ["mode", "frequency [Hz]", "from", "to", "damping ratio", "from", "to", "stiffness [N/µm]", "from", "to"];
    let mut table = Table::new("modes", format!("Modes, with {} intervals", record.level()), columns);
    record.quantity("modes", "", modes.len());
    for (number, FittedMode { estimate, .. }) in (1..).zip(modes) {
        record.quantity(format!("mode.{number}.frequency"), "Hz", estimate.frequency);
        record.quantity(format!("mode.{number}.damping"), "", estimate.damping);
        record.quantity(format!("mode.{number}.stiffness"), "N/m", estimate.stiffness);
        let mut cells = row![format!("{number}")];
        cells.extend(with_interval(estimate.frequency));
        cells.extend(with_interval(estimate.damping));
        cells.extend(with_interval(estimate.stiffness.scaled(1.0 / MICRO)));
        table.push(cells);
    }
    record.show(table, Prominence::Summary);
}

fn warn_of_vague(record: &mut Record, modes: &[FittedMode]) {
    let vague = modes.iter().filter(|fitted| fitted.is_vague());
    let frequencies = words::list(vague.map(|fitted| words::number(fitted.estimate.frequency.value)));
    if !frequencies.is_empty() {
        record.warn(
            WarningKind::WideInterval,
            format!("damping or stiffness at {frequencies} Hz is not known to within a factor of two"),
            "a weak mode, or one that overlaps another, is poorly determined, though their sum may fit well",
            "fit a narrower --band, or fewer --modes",
        );
    }
}

fn directions(record: &mut Record, modes: &[FittedMode]) {
    let title = format!("Directions of the modes, with {} intervals", record.level());
    let mut table = Table::new("directions", title, ["mode", "measured from", "angle [deg]", "from", "to"]);
    for (number, fitted) in (1..).zip(modes) {
        let mut add_angle = |record: &mut Record, name: &str, reference: &str, angle: Estimate| {
            record.quantity(format!("mode.{number}.{name}"), "deg", angle);
            let mut cells = row![format!("{number}"), reference];
            cells.extend(with_interval(angle));
            table.push(cells);
        };
        match fitted.direction {
            Some(Direction::InPlane { angle, .. }) => {
                describe_in_plane(record, fitted, angle);
                add_angle(record, "direction", "surface normal", angle);
            }
            Some(Direction::ToAxes(angles)) => {
                for (axis, angle) in ["u", "v", "w"].into_iter().zip(angles) {
                    add_angle(record, &format!("angle_to_{axis}"), axis, angle);
                }
            }
            None => {}
        }
    }
    record.show(table, Prominence::Summary);
}

fn describe_in_plane(record: &mut Record, fitted: &FittedMode, angle: Estimate) {
    let frequency = fitted.mode.frequency();
    let angle = words::estimate(angle, "deg");
    record.finding(format!("The mode at {frequency} points {angle} from the surface normal."));
    if fitted.is_crooked() {
        record.warn(
            WarningKind::PoorFit,
            format!("the mode at {frequency} does not move along one line"),
            "two modes share that frequency, or the three taps disagree",
            "check the angles, the order of the files and the calibration",
        );
    }
}

fn with_interval(estimate: Estimate) -> [Cell; 3] {
    let [lower, upper] = interval_cells(estimate);
    [estimate.value.into(), lower, upper]
}
