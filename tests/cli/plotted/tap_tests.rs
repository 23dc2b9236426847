//! The figures of `modal`.

use cavaco_report::figure::Point;

use super::close::{assert_close, assert_curve, assert_curve_within, assert_ends, assert_points, assert_within};
use super::close::{height_at, highest_point, lowest_point};
use super::dynamics::{Complex, MACHINE_A};
use super::plot::{Report, bundled, only};
use super::sheet;
use crate::warnings::hammer::{Hit, hammer_record};

/// In µm/N: twice the generator's noise on one reading, and 1.5% of the highest peak.
const NOISE: f64 = 0.006;

/// Each frequency with the sum of the receptances at 0° and at 90°.
fn measured() -> Vec<(f64, Complex)> {
    let along = sheet::read("artioli-1975/tap-0deg.csv");
    let across = sheet::read("artioli-1975/tap-90deg.csv");
    let value = |row: &sheet::Row| Complex { real: row.number("real"), imaginary: row.number("imaginary") };
    along.iter().zip(&across).map(|(a, b)| (a.number("frequency"), value(a).plus(value(b)))).collect()
}

/// Over two orthogonal directions, the squared cosines of a mode add up to one.
fn generated(hz: f64) -> Complex {
    let [first, second] = MACHINE_A.map(|mode| mode.receptance(hz));
    first.plus(second)
}

#[test]
fn the_parts_are_the_summed_taps_under_a_fit_that_finds_the_generators_modes() {
    let [real, imaginary] = bundled("artioli-1975/modes.parts");
    assert_eq!(real.axes(), ["Frequency [Hz]", "Real part [µm/N]"]);
    assert_points(&real.points("measured"), measured().into_iter().map(|(hz, value)| (hz, value.real)));
    assert_ends(&real.line("fitted"), 40.0, 320.0);
    assert_curve_within(&real.line("fitted"), NOISE, |hz| generated(hz).real);
    let (_, lowest) = lowest_point(&real.points("measured"));
    assert_within(only(real.horizontal_rules("measured lowest real part")), lowest, NOISE);

    assert_eq!(imaginary.axes(), ["Frequency [Hz]", "Imaginary part [µm/N]"]);
    assert_points(&imaginary.points("measured"), measured().into_iter().map(|(hz, value)| (hz, value.imaginary)));
    assert_curve_within(&imaginary.line("fitted"), NOISE, |hz| generated(hz).imaginary);
}

#[test]
fn the_magnitude_is_marked_at_the_natural_frequencies() {
    let [panel] = bundled("artioli-1975/modes.magnitude");
    assert_eq!(panel.axes(), ["Frequency [Hz]", "log Magnitude [µm/N]"]);
    assert_points(&panel.points("measured"), measured().into_iter().map(|(hz, value)| (hz, value.magnitude())));
    assert_curve_within(&panel.line("fitted"), NOISE, |hz| generated(hz).magnitude());
    let marks = panel.points("natural frequency");
    assert_curve(&marks, |hz| height_at(&panel.line("fitted"), hz));
    for ((hz, _), mode) in marks.into_iter().zip(MACHINE_A) {
        assert_within(hz, mode.hz, 0.1);
    }
}

#[test]
fn the_nyquist_plot_sets_the_imaginary_part_against_the_real() {
    let [panel] = bundled("artioli-1975/modes.nyquist");
    let [real, imaginary] = bundled("artioli-1975/modes.parts");
    assert_eq!(panel.axes(), ["Real part [µm/N]", "Imaginary part [µm/N]"]);
    assert_points(&panel.points("measured"), measured().into_iter().map(|(_, value)| (value.real, value.imaginary)));
    let fitted = real.line("fitted").into_iter().zip(imaginary.line("fitted"));
    assert_points(&panel.line("fitted"), fitted.map(|((_, real), (_, imaginary))| (real, imaginary)));
    let marks = panel.points("natural frequency");
    assert_eq!(marks.len(), 2);
    for ((real, imaginary), mode) in marks.into_iter().zip(MACHINE_A) {
        assert_within(real, generated(mode.hz).real, NOISE);
        assert_within(imaginary, generated(mode.hz).imaginary, NOISE);
    }
}

/// At resonance a mode moves by 1/(2ζk).
#[test]
fn each_spoke_points_along_its_mode() {
    let [panel] = bundled("artioli-1975/modes.directions");
    assert_eq!(panel.axes(), ["Along the surface normal, 0° [µm/N]", "Along 90° [µm/N]"]);
    for mode in MACHINE_A {
        let [back, (x, y)] = panel.line(&format!("{} Hz", mode.hz))[..] else { panic!("a spoke has two ends") };
        assert_eq!(back, (-x, -y));
        assert_within(y.atan2(x).to_degrees(), mode.direction, 0.5);
        assert_within(x.hypot(y), 1.0 / (2.0 * mode.damping * mode.stiffness), NOISE);
    }
}

/// Two like blows, of which the sensor sees all and 80%. They lie too far apart to be a bounce.
const HITS: [Hit; 2] = [Hit { sample: 50, force: 100.0, gain: 1.0 }, Hit { sample: 10_550, force: 100.0, gain: 0.8 }];

fn hammer_test() -> Report {
    Report::of_trials("modal", &["band = '500..2000'"], &hammer_record(&HITS))
}

#[test]
fn each_hit_shows_its_pulse_and_the_ringing_after_it() {
    let [forces, responses] = hammer_test().panels("modal.hits");
    assert_eq!(forces.axes(), ["Time [ms]", "Force [N]"]);
    assert_eq!(responses.axes(), ["Time [ms]", "Response [m/s]"]);
    assert_eq!([forces.lines("used").len(), responses.lines("used").len()], [2, 2]);
    for ((pulse, ringing), hit) in forces.lines("used").iter().zip(responses.lines("used")).zip(HITS) {
        let (struck, force) = highest_point(pulse);
        assert_close(force, hit.force);
        assert_close(pulse.iter().map(|(_, force)| force).sum(), hit.force);
        // There are 50 samples in a millisecond.
        let sample = |time: f64| (f64::from(hit.sample) + 50.0 * (time - struck)).round() as u32;
        assert_curve(&ringing, |time| HITS.iter().map(|hit| 1e-3 * hit.velocity(sample(time))).sum());
    }
}

/// For like forces, the coherence is (Σ g)²/(n·Σ g²) of the gains g.
#[test]
fn the_coherence_falls_as_the_hits_differ() {
    let [panel] = hammer_test().panels("modal.coherence");
    assert_eq!(panel.axes(), ["Frequency [Hz]", "Coherence"]);
    assert_within(only(panel.vertical_rules("mode")), 1000.0, 1.0);
    let in_band: Vec<Point> = panel.line("").into_iter().filter(|(hz, _)| (500.0..=2000.0).contains(hz)).collect();
    assert_curve_within(&in_band, 1e-3, |_| 1.8 * 1.8 / (2.0 * 1.64));
}
