//! Which cut? A life law in mm/rev, asked about a cutter with four teeth.

use std::error::Error;

use cavaco::forces::milling::Direction;
use cavaco::prelude::*;
use cavaco::process::window::{LifeCounts, Limit, Quantity, Sizes, Tool};
use cavaco::process::{Parameter, Range};
use cavaco::tool_life::laws::LifeModel;

/// Synthetic lives in min, at a speed in m/min and a feed in mm/rev.
fn true_life(speed: f64, feed: f64) -> f64 {
    30.0 * (200.0 / speed).powi(3) * (0.4 / feed).powf(1.5)
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut edges = Vec::new();
    for speed in [150.0, 200.0, 250.0] {
        for feed in [0.2, 0.4, 0.8] {
            let edge = Edge::new(CuttingSpeed::from_m_per_min(speed), Time::from_minutes(true_life(speed, feed)));
            edges.push(edge.with_cut(Some(Length::from_mm(feed)), None));
        }
    }
    let confidence = Confidence::default();
    let expanded = LifeModel::new(&edges, confidence)?;
    let law = LifeLaw::fitted(TaylorFit::new(&edges, confidence)?, Some(expanded), Some(FeedBasis::Revolution));

    let tool = Tool::Milling { teeth: 4, engagement: Engagement::from_immersion(0.5, Direction::Down)? };
    let sizes = Sizes::Depths { least: "1mm".parse()?, greatest: "3mm".parse()?, feed: "0.2mm/tooth".parse()? };
    let mut window = Window::new(Plane::new(tool, "20mm".parse()?, Range::new(2000.0, 4000.0), sizes)?);
    window.set_life(law, LifeCounts::Feeding)?;
    window.limit(Limit::at_least(Quantity::Life, 15.0))?;

    let solution = window.solve(101)?;
    let best = solution.optima.first().ok_or("no cut is allowed")?;
    let speed = best.cut.value(Parameter::CuttingSpeed).ok_or("no speed")?;
    println!("On these synthetic lives, the cutter lasts 15 min at {speed:.1} m/min, or {}", best.speed);
    // The law was asked at 4 × 0.2 mm/rev.
    assert!((true_life(speed, 0.8) - 15.0).abs() < 1e-5);
    Ok(())
}

#[test]
fn the_law_is_asked_at_the_feed_per_revolution() -> Result<(), Box<dyn Error>> {
    main()
}
