//! Direct receptances of machine A, in three directions of the plane of the cut.

use super::{File, Noise};

/// Natural frequency in Hz, damping ratio, stiffness in N/µm, and degrees from the surface normal.
const MODES: [(f64, f64, f64, f64); 2] = [(120.0, 0.04, 30.0, 30.0), (180.0, 0.03, 45.0, -60.0)];
/// The standard deviation of each part, in µm/N: about 1% of the highest peak.
const NOISE: f64 = 0.003;

pub(super) fn files() -> Vec<File> {
    let file = |angle: u32| {
        let mut noise = Noise::new(1975 + u64::from(angle));
        let mut text = format!(
            "# Synthetic data, not measured: direct receptance of machine A at {angle} degrees from the surface normal\n\
             frequency [Hz],real [µm/N],imaginary [µm/N]\n"
        );
        for hz in (40..=320).map(f64::from) {
            let (mut real, mut imaginary) = (NOISE * noise.next(), NOISE * noise.next());
            for (natural, damping, stiffness, direction) in MODES {
                let (spring, damper) = (1.0 - (hz / natural).powi(2), 2.0 * damping * hz / natural);
                let share = (f64::from(angle) - direction).to_radians().cos().powi(2);
                let size = share / stiffness / (spring * spring + damper * damper);
                (real, imaginary) = (real + size * spring, imaginary - size * damper);
            }
            text += &format!("{hz},{real:.4},{imaginary:.4}\n");
        }
        (format!("data/artioli-1975/tap-{angle}deg.csv"), text)
    };
    [0, 45, 90].map(file).into()
}
