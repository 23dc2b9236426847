//! Dynamometer traces of half-immersion up milling, by slicing the cutter into thin discs.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::{File, Noise};

const FOLDER: &str = "data/synthetic-forces";
const NOTICE: &str = "# Synthetic data from `cargo xtask generate`; nothing here was measured";

/// Tangential, radial and axial: in N/mm², and in N/mm.
const CUTTING: [f64; 3] = [1800.0, 650.0, 320.0];
const EDGE: [f64; 3] = [24.0, 32.0, 6.0];
const TEETH: u32 = 3;
const DIAMETER: f64 = 12.0;
const DEPTH: f64 = 3.0;
const HELIX: f64 = 30.0;
/// The spindle is set to 1,500 rpm, and runs a little slow.
const RPM: f64 = 1488.0;
const RATE: f64 = 2000.0;
const SAMPLES: u32 = 2400;
const SLICES: u32 = 200;

pub(super) fn files() -> Vec<File> {
    let feeds = [40, 60, 80, 100, 120];
    let name = |microns: u32| format!("traces/fz-{microns:03}.csv");
    let rows: String = feeds.map(|microns| format!("{},{}\n", f64::from(microns) / 1000.0, name(microns))).concat();
    let traces = feeds.map(|microns| (format!("{FOLDER}/{}", name(microns)), trace(microns)));
    traces.into_iter().chain([(format!("{FOLDER}/cuts.csv"), format!("{NOTICE}\nfz [mm],file\n{rows}"))]).collect()
}

/// Idle for 0.2 s at each end, with 0.1 s in which the force rises and falls.
fn trace(microns: u32) -> String {
    let mut noise = Noise::new(microns.into());
    let offset = [(); 3].map(|()| 25.0 * noise.next());
    let drift = [(); 3].map(|()| 10.0 * noise.next());
    let phase = noise.next();
    let mut text = format!("{NOTICE}\ntime [s],Fx [N],Fy [N],Fz [N]\n");
    for sample in 0..SAMPLES {
        let time = f64::from(sample) / RATE;
        let share = ((time - 0.2).min(1.0 - time) / 0.1).clamp(0.0, 1.0);
        let [x, y, z] = force(phase + TAU * RPM / 60.0 * time, f64::from(microns) / 1000.0);
        text += &format!("{time:.4}");
        // The dynamometer lies across the feed, and its z points down.
        for (channel, force) in [y, x, -z].into_iter().enumerate() {
            text += &format!(",{:.1}", share * force + offset[channel] + drift[channel] * time + 4.0 * noise.next());
        }
        text.push('\n');
    }
    text
}

fn force(angle: f64, feed: f64) -> [f64; 3] {
    let (mut sum, height) = ([0.0; 3], DEPTH / f64::from(SLICES));
    for (tooth, slice) in (0..TEETH).flat_map(|tooth| (0..SLICES).map(move |slice| (tooth, slice))) {
        let lag = 2.0 * (f64::from(slice) + 0.5) * height * HELIX.to_radians().tan() / DIAMETER;
        let angle = (angle + TAU * f64::from(tooth) / f64::from(TEETH) - lag).rem_euclid(TAU);
        if angle <= FRAC_PI_2 {
            let (sin, cos) = angle.sin_cos();
            let [tangential, radial, axial] = [0, 1, 2].map(|i| (CUTTING[i] * feed * sin + EDGE[i]) * height);
            sum = [sum[0] - tangential * cos - radial * sin, sum[1] + tangential * sin - radial * cos, sum[2] + axial];
        }
    }
    sum
}
