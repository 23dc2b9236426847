//! Whether printed times come from a steady clock, and at what rate.

use cavaco_units::significant;

/// Times that advance evenly, in whatever unit they were given.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Sampling {
    pub(crate) start: f64,
    step: f64,
    /// The share of the rate that the rounding of the times leaves open.
    doubt: f64,
}

/// Where and how times fail to advance evenly.
#[derive(Debug)]
pub(crate) struct Uneven {
    pub(crate) position: usize,
    pub(crate) fault: String,
}

/// With fewer steps than this, rounding cannot be told from times picked by hand.
const MANY_STEPS: usize = 20;

impl Sampling {
    /// Times rounded to a grain of at most half a step give steps that differ by at most half, and
    /// stay within half a step of a straight line. A lost sample doubles a step, so it is never let through.
    pub(crate) fn of(pieces: &[&[f64]]) -> Result<Self, Uneven> {
        let times = || pieces.iter().flat_map(|piece| piece.iter().copied());
        let steps = || times().zip(times().skip(1)).map(|(before, after)| after - before);
        let uneven = |position, fault: &str| Uneven { position, fault: fault.to_owned() };
        let (mut count, mut shortest, mut longest) = (0, f64::INFINITY, 0.0_f64);
        for step in steps() {
            count += 1;
            if step <= 0.0 {
                return Err(uneven(count, if step == 0.0 { "repeats the time before" } else { "goes backwards" }));
            }
            (shortest, longest) = (shortest.min(step), longest.max(step));
        }
        let start = times().next().unwrap_or_default();
        let span = times().next_back().unwrap_or_default() - start;
        let step = span / count as f64;
        if !step.is_normal() {
            return Err(uneven(0, "gives no sample rate"));
        }
        let allowed = if count < MANY_STEPS { 1.05 } else { 1.501 };
        if longest > shortest * allowed {
            let mut some: Vec<f64> = steps().step_by(count / 1000 + 1).collect();
            some.sort_by(f64::total_cmp);
            let usual = some[(some.len() - 1) / 2];
            let odd = if longest / usual >= usual / shortest { longest } else { shortest };
            let is_odd = |step: f64| step == odd || step > usual * allowed || step * allowed < usual;
            let (before, found) = steps().enumerate().find(|(_, step)| is_odd(*step)).unwrap_or((0, odd));
            let (found, usual) = (significant(found, 4), significant(usual, 4));
            return Err(uneven(before + 1, &format!("advances by {found}, where its usual step is {usual}")));
        }
        let offsets =
            times().enumerate().map(|(position, time)| (position, (time - start - position as f64 * step).abs()));
        let (position, offset) = offsets.fold((0, 0.0), |worst, next| if next.1 > worst.1 { next } else { worst });
        if offset > 0.501 * step {
            return Err(uneven(position, "changes its pace"));
        }
        Ok(Self { start, step, doubt: (2.0 * offset + 4.0 * f64::EPSILON * (start.abs() + span)) / span })
    }

    /// Samples per second, when the times count in `seconds`: the stated rate if the times agree with
    /// it, or else the roundest number that they allow, so that 51199.998 becomes 51200.
    pub(crate) fn rate(self, seconds: f64, stated: Option<f64>) -> f64 {
        let measured = 1.0 / (self.step * seconds);
        let rounded = (0..15).filter_map(|decimals| format!("{measured:.decimals$e}").parse().ok());
        let agrees = |rate: &f64| (rate / measured - 1.0).abs() <= self.doubt;
        stated.into_iter().chain(rounded).find(agrees).unwrap_or(measured)
    }
}
