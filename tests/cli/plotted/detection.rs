//! The figures of `detect`, against Fourier sums at single frequencies.

use std::f64::consts::{PI, TAU};

use cavaco_report::figure::Point;

use super::close::{assert_close, assert_points, assert_within, defined, height_at, highest_point};
use super::dynamics::Complex;
use super::plot::{Panel, Report, bundled, only};
use super::sheet;

/// The generator's spindle runs at 2,964 rpm.
const SPINDLE_HZ: f64 = 2964.0 / 60.0;

fn samples(record: &str) -> Vec<Point> {
    sheet::read(&format!("synthetic-chatter/{record}.csv")).iter().map(|row| row.point("time", "x")).collect()
}

/// The amplitude at one frequency between two times, through a Hann window.
fn amplitude(samples: &[Point], hz: f64, [from, to]: [f64; 2]) -> f64 {
    let mut sum = Complex { real: 0.0, imaginary: 0.0 };
    let mut weights = 0.0;
    for &(time, value) in samples.iter().filter(|(time, _)| (from..to).contains(time)) {
        let weight = (PI * (time - from) / (to - from)).sin().powi(2);
        let (imaginary, real) = (TAU * hz * time).sin_cos();
        sum = sum.plus(Complex { real, imaginary }.scaled(weight * value));
        weights += weight;
    }
    2.0 * sum.magnitude() / weights
}

/// The frequency of chatter rises as the taper deepens, so its amplitude is the greatest above the mode of 520 Hz.
fn chatter_amplitude(samples: &[Point], times: [f64; 2]) -> f64 {
    (535..=560).map(|hz| amplitude(samples, f64::from(hz), times)).fold(0.0, f64::max)
}

/// Gives the threshold, which is a fifth of the forced amplitude.
#[track_caller]
fn assert_spectrum(panel: &Panel, record: &str) -> f64 {
    assert_eq!(panel.axes(), ["Frequency [Hz]", "log Amplitude of x [µm]"]);
    let forced = Report::bundled("synthetic-chatter").value(&format!("{record}.forced_amplitude"));
    let threshold = only(panel.horizontal_rules("chatter threshold"));
    assert_close(threshold, 0.2 * forced);
    // Each tooth-passing harmonic is drawn as one, and is kept out of the rest.
    for harmonic in 1..=8 {
        let hz = 3.0 * SPINDLE_HZ * f64::from(harmonic);
        assert!(height_at(&panel.line("spindle harmonics"), hz).is_finite(), "{hz} Hz");
        assert!(height_at(&panel.line("the rest"), hz).is_infinite(), "{hz} Hz");
    }
    threshold
}

#[test]
fn a_stable_cut_has_only_harmonics_above_the_threshold() {
    let [panel] = bundled("synthetic-chatter/stable.spectrum");
    let threshold = assert_spectrum(&panel, "stable");
    let (_, highest_other) = highest_point(&panel.line("the rest"));
    assert!(highest_other < threshold && panel.point_sets("chatter").is_empty());

    let samples = samples("stable");
    for harmonic in 1..=4 {
        let hz = 3.0 * SPINDLE_HZ * f64::from(harmonic);
        let mut near = defined(&panel.line("spindle harmonics"));
        near.retain(|(own, _)| (own - hz).abs() < 10.0);
        let (peak_hz, height) = highest_point(&near);
        // The lines are 2 Hz apart, and a Hann window loses up to 15% between two of them.
        assert_within(peak_hz, hz, 1.0);
        let expected = amplitude(&samples, hz, [0.0, 1.5]);
        assert_within(height, expected, 0.15 * expected);
    }
}

#[test]
fn chatter_is_marked_on_the_highest_peak_that_is_no_harmonic() {
    let [panel] = bundled("synthetic-chatter/taper.spectrum");
    let threshold = assert_spectrum(&panel, "taper");
    let (hz, height) = panel.point("chatter");
    let (peak_hz, peak) = highest_point(&panel.line("the rest"));
    assert_within(hz, peak_hz, 1.0);
    assert!(threshold < peak && peak <= height);
    // The vibration is strongest in the last frame, of 32 revolutions.
    let expected = chatter_amplitude(&samples("taper"), [4.0 - 32.0 / SPINDLE_HZ, 4.0]);
    assert_within(height, expected, 0.05 * expected);
}

#[test]
fn a_stable_record_is_its_samples_with_no_onset() {
    let [panel] = bundled("synthetic-chatter/stable.record");
    assert_eq!(panel.axes(), ["Time [s]", "x [µm]"]);
    assert_points(&panel.line(""), samples("stable"));
    assert!(panel.vertical_rules("onset").is_empty());
}

/// Artioli takes chatter to start at 6 µm.
#[test]
fn the_onset_is_where_the_amplitude_of_chatter_rises_through_the_threshold() {
    let [record, envelope] = bundled("synthetic-chatter/taper.record");
    let samples = samples("taper");
    assert_eq!(record.axes(), ["Time [s]", "x [µm]"]);
    assert_points(&record.line(""), samples.clone());

    assert_eq!(envelope.axes(), ["Time [s]", "Amplitude [µm]"]);
    let line = envelope.line("");
    let onset = only(envelope.vertical_rules("onset"));
    for &(time, height) in line.iter().filter(|&&(time, _)| time > onset).step_by(5) {
        // A window of eight revolutions loses 7% if it is tuned 2 Hz off.
        let expected = chatter_amplitude(&samples, [time - 4.0 / SPINDLE_HZ, time + 4.0 / SPINDLE_HZ]);
        assert_within(height, expected, 0.07 * expected);
    }
    assert_eq!(record.vertical_rules("onset"), [onset]);
    assert_close(only(envelope.horizontal_rules("threshold")), 6.0);
    assert_close(height_at(&line, onset), 6.0);
    assert!(line.iter().all(|&(time, height)| (height > 6.0) == (time > onset)));
}
