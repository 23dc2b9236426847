//! The milling model against worked values, brute-force slicing and closed forms.

use std::f64::consts::TAU;

use cavaco_forces::milling::{
    Coefficients, Component, Cut, Cutter, Direction, Engagement, EngagementType, Load, MillingError, ShearPlane,
    Summary, mean_load,
};
use cavaco_units::{Angle, Length, SpindleSpeed, Stress};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const K: Coefficients = Coefficients::new([750.0, 250.0, 100.0, 25.0, 30.0, 5.0]);

fn mm(value: f64) -> Length {
    Length::from_mm(value)
}

fn deg(value: f64) -> Angle {
    Angle::from_degrees(value)
}

fn cut(diameter: f64, teeth: u32, helix: f64, depth: f64, feed: f64, (entry, exit): (f64, f64)) -> Cut {
    let engagement = Engagement::from_angles(deg(entry), deg(exit)).expect("a possible cut");
    Cut::new(Cutter::new(mm(diameter), teeth, deg(helix)).expect("a possible cut"), engagement, mm(depth), mm(feed))
        .expect("a possible cut")
}

fn parts(load: Load) -> [f64; 5] {
    [load.fx, load.fy, load.fz, load.tangential, 1000.0 * load.chip_area]
}

#[track_caller]
fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    let near = found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() <= tolerance);
    assert!(near, "{found:?} is not {expected:?} ± {tolerance}");
}

/// The definition, by the midpoint rule, and a bound on its error: a slice that straddles an end of the cut is
/// wrong by at most its own load, and the smooth part by far less.
fn sliced(cut: &Cut, angle: f64) -> ([f64; 5], f64) {
    const SLICES: usize = 10_000;
    let (cutter, [ktc, krc, kac, kte, kre, kae]) = (cut.cutter(), K.to_array());
    let (teeth, height) = (cutter.teeth() as usize, cut.depth().mm() / SLICES as f64);
    let arc = cut.engagement().entry().radians()..cut.engagement().exit().radians();
    let (mut sum, mut bound, mut tip) = ([0.0; 5], 1e-6, angle.to_radians());
    for tooth in 0..teeth {
        let (mut before, mut largest) = (None, 0.0f64);
        for slice in 0..SLICES {
            let lag = 2.0 * (slice as f64 + 0.5) * height * cutter.helix().radians().tan() / cutter.diameter().mm();
            let phi = (tip - lag).rem_euclid(TAU);
            let ((sin, cos), mut chip, mut feed) = (phi.sin_cos(), f64::INFINITY, 0.0);
            for earlier in (1..=teeth).map(|back| (tooth + teeth - back) % teeth) {
                feed += cut.feed_per_tooth().mm() * teeth as f64 * cutter.pitch()[earlier].degrees() / 360.0;
                chip = chip.min(feed * sin + cutter.runout()[tooth].mm() - cutter.runout()[earlier].mm());
            }
            let cutting = arc.contains(&phi) && chip > 0.0;
            let (t, r) = (ktc * chip + kte, krc * chip + kre);
            let element = [-t * cos - r * sin, t * sin - r * cos, kac * chip + kae, t, 1000.0 * chip];
            if cutting {
                sum.iter_mut().zip(element).for_each(|(sum, part)| *sum += part * height);
                largest = largest.max(1000.0 * chip + 40.0);
            }
            if before.replace(cutting) == Some(!cutting) {
                bound += largest.max(1000.0 * chip + 40.0) * height;
            }
        }
        bound += largest * height;
        tip -= cutter.pitch()[tooth].radians();
    }
    (sum, bound)
}

