//! Modal fits of seeded systems whose modes are known.

use std::f64::consts::{PI, TAU};

use cavaco_chatter::modal::{
    Averaged, Direction, FitOptions, ModalError, ModalFit, Motion, Record, Rejection, Triad, useful_band,
};
use cavaco_chatter::{Complex, Receptance};
use cavaco_regression::{Confidence, Estimate, Random, resample};
use cavaco_units::{Angle, Frequency};

/// Hz, damping ratio, N/m.
type Truth = (f64, f64, f64);

fn exact(modes: &[Truth], hz: f64) -> Complex<f64> {
    modes
        .iter()
        .map(|(natural, damping, k)| {
            (Complex::new(1.0 - (hz / natural).powi(2), 2.0 * damping * hz / natural) * k).inv()
        })
        .sum()
}

/// From 300 to 1,500 Hz. Each part's noise is `noise` times the peak, with correlation `rho` between neighbours.
fn tapped(modes: &[Truth], noise: f64, rho: f64, random: &mut Random) -> Receptance {
    let grid = || (150..=750).map(|step| 2.0 * f64::from(step));
    let size = noise * grid().map(|hz| exact(modes, hz).norm()).fold(0.0, f64::max);
    let mut error = Complex::default();
    Receptance::new(grid().map(|hz| {
        error = error * rho + Complex::new(random.normal(), random.normal()) * (1.0 - rho * rho).sqrt();
        (Frequency::from_hz(hz), exact(modes, hz) + error * size)
    }))
    .expect("a sound test system")
}

fn fit(measured: &Receptance) -> ModalFit {
    ModalFit::new(measured, FitOptions::default()).expect("a sound test system")
}

/// The right number of modes, with damping and stiffness within `tolerance`, and frequency within a twentieth of it.
fn recovers(fit: &ModalFit, truth: &[Truth], tolerance: f64) -> bool {
    fit.modes().len() == truth.len()
        && fit.modes().iter().zip(truth).all(|(mode, (hz, damping, stiffness))| {
            (mode.frequency().hz() / hz - 1.0).abs() < tolerance / 20.0
                && (mode.damping() / damping - 1.0).abs() < tolerance
                && (mode.stiffness().n_per_m() / stiffness - 1.0).abs() < tolerance
        })
}

fn covers(estimate: Estimate, truth: f64) -> bool {
    estimate.interval.is_some_and(|interval| interval.contains(truth))
}

/// Standard errors of damping and stiffness reach 4% here, so 15% is nearly four of them.
#[test]
fn two_modes_five_percent_apart_are_recovered_under_two_percent_noise() {
    for damping in [0.015, 0.03] {
        let truth = [(800.0, damping, 2e7), (840.0, damping, 3e7)];
        for fit in resample(50, 1, |random| fit(&tapped(&truth, 0.02, 0.0, random))) {
            assert!(recovers(&fit, &truth, 0.15), "{:?}", fit.modes());
        }
    }
}

#[test]
fn random_systems_of_one_to_five_modes_are_recovered() {
    let trials = resample(100, 2, |random| {
        let (count, mut hz) = (1 + random.index(5), 350.0);
        let mut mode = |_| {
            hz *= 1.08 + 0.22 * random.uniform();
            let damping = 0.01 + 0.04 * random.uniform();
            (hz, damping, 4e5 / damping * (1.0 + 3.0 * random.uniform()))
        };
        let truth: Vec<Truth> = (0..count).map(&mut mode).collect();
        (fit(&tapped(&truth, 0.01, 0.0, random)), truth)
    });
    for (fit, truth) in trials {
        assert!(recovers(&fit, &truth, 0.2), "{truth:?}\n{:?}", fit.modes());
        assert_eq!(fit.overstatement(), None);
    }
}

/// Of 200 trials at 95%, 190 ± 3 cover; under 180 is over three standard deviations short.
#[test]
fn one_noisy_mode_stays_one_and_its_intervals_cover() {
    for rho in [0.0, 0.8] {
        let fits = resample(200, 3, |random| fit(&tapped(&[(800.0, 0.03, 2e7)], 0.04, rho, random)));
        assert!(fits.iter().all(|fit| fit.modes().len() == 1), "{rho}");
        let modes: Vec<_> = fits.iter().map(|fit| fit.estimates(Confidence::default())[0]).collect();
        let covered = [
            modes.iter().filter(|mode| covers(mode.frequency, 800.0)).count(),
            modes.iter().filter(|mode| covers(mode.damping, 0.03)).count(),
            modes.iter().filter(|mode| covers(mode.stiffness, 2e7)).count(),
        ];
        assert!(covered.iter().all(|count| (180..200).contains(count)), "{rho}: {covered:?}");
        let draws = resample(2000, 4, |random| fits[0].sample(random)[0].damping() - modes[0].damping.value);
        let spread = (draws.iter().map(|draw| draw * draw).sum::<f64>() / 2000.0).sqrt();
        assert!((spread / modes[0].damping.standard_error.unwrap() - 1.0).abs() < 0.06);
    }
}

#[test]
fn a_mode_outside_the_band_is_a_residual_term() {
    let truth = [(800.0, 0.03, 2e7), (1600.0, 0.02, 1e7)];
    let fit = fit(&tapped(&truth, 0.002, 0.0, &mut Random::new(5)));
    assert!(recovers(&fit, &truth[..1], 0.01) && fit.relative_error() < 0.02, "{:?}", fit.modes());
}

