//! The public API of `cavaco_units`, written from 70a2dcf by `cargo xtask api --pin`. Never edit it.

const _: () = { use cavaco_units::Angle; };
const _: () = { fn pin(value: &cavaco_units::Angle) { if let cavaco_units::Angle { .. } = value {} } };
const _: () = { const fn pin() -> (&'static str,) { let value = (const { <cavaco_units::Angle>::UNIT },); value } };
const _: () = { const fn pin(value: f64) -> (cavaco_units::Angle,) { let result = (<cavaco_units::Angle>::from_degrees(value),); result } };
const _: () = { const fn pin(this: cavaco_units::Angle) -> (f64,) { let result = if true { (<cavaco_units::Angle>::degrees(this),) } else { (this.degrees(),) }; result } };
const _: () = { fn pin(this: cavaco_units::Angle) -> (f64,) { let result = if true { (<cavaco_units::Angle>::radians(this),) } else { (this.radians(),) }; result } };
const _: () = { fn pin(value: cavaco_units::Angle) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + Default + PartialEq + PartialOrd + std::str::FromStr<Err = cavaco_units::UnitError> + std::fmt::Display { value } };

const _: () = { use cavaco_units::Conversion; };
const _: () = { fn pin(value: &cavaco_units::Conversion) { if let cavaco_units::Conversion { .. } = value {} } };
const _: () = { fn pin(this: cavaco_units::Conversion, value: f64) -> (f64,) { let result = if true { (<cavaco_units::Conversion>::apply(this, value),) } else { (this.apply(value),) }; result } };
const _: () = { fn pin(this: cavaco_units::Conversion) -> (bool,) { let result = if true { (<cavaco_units::Conversion>::is_identity(this),) } else { (this.is_identity(),) }; result } };
const _: () = { fn pin(value: cavaco_units::Conversion) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_units::CuttingSpeed; };
const _: () = { fn pin(value: &cavaco_units::CuttingSpeed) { if let cavaco_units::CuttingSpeed { .. } = value {} } };
const _: () = { const fn pin() -> (&'static str,) { let value = (const { <cavaco_units::CuttingSpeed>::UNIT },); value } };
const _: () = { const fn pin(value: f64) -> (cavaco_units::CuttingSpeed,) { let result = (<cavaco_units::CuttingSpeed>::from_m_per_min(value),); result } };
const _: () = { const fn pin(this: cavaco_units::CuttingSpeed) -> (f64,) { let result = if true { (<cavaco_units::CuttingSpeed>::m_per_min(this),) } else { (this.m_per_min(),) }; result } };
const _: () = { fn pin(this: cavaco_units::CuttingSpeed, diameter: cavaco_units::Length) -> (cavaco_units::SpindleSpeed,) { let result = if true { (<cavaco_units::CuttingSpeed>::spindle_speed(this, diameter),) } else { (this.spindle_speed(diameter),) }; result } };
const _: () = { fn pin(value: cavaco_units::CuttingSpeed) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + Default + PartialEq + PartialOrd + std::str::FromStr<Err = cavaco_units::UnitError> + std::fmt::Display { value } };

const _: () = { use cavaco_units::FeedRate; };
const _: () = { fn pin(value: &cavaco_units::FeedRate) { if let cavaco_units::FeedRate { .. } = value {} } };
const _: () = { const fn pin() -> (&'static str,) { let value = (const { <cavaco_units::FeedRate>::UNIT },); value } };
const _: () = { const fn pin(value: f64) -> (cavaco_units::FeedRate,) { let result = (<cavaco_units::FeedRate>::from_mm_per_min(value),); result } };
const _: () = { const fn pin(this: cavaco_units::FeedRate) -> (f64,) { let result = if true { (<cavaco_units::FeedRate>::mm_per_min(this),) } else { (this.mm_per_min(),) }; result } };
const _: () = { fn pin(this: cavaco_units::FeedRate, speed: cavaco_units::SpindleSpeed, teeth: u32) -> (cavaco_units::Length,) { let result = if true { (<cavaco_units::FeedRate>::feed_per_tooth(this, speed, teeth),) } else { (this.feed_per_tooth(speed, teeth),) }; result } };
const _: () = { fn pin(value: cavaco_units::FeedRate) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + Default + PartialEq + PartialOrd + std::str::FromStr<Err = cavaco_units::UnitError> + std::fmt::Display { value } };

const _: () = { use cavaco_units::Frequency; };
const _: () = { fn pin(value: &cavaco_units::Frequency) { if let cavaco_units::Frequency { .. } = value {} } };
const _: () = { const fn pin() -> (&'static str,) { let value = (const { <cavaco_units::Frequency>::UNIT },); value } };
const _: () = { const fn pin(value: f64) -> (cavaco_units::Frequency,) { let result = (<cavaco_units::Frequency>::from_hz(value),); result } };
const _: () = { const fn pin(this: cavaco_units::Frequency) -> (f64,) { let result = if true { (<cavaco_units::Frequency>::hz(this),) } else { (this.hz(),) }; result } };
const _: () = { fn pin(value: cavaco_units::Frequency) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + Default + PartialEq + PartialOrd + std::str::FromStr<Err = cavaco_units::UnitError> + std::fmt::Display { value } };

const _: () = { use cavaco_units::Length; };
const _: () = { fn pin(value: &cavaco_units::Length) { if let cavaco_units::Length { .. } = value {} } };
const _: () = { const fn pin() -> (&'static str,) { let value = (const { <cavaco_units::Length>::UNIT },); value } };
const _: () = { const fn pin(value: f64) -> (cavaco_units::Length,) { let result = (<cavaco_units::Length>::from_mm(value),); result } };
const _: () = { const fn pin(this: cavaco_units::Length) -> (f64,) { let result = if true { (<cavaco_units::Length>::mm(this),) } else { (this.mm(),) }; result } };
const _: () = { fn pin(value: cavaco_units::Length) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + Default + PartialEq + PartialOrd + std::str::FromStr<Err = cavaco_units::UnitError> + std::fmt::Display { value } };

const _: () = { use cavaco_units::Measure; };
const _: () = { fn pin(value: &cavaco_units::Measure) { if let cavaco_units::Measure { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_units::Measure) -> (f64,) { let result = if true { (<cavaco_units::Measure>::value(this),) } else { (this.value(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_units::Measure) -> (Option<&'s cavaco_units::Unit>,) { let result = if true { (<cavaco_units::Measure>::unit(this),) } else { (this.unit(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_units::Measure, target: &cavaco_units::Unit) -> (Result<f64, cavaco_units::UnitError>,) { let result = if true { (<cavaco_units::Measure>::value_in(this, target),) } else { (this.value_in(target),) }; result } };
const _: () = { fn pin(value: cavaco_units::Measure) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::str::FromStr<Err = cavaco_units::UnitError> { value } };

const _: () = { use cavaco_units::Power; };
const _: () = { fn pin(value: &cavaco_units::Power) { if let cavaco_units::Power { .. } = value {} } };
const _: () = { const fn pin() -> (&'static str,) { let value = (const { <cavaco_units::Power>::UNIT },); value } };
const _: () = { const fn pin(value: f64) -> (cavaco_units::Power,) { let result = (<cavaco_units::Power>::from_kw(value),); result } };
const _: () = { const fn pin(this: cavaco_units::Power) -> (f64,) { let result = if true { (<cavaco_units::Power>::kw(this),) } else { (this.kw(),) }; result } };
const _: () = { fn pin(value: cavaco_units::Power) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + Default + PartialEq + PartialOrd + std::str::FromStr<Err = cavaco_units::UnitError> + std::fmt::Display { value } };

const _: () = { use cavaco_units::SpindleSpeed; };
const _: () = { fn pin(value: &cavaco_units::SpindleSpeed) { if let cavaco_units::SpindleSpeed { .. } = value {} } };
const _: () = { const fn pin() -> (&'static str,) { let value = (const { <cavaco_units::SpindleSpeed>::UNIT },); value } };
const _: () = { const fn pin(value: f64) -> (cavaco_units::SpindleSpeed,) { let result = (<cavaco_units::SpindleSpeed>::from_rpm(value),); result } };
const _: () = { const fn pin(this: cavaco_units::SpindleSpeed) -> (f64,) { let result = if true { (<cavaco_units::SpindleSpeed>::rpm(this),) } else { (this.rpm(),) }; result } };
const _: () = { fn pin(this: cavaco_units::SpindleSpeed, diameter: cavaco_units::Length) -> (cavaco_units::CuttingSpeed,) { let result = if true { (<cavaco_units::SpindleSpeed>::cutting_speed(this, diameter),) } else { (this.cutting_speed(diameter),) }; result } };
const _: () = { fn pin(this: cavaco_units::SpindleSpeed, feed_per_tooth: cavaco_units::Length, teeth: u32) -> (cavaco_units::FeedRate,) { let result = if true { (<cavaco_units::SpindleSpeed>::feed_rate(this, feed_per_tooth, teeth),) } else { (this.feed_rate(feed_per_tooth, teeth),) }; result } };
const _: () = { fn pin(value: cavaco_units::SpindleSpeed) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + Default + PartialEq + PartialOrd + std::str::FromStr<Err = cavaco_units::UnitError> + std::fmt::Display { value } };

const _: () = { use cavaco_units::Stiffness; };
const _: () = { fn pin(value: &cavaco_units::Stiffness) { if let cavaco_units::Stiffness { .. } = value {} } };
const _: () = { const fn pin() -> (&'static str,) { let value = (const { <cavaco_units::Stiffness>::UNIT },); value } };
const _: () = { const fn pin(value: f64) -> (cavaco_units::Stiffness,) { let result = (<cavaco_units::Stiffness>::from_n_per_m(value),); result } };
const _: () = { const fn pin(this: cavaco_units::Stiffness) -> (f64,) { let result = if true { (<cavaco_units::Stiffness>::n_per_m(this),) } else { (this.n_per_m(),) }; result } };
const _: () = { fn pin(value: cavaco_units::Stiffness) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + Default + PartialEq + PartialOrd + std::str::FromStr<Err = cavaco_units::UnitError> + std::fmt::Display { value } };

const _: () = { use cavaco_units::Stress; };
const _: () = { fn pin(value: &cavaco_units::Stress) { if let cavaco_units::Stress { .. } = value {} } };
const _: () = { const fn pin() -> (&'static str,) { let value = (const { <cavaco_units::Stress>::UNIT },); value } };
const _: () = { const fn pin(value: f64) -> (cavaco_units::Stress,) { let result = (<cavaco_units::Stress>::from_n_per_mm2(value),); result } };
const _: () = { const fn pin(this: cavaco_units::Stress) -> (f64,) { let result = if true { (<cavaco_units::Stress>::n_per_mm2(this),) } else { (this.n_per_mm2(),) }; result } };
const _: () = { fn pin(value: cavaco_units::Stress) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + Default + PartialEq + PartialOrd + std::str::FromStr<Err = cavaco_units::UnitError> + std::fmt::Display { value } };

const _: () = { use cavaco_units::Time; };
const _: () = { fn pin(value: &cavaco_units::Time) { if let cavaco_units::Time { .. } = value {} } };
const _: () = { const fn pin() -> (&'static str,) { let value = (const { <cavaco_units::Time>::UNIT },); value } };
const _: () = { const fn pin(value: f64) -> (cavaco_units::Time,) { let result = (<cavaco_units::Time>::from_minutes(value),); result } };
const _: () = { const fn pin(this: cavaco_units::Time) -> (f64,) { let result = if true { (<cavaco_units::Time>::minutes(this),) } else { (this.minutes(),) }; result } };
const _: () = { const fn pin(value: f64) -> (cavaco_units::Time,) { let result = (<cavaco_units::Time>::from_seconds(value),); result } };
const _: () = { const fn pin(this: cavaco_units::Time) -> (f64,) { let result = if true { (<cavaco_units::Time>::seconds(this),) } else { (this.seconds(),) }; result } };
const _: () = { fn pin(value: cavaco_units::Time) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + Default + PartialEq + PartialOrd + std::str::FromStr<Err = cavaco_units::UnitError> + std::fmt::Display { value } };

const _: () = { use cavaco_units::Unit; };
const _: () = { fn pin(value: &cavaco_units::Unit) { if let cavaco_units::Unit { .. } = value {} } };
const _: () = { fn pin(text: &str) -> (cavaco_units::Unit,) { let result = (<cavaco_units::Unit>::or_label(text),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_units::Unit) -> (&'s str,) { let result = if true { (<cavaco_units::Unit>::symbol(this),) } else { (this.symbol(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_units::Unit) -> (cavaco_units::Unit,) { let result = if true { (<cavaco_units::Unit>::metric(this),) } else { (this.metric(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_units::Unit, target: &cavaco_units::Unit) -> (Result<cavaco_units::Conversion, cavaco_units::UnitError>,) { let result = if true { (<cavaco_units::Unit>::conversion_to(this, target),) } else { (this.conversion_to(target),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_units::Unit, value: f64, target: &cavaco_units::Unit) -> (Result<f64, cavaco_units::UnitError>,) { let result = if true { (<cavaco_units::Unit>::convert(this, value, target),) } else { (this.convert(value, target),) }; result } };
const _: () = { fn pin(value: cavaco_units::Unit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::fmt::Display + std::str::FromStr<Err = cavaco_units::UnitError> { value } };

const _: () = { use cavaco_units::UnitError; };
const _: () = { fn pin(value: &cavaco_units::UnitError) { if let cavaco_units::UnitError::Unknown(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_units::UnitError) { if let cavaco_units::UnitError::WrongDimension { found, found_kind, wanted, wanted_kind } = value { let fields = (found, found_kind, wanted, wanted_kind); let _: (&String, &&'static str, &String, &&'static str) = fields; } } };
const _: () = { fn pin(value: &cavaco_units::UnitError) { if let cavaco_units::UnitError::NotANumber(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: cavaco_units::UnitError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_units::significant; };
const _: () = { fn pin(value: f64, digits: usize) -> (String,) { let result = (cavaco_units::significant(value, digits),); result } };
