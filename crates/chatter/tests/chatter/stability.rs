//! Bands, best speeds and the solver for milling, against closed forms and reference limits.

use std::f64::consts::{PI, TAU};

use cavaco_chatter::milling::{Kind, Process};
use cavaco_chatter::modal::{FitOptions, ModalFit};
use cavaco_chatter::stability::{
    Among, BestSpeed, Dynamics, Method, MillingBand, MillingSolver, StabilityError, TurningBand, Uncertainty,
    best_speeds, productive_speeds,
};
use cavaco_chatter::turning::{Cutting, Lobes, Structure, TurningError};
use cavaco_chatter::{Complex, Mode, Receptance};
use cavaco_regression::search::root;
use cavaco_regression::{Confidence, Interval, Random};
use cavaco_units::{Angle, Frequency, Length, SpindleSpeed, Stiffness, Stress};

const HZ: f64 = 150.0;
const DAMPING: f64 = 0.03;
/// 2·k·ζ·(1 + ζ)/Ks in mm, for k = 2e7 N/m and Ks = 2000 N/mm².
const ABSOLUTE_LIMIT: f64 = 0.618;
/// The 2.5% point of 1000 normal draws has a standard error of 0.085; this is three of them.
const QUANTILE_ERROR: f64 = 0.26;

fn rpm(value: f64) -> SpindleSpeed {
    SpindleSpeed::from_rpm(value)
}

fn mm(value: f64) -> Length {
    Length::from_mm(value)
}

fn mode(hz: f64, damping: f64, stiffness: f64) -> Mode {
    Mode::new(Frequency::from_hz(hz), damping, Stiffness::from_n_per_m(stiffness)).expect("a valid mode")
}

fn lathe_mode() -> Mode {
    mode(HZ, DAMPING, 2e7)
}

fn cutting() -> Cutting {
    Cutting::new(Stress::from_n_per_mm2(2000.0)).expect("a valid cut")
}

fn lathe(cutting: Cutting) -> Lobes {
    let structure = Structure::from_modes([(lathe_mode(), Angle::default())], Angle::default());
    Lobes::new(structure, cutting).expect("a limit")
}

fn sampled(mode: Mode, from_hz: u32, to_hz: u32) -> Receptance {
    let frequencies = (from_hz..=to_hz).map(|hz| Frequency::from_hz(f64::from(hz)));
    Receptance::new(frequencies.map(|frequency| (frequency, mode.receptance(frequency)))).expect("rising samples")
}

fn uncertain(change: impl FnOnce(&mut Uncertainty)) -> Uncertainty {
    let mut uncertainty = Uncertainty::default();
    change(&mut uncertainty);
    uncertainty
}

fn turning_band(lobes: &Lobes, uncertainty: Uncertainty, count: usize) -> TurningBand {
    TurningBand::new(lobes, uncertainty, count, Confidence::default()).expect("a band")
}

fn benchmark_mode() -> Mode {
    mode(922.0, 0.011, 1.34005e6)
}

/// The usual benchmark in a slot, rigid along y.
fn slot(method: Method, x: Dynamics) -> Result<MillingSolver, StabilityError> {
    let [kt, kr] = [600.0, 200.0].map(Stress::from_n_per_mm2);
    let process = Process::new(2, Angle::default(), Angle::from_degrees(180.0), kt, kr)?;
    MillingSolver::new(method, [x, Dynamics::Modes(Vec::new())], process, mm(20.0))
}

fn benchmark(method: Method) -> MillingSolver {
    slot(method, Dynamics::Modes(vec![benchmark_mode()])).expect("a solver")
}

/// The 95% interval of a lognormal value is its median times e^(±1.96·σ).
fn assert_lognormal(found: Option<Interval>, median: f64, deviation: f64) {
    let found = found.expect("an interval");
    let standardised = |end: f64| (end / median).ln() / deviation;
    assert!((standardised(found.lower) + 1.96).abs() < QUANTILE_ERROR, "{found:?}");
    assert!((standardised(found.upper) - 1.96).abs() < QUANTILE_ERROR, "{found:?}");
}