#[test]
fn too_few_modes_overstate_the_limit_and_noise_has_none() {
    let mut options = FitOptions::default();
    options.modes = Some(1);
    let pair = tapped(&[(800.0, 0.03, 1e7), (860.0, 0.01, 4e7)], 0.01, 0.0, &mut Random::new(6));
    assert!(ModalFit::new(&pair, options).unwrap().overstatement().is_some());
    let flat = tapped(&[(9000.0, 0.03, 1e7)], 0.05, 0.0, &mut Random::new(7));
    assert!(matches!(ModalFit::new(&flat, FitOptions::default()), Err(ModalError::NoMode(..))));
}

#[test]
fn the_band_leaves_out_drift_near_zero() {
    let (truth, mut random) = ([(800.0, 0.03, 2e7)], Random::new(8));
    let drifting = (1..4000).map(f64::from).map(|hz| {
        (
            Frequency::from_hz(hz),
            exact(&truth, hz) + Complex::new(random.normal(), random.normal()) * (1e-3 / (hz * hz)),
        )
    });
    let whole = Receptance::new(drifting).unwrap();
    assert!(recovers(&fit(&whole.within(useful_band(&whole)).unwrap()), &truth, 0.01));
}

/// The stiffness along a direction is k/cos²δ.
#[test]
fn directions_are_recovered_and_their_intervals_cover() {
    let along = |cosine: f64, random: &mut Random| tapped(&[(800.0, 0.03, 2e7 / cosine.powi(2))], 0.02, 0.0, random);
    let found = |triad: Triad| {
        let fit = fit(&triad.total().unwrap());
        assert!(recovers(&fit, &[(800.0, 0.03, 2e7)], 0.05));
        triad.directions(&fit, Confidence::default()).unwrap()[0]
    };
    let covered = resample(100, 9, |random| {
        let angles = [0.0, 60.0, 100.0].map(Angle::from_degrees);
        let taps = angles.map(|angle| along((angle.degrees() + 50.0).to_radians().cos(), random));
        let in_plane = found(Triad::in_plane(taps.each_ref(), angles).unwrap());
        let to_axes = found(Triad::orthogonal([2.0, 3.0, 6.0].map(|part| along(part / 7.0, random)).each_ref()));
        [
            matches!(in_plane, Direction::InPlane { angle, .. } if covers(angle, -50.0)),
            matches!(to_axes, Direction::ToAxes([_, v, _]) if covers(v, (3.0_f64 / 7.0).acos().to_degrees())),
        ]
    });
    let counts = [0, 1].map(|which| covered.iter().filter(|it| it[which]).count());
    assert!(counts.iter().all(|count| (88..100).contains(count)), "{counts:?}");
}

/// Half a second for each hit, by small explicit steps of m·a + c·v + k·x = F.
fn hammered((hz, damping, stiffness): Truth, pulses: &[(f64, f64)], seconds: f64) -> Record {
    let (rate, omega, steps) = (10_000.0, TAU * hz, 100);
    let (mut position, mut speed, step) = (0.0, 0.0, 1.0 / rate / f64::from(steps));
    let mut record = Record { sample_rate: rate, force: Vec::new(), response: Vec::new() };
    for tick in 0..(seconds * rate) as u32 * steps {
        let pulse = |(start, peak): &(f64, f64)| {
            peak * (PI * ((f64::from(tick) * step - start) / 2e-3).clamp(0.0, 1.0)).sin().powi(2)
        };
        let force: f64 = pulses.iter().map(pulse).sum();
        let acceleration = omega * omega * (force / stiffness - position) - 2.0 * damping * omega * speed;
        if tick % steps == 0 {
            record.force.push(force);
            record.response.push(acceleration);
        }
        speed += acceleration * step;
        position += speed * step;
    }
    record
}

#[test]
fn double_hits_and_overloads_are_left_out() {
    let truth = (200.0, 0.03, 2e7);
    let mut record = hammered(truth, &[(0.1, 100.0), (0.6, 120.0), (0.62, 40.0), (1.1, 300.0), (1.6, 90.0)], 2.1);
    record.force.iter_mut().for_each(|force| *force = force.min(200.0));
    let averaged = Averaged::new(&[record], Motion::Acceleration, None).unwrap();
    let verdicts: Vec<_> = averaged.hits.iter().map(|hit| hit.rejection).collect();
    assert_eq!(verdicts, [None, Some(Rejection::DoubleHit), Some(Rejection::Overload), None]);
    let band = Frequency::from_hz(100.0)..=Frequency::from_hz(400.0);
    assert!(averaged.window.is_none() && averaged.coherence_over(band.clone()).unwrap() > 0.999);
    assert!(recovers(&fit(&averaged.receptance.within(band).unwrap()), &[truth], 0.01));
}

/// The window adds 0.016 to a damping ratio of 0.005; what it leaves of the ringing, e⁻⁶·⁵, is well under 2%.
#[test]
fn the_damping_of_the_window_is_removed() {
    let truth = (100.0, 0.005, 2e7);
    let averaged = Averaged::new(&[hammered(truth, &[(0.01, 100.0)], 0.5)], Motion::Acceleration, None).unwrap();
    let mut options = FitOptions::default();
    options.window = averaged.window;
    let fit = ModalFit::new(
        &averaged.receptance.within(Frequency::from_hz(40.0)..=Frequency::from_hz(300.0)).unwrap(),
        options,
    )
    .unwrap();
    assert!(averaged.window.is_some() && recovers(&fit, &[truth], 0.02), "{:?}", fit.modes());
}
