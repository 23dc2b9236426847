//! Economic speeds against publications, a dense grid and a simulation. Unless a test says
//! otherwise, a tolerance is half a unit of the expected value's last digit.

use cavaco_regression::{Confidence, Random};
use cavaco_tool_life::economics::{
    Bootstrap, Goal, LifeCurve, Machine, Operation, Optima, Part, Piece, Shop, share_per_edge,
};
use cavaco_tool_life::laws::{Edge, TaylorFit, TaylorLaw};
use cavaco_units::{CuttingSpeed, Length, SpindleSpeed, Time};

const ENDS: [Goal; 2] = [Goal::MinimumCost, Goal::MaximumProduction];

fn speed(m_per_min: f64) -> CuttingSpeed {
    CuttingSpeed::from_m_per_min(m_per_min)
}

fn operation(tool_change: f64, rate: f64, edge_cost: f64) -> Operation {
    let shop = Shop::new(Time::from_minutes(tool_change)).and_then(|shop| shop.with_costs(rate, edge_cost));
    Operation::new(shop.expect("a valid shop"))
}

fn curve(laws: &[(f64, f64)]) -> LifeCurve {
    LifeCurve::new(laws.iter().map(|&(n, c)| TaylorLaw::from_n_c(n, c).expect("a valid law")).collect()).expect("a law")
}

fn ends(operation: &Operation, curve: &LifeCurve) -> [f64; 2] {
    ENDS.map(|goal| operation.best_speed(curve, goal).expect("an optimum").m_per_min())
}

#[track_caller]
fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    let agree = found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() <= tolerance);
    assert!(agree && found.len() == expected.len(), "{found:?} is not {expected:?}");
}

#[test]
fn the_textbook_case_has_its_speeds_and_the_closed_form_of_d() {
    let [cheapest, quickest] = ends(&operation(2.0, 30.0, 3.0), &curve(&[(0.125, 70.0)]));
    assert_near(&[cheapest, quickest], &[42.32, 50.33], 0.005);
    assert_near(&[quickest / cheapest], &[(60.0 * 3.0 / (30.0 * 2.0) + 1.0_f64).powf(0.125)], 1e-12);
}

/// The base row of Vilella's tables 3.1 to 3.8, and the row that misprints 8.96, by the closed forms.
#[test]
fn vilellas_base_case_has_its_speeds_and_costs() {
    let curve = LifeCurve::from(TaylorLaw::from_exponent(3.8, 1e10_f64.ln()).unwrap());
    let part = Part::turned(Length::from_mm(50.0), Length::from_mm(150.0), Length::from_mm(0.3)).unwrap();
    let costs = |edge_cost| {
        let operation = operation(0.5, 1660.0, edge_cost).on(part);
        ends(&operation, &curve).map(|best| operation.piece(&curve, speed(best)).cost.unwrap())
    };
    assert_near(&ends(&operation(0.5, 1660.0, 100.0), &curve), &[225.03, 391.85], 0.005);
    assert_near(&costs(100.0), &[13.1047, 21.8422], 0.00005);
    assert_near(&costs(10.0)[1..], &[8.96], 0.005);
}

/// Ferraresi's laws of figures 15 and 20, with crossings and speeds by the closed forms.
#[test]
fn ferraresis_curves_break_and_his_spindle_caps_the_speed() {
    let crossings = |laws: &[(f64, f64)]| curve(laws).crossings().map(CuttingSpeed::m_per_min).collect::<Vec<_>>();
    let factory = [(0.72, 1440.0), (0.23, 420.0)];
    assert_near(&crossings(&[(0.77, 1320.0), (0.27, 346.0)]), &[167.9], 0.05);
    assert_near(&crossings(&[(0.23, 413.0), (0.77, 1320.0)]), &[251.8], 0.05);
    assert_near(&crossings(&factory), &[235.5], 0.05);
    let edge_cost = share_per_edge(9.26, 2.0).unwrap() + share_per_edge(111.06, 800.0).unwrap();
    assert_near(&[edge_cost], &[4.769], 0.0005);
    let free = operation(0.518, 8.88, edge_cost);
    assert_near(&ends(&free, &curve(&factory))[1..], &[370.0], 0.5);
    let capped = free.at_most(SpindleSpeed::from_rpm(3500.0).cutting_speed(Length::from_mm(23.0))).unwrap();
    assert_near(&ends(&capped, &curve(&factory)), &[230.6, 252.9], 0.05);
}

