//! Stability limits in turning.

use std::f64::consts::{PI, TAU};

use cavaco_chatter::turning::{Cutting, Lobes, Structure, TurningError, arnold_slope, mode_coupling, reconcile};
use cavaco_chatter::{Complex, Mode, Receptance};
use cavaco_regression::Confidence;
use cavaco_units::{Angle, Frequency, Length, SpindleSpeed, Stiffness, Stress};
use nalgebra::{DMatrix, DVector};

/// Hz, ζ, N/m and degrees.
type Row = (f64, f64, f64, f64);

const ONE: &[Row] = &[(150.0, 0.03, 2e7, 0.0)];
const TWO: &[Row] = &[(120.0, 0.04, 3e7, 30.0), (180.0, 0.03, 4.5e7, -60.0)];
const KS: Stress = Stress::from_n_per_mm2(2000.0);
const DIAMETER: Length = Length::from_mm(50.0);

fn modes(rows: &[Row]) -> Vec<(Mode, Angle)> {
    let mode =
        |hz, damping, k| Mode::new(Frequency::from_hz(hz), damping, Stiffness::from_n_per_m(k)).expect("a valid mode");
    rows.iter().map(|&(hz, damping, k, at)| (mode(hz, damping, k), Angle::from_degrees(at))).collect()
}

fn lobes(rows: &[Row], force_angle: f64, process_damping: f64) -> Lobes {
    let plain = Cutting::new(KS).expect("a valid cut");
    let cutting = plain.with_process_damping(Stiffness::from_n_per_m(process_damping), DIAMETER).unwrap_or(plain);
    Lobes::new(Structure::from_modes(modes(rows), Angle::from_degrees(force_angle)), cutting).expect("a valid cut")
}

fn width(lobes: &Lobes, rpm: f64) -> f64 {
    lobes.at(SpindleSpeed::from_rpm(rpm)).expect("a limit").width.mm()
}

#[track_caller]
fn assert_close(found: f64, expected: f64, relative: f64) {
    assert!((found / expected - 1.0).abs() <= relative, "{found} is not {expected}");
}

/// The first is 2kζ(1 + ζ)/Ks at f·√(1 + 2ζ); the others come from a separate minimisation, to the digits given.
#[test]
fn the_absolute_limits_are_met() {
    let two = lobes(TWO, 70.0, 0.0);
    let leading = two.cutting().with_phase(Angle::from_degrees(15.0)).unwrap();
    let phased = Lobes::new(two.structure().clone(), leading).unwrap();
    for (lobes, mm, hz) in
        [(lobes(ONE, 0.0, 0.0), 0.618, 154.434), (two, 1.705946, 124.741), (phased, 2.249966, 126.232)]
    {
        assert_close(lobes.absolute().width.mm(), mm, 1e-6);
        assert_close(lobes.absolute().frequency.hz(), hz, 1e-5);
    }
}

/// Lobe j touches the floor at 60·f/(j + ε/2π), with ε = 2π − 2·atan(G/H) and G/H = 1/√(1 + 2ζ).
#[test]
fn every_lobe_touches_the_floor_where_the_closed_form_says() {
    let (one, ratio) = (lobes(ONE, 0.0, 0.0), 1.06_f64.sqrt());
    for lobe in [0.0, 1.0, 7.0, 300.0, 20_000.0] {
        assert_close(width(&one, 60.0 * 150.0 * ratio / (lobe + 1.0 - ratio.recip().atan() / PI)), 0.618, 1e-9);
    }
}

