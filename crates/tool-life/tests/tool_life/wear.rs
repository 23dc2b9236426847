//! Wear curves on synthetic readings, against closed forms and simulation.

use cavaco_regression::{Confidence, Random, resample};
use cavaco_tool_life::wear::{
    Crossing, Curve, Direction, Law, Life, Operation, Readings, ToolMaterial, WearFit, WearMeasure, diameter_growth,
    recommended_limits,
};
use cavaco_units::{Angle, Length};

fn readings(count: u32, mut value: impl FnMut(f64) -> f64) -> Readings {
    Readings::new((1..=count).map(f64::from).map(|x| (x, value(x)))).expect("usable readings")
}

fn fit(readings: Readings, curve: Curve) -> WearFit {
    WearFit::new(readings, curve, Confidence::default()).expect("enough readings")
}

fn life(fit: &WearFit, limit: f64, direction: Direction) -> Life {
    match fit.crossing(limit, direction) {
        Crossing::At(life) => life,
        other => panic!("{other:?}"),
    }
}

fn three_stages(x: f64) -> f64 {
    0.03 + 0.1 * (1.0 - (-x / 2.5).exp()) + 0.006 * x + 0.25 * (x / 30.0).powi(6)
}

/// With 1,000 tests, a coverage of 95% has a standard error of 0.7%.
#[test]
fn intervals_cover_the_true_life() {
    let truths = [
        (Curve::Linear, (|x| 0.05 + 0.012 * x) as fn(f64) -> f64),
        (Curve::Power, |x| 0.06 * x.powf(0.6)),
        (Curve::ThreeStage, three_stages),
    ];
    for (curve, truth) in truths {
        let hits = resample(1000, 7, |random| {
            let fit = fit(readings(30, |x| truth(x) + 0.012 * random.normal()), curve);
            let covers = |interval: Option<cavaco_regression::Interval>| interval.is_some_and(|it| it.contains(22.0));
            let one_more = truth(22.0) + 0.012 * random.normal();
            [
                covers(life(&fit, truth(22.0), Direction::Rising).estimate().interval),
                covers(life(&fit, one_more, Direction::Rising).reading_estimate().interval),
            ]
        });
        for kind in 0..2 {
            let covered = hits.iter().filter(|hit| hit[kind]).count();
            println!("{curve:?}, interval {kind}: {covered}");
            assert!((920..=980).contains(&covered), "{curve:?}, interval {kind}: {covered} of 1000");
        }
    }
}

/// The shape search stops at about six digits.
#[test]
fn exact_curves_are_recovered_and_chosen() {
    let best = |value: fn(f64) -> f64| WearFit::best(readings(30, value), Confidence::default()).unwrap();
    let Some(Law::Power { intercept, coefficient, exponent }) = best(|x| 0.06 * x.powf(0.6)).law() else { panic!() };
    assert!(intercept.abs() < 1e-5 && (coefficient - 0.06).abs() < 1e-5 && (exponent - 0.6).abs() < 1e-5);
    assert_eq!(best(|x| 1.0 + 0.1 * x).curve(), Curve::Linear);
    let stages = best(three_stages);
    assert_eq!(stages.curve(), Curve::ThreeStage);
    assert!((life(&stages, three_stages(22.0), Direction::Rising).value - 22.0).abs() < 0.02);
}

#[test]
fn three_stages_stay_monotone_on_few_noisy_readings_and_mirror_when_falling() {
    let mut random = Random::new(3);
    for count in (5..10).cycle().take(50) {
        let rising = readings(count, |x| three_stages(3.0 * x) + 0.02 * random.normal());
        let falling = Readings::new(rising.points().iter().map(|(x, y)| (*x, -y))).unwrap();
        let (rising, falling) = (fit(rising, Curve::ThreeStage), fit(falling, Curve::ThreeStage));
        assert!((0..100).map(|step| rising.value(f64::from(step) / 5.0)).is_sorted());
        let limit = rising.value(1.5);
        let (up, down) = (life(&rising, limit, Direction::Rising), life(&falling, -limit, Direction::Falling));
        assert!((up.value - down.value).abs() < 1e-6);
        assert!((up.mean.unwrap().lower - down.mean.unwrap().lower).abs() < 1e-6);
    }
}

