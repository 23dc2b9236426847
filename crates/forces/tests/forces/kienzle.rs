//! Kienzle's law.

use cavaco_forces::identify::IdentifyError;
use cavaco_forces::kienzle::{Kienzle, TurningCut};
use cavaco_regression::Confidence;
use cavaco_units::{Angle, CuttingSpeed, Length};

fn fit(cuts: &[(f64, f64, f64)], edge_angle: f64) -> Result<Kienzle, IdentifyError> {
    let cut = |&(feed, depth, force)| TurningCut::new(Length::from_mm(feed), Length::from_mm(depth), force);
    Kienzle::fit(&cuts.iter().map(cut).collect::<Vec<_>>(), Angle::from_degrees(edge_angle), Confidence::default())
}

/// The law's own definition, so only rounding is left.
#[test]
fn exact_forces_give_back_the_law_at_a_slanted_edge() {
    let sin = 45_f64.to_radians().sin();
    let force = |feed: f64, depth: f64| 2100.0 * depth / sin * (feed * sin).powf(0.74);
    let cuts = [(0.1, 1.0), (0.2, 3.0), (0.4, 2.0)].map(|(feed, depth)| (feed, depth, force(feed, depth)));
    let law = fit(&cuts, 45.0).expect("a fit");
    assert!((law.unit_force().value - 2100.0).abs() < 1e-8 && (law.exponent().value - 0.26).abs() < 1e-12);
    let power = law.power(Length::from_mm(0.3), Length::from_mm(2.5), CuttingSpeed::from_m_per_min(120.0));
    // 120 m/min is 2 m/s.
    assert!((power.expect("a power").value - force(0.3, 2.5) * 2.0 / 1000.0).abs() < 1e-10);
    assert_eq!(law.tested_feeds(), (Length::from_mm(0.1), Length::from_mm(0.4)));
    assert_eq!(law.force(Length::from_mm(0.0), Length::from_mm(1.0)), None);
}

/// Synthetic forces; statsmodels' OLS of ln kc on ln f, to the digits copied.
#[test]
fn intervals_agree_with_statsmodels() {
    let cuts =
        [(0.1, 560.0), (0.15, 745.0), (0.2, 940.0), (0.3, 1250.0), (0.4, 1580.0)].map(|(f, force)| (f, 2.0, force));
    let law = fit(&cuts, 90.0).expect("a fit");
    let [unit_force, exponent] = [law.unit_force(), law.exponent()].map(|it| it.interval.expect("an interval"));
    assert!((unit_force.lower - 1469.12535).abs() < 1e-5 && (unit_force.upper - 1641.46505).abs() < 1e-5);
    assert!((exponent.lower - 0.21976838).abs() < 1e-8 && (exponent.upper - 0.28658303).abs() < 1e-8);
}

#[test]
fn what_gives_no_law_is_refused() {
    assert_eq!(fit(&[(0.1, 1.0, 200.0), (0.1, 2.0, 410.0)], 90.0).err(), Some(IdentifyError::SingleFeed));
    assert_eq!(fit(&[], 90.0).err(), Some(IdentifyError::SingleFeed));
    assert_eq!(fit(&[(0.1, 1.0, 200.0), (0.2, 1.0, 350.0)], 0.0).err(), Some(IdentifyError::EdgeAngle));
    assert!(matches!(fit(&[(0.1, 1.0, -200.0), (0.2, 1.0, 350.0)], 90.0), Err(IdentifyError::NotPositive(_))));
}
