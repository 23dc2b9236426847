//! Cutting forces in end milling and turning, and their coefficients.
//!
//! ```
//! use cavaco_forces::milling::{Coefficients, Component, Cut, Cutter, Direction, Engagement};
//! use cavaco_units::{Angle, Length};
//!
//! let diameter = Length::from_mm(10.0);
//! let cutter = Cutter::new(diameter, 3, Angle::from_degrees(45.0))?;
//! let engagement = Engagement::from_radial_depth(Length::from_mm(1.0), diameter, Direction::Down)?;
//! let cut = Cut::new(cutter, engagement, Length::from_mm(20.0), Length::from_mm(0.04))?;
//! let coefficients = Coefficients::new([750.0, 250.0, 100.0, 25.0, 30.0, 5.0]);
//!
//! let mean = cut.mean(&coefficients);
//! assert!((mean.fy - 260.242).abs() < 0.001);
//! assert!(cut.profile(&coefficients).extremes(Component::Fy).greatest > mean.fy);
//! # Ok::<(), cavaco_forces::milling::MillingError>(())
//! ```

pub mod identify;
pub mod kienzle;
pub mod milling;
