//! The scales that the parts of the report share.

use cavaco_chatter::modal::ModalFit;
use cavaco_report::figure::Axis;

/// Micrometres in a metre.
pub(super) const MICRO: f64 = 1e6;

pub(super) fn frequency_axis(fit: &ModalFit) -> Axis {
    Axis::linear("Frequency [Hz]").range(fit.band().start().hz(), fit.band().end().hz())
}
