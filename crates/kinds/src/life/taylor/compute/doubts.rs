//! The reasons to doubt what a group's edges show.

use cavaco_process::Parameter;
use cavaco_tool_life::laws::LawError;
use cavaco_units::CuttingSpeed;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Doubt {
    NoFit(LawError),
    /// This many edges have a life of zero.
    ZeroLives(usize),
    /// This many edges were taken out early.
    Censored(usize),
    NoCuttingTime,
    /// One typed cutting time stands for all speeds.
    ScaledCuttingTime,
    /// It stands for several feeds or depths too.
    OneTimeForAllCuts,
    NoToolChange(Slope),
    /// Two edges leave no scatter.
    NoScatter,
    /// The interval of x includes zero.
    UnclearSlope,
    LifeRises,
    LifeRisesBetween(Slope),
    NoOptimum(Slope),
    /// v15 lies outside the tested speeds.
    CatalogueSpeedOutside(CuttingSpeed),
    /// The best speed of a step lies outside its two speeds.
    BestSpeedOutside(CuttingSpeed),
    /// Taylor's law takes no account of a feed, depth or wear limit that varies.
    CutIgnored(Vec<Parameter>),
}

/// Taylor's x between two neighbouring speeds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Slope {
    pub(crate) x: f64,
    pub(crate) low: CuttingSpeed,
    pub(crate) high: CuttingSpeed,
}
