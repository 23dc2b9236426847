//! Life laws. All data but Ferraresi's is synthetic.

use cavaco_regression::{Confidence, Estimate, Random, percentile_interval};
use cavaco_tool_life::laws::{
    Advice, Edge, LawComparison, LawError, LawForm, LifeModel, NextStep, SpeedInterval, SpeedLevel, TaylorFit,
    TaylorLaw, ToolCorner,
};
use cavaco_units::{Angle, CuttingSpeed, Length, Time};

fn speed(value: f64) -> CuttingSpeed {
    CuttingSpeed::from_m_per_min(value)
}

fn edge(v: f64, minutes: f64) -> Edge {
    Edge::new(speed(v), Time::from_minutes(minutes))
}

fn fit(edges: &[Edge]) -> Result<TaylorFit, LawError> {
    TaylorFit::new(edges, Confidence::default())
}

fn corner() -> ToolCorner {
    ToolCorner::new(Length::from_mm(0.8), Angle::from_degrees(90.0)).expect("a valid corner")
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not {expected} ± {tolerance}");
}

#[test]
fn the_two_notations_are_one_law() {
    let law = TaylorLaw::from_n_c(0.25, 400.0).unwrap();
    assert_near(law.life(speed(200.0)).minutes(), 16.0, 1e-12);
    assert_near(law.speed_for(Time::from_minutes(81.0)).m_per_min(), 400.0 / 3.0, 1e-11);
    assert_near(TaylorLaw::from_exponent(4.0, 400f64.powi(4).ln()).unwrap().c(), 400.0, 1e-11);
    assert!(TaylorLaw::from_n_c(0.0, 400.0).is_err() && TaylorLaw::from_exponent(f64::NAN, 1.0).is_err());
    assert_eq!(TaylorLaw::from_exponent(1.0, 9.0).unwrap().fastest_production(Time::from_minutes(1.0)), None);
}

/// The ends are where R's confidence band crosses 15 min, by `uniroot`, to the digits copied.
#[test]
fn v15_has_fiellers_interval() {
    let fit = fit(&[edge(355.0, 7.0), edge(280.0, 14.0), edge(224.0, 26.0), edge(180.0, 50.0)]).unwrap();
    let interval = fit.speed_for(Time::from_minutes(15.0)).unwrap().interval.unwrap();
    assert_near(interval.lower, 269.680_792, 1e-6);
    assert_near(interval.upper, 275.570_830, 1e-6);
}

/// From R's `survreg`, whose standard error is widened by √(7/5) for 7 failures; it converges to about 1e-6.
#[test]
fn censored_edges_are_lower_bounds() {
    let lives = [60.0, 60.0, 48.0, 22.0, 30.0, 17.0, 9.0, 7.0, 11.0];
    let edges = (0..9).map(|i| edge([150.0, 200.0, 250.0][i / 3], lives[i]).with_censored(i < 2));
    let fit = fit(&edges.collect::<Vec<_>>()).unwrap();
    assert_near(fit.x().value, 3.867_219, 1e-5);
    assert_near(fit.ln_k().value, 23.556_529, 1e-4);
    assert_near(fit.x().standard_error.unwrap(), 0.473_932, 1e-5);
}

#[test]
fn what_the_edges_cannot_give_is_refused() {
    let one_speed = [edge(150.0, 9.0), edge(150.0, 8.0), edge(100.0, 30.0).with_censored(true)];
    assert!(matches!(fit(&one_speed), Err(LawError::TooFewLevels { .. })));
    assert!(matches!(fit(&[edge(150.0, 9.0), edge(200.0, 0.0)]), Err(LawError::NotPositive(_))));
    assert_eq!(fit(&[edge(100.0, 5.0), edge(200.0, 5.0), edge(300.0, 5.0)]).unwrap().n(), None);
    let rising = fit(&[edge(150.0, 9.0), edge(200.0, 12.0)]).unwrap();
    assert_eq!((rising.x().interval, rising.n(), rising.c()), (None, None, None));
    assert_eq!(rising.resampled_law(&mut Random::new(1)), None);
}