/// Straight, nearly straight and left-handed flutes, lags of several turns, and uneven cutters.
fn cuts(uneven: bool) -> impl Strategy<Value = Cut> {
    let helix = prop_oneof![1 => Just(0.0), 1 => 1e-9..1e-3, 6 => -60.0..60.0];
    let teeth = prop::collection::vec((0.6..1.4f64, -0.04..0.04f64), 1..7);
    let arc = prop_oneof![Just((0.0, 180.0)), (0.0..85.0, 95.0..180.0), (120.0..170.0, Just(180.0))];
    (4.0..25.0, teeth, helix, 0.5..30.0, 0.01..0.2, arc).prop_map(move |(diameter, teeth, helix, depth, feed, arc)| {
        let even = cut(diameter, teeth.len() as u32, helix, depth, feed, arc);
        let sum: f64 = teeth.iter().map(|tooth| tooth.0).sum();
        let (pitch, runout): (Vec<_>, Vec<_>) = teeth.iter().map(|&(p, r)| (deg(360.0 * p / sum), mm(r))).unzip();
        let cutter = even
            .cutter()
            .clone()
            .with_pitch(&pitch)
            .expect("a possible cut")
            .with_runout(&runout)
            .expect("a possible cut");
        if uneven { Cut::new(cutter, even.engagement(), mm(depth), mm(feed)).expect("a possible cut") } else { even }
    })
}

fn any_cut() -> impl Strategy<Value = Cut> {
    prop_oneof![cuts(false), cuts(true)]
}

