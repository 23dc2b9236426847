//! How fast to cut? Taylor's law from four tool lives, and the best speeds of a textbook case.

use std::error::Error;

use cavaco::prelude::*;
use cavaco::tool_life::economics::{Goal, Operation};

fn main() -> Result<(), Box<dyn Error>> {
    // Ferraresi, "Desgaste e vida das ferramentas de usinagem": lives to a flank wear of 0.6 mm.
    let edges = [(355.0, 7.0), (280.0, 14.0), (224.0, 26.0), (180.0, 50.0)]
        .map(|(speed, life)| Edge::new(CuttingSpeed::from_m_per_min(speed), Time::from_minutes(life)));
    let fit = TaylorFit::new(&edges, Confidence::default())?;
    let speed = fit.law().speed_for(Time::from_minutes(15.0)).m_per_min();
    println!("An edge lasts 15 min at {speed:.1} m/min");
    assert!((speed - 272.574).abs() < 5e-4);

    // v·T^0.125 = 70, with 2 min to change a tool, at 30 an hour and 3 an edge.
    let curve = LifeCurve::from(TaylorLaw::from_n_c(0.125, 70.0)?);
    let shop = Shop::new(Time::from_minutes(2.0))?.with_costs(30.0, 3.0)?;
    let operation = Operation::new(shop);
    let fastest = operation.best_speed(&curve, Goal::MaximumProduction).ok_or("no optimum")?.m_per_min();
    let cheapest = operation.best_speed(&curve, Goal::MinimumCost).ok_or("no optimum")?.m_per_min();
    println!("Most pieces at {fastest:.2} m/min, and the cheapest at {cheapest:.2} m/min");
    assert!((fastest - 50.33).abs() < 0.005);
    assert!((cheapest - 42.32).abs() < 0.005);
    Ok(())
}

#[test]
fn the_speeds_are_those_of_ferraresi_and_the_textbook() -> Result<(), Box<dyn Error>> {
    main()
}
