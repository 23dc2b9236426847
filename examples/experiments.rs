//! Which settings change the roughness? The 2³ factorial of Kanenobu and Rossi (2004), in end milling.

use std::error::Error;

use cavaco::prelude::*;

fn main() -> Result<(), Box<dyn Error>> {
    let file = include_bytes!("../data/kanenobu-rossi-2004/roughness-factorial.csv");
    let table = Table::from_bytes("roughness-factorial.csv", file, &ReadOptions::default())?;

    // The file has three readings of each run, Ra1 to Ra3, and `readings` takes their mean.
    let runs = table.extract(&[Need::readings("Ra"), Need::numbers("vf"), Need::numbers("N"), Need::numbers("ap")])?;
    let (roughness, factors) = runs.fields.split_first().ok_or("no response")?;
    let mut experiment = Experiment::new(roughness.name(), roughness.numbers().to_vec());
    for factor in factors {
        experiment = experiment.with_numbers(factor.name(), factor.numbers().to_vec());
    }
    let fit = FactorialFit::new(&experiment)?;

    // The main effects come first. The thesis prints 1.305, −0.66 and 0.035, from means that it had rounded.
    let from_the_readings = [1.30667, -0.66000, 0.03833];
    for (position, factor) in factors.iter().enumerate() {
        let effect = fit.effects()[position].estimate.value;
        println!("From low to high {}, Ra changes by {effect:+.3} {}", factor.name(), roughness.unit());
        assert!((effect - from_the_readings[position]).abs() < 5e-6);
    }
    Ok(())
}

#[test]
fn the_effects_are_those_of_the_thesis() -> Result<(), Box<dyn Error>> {
    main()
}