/// The slope is 0.08 with t = 2.3 on 3 degrees of freedom, so Fieller's interval is unbounded.
#[test]
fn a_doubtful_slope_gives_no_upper_bound_and_no_extrapolation() {
    let doubtful = fit(readings(5, |x| [1.0, 1.2, 1.1, 1.4, 1.3][x as usize - 1]), Curve::Linear);
    let life = life(&doubtful, 1.3, Direction::Rising);
    assert!((life.value - 4.25).abs() < 1e-9);
    assert_eq!((doubtful.trend(), life.mean.unwrap().upper, life.estimate().interval), (None, None, None));
    assert_eq!(doubtful.crossing(2.0, Direction::Rising), Crossing::NotReached);
    assert_eq!(fit(readings(9, |_| 0.1), Curve::ThreeStage).crossing(0.3, Direction::Rising), Crossing::NotReached);
}

#[test]
fn a_life_is_passed_on_only_as_far_as_it_was_seen() {
    let service = |value: fn(f64) -> f64, limit| {
        let service = fit(readings(10, value), Curve::Linear).service(limit, Direction::Rising)?;
        Some(((service.life * 1e6).round() / 1e6, service.censored))
    };
    assert_eq!(service(|x| x / 10.0, 0.55), Some((5.5, false)));
    assert_eq!(service(|x| x / 10.0, 1.5), Some((10.0, true)));
    assert_eq!(service(|x| x / 10.0, 0.05), None);
    // The line ends at 88, while the readings go from 81 to 100.
    assert_eq!(service(|x| x * x, 90.5), Some((9.5, false)));
}

#[test]
fn a_lasting_step_is_a_jump_and_smooth_wear_or_a_spike_is_not() {
    let mut random = Random::new(5);
    let mut jump = |extra: fn(f64) -> f64, noise: f64| {
        readings(30, |x| three_stages(x) + extra(x) + noise * random.normal()).jump().map(|jump| jump.position)
    };
    assert_eq!(jump(|x| if x >= 14.0 { 0.15 } else { 0.0 }, 0.01), Some(14.0));
    assert_eq!(jump(|x| if x == 14.0 { 0.15 } else { 0.0 }, 0.01), None);
    assert_eq!(jump(|_| 0.0, 0.0), None);
    let alarms = (0..1000).filter(|_| jump(|_| 0.0, 0.02).is_some()).count();
    assert!(alarms <= 10, "{alarms} false alarms, at a nominal 1%");
}

/// VB grows by 0.01 mm a piece, so at 6° the diameter grows by 2.10208 µm, and 20 µm lasts 9.5 pieces.
#[test]
fn offsets_are_reset_after_the_last_piece_inside_the_band() {
    let growth = diameter_growth(Length::from_mm(1.0), Angle::from_degrees(6.0)).unwrap();
    let wear = fit(readings(30, |x| 0.01 * x), Curve::Linear);
    let plan = wear.offset_plan(Length::from_mm(0.02), growth, 25.0, true).unwrap();
    assert_eq!(plan.resets.iter().map(|reset| reset.position).collect::<Vec<_>>(), [10.0, 19.0]);
    assert!((plan.resets[0].correction.mm() + 9.0 * 0.002_102_08).abs() < 1e-7);
    assert!((plan.start.mm() + 0.01).abs() < 1e-12);
    assert!(wear.offset_plan(Length::from_mm(0.001), growth, 25.0, true).is_err());
}

/// Ferraresi's table I and its footnote.
#[test]
fn brazed_tips_take_30_percent_more_flank_wear() {
    for measure in [WearMeasure::Flank, WearMeasure::GreatestFlank] {
        let ends = |material| recommended_limits(material, Operation::Roughing, measure).unwrap();
        for (insert, brazed) in ends(ToolMaterial::Carbide).into_iter().zip(ends(ToolMaterial::BrazedCarbide)) {
            assert!((brazed.mm() - 1.3 * insert.mm()).abs() < 1e-12);
        }
    }
}

#[test]
fn limits_are_lower_ones_only_if_the_readings_fall_from_above_them_all() {
    let falling = fit(readings(5, |x| 10.0 - x), Curve::Linear);
    assert_eq!(falling.direction_to(&[4.0, 8.0]), Direction::Falling);
    assert_eq!(falling.direction_to(&[4.0, 9.5]), Direction::Rising);
    assert_eq!(fit(readings(5, |x| 10.0 + x), Curve::Linear).direction_to(&[4.0]), Direction::Rising);
}