/// T = 10⁹·v⁻³ gives 1000 and 125 min, and the best speed is (10⁹/(2·t_ft))^⅓.
#[test]
fn the_procedure_adopts_a_speed_or_moves_by_a_fifth() {
    let [low, high] = [(100.0, 1000.0), (200.0, 125.0)].map(|(v, t)| SpeedLevel::new(speed(v), vec![t]).unwrap());
    let interval = SpeedInterval::from_minutes(&low, &high, Confidence::default()).unwrap();
    let step = |minutes| interval.next_step(Time::from_minutes(minutes)).unwrap();
    assert_eq!((step(1.0), step(4000.0)), (NextStep::TestHigher(speed(240.0)), NextStep::TestLower(speed(80.0))));
    assert!(matches!(step(256.0), NextStep::Adopt(v) if (v.m_per_min() - 125.0).abs() < 1e-9));
    let counted = SpeedInterval::from_pieces(&low, &high, None, Confidence::default()).unwrap();
    assert_near(counted.x().value, 4.0, 1e-12);
    assert_eq!(counted.law(), None);
}

/// 1,000 trials put a standard error of 0.7% on a coverage of 95%.
#[test]
fn intervals_from_a_dozen_edges_cover_the_truth() {
    let (truth, mut random) = (TaylorLaw::from_n_c(0.25, 450.0).unwrap(), Random::new(4));
    let (change, fifteen) = (Time::from_minutes(1.5), Time::from_minutes(15.0));
    let best = |law: TaylorLaw| law.fastest_production(change).map_or(f64::INFINITY, CuttingSpeed::m_per_min);
    let covers = |estimate: Estimate, value| estimate.interval.is_some_and(|interval| interval.contains(value));
    // Stopping at 90 min censors about a third of the edges at the lowest speed.
    for stop in [f64::INFINITY, 90.0] {
        let mut covered = [0; 3];
        for _ in 0..1000 {
            let mut draw = |v| {
                let life = truth.life(speed(v)).minutes() * (0.3 * random.normal()).exp();
                edge(v, life.min(stop)).with_censored(life > stop)
            };
            let edges: Vec<Edge> = (0..12).map(|i| draw([150.0, 180.0, 220.0][i % 3])).collect();
            let fit = fit(&edges).unwrap();
            let speeds = (0..500).map(|_| best(fit.resampled_law(&mut random).unwrap())).collect();
            let hits = [
                covers(fit.x(), truth.x()),
                covers(fit.speed_for(fifteen).unwrap(), truth.speed_for(fifteen).m_per_min()),
                percentile_interval(speeds, Confidence::default()).unwrap().contains(best(truth)),
            ];
            covered.iter_mut().zip(hits).for_each(|(count, hit)| *count += usize::from(hit));
        }
        assert!(covered.iter().all(|count| (920..=980).contains(count)), "{covered:?} of 1000, stopping at {stop}");
    }
}

/// At 90° the engaged edge is ap − r + π·r/2 + f/2.
#[test]
fn woxens_chip_is_its_area_over_the_engaged_edge() {
    let chip = corner().chip_thickness(Length::from_mm(0.2), Length::from_mm(2.0)).unwrap();
    assert_near(chip.mm(), 0.4 / (1.3 + 0.4 * std::f64::consts::PI), 1e-15);
}

/// A full grid of lives from `ln_life(v, f, ap)`, without scatter.
fn grid(ln_life: impl Fn(f64, f64, f64) -> f64) -> Vec<Edge> {
    let one = |i: usize| {
        let (v, f, ap) = ([120.0, 180.0, 260.0][i % 3], [0.1, 0.2, 0.4][i / 3 % 3], [1.0, 2.5][i / 9]);
        edge(v, ln_life(v, f, ap).exp()).with_cut(Some(Length::from_mm(f)), Some(Length::from_mm(ap)))
    };
    (0..18).map(one).collect()
}

/// The search places a shape constant to about 1e-5, and the others follow it.
#[track_caller]
fn assert_recovers(edges: &[Edge], form: LawForm, constants: &[f64]) {
    let found = LawComparison::new(edges, Some(corner()), Confidence::default());
    let law = found.ranked.iter().find(|law| law.form == form).expect("the law is ranked");
    assert_near(law.aicc, found.ranked[0].aicc, 1e-9);
    assert_near(law.cross_validation.expect("a validation"), 0.0, 1e-4);
    assert_eq!(law.constants.len(), constants.len());
    for (constant, expected) in law.constants.iter().zip(constants) {
        assert_near(constant.estimate.value / expected, 1.0, 1e-4);
    }
}

