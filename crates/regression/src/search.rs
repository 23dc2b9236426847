//! Roots and minima of a function of one variable.

/// A zero of `function` between two points at which its signs differ, to the last digit.
///
/// It takes secant steps inside the bracket, and halves the bracket whenever they stall. `None` if
/// the signs are the same or the function is undefined on the way.
pub fn root(mut function: impl FnMut(f64) -> f64, from: f64, to: f64) -> Option<f64> {
    let (mut near, mut far) = ((from, function(from)), (to, function(to)));
    if near.1.is_nan() || far.1.is_nan() || near.1.signum() == far.1.signum() && near.1 != 0.0 && far.1 != 0.0 {
        return None;
    }
    let (mut previous, mut widths) = (far, [f64::INFINITY; 2]);
    for _ in 0..400 {
        if far.1.abs() < near.1.abs() {
            (near, far, previous) = (far, near, near);
        }
        let (middle, width) = (near.0 / 2.0 + far.0 / 2.0, (far.0 - near.0).abs());
        let resolution = 2.0 * f64::EPSILON * near.0.abs();
        if near.1 == 0.0 || width <= 2.0 * resolution {
            break;
        }
        let step = -near.1 * (near.0 - previous.0) / (near.1 - previous.1);
        let secant = near.0 + if step.abs() < resolution { resolution.copysign(middle - near.0) } else { step };
        let x = if (secant - near.0) * (middle - secant) > 0.0 && width < widths[0] / 2.0 { secant } else { middle };
        let next = (x, Some(function(x)).filter(|value| !value.is_nan())?);
        if next.1.signum() == far.1.signum() {
            far = near;
        }
        (previous, near, widths) = (near, next, [widths[1], width]);
    }
    Some(near.0)
}

/// Where `function` is least from `from` to `to`, ends included, and its value there.
///
/// The best of `steps` + 1 even samples is refined by golden sections, so a dip narrower than a
/// step can be missed. `None` if the function is nowhere finite.
pub fn minimum(mut function: impl FnMut(f64) -> f64, from: f64, to: f64, steps: usize) -> Option<(f64, f64)> {
    const GOLDEN: f64 = 0.381_966_011_250_105_1;
    let steps = steps.max(2);
    let at = |step: usize| if step >= steps { to } else { from + (to - from) * step as f64 / steps as f64 };
    let samples = (0..=steps).map(|step| (step, function(at(step)))).filter(|(_, value)| value.is_finite());
    let (step, value) = samples.min_by(|a, b| a.1.total_cmp(&b.1))?;
    let (mut ends, mut best) = ([at(step.saturating_sub(1)), at(step + 1)], (at(step), value));
    for _ in 0..60 {
        let wider = usize::from((ends[1] - best.0).abs() > (ends[0] - best.0).abs());
        let x = best.0 + GOLDEN * (ends[wider] - best.0);
        match function(x) {
            value if value < best.1 => (ends[1 - wider], best) = (best.0, (x, value)),
            _ => ends[wider] = x,
        }
    }
    Some(best)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_are_found_to_the_last_digits_in_few_steps() {
        let mut calls = 0;
        let counted = |x: f64| {
            calls += 1;
            x * x - 2.0
        };
        assert!((root(counted, 0.0, 10.0).unwrap() - 2f64.sqrt()).abs() < 2e-15);
        assert!(calls < 30, "{calls}");
        assert!((root(|x| if x < 0.3 { -1.0 } else { 1.0 }, 1.0, 0.0).unwrap() - 0.3).abs() < 1e-15);
        assert_eq!(root(|x| x * x + 1.0, -1.0, 1.0), None);
    }

    /// A smooth minimum is flat, so doubles place it to about half their digits.
    #[test]
    fn the_lowest_dip_or_end_is_found() {
        let (x, _) =
            minimum(|x| (x * x - 1.0).powi(2) * (x - 0.5).abs().min(1.0) + (x + 1.0).powi(2), -3.0, 3.0, 20).unwrap();
        assert!((x + 1.0).abs() < 1e-7);
        assert_eq!(minimum(|x| -x, 0.1, 0.7, 10), Some((0.7, -0.7)));
    }
}
