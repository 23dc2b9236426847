//! How deep without chatter? The limit of a lathe with one mode, and of the usual benchmark of milling.

use std::error::Error;

use cavaco::chatter::milling::{Milling, Process};
use cavaco::prelude::*;

fn main() -> Result<(), Box<dyn Error>> {
    // Turning. The mode and the force both lie along the normal of the cut surface.
    let mode = Mode::new("150Hz".parse()?, 0.03, "2e7N/m".parse()?)?;
    let along_the_normal = Angle::default();
    let structure = Structure::from_modes([(mode, along_the_normal)], along_the_normal);
    let lobes = Lobes::new(structure, Cutting::new("2000MPa".parse()?)?)?;
    let width = lobes.absolute().width.mm();
    println!("Turning is stable at any speed up to a width of {width:.3} mm");
    // The closed form is 2·k·ζ·(1 + ζ)/Ks.
    assert!((width - 0.618).abs() < 1e-9);

    // Milling: a slot with two straight teeth, and one mode along the feed.
    let mode = Mode::new("922Hz".parse()?, 0.011, "1.34005e6N/m".parse()?)?;
    let slot = Process::new(2, "0deg".parse()?, "180deg".parse()?, "600MPa".parse()?, "200MPa".parse()?)?;
    let deepest_tried = Length::from_mm(10.0);
    let limit = Milling::new(&[mode], &[], slot)?.limit("5000rpm".parse()?, deepest_tried);
    let depth = limit.ok_or("stable at every depth tried")?.depth.mm();
    println!("At 5000 rpm the slot chatters from a depth of {depth:.3} mm");
    // Chebyshev collocation gives 0.4086 mm.
    assert!((depth - 0.4086).abs() < 5e-5);
    Ok(())
}

#[test]
fn the_limits_are_those_of_the_closed_form_and_the_benchmark() -> Result<(), Box<dyn Error>> {
    main()
}
