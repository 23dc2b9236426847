//! Detection against a time-domain simulation of milling, whose noiseless motion says what is true.

use std::f64::consts::{PI, TAU};

use cavaco_chatter::detection::{Detection, DetectionError, Doubt, Onset, Spindle, Verdict};
use cavaco_regression::Random;
use cavaco_units::{Frequency, SpindleSpeed, Unit};

/// Steps in a revolution, and between samples.
const STEPS: usize = 1800;
const SKIP: usize = 10;

/// Displacement in µm of a mode of 922 Hz, 0.02 and 5,000 N/mm in down milling from the angle `entry`. A tooth that
/// leaves the cut leaves the old surface. `depth` is in mm, of the share of the record; `roughness` scatters the force.
fn mill(rpm: f64, teeth: usize, entry: f64, depth: impl Fn(f64) -> f64, roughness: f64) -> Vec<f64> {
    let (step, omega, total) = (60.0 / rpm / STEPS as f64, TAU * 922.0, 300 * STEPS);
    let (mut x, mut velocity, mut surface, mut random) = (0.0, 0.0, vec![0.0; STEPS], Random::new(1));
    let angles: Vec<_> = (0..STEPS).map(|place| (TAU * place as f64 / STEPS as f64).sin_cos()).collect();
    let cutting = (entry / TAU * STEPS as f64) as usize..STEPS / 2;
    let mut record = Vec::new();
    for i in 0..total {
        let mut force = 0.0;
        for place in (0..teeth).map(|tooth| (i + tooth * STEPS / teeth) % STEPS).filter(|it| cutting.contains(it)) {
            let ((sin, cos), advance) = (angles[place], f64::max(0.1 + x - surface[place], 0.0));
            surface[place] += advance - 0.1;
            let scatter = 1.0 + roughness * (random.uniform() - 0.5);
            force -= depth(i as f64 / total as f64) * advance * sin * (600.0 * cos + 200.0 * sin) * scatter;
        }
        velocity += step * (omega * omega * (force / 5000.0 - x) - 0.04 * omega * velocity);
        x += step * velocity;
        if i % SKIP == 0 {
            record.push(1e3 * x);
        }
    }
    record
}

fn rate(rpm: f64) -> f64 {
    rpm / 60.0 * (STEPS / SKIP) as f64
}

fn detect(record: &[f64], rate: f64, rpm: f64, teeth: usize) -> Result<Detection, DetectionError> {
    Detection::new(record, Frequency::from_hz(rate), &Spindle::new(SpindleSpeed::from_rpm(rpm), teeth as u32, 0.03)?)
}

/// How much the end of a record differs from itself `lag` samples before, over its range.
fn change(record: &[f64], lag: usize) -> f64 {
    let end = &record[record.len() - 3000..];
    let range = end.iter().copied().fold(f64::MIN, f64::max) - end.iter().copied().fold(f64::MAX, f64::min);
    end.iter().zip(&end[lag..]).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max) / range
}