/// The modal equations with the delayed chip thickness, by Runge and Kutta's rule, from a tap. Gives the largest
/// displacement late in the cut over that in the middle. It shares nothing with the code under test.
fn growth(rows: &[Row], force_angle: f64, process_damping: f64, rpm: f64, width_mm: f64) -> f64 {
    const REVOLUTIONS: usize = 240;
    let (period, width) = (60.0 / rpm, width_mm / 1000.0);
    let steps = (period * 12_000.0).ceil() as usize;
    let (step, viscosity) = (period / steps as f64, process_damping * width / (PI * 0.05 / period));
    let shares: Vec<[f64; 2]> =
        rows.iter().map(|row| [row.3, force_angle - row.3].map(|it| it.to_radians().cos())).collect();
    let normal = |state: &[f64; 4], at: usize| (0..rows.len()).map(|i| shares[i][0] * state[2 * i + at]).sum::<f64>();
    let rate = |state: [f64; 4], earlier: f64| {
        let (cutting, rubbing) = (2e9 * width * (earlier - normal(&state, 0)), -viscosity * normal(&state, 1));
        let mut rate = [0.0; 4];
        for (i, &(hz, damping, stiffness, _)) in rows.iter().enumerate() {
            let (omega, force) = (TAU * hz, cutting * shares[i][1] + rubbing * shares[i][0]);
            rate[2 * i] = state[2 * i + 1];
            rate[2 * i + 1] = omega * omega * (force / stiffness - state[2 * i]) - 2.0 * damping * omega * rate[2 * i];
        }
        rate
    };
    let (mut state, mut surface) = ([0.0, 1e-3, 0.0, 1e-3], vec![(0.0, 0.0); steps + 1]);
    for now in 0..steps * REVOLUTIONS {
        let (from, to) = (surface[now], surface[now + 1]);
        let middle = (from.0 + to.0) / 2.0 + step * (from.1 - to.1) / 8.0;
        let ahead = |rate: [f64; 4], share: f64| std::array::from_fn(|i| state[i] + share * step * rate[i]);
        let first = rate(state, from.0);
        let second = rate(ahead(first, 0.5), middle);
        let third = rate(ahead(second, 0.5), middle);
        let fourth = rate(ahead(third, 1.0), to.0);
        state = ahead(std::array::from_fn(|i| first[i] + 2.0 * (second[i] + third[i]) + fourth[i]), 1.0 / 6.0);
        surface.push((normal(&state, 0), normal(&state, 1)));
    }
    let peak = |end: usize| surface[(end - 20) * steps..end * steps].iter().fold(0.0, |peak, it| it.0.abs().max(peak));
    peak(REVOLUTIONS) / peak(REVOLUTIONS / 2)
}

#[test]
fn a_simulated_cut_decays_below_the_boundary_and_grows_above_it() {
    let against: &[Row] = &[(150.0, 0.03, 2e7, -60.0)];
    for (rows, force_angle, damping, speeds) in [
        (ONE, 0.0, 0.0, &[600.0, 1900.0, 2330.0, 4700.0, 12_000.0][..]),
        (TWO, 70.0, 0.0, &[500.0, 1300.0, 2100.0, 2500.0, 3700.0, 8000.0]),
        (against, 70.0, 0.0, &[900.0, 2600.0, 7000.0]),
        (ONE, 0.0, 6e5, &[250.0, 700.0, 2330.0]),
        (TWO, 70.0, 3e5, &[300.0, 1300.0, 2500.0]),
    ] {
        let lobes = lobes(rows, force_angle, damping);
        for &rpm in speeds {
            let [below, above] =
                [0.95, 1.05].map(|share| growth(rows, force_angle, damping, rpm, share * width(&lobes, rpm)));
            assert!(below < 0.9 && above > 1.1, "{rows:?}, C = {damping}, {rpm} rpm: {below} and {above}");
        }
    }
}

#[test]
fn process_damping_makes_a_slow_cut_stable_at_any_width() {
    let damped = lobes(ONE, 0.0, 6e5);
    assert!(width(&damped, 250.0) > 1.5 * 0.618);
    assert_eq!(damped.at(SpindleSpeed::from_rpm(80.0)), None);
    assert!([1.0, 10.0, 50.0].into_iter().all(|mm| growth(ONE, 0.0, 6e5, 80.0, mm) < 1.0));
}

