//! The limits that hold at every speed, and the verdict on a cut.

use cavaco_chatter::turning::{Lobes, arnold_slope, mode_coupling};
use cavaco_report::{Equation, Math, Table, row};
use cavaco_units::{Angle, Length, SpindleSpeed};

use super::chart::Point;
use super::draws::{Draws, width};
use super::source::Source;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{WarningKind, words};

pub(super) fn absolute(context: &mut Unsplit, lobes: &Lobes, draws: &Draws, is_damped: bool) {
    let limit = draws.estimate(lobes, |lobes| lobes.absolute().width.mm());
    let (frequency, coefficient) = (lobes.absolute().frequency, lobes.cutting().coefficient());
    let least = -1e3 / (2.0 * coefficient.n_per_mm2() * limit.value);
    context.headline("absolute_limit", "mm", limit);
    context.headline("chatter_frequency", "Hz", draws.estimate(lobes, |lobes| lobes.absolute().frequency.hz()));
    context.quantity("ks", "N/mm²", coefficient.n_per_mm2());
    context.quantity("g_min", "µm/N", least);
    let proviso = if is_damped { " and no process damping" } else { "" };
    context.finding(format!(
        "With a cutting coefficient of {coefficient}{proviso}, cuts narrower than {} are free of regenerative \
         chatter at every speed. At the worst speeds, wider ones chatter near {frequency}.",
        words::estimate(limit, "mm")
    ));
    let symbol = |name: &str, index: &str| Math::variable(name).subscript(index);
    let below = Math::product([Math::Number(2.0), symbol("K", "s"), symbol("G", "min")]);
    let label = format!("Absolute limit, with G_min = {}", words::amount(least, "µm/N"));
    context.equation(Equation::new(label, symbol("b", "lim"), Math::Number(-1.0).over(below)));
    let is_near = |end: f64| (frequency.hz() / end - 1.0).abs() < 0.005;
    if lobes.structure().band().is_some_and(|(low, high)| is_near(low.hz()) || is_near(high.hz())) {
        context.warn(
            WarningKind::EdgeOfRange,
            format!("the real part is least at {frequency}, at an end of the band"),
            "either it falls further outside the band, and the limit is too high, or that end is only noise",
            "choose a --band that holds the modes and little else",
        );
    }
}

pub(super) fn modes(context: &mut Unsplit, source: &Source) {
    let columns = ["frequency [Hz]", "damping ratio", "stiffness [N/m]", "direction [deg]", "directional factor"];
    let rows = source.modes.iter().map(|typed| {
        let (mode, factor) = (typed.mode, source.structure.directional_factor(typed.direction.unwrap_or_default()));
        let direction = typed.direction.map(Angle::degrees);
        row![mode.frequency().hz(), mode.damping(), mode.stiffness().n_per_m(), direction, factor]
    });
    context.show(Table::new("modes", "Modes", columns).with_rows(rows), Prominence::Page);
}

pub(super) fn coupling(context: &mut Unsplit, source: &Source, lobes: &Lobes) {
    if !source.is_oriented || source.modes.is_empty() {
        return;
    }
    let found = mode_coupling(&source.directed_modes(), source.force_angle, lobes.cutting().coefficient());
    let Some(limit) = found else { return context.verdict("mode_coupling", "none") };
    let is_static = limit.frequency.hz() == 0.0;
    context.verdict("mode_coupling", if is_static { "digging in" } else { "vibration" });
    context.quantity("mode_coupling_limit", "mm", limit.width.mm());
    context.quantity("mode_coupling_frequency", "Hz", limit.frequency.hz());
    let what =
        if is_static { "the tool digs in".to_owned() } else { format!("the modes couple at {}", limit.frequency) };
    context.finding(format!("Without regeneration, as in threading, {what} from a width of {}.", limit.width));
}

/// Arnold's limit in mm, for a force that falls by `force_slope` N for each mm of width and m/min of speed.
pub(super) fn arnold(context: &mut Unsplit, source: &Source, force_slope: Option<f64>) -> Option<f64> {
    // Where the direction is not known, the worst is along the cutting speed.
    let worst = source.modes.iter().map(|typed| (typed.mode, typed.direction.unwrap_or(Angle::from_degrees(90.0))));
    let slope = arnold_slope(&worst.collect::<Vec<_>>());
    context.quantity("arnold_slope", "N·s/m", slope);
    let force_slope = force_slope?;
    let Some(limit) = slope.map(|slope| slope / 60.0 / force_slope) else {
        context.finding("No mode moves along the cutting speed, so a force that falls with speed excites none.");
        return None;
    };
    context.headline("arnold_limit", "mm", limit);
    let width = words::amount(limit, "mm");
    context.finding(format!(
        "The fall of the force with speed overcomes the damping from a width of {width} (Arnold's limit)."
    ));
    Some(limit)
}

/// Whether a cut chatters at a speed or, without one, may do so at some speed.
pub(super) fn verdict(
    context: &mut Unsplit,
    (lobes, draws): (&Lobes, &Draws),
    (cut, speed): (Length, Option<SpindleSpeed>),
    arnold_limit: Option<f64>,
) {
    let (limit, band) = match speed.map(|speed| Point::at(speed, lobes, draws)) {
        Some(point) => (point.limit, point.band),
        None => (Some(lobes.absolute()), draws.interval(|lobes| lobes.absolute().width.mm())),
    };
    let arnold_limit = arnold_limit.unwrap_or(f64::INFINITY);
    let least = width(limit).min(arnold_limit);
    let (verdict, outcome) = if cut.mm() >= arnold_limit {
        ("chatter", "vibrates, because the force falls with speed")
    } else if limit.is_none() && lobes.structure().band().is_some() {
        ("uncertain", "may chatter at a frequency outside the band")
    } else if band.is_some_and(|band| band.contains(cut.mm())) {
        ("uncertain", "lies within the uncertainty of the limit, and may chatter")
    } else if cut.mm() < least {
        ("stable", "is stable")
    } else if speed.is_some() {
        ("chatter", "chatters")
    } else {
        ("depends on speed", "is stable at some speeds at best")
    };
    context.verdict("verdict", verdict);
    context.quantity("cut_limit", "mm", least);
    context.quantity("margin", "", least / cut.mm() - 1.0);
    let place = speed.map(|speed| format!(" at {speed}")).unwrap_or_default();
    let limit =
        if least.is_finite() { format!(": the limit is {}", words::amount(least, "mm")) } else { String::new() };
    context.finding(format!("A cut {cut} wide{place} {outcome}{limit}."));
}
