//! What does a slot ask of the machine? The mean forces on a helical end mill.

use std::error::Error;

use cavaco::forces::milling::{Cut, Direction};
use cavaco::prelude::*;

fn main() -> Result<(), Box<dyn Error>> {
    let cutter = Cutter::new(Length::from_mm(16.0), 6, Angle::from_degrees(30.0))?;
    let slot = Engagement::from_immersion(1.0, Direction::Up)?;
    let depth = Length::from_mm(6.0);
    let feed_per_tooth = Length::from_mm(0.055);
    let cut = Cut::new(cutter, slot, depth, feed_per_tooth)?;

    // Illustrative: Ktc, Krc and Kac in N/mm², then Kte, Kre and Kae in N/mm.
    let coefficients = Coefficients::new([750.0, 250.0, 100.0, 25.0, 30.0, 5.0]);
    let mean = cut.mean(&coefficients);
    println!("Along the feed {:.1} N, across it {:.1} N, along the axis {:.1} N", mean.fx, mean.fy, mean.fz);

    // In a slot they have closed forms, such as Fy = teeth·depth·(Ktc·fz/4 + Kte/π).
    assert!((mean.fx + 467.525).abs() < 5e-4);
    assert!((mean.fy - 657.729).abs() < 5e-4);
    assert!((mean.fz - 153.025).abs() < 5e-4);
    Ok(())
}

#[test]
fn the_mean_forces_are_those_of_the_closed_forms() -> Result<(), Box<dyn Error>> {
    main()
}
