//! Units of machining: parsing, converting and formatting.
//!
//! ```
//! use cavaco_units::Unit;
//!
//! let sfm: Unit = "sfm".parse()?;
//! let metric = sfm.metric();
//! assert_eq!(metric.symbol(), "m/min");
//! assert!((sfm.convert(500.0, &metric)? - 152.4).abs() < 1e-12);
//! # Ok::<(), cavaco_units::UnitError>(())
//! ```

mod atoms;
mod feed;
mod format;
mod measure;
mod quantities;
mod unit;

pub use feed::{Feed, FeedBasis};
pub use format::significant;
pub use measure::Measure;
pub use quantities::{Angle, CuttingSpeed, FeedRate, Frequency, Length, Power, SpindleSpeed, Stiffness, Stress, Time};
pub use unit::{Conversion, Unit, UnitError};