#[test]
fn each_law_is_recovered_and_ranked_first() {
    let expanded = grid(|v, f, ap| (300.0 / (v * f.powf(0.3) * ap.powf(0.1))).ln() / 0.25);
    assert_recovers(&expanded, LawForm::ExpandedTaylor, &[0.25, 0.3, 0.1, 300.0]);
    let kronenberg =
        grid(|v, f, ap| 60f64.ln() + (150.0 * (ap / f / 5.0).powf(0.14) / (ap * f).powf(0.28) / v).ln() / 0.2);
    assert_recovers(&kronenberg, LawForm::Kronenberg, &[0.2, 0.28, 0.14, 150.0]);
    let colding = grid(|v, f, ap| {
        let chip = (ap * f / (ap - 0.8 + 0.4 * std::f64::consts::PI + f / 2.0)).ln();
        (6.2 - (chip + 3.0).powi(2) / (4.0 * 1.5) - v.ln()) / (0.2 - 0.05 * chip)
    });
    assert_recovers(&colding, LawForm::Colding, &[6.2, -3.0, 1.5, 0.2, 0.05]);
    let konig = grid(|v, f, _| 7.0 - 0.002 / 1.4 * v.powf(1.4) - 3.0 / 0.8 * f.powf(0.8));
    assert_recovers(&konig, LawForm::KonigDepiereux, &[7.0, 0.002, 1.4, 3.0, 0.8]);
}

#[test]
fn the_expanded_law_takes_a_wear_term_and_gives_taylors_at_any_cut() {
    let to = |wear: f64| {
        let edges = grid(|v, f, ap| (300.0 * wear.sqrt() / (v * f.powf(0.3) * ap.powf(0.1))).ln() / 0.25);
        edges.into_iter().map(move |edge| edge.with_wear_limit(Some(Length::from_mm(wear))))
    };
    let edges: Vec<Edge> = to(0.16).chain(to(0.36)).collect();
    assert_recovers(&edges, LawForm::ExpandedTaylor, &[0.25, 0.3, 0.1, 0.5, 300.0]);
    let (model, one) = (LifeModel::new(&edges, Confidence::default()).unwrap(), Length::from_mm(1.0));
    assert_near(model.at(one, one).c(), 180.0, 1e-9);
    assert_near(model.at_wear_limit(Length::from_mm(0.25)).life(speed(75.0), one, one).value, 16.0, 1e-9);
}

#[test]
fn laws_that_the_data_cannot_support_are_left_out() {
    let tied = |i: u32| {
        let v = 100.0 + 20.0 * f64::from(i);
        edge(v, 90.0 / f64::from(1 + i)).with_cut(Some(Length::from_mm(v / 1000.0)), None)
    };
    let found = LawComparison::new(&(0..7).map(tied).collect::<Vec<_>>(), None, Confidence::default());
    assert_eq!(found.ranked.iter().map(|law| law.form).collect::<Vec<_>>(), [LawForm::Taylor]);
    assert_eq!(found.left_out[0], (LawForm::ExpandedTaylor, LawError::Confounded));
    assert_eq!(found.left_out[3], (LawForm::KonigDepiereux, LawError::TooFewEdges(8)));
}

/// The lives are at 100, 200 and 400 m/min. With a change of 1 min, an interval's best speed is where T = x − 1.
#[test]
fn the_advice_stops_at_the_first_interval_that_does_not_point_higher() {
    let advice = |lives: &[f64]| {
        let level = |(v, life): (f64, &f64)| SpeedLevel::new(speed(v), vec![*life]).unwrap();
        let levels: Vec<_> = [100.0, 200.0, 400.0].into_iter().zip(lives).map(level).collect();
        Advice::new(levels.windows(2).map(|pair| {
            let interval = SpeedInterval::from_minutes(&pair[0], &pair[1], Confidence::default()).unwrap();
            (interval, interval.next_step(Time::from_minutes(1.0)).unwrap())
        }))
    };
    // x = 2 and then 4: a life of 2 min is too long for the first, and too short for the second.
    assert_eq!(advice(&[8.0, 2.0, 0.125]), Some(Advice::Stay(speed(200.0))));
    assert_eq!(advice(&[64.0, 16.0, 4.0]), Some(Advice::Test(speed(480.0))));
    assert_eq!(advice(&[0.5, 0.125, 0.1]), Some(Advice::Test(speed(80.0))));
    assert_eq!(advice(&[64.0, 16.0, 12.0]), Some(Advice::NoOptimum { low: speed(200.0), high: speed(400.0) }));
    assert_eq!(advice(&[64.0]), None);
    let Some(Advice::Adopt(best)) = advice(&[9.0, 2.25, 0.5625]) else {
        panic!("the best speed lies within the tests")
    };
    assert_near(best.m_per_min(), 300.0, 1e-9);
}