/// The truth is once-per-tooth sampling of the noiseless cut. Cuts that have neither settled nor clearly chatter have
/// no label. No verdict may be wrong, and nine in ten must be decided.
#[test]
fn simulated_cuts_are_told_apart() {
    let mut random = Random::new(7);
    // Stable, Hopf, flip with odd teeth and flip with even teeth; judged stable, inconclusive and chatter.
    let mut counts = [[0_u32; 3]; 4];
    for case in 0..320 {
        let (teeth, across, deep) = (2 + case % 3, random.uniform(), random.uniform());
        // The last cases aim at period doubling: a light cut, with the mode near 1.5 times the tooth-passing frequency.
        let (entry, passes, depth) = if case < 240 {
            (PI * [0.5, 0.8][case / 3 % 2], 14_000.0 + 30_000.0 * across, 0.3 + 7.0 * deep)
        } else {
            (PI * (1.0 - 0.4 / teeth as f64), 35_000.0 + 3000.0 * across, (2.5 + 3.5 * deep) * teeth as f64)
        };
        let rpm = passes / teeth as f64;
        let (clean, tooth) = (mill(rpm, teeth, entry, |_| depth, 0.0), STEPS / SKIP / teeth);
        let truth = match change(&clean, tooth) {
            _ if clean.iter().any(|x| x.abs() > 5e3) => continue,
            small if small < 1e-4 => 0,
            large if large > 0.3 && change(&clean, 2 * tooth) > 1e-2 => 1,
            large if large > 0.3 => 3 - teeth % 2,
            _ => continue,
        };
        let size = clean[clean.len() - 3000..].iter().fold(0.0, |size: f64, x| size.max(x.abs()));
        let runout = |i: usize| 0.1 * (TAU * (i * SKIP) as f64 / STEPS as f64).sin();
        let rough = mill(rpm, teeth, entry, |_| depth, 0.5).into_iter().enumerate();
        let record: Vec<f64> = rough.map(|(i, x)| x + size * (runout(i) + 0.1 * random.normal())).collect();
        let found = detect(&record, rate(rpm), rpm * (0.98 + 0.04 * random.uniform()), teeth).unwrap();
        // A tenth of a bin at the first harmonic.
        assert!((found.speed().rpm() / rpm - 1.0).abs() < 1.5e-3, "case {case}: {} for {rpm}", found.speed());
        let judged = match found.verdict() {
            Verdict::Stable => 0,
            Verdict::Inconclusive(_) => 1,
            Verdict::Chatter => 2,
        };
        assert!(truth != 2 || judged != 2 || found.peak().unwrap().doubles_period, "case {case}");
        counts[truth][judged] += 1;
    }
    println!("{counts:?}");
    let [stable, hopf, odd_flip, even_flip] = counts;
    assert_eq!([stable[2], hopf[0], odd_flip[0], even_flip[0]], [0; 4], "{counts:?}");
    assert!(stable[0] > 9 * stable[1] && hopf[2] > 9 * hopf[1], "{counts:?}");
    assert!(odd_flip[2] > 9 * odd_flip[1] && even_flip[1] > 0, "{counts:?}");
}

/// A difference over one tooth period τ removes the forced motion, and leaves 2·sin(π·fc·τ) of the chatter.
#[test]
fn the_onset_in_a_taper_is_where_the_chatter_reaches_six_micrometres() {
    let (rpm, lag) = (7500.0, STEPS / SKIP / 3);
    let record = mill(rpm, 3, PI / 2.0, |share| 0.2 + 5.0 * share, 0.5);
    let found = detect(&record, rate(rpm), 7600.0, 3).unwrap();
    assert_eq!(found.verdict(), Verdict::Chatter);
    let peak = found.peak().unwrap();
    let gain = 2.0 * (PI * peak.frequency.hz() * lag as f64 / rate(rpm)).sin().abs();
    let truth = (lag..record.len()).find(|&i| (record[i] - record[i - lag]).abs() > 6.0 * gain).unwrap();
    let envelope = peak.envelope.as_ref().unwrap();
    let Onset::At(time) = envelope.onset(6.0) else { panic!("no onset") };
    // The stated resolution: half the sliding window.
    let miss = time.minutes() - truth as f64 / rate(rpm) / 60.0;
    assert!(miss.abs() < envelope.window().minutes() / 2.0, "{miss} min");
    assert_eq!(envelope.onset(1e6), Onset::Never);
}

/// Four seconds at 5 kHz, with a little noise.
fn signal(seed: u64, mut value: impl FnMut(f64, &mut Random) -> f64) -> Vec<f64> {
    let mut random = Random::new(seed);
    (0..20_000).map(|i| value(f64::from(i) / 5e3, &mut random) + 0.05 * random.normal()).collect()
}

/// Three teeth with runout, at 2,820 rpm with a wander of 0.1%.
fn forced(time: f64) -> f64 {
    let turn = TAU * 47.0 * (time + 1e-3 * (3.0 * time).sin() / 3.0);
    (1..30).map(|order| (f64::from(order) * turn).sin() * if order % 3 == 0 { 1.0 } else { 0.2 }).sum()
}