fn speeds_of(best: &[BestSpeed]) -> Vec<f64> {
    best.iter().map(|best| best.speed.rpm()).collect()
}

/// The limit goes with k/Ks, so its logarithm is normal, with the two deviations in quadrature.
#[test]
fn the_turning_band_of_stiffness_and_coefficient_is_lognormal() {
    let uncertainty = uncertain(|uncertainty| {
        uncertainty.stiffness = 0.06;
        uncertainty.coefficient = 0.08;
    });
    let band = turning_band(&lathe(cutting()), uncertainty, 1000);
    assert_lognormal(band.absolute_width(), ABSOLUTE_LIMIT, 0.1);
    // The deviation of 1000 draws has a relative standard error of 2.2%.
    assert!((band.relative_error() / 0.1 - 1.0).abs() < 0.07, "{}", band.relative_error());
}

/// At the absolute limit one mode chatters at f·√(1 + 2ζ), and the width does not depend on f.
#[test]
fn an_uncertain_frequency_moves_the_chatter_frequency_and_not_the_absolute_limit() {
    let band = turning_band(&lathe(cutting()), uncertain(|uncertainty| uncertainty.frequency = 0.02), 1000);
    assert_lognormal(band.absolute_frequency(), HZ * (1.0 + 2.0 * DAMPING).sqrt(), 0.02);
    let width = band.absolute_width().unwrap();
    assert!((width.lower - ABSOLUTE_LIMIT).abs() < 1e-6 && (width.upper - ABSOLUTE_LIMIT).abs() < 1e-6, "{width:?}");
}

/// The limit goes with 1/Kt while Kr/Kt stays. The median is the reference limit of `milling/limits.csv`.
#[test]
fn the_milling_band_of_the_coefficients_is_lognormal_around_the_reference_limit() {
    let uncertainty = uncertain(|uncertainty| uncertainty.coefficient = 0.1);
    let band = MillingBand::new(&benchmark(Method::Floquet), uncertainty, 1000, Confidence::default()).unwrap();
    assert_lognormal(band.at(rpm(16000.0), mm(2.0)), 0.31853, 0.1);
    let cut_short = band.at(rpm(16000.0), mm(0.32)).unwrap();
    assert!(cut_short.lower.is_finite() && cut_short.upper.is_infinite(), "{cut_short:?}");
}

#[test]
fn fitted_modes_have_a_band_of_their_own_and_exact_modes_have_none() {
    assert_eq!(turning_band(&lathe(cutting()), Uncertainty::default(), 40).absolute_width(), None);

    let mut random = Random::new(7);
    let clean = sampled(lathe_mode(), 60, 300);
    let noisy = clean.samples().iter().map(|&(frequency, value)| {
        let noise = Complex::new(random.normal(), random.normal()) * 1e-8;
        (frequency, value + noise)
    });
    let fit = ModalFit::new(&Receptance::new(noisy).unwrap(), FitOptions::default()).unwrap();
    let structure = Structure::from_directed_fit(fit, &[Angle::from_degrees(60.0)], Angle::default());
    let lobes = Lobes::new(structure, cutting()).unwrap();
    let width = turning_band(&lobes, Uncertainty::default(), 200).absolute_width().unwrap();
    // The directional factor is cos² 60° = 1/4.
    let true_limit = 4.0 * ABSOLUTE_LIMIT;
    assert!(width.lower < width.upper, "{width:?}");
    assert!(width.lower > 0.95 * true_limit && width.upper < 1.05 * true_limit, "{width:?}");
}

