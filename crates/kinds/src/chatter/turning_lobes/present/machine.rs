//! The machine: what was assumed of it, its modes and its oriented receptance.

use cavaco_analysis::{Prominence, Record, WarningKind};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Table, row};
use cavaco_units::{Angle, Frequency};

use crate::chatter::response::present::{warn_of_band, warn_of_unit};
use crate::chatter::turning_lobes::compute::curves::ReceptanceCurve;
use crate::chatter::turning_lobes::compute::machine::Machine;

/// Micrometres in a metre.
const MICRO: f64 = 1e6;

pub(super) fn assumptions(record: &mut Record, machine: &Machine, damping_is_approximate: bool) {
    if let Some(left_out) = machine.left_out {
        warn_of_band(record, left_out);
    }
    for file in &machine.unitless {
        warn_of_unit(record, file);
    }
    if machine.force_angle_is_assumed {
        record.warn(
            WarningKind::Assumption,
            "the cutting force is taken to lie along the surface normal",
            "directions are given for the machine, but none for the force",
            "give --force-angle, which is usually 60° to 75°",
        );
    }
    if damping_is_approximate {
        record.warn(
            WarningKind::Assumption,
            "process damping acts through the oriented receptance",
            "it needs the direct receptance along the normal, which is not known",
            "give modes with directions, or direct and cross receptances",
        );
    }
}

pub(super) fn modes(record: &mut Record, machine: &Machine) {
    let columns = ["frequency [Hz]", "damping ratio", "stiffness [N/m]", "direction [deg]", "directional factor"];
    let rows = machine.modes.iter().map(|typed| {
        let mode = typed.mode;
        let direction = typed.direction.map(Angle::degrees);
        let factor = machine.structure.directional_factor(typed.direction.unwrap_or_default());
        row![mode.frequency().hz(), mode.damping(), mode.stiffness().n_per_m(), direction, factor]
    });
    record.show(Table::new("modes", "Modes", columns).with_rows(rows), Prominence::Page);
}

pub(super) fn receptance(record: &mut Record, curve: &ReceptanceCurve, chatter: Frequency) {
    let real = curve.samples.iter().map(|(frequency, value)| (frequency.hz(), value.re * MICRO));
    let imaginary = curve.samples.iter().map(|(frequency, value)| (frequency.hz(), value.im * MICRO));
    let at_limit = (chatter.hz(), curve.at_limit.re * MICRO);
    let frequencies = Axis::linear("frequency [Hz]").range(curve.low.hz(), curve.high.hz());
    let panel = Panel::new(frequencies, Axis::linear("oriented receptance [µm/N]"))
        .layer(Layer::horizontal_rule(0.0).thin())
        .layer(Layer::line(real).label("real part, G"))
        .layer(Layer::line(imaginary).series(1).dashed().label("imaginary part, H"))
        .layer(Layer::points([at_limit]).ink().large().label("sets the absolute limit"));
    let caption = "Movement along the surface normal for a unit cutting force. The deeper the real part dips, the \
                   narrower the stable cut; a force phase mixes in the imaginary part.";
    record.figure(Figure::new("receptance", caption).panel(panel));
}
