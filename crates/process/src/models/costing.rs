//! A shop, as one analysis hands it to another.

use cavaco_tool_life::economics::Shop;
use cavaco_units::{CuttingSpeed, Length, SpindleSpeed};

use super::life::LifeLaw;

/// A shop with its life law and its limits of speed.
///
/// Limits of the spindle stay in rpm, since the cutting speed that they allow changes with the diameter.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Costing {
    /// The tool change and the costs.
    pub shop: Shop,
    /// The whole law, not its curve at one feed and depth.
    pub law: LifeLaw,
    /// The lowest cutting speed allowed.
    pub min_speed: Option<CuttingSpeed>,
    /// The highest cutting speed allowed.
    pub max_speed: Option<CuttingSpeed>,
    /// The lowest spindle speed.
    pub min_spindle_speed: Option<SpindleSpeed>,
    /// The highest spindle speed.
    pub max_spindle_speed: Option<SpindleSpeed>,
}

impl Costing {
    /// A shop without limits of speed.
    pub fn new(shop: Shop, law: LifeLaw) -> Self {
        Self { shop, law, min_speed: None, max_speed: None, min_spindle_speed: None, max_spindle_speed: None }
    }

    /// The lowest cutting speed that both limits allow at a diameter.
    pub fn slowest(&self, diameter: Length) -> Option<CuttingSpeed> {
        let of_spindle = self.min_spindle_speed.map(|speed| speed.cutting_speed(diameter));
        self.min_speed.into_iter().chain(of_spindle).max_by(|a, b| a.m_per_min().total_cmp(&b.m_per_min()))
    }

    /// The highest cutting speed that both limits allow at a diameter.
    pub fn fastest(&self, diameter: Length) -> Option<CuttingSpeed> {
        let of_spindle = self.max_spindle_speed.map(|speed| speed.cutting_speed(diameter));
        self.max_speed.into_iter().chain(of_spindle).min_by(|a, b| a.m_per_min().total_cmp(&b.m_per_min()))
    }
}