#[test]
fn a_band_that_would_mislead_is_refused() {
    let refusal =
        |lobes: &Lobes, uncertainty, count| TurningBand::new(lobes, uncertainty, count, Confidence::default()).err();
    let of_damping = uncertain(|uncertainty| uncertainty.damping = 0.1);
    let typed = lathe(cutting());
    assert_eq!(refusal(&typed, of_damping, 39), Some(StabilityError::TooFewDraws { given: 39, fewest: 40 }));
    let negative = uncertain(|uncertainty| uncertainty.stiffness = -0.1);
    assert_eq!(refusal(&typed, negative, 40), Some(StabilityError::Deviation(-0.1)));
    let measured = Lobes::new(Structure::from_oriented(sampled(lathe_mode(), 60, 300)), cutting()).unwrap();
    assert_eq!(refusal(&measured, of_damping, 40), Some(StabilityError::UncertaintyWithoutModes));
}

/// Process damping goes with C/(π·D·n), so half the diameter acts as twice the coefficient.
#[test]
fn half_the_diameter_damps_like_twice_the_coefficient() {
    let damped = |n_per_m| lathe(cutting().with_process_damping(Stiffness::from_n_per_m(n_per_m), mm(100.0)).unwrap());
    let original = damped(2e5);
    let doubled = damped(4e5);
    let halved = original.with_diameter(mm(50.0)).unwrap();
    let speed = rpm(400.0);
    let width = |lobes: &Lobes| lobes.at(speed).unwrap().width.mm();
    assert!((width(&halved) / width(&doubled) - 1.0).abs() < 1e-9);
    assert!(width(&halved) > 1.02 * width(&original));
    assert_eq!(halved.cutting().diameter(), Some(mm(50.0)));

    let uncertainty = uncertain(|uncertainty| uncertainty.damping = 0.1);
    let halved_band = turning_band(&original, uncertainty, 40).with_diameter(mm(50.0)).unwrap();
    let doubled_band = turning_band(&doubled, uncertainty, 40);
    assert!((halved_band.at(speed).unwrap().lower / doubled_band.at(speed).unwrap().lower - 1.0).abs() < 1e-9);
    assert_eq!(original.with_diameter(mm(0.0)).err(), Some(TurningError::NotPositive("diameter")));
}

/// One mode gives b = k·((1 − r²)² + (2ζr)²)/(2·Ks·(r² − 1)) at the speed 60·f/(N + ε/2π), with
/// ε = 2π − 2·atan((r² − 1)/(2ζr)). A peak is where the lobes N = 2 and N = 3 cross.
#[test]
fn the_best_speed_is_where_two_lobes_of_the_closed_form_cross() {
    let ratio_on = |lobe: f64, speed: f64| {
        let phase = |ratio: f64| TAU - 2.0 * ((ratio * ratio - 1.0) / (2.0 * DAMPING * ratio)).atan();
        root(|ratio| 60.0 * HZ * ratio / (lobe + phase(ratio) / TAU) - speed, 1.0, 3.0).unwrap()
    };
    let width_on = |lobe: f64, speed: f64| {
        let ratio = ratio_on(lobe, speed);
        let excess = ratio * ratio - 1.0;
        10.0 * (excess.powi(2) + (2.0 * DAMPING * ratio).powi(2)) / (2.0 * excess)
    };
    let crossing = root(|speed| width_on(2.0, speed) - width_on(3.0, speed), 3001.0, 3200.0).unwrap();

    let lobes = lathe(cutting());
    let width_at = |speed| lobes.at(speed).map(|limit| limit.width);
    let speeds = (80..=135).map(|step| rpm(25.0 * f64::from(step)));
    let chart: Vec<_> = speeds.map(|speed| (speed, width_at(speed))).collect();
    let best = best_speeds(&chart, Some(&width_at), 1);
    assert!((best[0].speed.rpm() - crossing).abs() < 0.01, "{best:?}, {crossing}");
    assert!((best[0].limit.mm() / width_on(3.0, crossing) - 1.0).abs() < 1e-3, "{best:?}");
}

