//! The limits that hold at every speed, and the verdict on a cut.

use cavaco_analysis::{Record, WarningKind, words};
use cavaco_chatter::turning::Lobes;
use cavaco_report::{Equation, Math};
use cavaco_units::Length;

use crate::chatter::turning_lobes::compute::limits::{Absolute, Arnold, Coupling};
use crate::chatter::turning_lobes::compute::verdict::{Judgement, Verdict};

pub(super) fn absolute(record: &mut Record, absolute: &Absolute, lobes: &Lobes, is_damped: bool) {
    let frequency = lobes.absolute().frequency;
    let coefficient = lobes.cutting().coefficient();
    record.headline("absolute_limit", "mm", absolute.width);
    record.headline("chatter_frequency", "Hz", absolute.frequency);
    record.quantity("ks", "N/mm²", coefficient.n_per_mm2());
    record.quantity("g_min", "µm/N", absolute.g_min);
    let proviso = if is_damped { " and no process damping" } else { "" };
    record.finding(format!(
        "With a cutting coefficient of {coefficient}{proviso}, cuts narrower than {} are free of regenerative \
         chatter at every speed. At the worst speeds, wider ones chatter near {frequency}.",
        words::estimate(absolute.width, "mm")
    ));

    let symbol = |name: &str, index: &str| Math::variable(name).subscript(index);
    let denominator = Math::product([Math::Number(2.0), symbol("K", "s"), symbol("G", "min")]);
    let label = format!("Absolute limit, with G_min = {}", words::amount(absolute.g_min, "µm/N"));
    record.equation(Equation::new(label, symbol("b", "lim"), Math::Number(-1.0).over(denominator)));
    if absolute.is_at_end_of_band {
        record.warn(
            WarningKind::EdgeOfRange,
            format!("the real part is least at {frequency}, at an end of the band"),
            "either it falls further outside the band, and the limit is too high, or that end is only noise",
            "choose a --band that holds the modes and little else",
        );
    }
}

pub(super) fn coupling(record: &mut Record, coupling: Coupling) {
    let Some(limit) = coupling.limit() else {
        record.verdict("mode_coupling", "none");
        return;
    };
    let (verdict, event) = if matches!(coupling, Coupling::DiggingIn(_)) {
        ("digging in", "the tool digs in".to_owned())
    } else {
        ("vibration", format!("the modes couple at {}", limit.frequency))
    };
    record.verdict("mode_coupling", verdict);
    record.quantity("mode_coupling_limit", "mm", limit.width.mm());
    record.quantity("mode_coupling_frequency", "Hz", limit.frequency.hz());
    record.finding(format!("Without regeneration, as in threading, {event} from a width of {}.", limit.width));
}

pub(super) fn arnold(record: &mut Record, arnold: &Arnold, has_force_slope: bool) {
    record.quantity("arnold_slope", "N·s/m", arnold.slope);
    if let Some(limit) = arnold.limit {
        record.headline("arnold_limit", "mm", limit.mm());
        let width = words::amount(limit.mm(), "mm");
        record.finding(format!(
            "The fall of the force with speed overcomes the damping from a width of {width} (Arnold's limit)."
        ));
    } else if has_force_slope {
        record.finding("No mode moves along the cutting speed, so a force that falls with speed excites none.");
    }
}

pub(super) fn verdict(record: &mut Record, judgement: &Judgement) {
    let (verdict, outcome) = match judgement.verdict {
        Verdict::BeyondArnold => ("chatter", "vibrates, because the force falls with speed"),
        Verdict::OutsideMeasuredBand => ("uncertain", "may chatter at a frequency outside the band"),
        Verdict::WithinUncertainty => ("uncertain", "lies within the uncertainty of the limit, and may chatter"),
        Verdict::DeniedByTests => ("uncertain", "may chatter going by the cutting tests, though not by the lobes"),
        Verdict::Stable => ("stable", "is stable"),
        Verdict::Chatters => ("chatter", "chatters"),
        Verdict::DependsOnSpeed => ("depends on speed", "is stable at some speeds at best"),
    };
    let limit = judgement.limit.map(Length::mm);
    record.verdict("verdict", verdict);
    record.quantity("cut_limit", "mm", limit);
    record.quantity("margin", "", judgement.margin);
    let place = judgement.speed.map(|speed| format!(" at {speed}")).unwrap_or_default();
    let detail = limit.map(|limit| format!(": the limit is {}", words::amount(limit, "mm"))).unwrap_or_default();
    record.finding(format!("A cut {} wide{place} {outcome}{detail}.", judgement.width));
}

/// The lobes may allow what the modes do not where nothing is cut twice.
pub(super) fn beyond_coupling(record: &mut Record, judgement: &Judgement, coupling: Option<Coupling>) {
    let Some(limit) = coupling.and_then(Coupling::limit) else { return };
    if judgement.verdict == Verdict::Stable && judgement.width >= limit.width {
        record.warn(
            WarningKind::Chatter,
            format!("the cut is wider than the limit of mode coupling, {}", limit.width),
            "the verdict assumes that each revolution overlaps the last, which the first one and a thread do not",
            "keep under that width, as `window` does, or try the cut",
        );
    }
}
