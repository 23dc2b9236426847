//! Every trial behind one process window: a 16 mm end mill with 4 teeth, down milling at half immersion.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::{File, Noise};

pub(super) fn files() -> Vec<File> {
    vec![roughness(), lives(), forces(), tap("x", 620.0, 0.035, 16.0, 4), tap("y", 680.0, 0.03, 19.0, 5)]
}

fn file(name: &str, what: &str, header: &str, rows: &str) -> File {
    (format!("data/synthetic-window/{name}.csv"), format!("# Synthetic data, not measured: {what}\n{header}\n{rows}"))
}

/// Every combination of three settings' levels.
fn runs(first: &[f64], second: &[f64], third: &[f64]) -> Vec<[f64; 3]> {
    first.iter().flat_map(|&a| second.iter().flat_map(move |&b| third.iter().map(move |&c| [a, b, c]))).collect()
}

/// Ra = 27·v^−0.35·fz^0.5·ap^0.2, with 4% of scatter.
fn roughness() -> File {
    let mut noise = Noise::new(1);
    let row = |[speed, feed, depth]: [f64; 3]| {
        let roughness = 27.0 * speed.powf(-0.35) * feed.sqrt() * depth.powf(0.2) * (0.04 * noise.next()).exp();
        format!("{speed},{feed},{depth},{roughness:.2}\n")
    };
    let rows: String =
        runs(&[120.0, 220.0, 380.0], &[0.05, 0.1, 0.16], &[1.0, 4.0, 10.0]).into_iter().map(row).collect();
    file("roughness", "roughness trials", "vc [m/min],fz [mm],ap [mm],Ra [µm]", &rows)
}

/// T = 40·(v/200)^−3·(fz/0.1)^−0.8·(ap/4)^−0.35, with 8% of scatter.
fn lives() -> File {
    let mut noise = Noise::new(2);
    let row = |[speed, feed, depth]: [f64; 3]| {
        let median = 40.0 * (speed / 200.0).powi(-3) * (feed / 0.1).powf(-0.8) * (depth / 4.0).powf(-0.35);
        format!("{speed},{feed},{depth},{:.1}\n", median * (0.08 * noise.next()).exp())
    };
    let rows: String = runs(&[120.0, 180.0, 260.0, 380.0], &[0.05, 0.16], &[1.0, 10.0]).into_iter().map(row).collect();
    file("lives", "minutes of feeding until the cutter is worn", "vc [m/min],fz [mm],ap [mm],T [min]", &rows)
}

/// The forces on a tooth 2 mm deep, summed over its arc in small steps, with 1.5 N of noise.
fn forces() -> File {
    const STEPS: u32 = 2000;
    let mut noise = Noise::new(3);
    let row = |feed: f64| {
        let mut sums = [0.0; 3];
        for step in 0..STEPS {
            let (sine, cosine) = (PI - FRAC_PI_2 * (f64::from(step) + 0.5) / f64::from(STEPS)).sin_cos();
            let [tangential, radial, axial] =
                [(1700.0, 25.0), (600.0, 30.0), (300.0, 5.0)].map(|(cutting, edge)| cutting * feed * sine + edge);
            sums[0] -= tangential * cosine + radial * sine;
            sums[1] += tangential * sine - radial * cosine;
            sums[2] += axial;
        }
        let [x, y, z] = sums.map(|sum| sum * 4.0 * 2.0 * FRAC_PI_2 / TAU / f64::from(STEPS) + 1.5 * noise.next());
        format!("{feed},{x:.1},{y:.1},{z:.1}\n")
    };
    let rows = [0.04, 0.06, 0.08, 0.1, 0.12, 0.14, 0.16].map(row).concat();
    file("mean-forces", "mean forces at a depth of 2 mm", "fz [mm],Fx [N],Fy [N],Fz [N]", &rows)
}

/// One mode, of a frequency in Hz and a stiffness in N/µm, with noise of about 0.5% of its peak.
fn tap(axis: &str, natural: f64, damping: f64, stiffness: f64, seed: u64) -> File {
    let mut noise = Noise::new(seed);
    let row = |step: u32| {
        let ratio = f64::from(4 * step) / natural;
        let (spring, damper) = (1.0 - ratio * ratio, 2.0 * damping * ratio);
        let [real, imaginary] =
            [spring, -damper].map(|part| part / stiffness / (spring * spring + damper * damper) + 0.004 * noise.next());
        format!("{},{real:.4},{imaginary:.4}\n", 4 * step)
    };
    let (what, rows) = (format!("receptance of the tool tip along {axis}"), (100..=240).map(row).collect::<String>());
    file(&format!("tap-{axis}"), &what, "frequency [Hz],real [µm/N],imaginary [µm/N]", &rows)
}