#[test]
fn disturbances_are_not_chatter() {
    let ring = |time: f64| if time > 0.0 { 20.0 * (-60.0 * time).exp() * (TAU * 820.0 * time).sin() } else { 0.0 };
    let records = [
        signal(1, |time, random| forced(time) + 2.0 * random.normal()),
        signal(2, |time, _| forced(time) + 500.0 + 40.0 * time * time),
        signal(3, |time, _| forced(time) + 3.0 * (TAU * 60.02 * time).sin() + (TAU * 180.06 * time).sin()),
        signal(4, |time, _| {
            f64::from((1.0..3.0).contains(&time)) * (9.0 + forced(time)) + ring(time - 1.0) + ring(time - 3.0)
        }),
    ];
    for (case, record) in records.iter().enumerate() {
        assert_eq!(detect(record, 5e3, 2850.0, 3).unwrap().verdict(), Verdict::Stable, "case {case}");
    }
    for seed in 0..90 {
        let (angle, mut past) = (TAU * 820.0 / 5e3, [0.0; 2]);
        let radius = (-angle * [0.003, 0.01, 0.03][seed as usize % 3]).exp();
        let record = signal(seed, |time, random| {
            past = [2.0 * radius * angle.cos() * past[0] - radius * radius * past[1] + random.normal(), past[0]];
            forced(time) + past[0]
        });
        assert_ne!(detect(&record, 5e3, 2850.0, 3).unwrap().verdict(), Verdict::Chatter, "seed {seed}");
    }
    let wrong_speed = detect(&signal(5, |time, _| forced(time)), 5e3, 3200.0, 3).unwrap();
    assert_ne!(wrong_speed.verdict(), Verdict::Chatter);
    let idle = detect(&signal(6, |_, _| 0.0), 5e3, 3000.0, 3).unwrap();
    assert_eq!(idle.verdict(), Verdict::Inconclusive(Doubt::Speed));
}

/// 154.4 Hz would be the 13th harmonic of a speed under 3% below the true one, and its overtone the 26th.
#[test]
fn chatter_in_turning_does_not_capture_the_speed() {
    for runout in [0.0, 0.5] {
        let wave = |hz: f64, time: f64| (TAU * hz * time).sin();
        let record = signal(1, |time, _| runout * wave(12.2, time) + 9.0 * wave(154.4, time) + wave(308.8, time));
        let found = detect(&record, 5e3, 730.0, 1).unwrap();
        assert_eq!((found.verdict(), found.is_speed_known()), (Verdict::Chatter, runout > 0.0));
        let (waves, speed) = found.speeds_to_try(Some(SpindleSpeed::from_rpm(700.0)))[0];
        assert!(waves == 14 && (speed.rpm() - 60.0 * 154.4 / 14.0).abs() < 0.1);
    }
}

/// Three teeth at 3,000 rpm, with a tone of this amplitude at 812 Hz beside harmonics of amplitude 1.
fn with_tone(amplitude: f64) -> Detection {
    let wave = |hz: f64, sample: u32| (TAU * hz * f64::from(sample) / 5000.0).sin();
    let value = |sample| wave(150.0, sample) + wave(300.0, sample) + amplitude * wave(812.0, sample);
    let record: Vec<f64> = (0..10_000).map(value).collect();
    detect(&record, 5000.0, 3000.0, 3).expect("a verdict")
}

#[test]
fn the_channel_with_the_worst_verdict_and_the_strongest_peak_decides() {
    let [stable, weak, chatter, strong] = [0.0, 0.15, 0.5, 2.0].map(with_tone);
    assert_eq!(Detection::decisive([&stable, &weak]), Some(1));
    assert_eq!(Detection::decisive([&weak, &chatter, &strong, &stable]), Some(2));
    assert_eq!(Detection::decisive([&stable, &stable]), Some(0));
    assert_eq!(Detection::decisive([]), None);
    assert!((stable.tooth_passing_frequency().hz() - 150.0).abs() < 0.01);
}

/// x = v/ω = a/ω². The peak's frequency is found to a hundredth of a percent.
#[test]
fn velocity_and_acceleration_turn_into_displacement_at_the_peak() {
    let found = with_tone(1.0);
    let micrometres = |unit| found.peak().unwrap().micrometres_per(&Unit::or_label(unit));
    let omega = TAU * 812.0;
    for (unit, expected) in [("mm", 1e3), ("mm/s", 1e3 / omega), ("m/s^2", 1e6 / (omega * omega))] {
        assert!((micrometres(unit).unwrap() / expected - 1.0).abs() < 2e-4, "{unit}");
    }
    assert_eq!(micrometres("N"), None);
}
