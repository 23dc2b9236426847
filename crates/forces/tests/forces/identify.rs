//! Identification, on synthetic forces written straight from the force on an element of edge.

use std::f64::consts::{PI, TAU};

use cavaco_forces::identify::{Identification, IdentifyError, Implausible, SpeedSource, SteadyCut, Trace, Zeroing};
use cavaco_forces::milling::{Coefficients, Cut, Cutter, Engagement};
use cavaco_regression::{Confidence, Random};
use cavaco_units::{Angle, Frequency, Length, SpindleSpeed, Time};

const TRUTH: [f64; 6] = [900.0, 300.0, 120.0, 20.0, 25.0, 4.0];
const RATE: f64 = 10_000.0;
const RPM: f64 = 2971.0;

/// On one straight tooth, 2 mm deep.
fn element(angle: f64, feed: f64, k: [f64; 6]) -> [f64; 3] {
    let (sin, cos) = angle.sin_cos();
    let [t, r, a] = [0, 1, 2].map(|i| 2.0 * (k[i] * feed * sin + k[i + 3]));
    [-t * cos - r * sin, t * sin - r * cos, a]
}

/// Two teeth, by the midpoint rule, which is good to about 1e-7.
fn mean(arc: (f64, f64), feed: f64) -> [f64; 3] {
    let step = (arc.1 - arc.0).to_radians() / 4000.0;
    let forces = || (0..4000).map(|i| element(arc.0.to_radians() + (f64::from(i) + 0.5) * step, feed, TRUTH));
    [0, 1, 2].map(|axis| forces().map(|force| force[axis]).sum::<f64>() * step * 2.0 / TAU)
}

fn means(arc: (f64, f64)) -> [(Length, [f64; 3]); 5] {
    [0.04, 0.08, 0.12, 0.16, 0.2].map(|feed| (Length::from_mm(feed), mean(arc, feed)))
}

fn engagement(arc: (f64, f64)) -> Engagement {
    Engagement::from_angles(Angle::from_degrees(arc.0), Angle::from_degrees(arc.1)).expect("an engagement")
}

fn fit(arc: (f64, f64), cuts: &[(Length, [f64; 3])]) -> Result<Identification, IdentifyError> {
    Identification::fit(2, Length::from_mm(2.0), engagement(arc), cuts, Confidence::default())
}

#[track_caller]
fn assert_near<const N: usize>(found: [f64; N], expected: [f64; N], tolerance: f64) {
    assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance), "{found:?} is not {expected:?}");
}

#[test]
fn noiseless_means_give_the_truth_at_any_engagement() {
    let mut random = Random::new(1);
    let drawn = (0..40).map(|_| (170.0 * random.uniform(), random.uniform()));
    let drawn = drawn.map(|(entry, share)| (entry, entry + 5.0 + (175.0 - entry) * share));
    for arc in drawn.chain([(0.0, 180.0), (0.0, 90.0), (90.0, 180.0)]) {
        let fit = fit(arc, &means(arc)).expect("a fit");
        assert_near(fit.coefficients().to_array(), TRUTH, 1e-3);
        assert!(fit.implausible().is_none() && fit.better_axes().is_empty());
    }
}

/// 2,000 trials put 95% within ±1.7% at 3.5 standard errors.
#[test]
fn intervals_cover_with_unequal_and_correlated_scatter() {
    let (arc, mut random, mut covered) = ((20.0, 110.0), Random::new(2), [0.0; 6]);
    let exact = means(arc);
    for _ in 0..2000 {
        let cuts = exact.map(|(feed, [x, y, z])| {
            let shared = random.normal();
            (feed, [x + 5.0 * shared, y + shared + 0.5 * random.normal(), z + 0.1 * random.normal()])
        });
        for (i, estimate) in fit(arc, &cuts).expect("a fit").estimates().iter().enumerate() {
            covered[i] += f64::from(estimate.interval.expect("an interval").contains(TRUTH[i])) / 2000.0;
        }
    }
    assert_near(covered, [0.95; 6], 0.017);
}

#[test]
fn the_suggested_axes_undo_a_swap() {
    for arc in [(0.0, 180.0), (0.0, 90.0), (90.0, 180.0)] {
        let fit = fit(arc, &means(arc).map(|(feed, [x, y, z])| (feed, [-y, x, -z]))).expect("a fit");
        assert!(fit.implausible().is_some());
        let (map, coefficients) = fit.better_axes()[0];
        assert_eq!(map.sources(), [(1, false), (0, true), (2, true)]);
        assert_near(coefficients.to_array(), TRUTH, 1e-3);
    }
    let slot = (0.0, 180.0);
    let swapped = fit(slot, &means(slot).map(|(feed, [x, y, z])| (feed, [y, x, z]))).expect("a fit");
    assert_eq!(swapped.implausible(), Some(Implausible::NegativeTangential));
}

#[test]
fn what_determines_nothing_is_refused() {
    let cuts = means((0.0, 90.0));
    assert_eq!(fit((0.0, 90.0), &[cuts[0]; 3]).err(), Some(IdentifyError::SingleFeed));
    assert_eq!(fit((0.0, 0.01), &cuts).err(), Some(IdentifyError::SingularEngagement));
}

/// A two-tooth slot at 0.1 mm.
fn slot(time: f64, k: [f64; 6]) -> [f64; 3] {
    element((1.0 + TAU * RPM / 60.0 * time) % PI, 0.1, k)
}

