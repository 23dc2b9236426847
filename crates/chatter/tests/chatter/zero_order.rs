//! The zero-order method against closed forms and the time-periodic method.

use std::f64::consts::PI;

use cavaco_chatter::milling::{Milling, Process};
use cavaco_chatter::zero_order::{Flexibility, ZeroOrder};
use cavaco_chatter::{Mode, Receptance};
use cavaco_units::{Angle, Frequency, Length, SpindleSpeed, Stiffness, Stress};

fn mode(hz: f64, damping: f64, stiffness: f64) -> Mode {
    Mode::new(Frequency::from_hz(hz), damping, Stiffness::from_n_per_m(stiffness)).expect("a mode")
}

fn process(teeth: u32, entry: f64, exit: f64) -> Process {
    let [tangential, radial] = [600.0, 200.0].map(Stress::from_n_per_mm2);
    Process::new(teeth, Angle::from_degrees(entry), Angle::from_degrees(exit), tangential, radial).expect("a process")
}

fn lobes(x: &[Mode], y: &[Mode], process: Process) -> ZeroOrder {
    ZeroOrder::new(Flexibility::Modes(x.to_vec()), Flexibility::Modes(y.to_vec()), process)
}

/// One mode under a mean coefficient K is turning: the floor is 2kζ(1 ± ζ)/|K| at r² = 1 ± 2ζ, with the sign of K.
/// Over a quarter turn, K = z/(2π)·(Kr·π/4 ± Kt/2): plus for x in up milling and y in down milling. Exact to rounding.
#[test]
fn one_mode_touches_the_closed_form_floor() {
    let one = [mode(900.0, 0.02, 2e6)];
    let cases: [(&[Mode], &[Mode], f64, f64); 4] =
        [(&one, &[], 0.0, 1.0), (&one, &[], 90.0, -1.0), (&[], &one, 0.0, -1.0), (&[], &one, 90.0, 1.0)];
    for (x, y, entry, sign) in cases {
        let coefficient = 3.0 / (2.0 * PI) * (50.0 * PI + sign * 300.0);
        let (depth, ratio) = (2.0 * 2e3 * 0.02 * (1.0 + sign * 0.02) / coefficient.abs(), (1.0 + sign * 0.04).sqrt());
        for lobe in [0.0, 1.0, 40.0] {
            let waves = lobe + 0.5 + sign * ratio.atan() / PI;
            let speed = SpindleSpeed::from_rpm(60.0 * 900.0 * ratio / (3.0 * waves));
            let found = lobes(x, y, process(3, entry, entry + 90.0)).limit(speed).expect("a limit");
            assert!((found.depth.mm() / depth - 1.0).abs() < 1e-9, "{found:?} against {depth}");
            assert!((found.frequency.hz() - 900.0 * ratio).abs() < 1e-6, "{found:?}");
        }
    }
}

/// Four teeth in a slot have constant directional factors, so averaging loses nothing. The tolerance is the other method's.
#[test]
fn a_four_tooth_slot_equals_the_time_periodic_limit() {
    let (x, y) = ([mode(922.0, 0.011, 1.34e6), mode(1400.0, 0.03, 4e6)], [mode(800.0, 0.02, 2e6)]);
    for (x, y) in [(&x[..], &y[..]), (&x[..1], &x[..1]), (&x[..], &[][..])] {
        let averaged = lobes(x, y, process(4, 0.0, 180.0));
        let periodic = Milling::new(x, y, process(4, 0.0, 180.0)).expect("a flexible tool");
        for speed in (0..40).map(|step| SpindleSpeed::from_rpm(2000.0 + 600.0 * f64::from(step))) {
            let expected = periodic.limit(speed, Length::from_mm(30.0)).expect("a limit");
            let found = averaged.limit(speed).expect("a limit");
            assert!((found.depth.mm() / expected.depth.mm() - 1.0).abs() < 1e-3, "{speed}: {found:?}, {expected:?}");
        }
    }
}

/// Straight lines across 0.5 Hz of a peak 18 Hz wide miss by about (0.5/18)²/4 = 2e-4.
#[test]
fn sampled_receptances_give_the_limits_of_their_modes_inside_their_band() {
    let (x, y) = (mode(900.0, 0.02, 2e6), mode(1000.0, 0.03, 3e6));
    let sampled = |mode: Mode, low: u32, high: u32| {
        let frequencies = (2 * low..2 * high).map(|step| Frequency::from_hz(f64::from(step) / 2.0));
        Flexibility::Measured(Receptance::new(frequencies.map(|at| (at, mode.receptance(at)))).expect("samples"))
    };
    let measured = ZeroOrder::new(sampled(x, 300, 2000), sampled(y, 200, 2500), process(3, 90.0, 180.0));
    let exact = lobes(&[x], &[y], process(3, 90.0, 180.0));
    for speed in (1..50).map(|step| SpindleSpeed::from_rpm(410.0 * f64::from(step))) {
        let [found, expected] = [&measured, &exact].map(|lobes| lobes.limit(speed).expect("a limit").depth);
        assert!((found.mm() / expected.mm() - 1.0).abs() < 2e-3, "{speed}: {found} against {expected}");
        assert!(measured.floor().is_some_and(|floor| floor < found));
    }
    let apart = ZeroOrder::new(sampled(x, 300, 400), sampled(y, 900, 1100), process(3, 90.0, 180.0));
    assert_eq!(apart.limit(SpindleSpeed::from_rpm(9000.0)), None);
}