/// By hand: (60,000·0.1 + 10,000 + 3,000 + 20·500·0.1)/2,000, and without the first two once written off.
#[test]
fn the_machine_rate_adds_its_parts() {
    let mut machine = Machine::default();
    (machine.price, machine.age, machine.life, machine.interest) = (100_000.0, 4.0, 10.0, 0.1);
    (machine.maintenance, machine.space, machine.space_cost, machine.hours_per_year) = (3000.0, 20.0, 500.0, 2000.0);
    assert_near(&[machine.hourly_rate().unwrap()], &[10.0], 1e-12);
    machine.age = 12.0;
    assert_near(&[machine.hourly_rate().unwrap()], &[2.0], 1e-12);
}

/// By hand: 2 + 0.5 + 30/60 + 4·2/8 = 4 min, which cost 4·1.5 + 12/4 + 1 = 10.
#[test]
fn a_piece_is_accounted_for() {
    let minutes = Time::from_minutes;
    let part = Part::KILOMETRE.with_handling(minutes(0.5), minutes(30.0), 60.0).unwrap();
    let part = part.with_material_cost(1.0).unwrap().with_price(13.0).unwrap();
    let piece = operation(4.0, 90.0, 12.0).shop().piece(&part, minutes(2.0), minutes(8.0));
    let found = [piece.time.minutes(), piece.pieces_per_edge, piece.cost.unwrap(), piece.profit_rate.unwrap()];
    assert_near(&found, &[4.0, 4.0, 10.0, 45.0], 1e-12);
}

#[test]
fn x_up_to_one_gives_no_speed_even_with_a_limit() {
    for x in [1.0, 0.5, -1.48] {
        let curve = LifeCurve::from(TaylorLaw::from_exponent(x, 8.0).unwrap());
        let limited = operation(2.0, 30.0, 3.0).at_most(speed(300.0)).unwrap();
        assert_eq!(ENDS.map(|goal| limited.best_speed(&curve, goal)), [None, None]);
    }
}

/// The grid takes the least life by itself, so it checks the envelope too. The tolerance is rounding.
#[test]
fn no_point_of_a_dense_grid_beats_the_optima_of_random_envelopes() {
    type Loss = fn(Piece) -> f64;
    let losses: [(Goal, Loss); 3] = [
        (Goal::MinimumCost, |piece| piece.cost.unwrap()),
        (Goal::MaximumProduction, |piece| piece.time.minutes()),
        (Goal::MaximumProfit, |piece| -piece.profit_rate.unwrap()),
    ];
    let (mut random, mut at_kinks) = (Random::new(4), 0);
    for case in 0..200 {
        let mut between = |low: f64, high: f64| low + (high - low) * random.uniform();
        let laws: Vec<(f64, f64)> = (0..=case % 4)
            .map(|law| between(0.1, if law == 0 { 0.9 } else { 1.5 }))
            .collect::<Vec<_>>()
            .into_iter()
            .map(|n| (n, 200.0 * between(5.0, 20.0).powf(n)))
            .collect();
        let (low, high) = if case % 3 == 0 { (between(100.0, 200.0), between(200.0, 300.0)) } else { (1.0, 1e5) };
        let part = Part::KILOMETRE.with_handling(Time::from_minutes(between(0.0, 3.0)), Time::default(), 1.0).unwrap();
        let part = part.with_price(between(100.0, 200.0)).unwrap();
        let operation = operation(between(0.3, 5.0), between(20.0, 100.0), between(0.0, 20.0)).on(part);
        let (operation, curve) = (operation.at_least(speed(low)).unwrap().at_most(speed(high)).unwrap(), curve(&laws));
        let piece = |v: f64| {
            let life = laws.iter().map(|(n, c)| (c / v).powf(1.0 / n)).fold(f64::INFINITY, f64::min);
            operation.shop().piece(&part, Time::from_minutes(1000.0 / v), Time::from_minutes(life))
        };
        for (goal, loss) in losses {
            let best = operation.best_speed(&curve, goal).unwrap();
            let grid = (0..=4000).map(|step| loss(piece(low * (high / low).powf(f64::from(step) / 4000.0))));
            let least = grid.fold(f64::INFINITY, f64::min);
            assert!((low..=high).contains(&best.m_per_min()));
            assert!(loss(piece(best.m_per_min())) <= least + 1e-10 * least.abs(), "{goal:?} on {laws:?}");
            at_kinks += usize::from(curve.crossings().any(|crossing| crossing == best));
        }
    }
    assert!(at_kinks > 10, "only {at_kinks} optima at a kink");
}

