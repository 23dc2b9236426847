//! Times a 3,600-point revolution of a six-tooth cutter in a slot. Given a path, it writes the forces there.

use std::hint::black_box;
use std::time::Instant;

use cavaco_forces::milling::{Coefficients, Cut, Cutter, Direction, Engagement, Load, MillingError};
use cavaco_units::{Angle, Length};

/// The whole job, from the cutter's dimensions.
fn revolution() -> Result<Vec<Load>, MillingError> {
    let cutter = Cutter::new(Length::from_mm(black_box(16.0)), black_box(6), Angle::from_degrees(black_box(30.0)))?;
    let slot = Engagement::from_immersion(black_box(1.0), Direction::Up)?;
    let cut = Cut::new(cutter, slot, Length::from_mm(6.0), Length::from_mm(0.055))?;
    Ok(cut.revolution(black_box(3600), &Coefficients::new(black_box([750.0, 250.0, 100.0, 25.0, 30.0, 5.0]))))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    if let Some(path) = std::env::args_os().nth(1) {
        let rows: Vec<_> = revolution()?.iter().map(|load| format!("{},{},{}", load.fx, load.fy, load.fz)).collect();
        std::fs::write(path, rows.join("\n"))?;
    }
    let mut times = Vec::new();
    for _ in 0..1001 {
        let start = Instant::now();
        black_box(revolution()?);
        times.push(start.elapsed());
    }
    times.sort();
    println!("seconds={}", times[times.len() / 2].as_secs_f64());
    Ok(())
}