/// Two seconds of a cut that lasts over `span`, ramps of 0.15 s included, with 3 N of noise.
fn record(span: (f64, f64), zero: impl Fn(f64) -> f64, force: impl Fn(f64) -> [f64; 3]) -> Trace {
    let mut random = Random::new(3);
    let channel = |axis: usize| {
        let share = |time: f64| ((time - span.0).min(span.1 - time) / 0.15).clamp(0.0, 1.0);
        let times = (0..20_000).map(|sample| f64::from(sample) / RATE);
        times.map(|time| share(time) * force(time)[axis] + zero(time) + 3.0 * random.normal()).collect()
    };
    Trace::new([0, 1, 2].map(channel), Frequency::from_hz(RATE), Time::default()).expect("a trace")
}

fn steady(trace: &Trace) -> SteadyCut {
    trace.steady_cut(2, Some(SpindleSpeed::from_rpm(3000.0)), None).expect("a steady cut")
}

/// The noise leaves about 0.05 N in a mean, and a few times that in a zero carried across the cut.
#[test]
fn offset_and_drift_go_as_far_as_the_idle_stretches_allow() {
    let cases = [
        ((0.4, 1.6), 500.0, 20.0, Zeroing::OffsetAndDrift),
        ((0.4, 1.6), -60.0, -8.0, Zeroing::OffsetAndDrift),
        ((1.0, 9.0), 40.0, 20.0, Zeroing::OffsetAndDrift),
        ((0.3, 9.0), 40.0, 0.0, Zeroing::Offset),
        ((-9.0, 1.7), 40.0, 0.0, Zeroing::Offset),
        ((-9.0, 9.0), 0.0, 0.0, Zeroing::Nothing),
    ];
    for (span, offset, drift, zeroing) in cases {
        let cut = steady(&record(span, |time| offset + drift * time, |time| slot(time, TRUTH)));
        assert_eq!((cut.zeroing, cut.speed_source, cut.is_clipped), (zeroing, SpeedSource::Refined, false), "{span:?}");
        assert_near(cut.mean, mean((0.0, 180.0), 0.1), 0.4);
        assert_near([cut.speed.rpm()], [RPM], 0.3);
        assert!(60.0 * cut.window.0.minutes() >= span.0 + 0.15 && 60.0 * cut.window.1.minutes() <= span.1 - 0.15);
    }
}

/// A helix that lags by one pitch gives a force without ripple.
#[test]
fn a_constant_force_is_not_taken_for_idle() {
    for span in [(0.4, 1.6), (0.4, 9.0)] {
        let cut = steady(&record(span, |_| 10.0, |_| [-100.0, 200.0, 50.0]));
        assert_near(cut.mean, [-100.0, 200.0, 50.0], 0.4);
        assert_eq!(cut.speed_source, SpeedSource::Stated);
    }
}

#[test]
fn the_speed_is_found_with_and_without_runout() {
    for runout in [0.0, 0.4] {
        let uneven = |time: f64| 1.0 + runout * (1.0 + TAU * RPM / 60.0 * time).sin().signum();
        let trace = record((0.4, 1.6), |_| 0.0, |time| slot(time, TRUTH).map(|force| force * uneven(time)));
        assert_near([trace.steady_cut(2, None, None).expect("a cut").speed.rpm()], [RPM], 0.3);
    }
    let noise = record((5.0, 9.0), |_| 0.0, |_| [0.0; 3]);
    assert_eq!(noise.steady_cut(2, None, None).err(), Some(IdentifyError::NoToothPassing));
}

#[test]
fn a_stated_window_is_cut_to_whole_revolutions_and_judged() {
    let trace = record((0.4, 1.6), |_| 30.0, |time| slot(time, TRUTH));
    let within = |from: f64, to: f64| {
        let window = (Time::from_minutes(from / 60.0), Time::from_minutes(to / 60.0));
        trace.steady_cut(2, Some(SpindleSpeed::from_rpm(3000.0)), Some(window))
    };
    let cut = within(0.8, 1.015).expect("a cut");
    assert_eq!(cut.revolutions, 10);
    assert_near(cut.mean, mean((0.0, 180.0), 0.1), 0.4);
    assert!(cut.unsteadiness < 0.02 && within(0.2, 1.0).expect("a cut").unsteadiness > 0.5);
    assert_eq!(within(1.0, 1.01).err(), Some(IdentifyError::TooShort));
    assert!(matches!(within(1.0, 3.0), Err(IdentifyError::WindowOutside(..))));
}

/// Without edge forces K(θ) is constant. Half a step of phase, 0.25°, turns 4 N/mm² of Kt into Kr, and on the
/// thinnest chip kept it changes the area by 4%.
#[test]
fn the_overlay_finds_the_phase_and_inverts_to_the_coefficients() {
    let k = [900.0, 300.0, 120.0, 0.0, 0.0, 0.0];
    let cutter = Cutter::new(Length::from_mm(10.0), 2, Angle::from_degrees(0.0)).expect("a cutter");
    let cut = Cut::new(cutter, engagement((0.0, 180.0)), Length::from_mm(2.0), Length::from_mm(0.1)).expect("a cut");
    let overlay = steady(&record((-9.0, 9.0), |_| 0.0, |time| slot(time, k))).overlay(&cut, &Coefficients::new(k));
    assert!(overlay.relative_error.is_some_and(|error| error < 0.01));
    assert_near(overlay.points[180].specific.expect("a chip at 90°"), [900.0, 300.0, 120.0], 9.0);
    assert_eq!((overlay.points[1].specific, overlay.points[359].specific), (None, None));
}