/// Synthetic lives about T = k·v^−x, with 20 min at 180 m/min: three edges at each of four speeds.
fn simulated_fit(x: f64, scatter: f64, random: &mut Random) -> TaylorFit {
    let edge = |v: f64| {
        Edge::new(speed(v), Time::from_minutes(20.0 * (180.0 / v).powf(x) * (scatter * random.normal()).exp()))
    };
    let edges: Vec<Edge> = [150.0, 180.0, 220.0, 260.0].repeat(3).into_iter().map(edge).collect();
    TaylorFit::new(&edges, Confidence::default()).expect("a fit")
}

/// A coverage from 1,000 trials has a standard error of 0.7%, so 92 to 98% is four of them each way.
#[test]
fn bootstrap_intervals_cover_the_true_speeds() {
    let (operation, mut random, mut covered) = (operation(1.5, 1660.0, 100.0), Random::new(1988), [0; 2]);
    let truth = [1.5 + 60.0 * 100.0 / 1660.0, 1.5].map(|penalty: f64| 180.0 * (20.0 / (3.0 * penalty)).powf(0.25));
    for seed in 0..1000 {
        let bootstrap = Bootstrap::new(&simulated_fit(4.0, 0.3, &mut random), 400, seed).unwrap();
        for ((count, goal), truth) in covered.iter_mut().zip(ENDS).zip(truth) {
            *count += usize::from(bootstrap.interval(&operation, goal, Confidence::default()).unwrap().contains(truth));
        }
    }
    println!("covered of 1000: {covered:?}");
    assert!(covered.iter().all(|count| (920..=980).contains(count)), "{covered:?}");
}

#[test]
fn resamples_without_an_optimum_leave_the_interval_open_or_at_the_limit() {
    let bootstrap = Bootstrap::new(&simulated_fit(1.2, 0.5, &mut Random::new(2)), 2000, 1).unwrap();
    let upper = |operation| bootstrap.interval(&operation, Goal::MinimumCost, Confidence::default()).unwrap().upper;
    assert!(bootstrap.share_without_optimum() > 0.025);
    assert_eq!(upper(operation(1.5, 30.0, 3.0)), f64::INFINITY);
    assert_eq!(upper(operation(1.5, 30.0, 3.0).at_most(speed(400.0)).unwrap()), 400.0);
}

/// With x = 8, the lives are 7·(2 + 6) and 7·2 min, and D is the eighth root of their ratio.
#[test]
fn the_optima_have_the_closed_forms_and_know_when_a_limit_moves_them() {
    let operation = operation(2.0, 30.0, 3.0);
    let curve = curve(&[(0.125, 70.0)]);
    let free = Optima::new(&operation, &curve);
    let lives: Vec<f64> = free.all().iter().map(|optimum| optimum.life.minutes()).collect();
    assert_near(&lives, &[56.0, 14.0], 1e-9);
    let d = 4.0_f64.powf(0.125);
    // A piece takes (1 + 2/T)/v, and costs in proportion to (1 + 8/T)/v.
    let ratios = [free.speed_ratio(), free.time_ratio(), free.cost_ratio()].map(Option::unwrap);
    assert_near(&ratios, &[d, (16.0 / 14.0) / (58.0 / 56.0) / d, (22.0 / 14.0) / (64.0 / 56.0) / d], 1e-12);

    let limited = operation.at_most(speed(45.0)).unwrap();
    assert!(limited.allows(speed(45.0)) && !limited.allows(speed(45.1)));
    let held = Optima::new(&limited, &curve);
    let (cheapest, quickest) = held.efficient().unwrap();
    assert_eq!(cheapest.unlimited, None);
    assert_near(&[quickest.speed.m_per_min(), quickest.unlimited.unwrap().m_per_min()], &[45.0, 50.33], 0.005);
}

/// (400/v)⁴ = (800/v)² at 200 m/min, and the flatter law gives the shorter life below that.
#[test]
fn a_break_names_the_laws_that_meet_there() {
    let breaks: Vec<_> = curve(&[(0.25, 400.0), (0.5, 800.0)]).breaks().collect();
    let [only] = breaks[..] else { panic!("{breaks:?}") };
    assert_near(&[only.speed.m_per_min()], &[200.0], 1e-9);
    assert_eq!([only.below, only.above], [1, 0]);
}