#[test]
fn ripples_and_the_climb_to_no_limit_are_not_peaks() {
    let heights = [f64::INFINITY, 9.0, 7.0, 7.1, 2.0, 4.0, 3.9, 3.95, 2.0, 5.0];
    let point = |(speed, height): (u8, f64)| (rpm(speed.into()), height.is_finite().then(|| mm(height)));
    let chart: Vec<_> = (1..).zip(heights).map(point).collect();
    assert_eq!(speeds_of(&best_speeds(&chart, None, 5)), [10.0, 6.0]);
}

/// Depth × speed is 1, 10, 3, 12, 11 and 3 thousand.
#[test]
fn a_shallower_but_faster_cut_removes_more() {
    let depths = [1.0, 5.0, 1.0, 3.0, 2.2, 0.5];
    let chart: Vec<_> = (1..).zip(depths).map(|(step, depth)| (rpm(1000.0 * f64::from(step)), mm(depth))).collect();
    let peaks = productive_speeds(&chart, Among::Range, 3);
    assert_eq!(speeds_of(&peaks), [4000.0, 2000.0]);
    assert_eq!(peaks[0].limit, mm(3.0));
    assert_eq!(speeds_of(&productive_speeds(&chart, Among::List, 3)), [4000.0, 5000.0, 2000.0]);
}

/// The factor cos θ·cos(β − θ) is greatest, cos²(β/2), with the mode at θ = β/2.
#[test]
fn the_worst_turn_of_the_tool_puts_the_mode_halfway_to_the_force() {
    let structure = Structure::from_modes([(lathe_mode(), Angle::from_degrees(50.0))], Angle::from_degrees(60.0));
    let found = Lobes::new(structure, cutting()).unwrap().orientations().unwrap();
    assert!((found.worst.degrees() - 20.0).abs() < 0.01, "{found:?}");
    assert!((found.worst_limit.mm() * (PI / 6.0).cos().powi(2) / ABSOLUTE_LIMIT - 1.0).abs() < 1e-6, "{found:?}");
    assert_eq!(found.best_limit, None);
}

/// The references are those of `milling/limits.csv`, from Chebyshev collocation.
#[test]
fn a_clone_of_the_solver_gives_the_reference_limits_on_another_thread() {
    let solver = benchmark(Method::Floquet);
    let clone = solver.clone();
    let depth = std::thread::spawn(move || clone.safe_depth(rpm(12500.0))).join().unwrap().unwrap();
    assert!((depth.mm() / 2.707 - 1.0).abs() < 1e-4, "{depth:?}");
    assert_eq!(solver.limit(rpm(12500.0)).map(|limit| limit.kind), Some(Kind::Flip));
    // At 1 rpm nothing can be computed, and so no cut is promised.
    assert_eq!(solver.safe_depth(rpm(1.0)), Some(mm(0.0)));
}

/// In a slot the mean force along x is −z·Kr/4, so the lowest lobe is at 2·k·ζ·(1 + ζ)/(z·Kr/4) = 0.298 mm.
#[test]
fn where_a_measured_band_holds_no_lobe_the_safe_depth_is_the_floor() {
    let lowest_lobe = 2.0 * 1340.05 * 0.011 * 1.011 / 100.0;
    let measured = Dynamics::Measured(sampled(benchmark_mode(), 900, 950));
    assert_eq!(slot(Method::Floquet, measured.clone()).err(), Some(StabilityError::FloquetWithoutModes));
    let solver = slot(Method::ZeroOrder, measured).unwrap();
    // A tooth period holds 1.38 to 1.43 waves of 922 to 950 Hz, and chatter needs a part between a half and a whole.
    let speed = rpm(20000.0);
    assert!(solver.is_blind(speed) && solver.limit(speed).is_none());
    let safe = solver.safe_depth(speed).unwrap().mm();
    assert!((0.9 * lowest_lobe..lowest_lobe).contains(&safe), "{safe}");
    assert!(!benchmark(Method::ZeroOrder).is_blind(speed));
}
