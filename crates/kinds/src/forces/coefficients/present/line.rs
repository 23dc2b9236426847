//! What milling and turning share: each fits a straight line to the cuts.

use cavaco_analysis::{Record, WarningKind};
use cavaco_report::figure::Layer;

use crate::forces::coefficients::compute::curve::Curve;

pub(super) fn band_and_line(curve: &Curve) -> [Layer; 2] {
    let band = curve.iter().filter_map(|(size, force)| force.interval.map(|ends| (size.mm(), ends.lower, ends.upper)));
    let line = curve.iter().map(|(size, force)| (size.mm(), force.value));
    [Layer::band(band), Layer::line(line)]
}

pub(super) fn warn_of_two_cuts(cuts: usize, record: &mut Record) {
    if cuts == 2 {
        let cause = "a line passes through any two cuts, which leaves no scatter to estimate";
        record.warn(WarningKind::FewData, "there are no intervals", cause, "measure at four or five feeds");
    }
}
