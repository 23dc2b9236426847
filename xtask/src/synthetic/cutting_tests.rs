//! Cutting tests on three lathes, after the plan of Artioli (1975). The true limit is a product of tabled factors.

use std::f64::consts::{FRAC_1_SQRT_2, PI};

use super::{File, Noise};

const NOTICE: &str = "# Synthetic data from `cargo xtask generate`; nothing here was measured";
const HEADER: &str = "machine,workpiece,position,repeat,feed [mm/rev],speed [m/min],tachometer [V],diameter [mm],\
                      depth1 [mm],depth2 [mm],depth3 [mm],frequency [Hz]";

/// The name, b_lim in mm on workpiece 1 at 75 m/min and 0.12 mm/rev, the chatter frequency, and a factor for each feed.
const MACHINES: [(&str, f64, f64, [f64; 4]); 3] = [
    ("A", 1.7, 125.0, [0.95, 0.78, 1.35, 1.05]),
    ("B", 1.72, 142.0, [0.95, 0.78, 1.35, 1.05]),
    ("C", 2.5, 168.0, [0.9, 0.78, 1.1, 1.45]),
];
const FEEDS: [f64; 4] = [0.06, 0.10, 0.14, 0.17];
/// In m/min, each with its factor.
const SPEEDS: [(f64, f64); 5] = [(40.0, 1.9), (60.0, 1.3), (75.0, 1.0), (95.0, 1.3), (105.0, 1.5)];
/// The repeats, the diameter of positions 1 to 3 in mm, the factor on frequency, and a factor for each ring.
const WORKPIECES: [(u32, f64, f64, [f64; 3]); 2] =
    [(3, 110.0, 1.0, [0.95, 1.0, 1.05]), (1, 70.0, 1.6, [0.7, 0.45, 0.75])];
const SCATTER: f64 = 0.15;
/// The taper ends at this depth, in mm.
const DEEPEST: f64 = 3.8;

pub(super) fn files() -> Vec<File> {
    let mut noise = Noise::new(1975);
    let mut text = format!("{NOTICE}\n{HEADER}\n");
    for (machine, limit, frequency, by_feed) in MACHINES {
        for (workpiece, (repeats, diameter, pitch, rings)) in (1..).zip(WORKPIECES) {
            for (position, ring) in (1..).zip(rings.into_iter().chain(rings)) {
                let diameter = if position <= 3 { diameter } else { diameter + 12.0 };
                for (feed, speed, factor) in settings(position, by_feed) {
                    for repeat in 1..=repeats {
                        let volts = 7.0 * speed / (PI * diameter) * (1.0 + 0.006 * noise.next());
                        let readings = readings(limit * ring * factor, frequency * pitch, &mut noise);
                        text += &format!("{machine},{workpiece},{position},{repeat},{feed:.2},{speed},");
                        text += &format!("{volts:.3},{diameter},{readings}\n");
                    }
                }
            }
        }
    }
    vec![("data/artioli-1975/cutting-tests.csv".to_owned(), text)]
}

/// Feed, speed and the factor on b_lim: positions 1 to 3 vary the feed, and 4 to 6 the speed.
fn settings(position: u32, by_feed: [f64; 4]) -> Vec<(f64, f64, f64)> {
    let (held, at_held) = SPEEDS[3];
    match position {
        ..=3 => FEEDS.into_iter().zip(by_feed).map(|(feed, factor)| (feed, held, factor * at_held)).collect(),
        _ => SPEEDS.map(|(speed, factor)| (0.12, speed, factor)).to_vec(),
    }
}

/// Three depths at an edge angle of 45°, and the chatter frequency.
fn readings(limit: f64, frequency: f64, noise: &mut Noise) -> String {
    let depth = limit * (SCATTER * noise.next()).exp() * FRAC_1_SQRT_2;
    if depth > DEEPEST {
        return format!(">{DEEPEST},").repeat(3);
    }
    let depths = [(); 3].map(|()| format!("{:.2},", depth + 0.02 * noise.next()));
    format!("{}{:.0}", depths.concat(), frequency * (1.0 + 0.015 * noise.next()))
}
