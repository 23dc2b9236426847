//! The vibration of a cutter in a stable cut and in a tapered one, by stepping the regenerative equation through time.

use std::f64::consts::{PI, TAU};

use super::{File, Noise};

/// The spindle is set to 3,000 rpm.
const RPM: f64 = 2964.0;
const TEETH: usize = 3;
const STEPS_PER_TOOTH: usize = 600;
/// One mode along the feed: Hz, damping ratio and N/mm.
const MODE: (f64, f64, f64) = (520.0, 0.03, 12_000.0);
/// Tangential and radial, in N/mm².
const COEFFICIENTS: (f64, f64) = (800.0, 250.0);
/// In mm per tooth.
const FEED: f64 = 0.05;
const RATE: f64 = 2500.0;

pub(super) fn files() -> Vec<File> {
    vec![record("stable", 1, 1.5, (1.0, 1.0)), record("taper", 2, 4.0, (0.5, 6.0))]
}

/// Up milling at half immersion, between two depths in mm.
fn record(name: &str, seed: u64, duration: f64, (first, last): (f64, f64)) -> File {
    let mut noise = Noise::new(seed);
    let mut text = format!(
        "# Synthetic data, not measured: milling from {first} to {last} mm deep, 3 teeth, set to 3000 rpm\ntime [s],x [µm]\n"
    );
    let (step, omega) = (60.0 / RPM / (TEETH * STEPS_PER_TOOTH) as f64, TAU * MODE.0);
    let (mut x, mut velocity, mut written) = (0.0, 0.0, 0.0);
    // Where the last tooth left the surface at each angle, along the feed.
    let mut surface = [0.0; STEPS_PER_TOOTH];
    for i in 0..(duration / step) as usize {
        let (time, place) = (i as f64 * step, i % STEPS_PER_TOOTH);
        let angle = TAU * place as f64 / (TEETH * STEPS_PER_TOOTH) as f64;
        let advance = (FEED + x - surface[place]).max(0.0);
        surface[place] += advance - FEED;
        let area =
            if angle < PI / 2.0 { (first + (last - first) * time / duration) * advance * angle.sin() } else { 0.0 };
        let force = -area * (COEFFICIENTS.0 * angle.cos() + COEFFICIENTS.1 * angle.sin()) * (1.0 + 0.3 * noise.next());
        velocity += step * (omega * omega * (force / MODE.2 - x) - 2.0 * MODE.1 * omega * velocity);
        x += step * velocity;
        if time >= written / RATE {
            text += &format!("{:.4},{:.1}\n", written / RATE, 1e3 * x + 0.2 * noise.next());
            written += 1.0;
        }
    }
    (format!("data/synthetic-chatter/{name}.csv"), text)
}