#[test]
fn mode_coupling_starts_where_an_eigenvalue_crosses() {
    let rows: &[Row] = &[(120.0, 0.04, 3e7, 30.0), (135.0, 0.03, 3.8e7, -60.0)];
    let limit = mode_coupling(&modes(rows), Angle::from_degrees(70.0), KS).unwrap();
    let rightmost = |share: f64| {
        let matrix = DMatrix::from_fn(4, 4, |row, column| {
            let ((hz, damping, stiffness, at), other) = (rows[row % 2], rows[column % 2].3);
            let (omega, own) = (TAU * hz, f64::from(u8::from(row % 2 == column % 2)));
            let cut = 2e6 * share * limit.width.mm() * (70.0 - at).to_radians().cos() * other.to_radians().cos();
            [[0.0, own], [-omega * omega * (own + cut / stiffness), -2.0 * damping * omega * own]][row / 2][column / 2]
        });
        let values: DVector<Complex<f64>> = matrix.complex_eigenvalues();
        *values.iter().max_by(|a, b| a.re.total_cmp(&b.re)).unwrap()
    };
    assert!([0.1, 0.5, 0.9999].into_iter().all(|share| rightmost(share).re < 0.0) && rightmost(1.0001).re > 0.0);
    assert_close(rightmost(1.0).im.abs() / TAU, limit.frequency.hz(), 1e-8);
    assert_eq!(mode_coupling(&modes(ONE), Angle::default(), KS), None);
}

/// c = 2·0.03·2e7/(2π·150) = 1273.24 N·s/m, and sin²30° = 1/4.
#[test]
fn arnolds_slope_is_the_damping_along_the_cutting_speed() {
    assert_close(arnold_slope(&modes(&[(150.0, 0.03, 2e7, 30.0)])).unwrap(), 4.0 * 1273.24, 1e-6);
    assert_eq!(arnold_slope(&modes(ONE)), None);
}

/// Samples 0.05 Hz apart on modes 10 Hz wide leave an error near (0.05/5)².
#[test]
fn direct_and_cross_receptances_give_the_limits_of_their_modes() {
    let sampled = |share: fn(f64) -> f64| {
        let sum = |at| {
            modes(TWO).iter().map(|(mode, to)| mode.receptance(at) * share(to.radians() + 25f64.to_radians())).sum()
        };
        Receptance::new((1000..6000).map(|step| Frequency::from_hz(f64::from(step) * 0.05)).map(|at| (at, sum(at))))
            .unwrap()
    };
    let plane = [sampled(|a| a.cos().powi(2)), sampled(|a| a.sin().powi(2)), sampled(|a| a.sin() * a.cos())];
    let plane = Structure::from_plane(plane, Angle::from_degrees(25.0), Angle::from_degrees(70.0)).unwrap();
    let exact = lobes(TWO, 70.0, 3e5);
    for turn in [0.0, 40.0].map(Angle::from_degrees) {
        let [found, expected] =
            [&plane, exact.structure()].map(|it| Lobes::new(it.turned(turn).unwrap(), exact.cutting()).unwrap());
        assert_close(width(&found, 1300.0), width(&expected, 1300.0), 1e-4);
    }
}

#[test]
fn a_mode_square_to_the_normal_gives_no_limit() {
    let structure = Structure::from_modes(modes(&[(150.0, 0.03, 2e7, 90.0)]), Angle::from_degrees(70.0));
    assert_eq!(Lobes::new(structure, Cutting::new(KS).unwrap()).unwrap_err(), TurningError::NeverNegative);
}

/// Widths of 0.618·e^(∓0.1)/2 mm mean Ks = 4000, with a standard error of 0.1 in its logarithm; t(1) = 12.7062.
#[test]
fn tests_give_the_coefficient_and_its_interval() {
    let tests = [-0.1_f64, 0.1].map(|miss| (Length::from_mm(0.309 * miss.exp()), None));
    let found = reconcile(&lobes(ONE, 0.0, 0.0), &tests, 0.0, Confidence::default()).unwrap().coefficient;
    assert_close(found.value, 4000.0, 1e-9);
    assert_close(found.interval.unwrap().upper, 4000.0 * 1.27062_f64.exp(), 1e-5);
}
