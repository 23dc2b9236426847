//! Values that know what they measure. Each reads text such as `90s`, and a bare number in its customary unit.

use std::f64::consts::PI;
use std::fmt;
use std::str::FromStr;

use crate::{Measure, Unit, UnitError, significant};

macro_rules! quantities {
    ($($(#[$doc:meta])* $name:ident($unit:literal, $new:ident, $get:ident);)*) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, PartialOrd)]
        pub struct $name(f64);

        impl $name {
            /// The customary unit.
            pub const UNIT: &'static str = $unit;

            #[doc = concat!("From a value in ", $unit, ".")]
            pub const fn $new(value: f64) -> Self {
                Self(value)
            }

            #[doc = concat!("The value in ", $unit, ".")]
            pub const fn $get(self) -> f64 {
                self.0
            }
        }

        impl FromStr for $name {
            type Err = UnitError;

            fn from_str(text: &str) -> Result<Self, UnitError> {
                let value = text.parse::<Measure>()?.value_in(&Unit::or_label($unit))?;
                if value.is_finite() { Ok(Self(value)) } else { Err(UnitError::NotANumber(text.to_owned())) }
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(formatter, "{} {}", significant(self.0, 4), $unit)
            }
        }
    )*};
}

quantities! {
    /// A size or a depth; also a feed whose basis goes without saying. Any other is a [`Feed`](crate::Feed).
    Length("mm", from_mm, mm);
    /// A duration.
    Time("min", from_minutes, minutes);
    /// A plane angle.
    Angle("deg", from_degrees, degrees);
    /// The speed of the edge through the material.
    CuttingSpeed("m/min", from_m_per_min, m_per_min);
    /// The speed of the table or carriage.
    FeedRate("mm/min", from_mm_per_min, mm_per_min);
    /// The speed of the spindle.
    SpindleSpeed("rpm", from_rpm, rpm);
    /// The frequency of a vibration or of sampling.
    Frequency("Hz", from_hz, hz);
    /// A force per area: a stress or a cutting coefficient.
    Stress("N/mm²", from_n_per_mm2, n_per_mm2);
    /// The stiffness of a structure.
    Stiffness("N/m", from_n_per_m, n_per_m);
    /// Mechanical power.
    Power("kW", from_kw, kw);
}

impl Time {
    /// From a value in seconds.
    pub const fn from_seconds(value: f64) -> Self {
        Self(value / 60.0)
    }

    /// The value in seconds.
    pub const fn seconds(self) -> f64 {
        60.0 * self.0
    }
}

impl Angle {
    /// The value in radians.
    pub fn radians(self) -> f64 {
        self.0.to_radians()
    }
}

impl SpindleSpeed {
    /// v = π·d·N, at the diameter of the cutter or of the turned part.
    pub fn cutting_speed(self, diameter: Length) -> CuttingSpeed {
        CuttingSpeed(PI * diameter.0 * self.0 / 1000.0)
    }

    /// vf = f·z·N, from the feed for each of `teeth`; a turning tool has one.
    pub fn feed_rate(self, feed_per_tooth: Length, teeth: u32) -> FeedRate {
        FeedRate(feed_per_tooth.0 * f64::from(teeth) * self.0)
    }
}

impl CuttingSpeed {
    /// N = v/(π·d).
    pub fn spindle_speed(self, diameter: Length) -> SpindleSpeed {
        SpindleSpeed(1000.0 * self.0 / (PI * diameter.0))
    }
}

impl FeedRate {
    /// f = vf/(N·z); with one tooth, the feed for each revolution.
    pub fn feed_per_tooth(self, speed: SpindleSpeed, teeth: u32) -> Length {
        Length(self.0 / (speed.0 * f64::from(teeth)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_read_in_the_customary_unit() {
        assert_eq!("90s".parse(), Ok(Time::from_minutes(1.5)));
        assert_eq!("0.5in".parse(), Ok(Length::from_mm(12.7)));
        assert_eq!("0.2 mm/rev".parse(), Ok(Length::from_mm(0.2)));
        assert_eq!("20N/um".parse(), Ok(Stiffness::from_n_per_m(2e7)));
        assert_eq!((Time::from_seconds(90.0).minutes(), Time::from_minutes(1.5).seconds()), (1.5, 90.0));
        assert!("2mm".parse::<Time>().is_err());
    }

    /// Ferraresi's factory case: 3,500 rpm on 23 mm is 252.9 m/min.
    #[test]
    fn speeds_and_feeds_convert_both_ways() {
        let (speed, diameter) = (SpindleSpeed::from_rpm(3500.0), Length::from_mm(23.0));
        assert!((speed.cutting_speed(diameter).m_per_min() - 252.9).abs() < 0.05);
        assert!((CuttingSpeed::from_m_per_min(252.9).spindle_speed(diameter).rpm() - 3500.0).abs() < 0.7);
        assert_eq!(speed.feed_rate(Length::from_mm(0.25), 4).mm_per_min(), 3500.0);
        assert_eq!(FeedRate::from_mm_per_min(3500.0).feed_per_tooth(speed, 4).mm(), 0.25);
    }
}
