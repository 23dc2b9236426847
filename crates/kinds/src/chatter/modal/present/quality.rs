//! How well the fit meets the measurement, above all where that sets the limit width of cut.

use cavaco_analysis::{Record, WarningKind, words};
use cavaco_chatter::modal::Stop;

use super::scale::MICRO;
use crate::chatter::modal::compute::TapTest;
use crate::chatter::modal::compute::fitted::Quality;
use crate::chatter::response::present::warn_of_band;

pub(super) fn report(record: &mut Record, test: &TapTest) {
    let TapTest { fit, quality, .. } = test;
    record.quantity("band.low", "Hz", fit.band().start().hz());
    record.quantity("band.high", "Hz", fit.band().end().hz());
    record.headline("relative_error", "", quality.relative_error);
    record.verdict("stop", fit.stop().to_string());
    if let Some((frequency, value)) = quality.peak {
        record.headline("peak", "µm/N", value.norm() * MICRO);
        record.headline("peak.frequency", "Hz", frequency.hz());
    }
    troughs(record, quality, test.is_total());
    if quality.is_poor() {
        record.warn(
            WarningKind::PoorFit,
            format!("the fit misses the measurement by {}", words::percent(quality.relative_error)),
            "the band holds noise or further modes, or this is no direct receptance",
            "look at the figures; check --band, --modes and --response-type",
        );
    }
    if fit.stop() != Stop::Converged {
        record.warn(
            WarningKind::NotConverged,
            format!("the fit {} before it converged", fit.stop()),
            "some of its terms are poorly determined",
            "fit a narrower --band, or fewer --modes",
        );
    }
}

fn troughs(record: &mut Record, quality: &Quality, is_total: bool) {
    for (name, trough) in [("g_min", quality.fitted_trough), ("measured_g_min", quality.measured_trough)] {
        record.quantity(name, "µm/N", trough.map(|trough| trough.real * MICRO));
        record.quantity(format!("{name}.frequency"), "Hz", trough.map(|trough| trough.frequency.hz()));
    }
    match quality.fitted_trough.zip(quality.measured_trough) {
        // No cut sees the sum over directions, so its trough sets no limit.
        Some(_) if is_total => {}
        Some((fitted, measured)) => record.finding(format!(
            "The lowest real part, which sets the limit width of cut, is {} at {} in the fit and {} at {} as measured.",
            words::amount(fitted.real * MICRO, "µm/N"),
            fitted.frequency,
            words::amount(measured.real * MICRO, "µm/N"),
            measured.frequency,
        )),
        None => record.warn(
            WarningKind::NotComputed,
            "the real part is never clearly negative in the band, so it gives no limit width of cut",
            "the band ends too soon after a mode, or the modes are weak beside the static compliance",
            "widen the --band",
        ),
    }
    if let Some(left_out) = quality.left_out {
        warn_of_band(record, left_out);
    }
    if let Some(excess) = quality.overstatement {
        let amount = if excess.is_finite() { format!(" by {}", words::percent(excess)) } else { String::new() };
        record.warn(
            WarningKind::UnsafeLimit,
            "the fit's G_min is shallower than the measured one",
            format!("a limit width of cut from these modes overstates the safe width{amount}"),
            "fit more --modes or a narrower --band, or take the limit from the measured receptance",
        );
    }
}