/// Worked independently of this crate, to 0.01 N: the means, then the forces at 20° and 75°.
#[test]
fn three_worked_cuts_are_met() {
    let down = Engagement::from_radial_depth(mm(1.0), mm(10.0), Direction::Down).unwrap();
    let cases = [
        (
            cut(16.0, 6, 30.0, 6.0, 0.055, (0.0, 180.0)),
            [-467.525, 657.729, 153.025, 922.690],
            [[-512.27, 582.45, 151.08], [-471.98, 622.88, 150.37]],
            EngagementType::One,
        ),
        (
            cut(18.1, 4, 30.0, 5.08, 0.05, (0.0, 90.0)),
            [-270.260, 58.867, 41.570, 248.276],
            [[-189.36, -128.85, 30.10], [-312.87, 186.65, 48.45]],
            EngagementType::One,
        ),
        (
            cut(10.0, 3, 45.0, 20.0, 0.04, (down.entry().degrees(), down.exit().degrees())),
            [129.703, 260.242, 38.364, 210.920],
            [[125.56, 237.49, 35.36], [135.83, 272.53, 40.18]],
            EngagementType::Two,
        ),
    ];
    for (cut, mean, [at_20, at_75], kind) in cases {
        assert_near(&parts(cut.mean(&K)), &mean, 0.001);
        assert_near(&parts(cut.at(deg(20.0), &K)), &at_20, 0.01);
        assert_near(&parts(cut.at(deg(75.0), &K)), &at_75, 0.01);
        assert_eq!(cut.engagement_type(), kind);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 128, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn the_closed_form_equals_slicing(cut in any_cut(), angle in -360.0..720.0) {
        let (expected, bound) = sliced(&cut, angle);
        assert_near(&parts(cut.at(deg(angle), &K)), &expected, bound);
    }

    /// The two are computed by different routes, and differ by rounding alone.
    #[test]
    fn a_revolution_equals_its_points(cut in cuts(true), points in 1..400usize) {
        let trace = cut.revolution(points, &K);
        assert_eq!(trace.len(), points);
        for (index, load) in trace.into_iter().enumerate() {
            assert_near(&parts(load), &parts(cut.at(deg(360.0 * index as f64 / points as f64), &K)), 1e-6);
        }
    }

    /// The mean of n samples of a periodic function is off by at most its total variation over n.
    #[test]
    fn the_mean_of_a_trace_equals_the_mean_formula(cut in any_cut()) {
        let trace = cut.revolution(20_000, &K);
        let found = parts(cut.mean(&K)).into_iter().chain([cut.profile(&K).mean_resultant()]);
        for (index, mean) in found.enumerate() {
            let values: Vec<f64> =
                trace.iter().map(|load| parts(*load).get(index).copied().unwrap_or_else(|| load.resultant())).collect();
            let variation: f64 = values.iter().zip(values.iter().cycle().skip(1)).map(|(a, b)| (a - b).abs()).sum();
            assert_near(&[values.iter().sum::<f64>() / 20_000.0], &[mean], variation / 20_000.0 + 1e-7);
        }
    }

    #[test]
    fn the_mean_needs_no_diameter_or_helix(cut in cuts(false)) {
        let free = mean_load(cut.cutter().teeth(), cut.depth(), cut.engagement(), cut.feed_per_tooth(), &K);
        assert_near(&parts(free), &parts(cut.mean(&K)), 1e-8);
    }

    /// What one tooth misses another takes, so a slot's volume holds: the mean area is z·fz·ap/π. Only
    /// the teeth's share changes.
    #[test]
    fn runout_removes_the_same_volume(cut in cuts(true)) {
        let even = mean_load(cut.cutter().teeth(), cut.depth(), cut.engagement(), cut.feed_per_tooth(), &K);
        assert_near(&[cut.mean(&K).chip_area], &[even.chip_area], 1e-10);
    }

    #[test]
    fn no_sample_lies_beyond_the_extremes(cut in any_cut()) {
        let profile = cut.profile(&K);
        for component in [Component::Fx, Component::Resultant] {
            let extremes = profile.extremes(component);
            let range = extremes.least - 1e-6..=extremes.greatest + 1e-6;
            assert!(profile.sample(7001).iter().all(|load| range.contains(&load.component(component))));
        }
    }

    #[test]
    fn oblique_is_orthogonal_without_a_helix(rake in -10.0..25.0, friction in 10.0..40.0, shear in 10.0..35.0) {
        let plane = ShearPlane::new(Stress::from_n_per_mm2(500.0), deg(rake), deg(friction), Some(deg(shear))).unwrap();
        assert_near(&plane.oblique(deg(0.0)).to_array(), &plane.orthogonal().to_array(), 1e-8);
    }
}

/// Grid points fall on every jump here. A difference of antiderivatives would lose most digits at 1e-7°.
#[test]
fn a_vanishing_helix_meets_the_straight_flute() {
    let [straight, slight] = [0.0, 1e-7].map(|helix| cut(16.0, 4, helix, 6.0, 0.1, (30.0, 120.0)));
    assert_near(&parts(slight.at(deg(50.0), &K)), &parts(straight.at(deg(50.0), &K)), 1e-5);
    assert_near(&parts(slight.revolution(360, &K)[50]), &parts(straight.at(deg(50.0), &K)), 1e-5);
    for (index, load) in straight.revolution(360, &K).into_iter().enumerate() {
        let phi = ((index + 60) % 90 + 30) as f64;
        let tangential = 6.0 * (75.0 * phi.to_radians().sin() + 25.0);
        assert_near(&[load.tangential, straight.at(deg(index as f64), &K).tangential], &[tangential; 2], 1e-8);
    }
}

/// One flute's chip area is greatest when it straddles 90°: fz·ap·sin(δ/2)/(δ/2), at 90° + δ/2.
#[test]
fn a_peak_is_found_between_grid_points() {
    let cut = cut(16.0, 1, 30.0, 6.0, 0.1, (0.0, 180.0));
    let (half, area) = (6.0 * 30f64.to_radians().tan() / 16.0, cut.profile(&K).extremes(Component::ChipArea));
    let expected = [0.6 * half.sin() / half, 90.0 + half.to_degrees(), 0.0];
    assert_near(&[area.greatest, area.greatest_at.degrees(), area.least], &expected, 1e-10);
    assert_eq!(area.peaks, 1);
}

/// When the lag equals the pitch, the same length of edge is always at every angle.
#[test]
fn a_lag_of_one_pitch_gives_a_steady_force() {
    let cut = cut(10.0, 4, 45.0, 10.0 * TAU / 8.0, 0.1, (0.0, 70.0));
    assert_near(&parts(cut.at(deg(33.0), &K)), &parts(cut.mean(&K)), 1e-9);
    assert_eq!(cut.profile(&K).extremes(Component::Resultant).peaks, 0);
}

/// Merchant's angle makes Ktc = 2τ/tan φ. In oblique cutting the force along the shear direction is τ times the
/// plane's area, and its part normal to the edge leans by βn − α from the velocity's.
#[test]
fn the_shear_plane_balances() {
    let plane = ShearPlane::new(Stress::from_n_per_mm2(400.0), deg(10.0), deg(40.0), None).unwrap();
    assert_near(&[plane.shear_angle().degrees(), plane.orthogonal().to_array()[0]], &[30.0, 800.0 * 3f64.sqrt()], 1e-9);
    let [tangential, radial, axial, ..] = plane.oblique(deg(35.0)).to_array();
    let ((sin, cos), shear) = (35f64.to_radians().sin_cos(), 30f64.to_radians());
    let (normal, along) = (tangential * cos + axial * sin, tangential * sin - axial * cos);
    let in_plane = (normal * shear.cos() - radial * shear.sin()).hypot(along);
    let lean = (40f64.to_radians().tan() * cos).atan() - 10f64.to_radians();
    assert_near(&[in_plane, radial.atan2(normal)], &[400.0 / (shear.sin() * cos), lean], 1e-9);
}

#[test]
fn impossible_cuts_are_refused() {
    use MillingError::*;
    let cutter = Cutter::new(mm(10.0), 2, deg(30.0)).unwrap();
    assert!(matches!(Engagement::from_angles(deg(90.0), deg(30.0)), Err(ExitBeforeEntry(..))));
    assert!(matches!(Engagement::from_angles(deg(0.0), deg(f64::NAN)), Err(OutsideCut(_))));
    assert!(matches!(Engagement::from_radial_depth(mm(11.0), mm(10.0), Direction::Up), Err(Immersion(_))));
    assert_eq!(Cutter::new(mm(10.0), 0, deg(30.0)), Err(Teeth(0)));
    assert!(matches!(Cutter::new(mm(10.0), 2, deg(90.0)), Err(Helix(_))));
    assert!(matches!(Cutter::new(mm(0.0), 2, deg(30.0)), Err(Size(..))));
    assert!(matches!(cutter.clone().with_pitch(&[deg(170.0); 2]), Err(Pitch(_))));
    assert!(matches!(cutter.with_runout(&[mm(0.01)]), Err(PerTooth(..))));
}

/// One straight tooth in a slot bears Ft = ap·(Ktc·f·sin φ + Kte) for half a turn. Only rounding is left.
#[test]
fn a_summary_gives_the_torque_and_power_of_a_single_tooth() {
    let summary = Summary::new(&cut(20.0, 1, 0.0, 2.0, 0.1, (0.0, 180.0)), &K);
    let peak_force = 2.0 * (750.0 * 0.1 + 25.0);
    let mean_force = 2.0 * (2.0 * 750.0 * 0.1 / TAU + 25.0 / 2.0);
    let torques = [mean_force, peak_force].map(|force| force * 0.010);
    assert_near(&[summary.mean_torque(), summary.peak_torque()], &torques, 1e-9);

    // P = T·ω, at 50 revolutions a second.
    let speed = SpindleSpeed::from_rpm(3000.0);
    let powers = torques.map(|torque| torque * TAU * 50.0 / 1000.0);
    assert_near(&[summary.mean_power(speed).kw(), summary.peak_power(speed).kw()], &powers, 1e-9);
    assert_near(&[summary.extremes(Component::Fz).greatest], &[2.0 * (100.0 * 0.1 + 5.0)], 1e-9);
}

#[test]
fn a_cutter_that_is_partly_known_is_checked_as_far_as_it_is() {
    assert_eq!(Cutter::check(None, 3, None), Ok(()));
    assert_eq!(Cutter::check(None, 0, None), Err(MillingError::Teeth(0)));
    assert_eq!(Cutter::check(None, 3, Some(deg(90.0))), Err(MillingError::Helix(deg(90.0))));
    assert_eq!(Cutter::check(Some(mm(0.0)), 3, None), Err(MillingError::Size("diameter", mm(0.0))));
    assert_eq!(Cut::check_depth(mm(2e6)), Err(MillingError::Size("axial depth", mm(2e6))));
}
