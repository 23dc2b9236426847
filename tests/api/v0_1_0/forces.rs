//! The public API of `cavaco_forces`, written from 70a2dcf by `cargo xtask api --pin`. Never edit it.

const _: () = { use cavaco_forces::identify; };

const _: () = { use cavaco_forces::identify::AxisMap; };
const _: () = { fn pin(value: &cavaco_forces::identify::AxisMap) { if let cavaco_forces::identify::AxisMap { .. } = value {} } };
const _: () = { fn pin(this: cavaco_forces::identify::AxisMap) -> ([(usize, bool); 3],) { let result = if true { (<cavaco_forces::identify::AxisMap>::sources(this),) } else { (this.sources(),) }; result } };
const _: () = { fn pin(this: cavaco_forces::identify::AxisMap, measured: [f64; 3]) -> ([f64; 3],) { let result = if true { (<cavaco_forces::identify::AxisMap>::apply(this, measured),) } else { (this.apply(measured),) }; result } };
const _: () = { fn pin(value: cavaco_forces::identify::AxisMap) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_forces::identify::Identification; };
const _: () = { fn pin(value: &cavaco_forces::identify::Identification) { if let cavaco_forces::identify::Identification { .. } = value {} } };
const _: () = { fn pin(teeth: u32, depth: cavaco_units::Length, engagement: cavaco_forces::milling::Engagement, cuts: &[(cavaco_units::Length, [f64; 3])], confidence: cavaco_regression::Confidence) -> (Result<cavaco_forces::identify::Identification, cavaco_forces::identify::IdentifyError>,) { let result = (<cavaco_forces::identify::Identification>::fit(teeth, depth, engagement, cuts, confidence),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::identify::Identification) -> ([cavaco_regression::Estimate; 6],) { let result = if true { (<cavaco_forces::identify::Identification>::estimates(this),) } else { (this.estimates(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::identify::Identification) -> (cavaco_forces::milling::Coefficients,) { let result = if true { (<cavaco_forces::identify::Identification>::coefficients(this),) } else { (this.coefficients(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::identify::Identification, feed_per_tooth: cavaco_units::Length) -> ([Option<cavaco_regression::Estimate>; 3],) { let result = if true { (<cavaco_forces::identify::Identification>::mean_force(this, feed_per_tooth),) } else { (this.mean_force(feed_per_tooth),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::identify::Identification) -> ([Option<f64>; 3],) { let result = if true { (<cavaco_forces::identify::Identification>::r_squared(this),) } else { (this.r_squared(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::identify::Identification) -> (Option<cavaco_forces::identify::Implausible>,) { let result = if true { (<cavaco_forces::identify::Identification>::implausible(this),) } else { (this.implausible(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::identify::Identification) -> (Vec<(cavaco_forces::identify::AxisMap, cavaco_forces::milling::Coefficients)>,) { let result = if true { (<cavaco_forces::identify::Identification>::better_axes(this),) } else { (this.better_axes(),) }; result } };
const _: () = { fn pin(value: cavaco_forces::identify::Identification) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_forces::identify::IdentifyError; };
const _: () = { fn pin(value: &cavaco_forces::identify::IdentifyError) { if let cavaco_forces::identify::IdentifyError::NotPositive(field0) = value { let fields = (field0,); let _: (&&'static str,) = fields; } } };
const _: () = { fn pin(value: &cavaco_forces::identify::IdentifyError) { if let cavaco_forces::identify::IdentifyError::SingleFeed = value {} } };
const _: () = { fn pin(value: &cavaco_forces::identify::IdentifyError) { if let cavaco_forces::identify::IdentifyError::SingularEngagement = value {} } };
const _: () = { fn pin(value: &cavaco_forces::identify::IdentifyError) { if let cavaco_forces::identify::IdentifyError::EdgeAngle = value {} } };
const _: () = { fn pin(value: &cavaco_forces::identify::IdentifyError) { if let cavaco_forces::identify::IdentifyError::BadSamples = value {} } };
const _: () = { fn pin(value: &cavaco_forces::identify::IdentifyError) { if let cavaco_forces::identify::IdentifyError::NoToothPassing = value {} } };
const _: () = { fn pin(value: &cavaco_forces::identify::IdentifyError) { if let cavaco_forces::identify::IdentifyError::TooShort = value {} } };
const _: () = { fn pin(value: &cavaco_forces::identify::IdentifyError) { if let cavaco_forces::identify::IdentifyError::TooCoarse = value {} } };
const _: () = { fn pin(value: &cavaco_forces::identify::IdentifyError) { if let cavaco_forces::identify::IdentifyError::WindowOutside(field0, field1) = value { let fields = (field0, field1); let _: (&f64, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_forces::identify::IdentifyError) { if let cavaco_forces::identify::IdentifyError::NoSteadyCut = value {} } };
const _: () = { fn pin(value: &cavaco_forces::identify::IdentifyError) { if let cavaco_forces::identify::IdentifyError::Fit(field0) = value { let fields = (field0,); let _: (&cavaco_regression::FitError,) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::identify::IdentifyError) -> (String,) { let result = if true { (<cavaco_forces::identify::IdentifyError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_forces::identify::IdentifyError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display + From<cavaco_regression::FitError> { value } };

const _: () = { use cavaco_forces::identify::Implausible; };
const _: () = { assert!(cavaco_forces::identify::Implausible::NegativeTangential as i128 == 0); };
const _: () = { assert!(cavaco_forces::identify::Implausible::NegativeRadial as i128 == 1); };
const _: () = { assert!(cavaco_forces::identify::Implausible::RadialAboveTangential as i128 == 2); };
const _: () = { assert!(cavaco_forces::identify::Implausible::NegativeAxial as i128 == 3); };
const _: () = { fn pin(value: cavaco_forces::identify::Implausible) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_forces::identify::Overlay; };
const _: () = { fn pin(value: &cavaco_forces::identify::Overlay) { if let cavaco_forces::identify::Overlay { points, relative_error, .. } = value { let fields = (points, relative_error); let _: (&Vec<cavaco_forces::identify::OverlayPoint>, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_forces::identify::Overlay) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_forces::identify::OverlayPoint; };
const _: () = { fn pin(value: &cavaco_forces::identify::OverlayPoint) { if let cavaco_forces::identify::OverlayPoint { angle, measured, predicted, specific, predicted_specific, .. } = value { let fields = (angle, measured, predicted, specific, predicted_specific); let _: (&cavaco_units::Angle, &[f64; 3], &[f64; 3], &Option<[f64; 3]>, &Option<[f64; 3]>) = fields; } } };
const _: () = { fn pin(value: cavaco_forces::identify::OverlayPoint) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_forces::identify::SpeedSource; };
const _: () = { assert!(cavaco_forces::identify::SpeedSource::Stated as i128 == 0); };
const _: () = { assert!(cavaco_forces::identify::SpeedSource::Refined as i128 == 1); };
const _: () = { assert!(cavaco_forces::identify::SpeedSource::Estimated as i128 == 2); };
const _: () = { fn pin(value: cavaco_forces::identify::SpeedSource) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_forces::identify::SteadyCut; };
const _: () = { fn pin(value: &cavaco_forces::identify::SteadyCut) { if let cavaco_forces::identify::SteadyCut { mean, revolution, window, revolutions, speed, speed_source, idle, zeroing, zero, drift, unsteadiness, is_clipped, .. } = value { let fields = (mean, revolution, window, revolutions, speed, speed_source, idle, zeroing, zero, drift, unsteadiness, is_clipped); let _: (&[f64; 3], &Vec<[f64; 3]>, &(cavaco_units::Time, cavaco_units::Time), &usize, &cavaco_units::SpindleSpeed, &cavaco_forces::identify::SpeedSource, &Vec<(cavaco_units::Time, cavaco_units::Time)>, &cavaco_forces::identify::Zeroing, &[f64; 3], &[f64; 3], &f64, &bool) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::identify::SteadyCut, cut: &cavaco_forces::milling::Cut, coefficients: &cavaco_forces::milling::Coefficients) -> (cavaco_forces::identify::Overlay,) { let result = if true { (<cavaco_forces::identify::SteadyCut>::overlay(this, cut, coefficients),) } else { (this.overlay(cut, coefficients),) }; result } };
const _: () = { fn pin(value: cavaco_forces::identify::SteadyCut) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_forces::identify::Trace; };
const _: () = { fn pin(value: &cavaco_forces::identify::Trace) { if let cavaco_forces::identify::Trace { .. } = value {} } };
const _: () = { fn pin(forces: [Vec<f64>; 3], sample_rate: cavaco_units::Frequency, start: cavaco_units::Time) -> (Result<cavaco_forces::identify::Trace, cavaco_forces::identify::IdentifyError>,) { let result = (<cavaco_forces::identify::Trace>::new(forces, sample_rate, start),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::identify::Trace) -> (impl Iterator<Item = (cavaco_units::Time, [f64; 3])> + 's,) { let result = if true { (<cavaco_forces::identify::Trace>::samples(this),) } else { (this.samples(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::identify::Trace, teeth: u32, speed: Option<cavaco_units::SpindleSpeed>, window: Option<(cavaco_units::Time, cavaco_units::Time)>) -> (Result<cavaco_forces::identify::SteadyCut, cavaco_forces::identify::IdentifyError>,) { let result = if true { (<cavaco_forces::identify::Trace>::steady_cut(this, teeth, speed, window),) } else { (this.steady_cut(teeth, speed, window),) }; result } };
const _: () = { fn pin(value: cavaco_forces::identify::Trace) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_forces::identify::Zeroing; };
const _: () = { assert!(cavaco_forces::identify::Zeroing::Nothing as i128 == 0); };
const _: () = { assert!(cavaco_forces::identify::Zeroing::Offset as i128 == 1); };
const _: () = { assert!(cavaco_forces::identify::Zeroing::OffsetAndDrift as i128 == 2); };
const _: () = { fn pin(value: cavaco_forces::identify::Zeroing) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_forces::kienzle; };

const _: () = { use cavaco_forces::kienzle::Kienzle; };
const _: () = { fn pin(value: &cavaco_forces::kienzle::Kienzle) { if let cavaco_forces::kienzle::Kienzle { .. } = value {} } };
const _: () = { fn pin(cuts: &[cavaco_forces::kienzle::TurningCut], edge_angle: cavaco_units::Angle, confidence: cavaco_regression::Confidence) -> (Result<cavaco_forces::kienzle::Kienzle, cavaco_forces::identify::IdentifyError>,) { let result = (<cavaco_forces::kienzle::Kienzle>::fit(cuts, edge_angle, confidence),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::kienzle::Kienzle) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_forces::kienzle::Kienzle>::unit_force(this),) } else { (this.unit_force(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::kienzle::Kienzle) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_forces::kienzle::Kienzle>::exponent(this),) } else { (this.exponent(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::kienzle::Kienzle) -> (Option<f64>,) { let result = if true { (<cavaco_forces::kienzle::Kienzle>::r_squared(this),) } else { (this.r_squared(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::kienzle::Kienzle, feed: cavaco_units::Length) -> (cavaco_units::Length,) { let result = if true { (<cavaco_forces::kienzle::Kienzle>::chip_thickness(this, feed),) } else { (this.chip_thickness(feed),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::kienzle::Kienzle, feed: cavaco_units::Length) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_forces::kienzle::Kienzle>::specific_force(this, feed),) } else { (this.specific_force(feed),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::kienzle::Kienzle, feed: cavaco_units::Length, depth: cavaco_units::Length) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_forces::kienzle::Kienzle>::force(this, feed, depth),) } else { (this.force(feed, depth),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::kienzle::Kienzle, feed: cavaco_units::Length, depth: cavaco_units::Length, speed: cavaco_units::CuttingSpeed) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_forces::kienzle::Kienzle>::power(this, feed, depth, speed),) } else { (this.power(feed, depth, speed),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::kienzle::Kienzle) -> ((cavaco_units::Length, cavaco_units::Length),) { let result = if true { (<cavaco_forces::kienzle::Kienzle>::tested_feeds(this),) } else { (this.tested_feeds(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::kienzle::Kienzle) -> ((cavaco_units::Length, cavaco_units::Length),) { let result = if true { (<cavaco_forces::kienzle::Kienzle>::tested_depths(this),) } else { (this.tested_depths(),) }; result } };
const _: () = { fn pin(value: cavaco_forces::kienzle::Kienzle) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_forces::kienzle::TurningCut; };
const _: () = { fn pin(value: &cavaco_forces::kienzle::TurningCut) { if let cavaco_forces::kienzle::TurningCut { feed, depth, force, .. } = value { let fields = (feed, depth, force); let _: (&cavaco_units::Length, &cavaco_units::Length, &f64) = fields; } } };
const _: () = { fn pin(feed: cavaco_units::Length, depth: cavaco_units::Length, force: f64) -> (cavaco_forces::kienzle::TurningCut,) { let result = (<cavaco_forces::kienzle::TurningCut>::new(feed, depth, force),); result } };
const _: () = { fn pin(value: cavaco_forces::kienzle::TurningCut) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_forces::milling; };

const _: () = { use cavaco_forces::milling::Coefficients; };
const _: () = { fn pin(value: &cavaco_forces::milling::Coefficients) { if let cavaco_forces::milling::Coefficients { .. } = value {} } };
const _: () = { const fn pin(values: [f64; 6]) -> (cavaco_forces::milling::Coefficients,) { let result = (<cavaco_forces::milling::Coefficients>::new(values),); result } };
const _: () = { const fn pin(this: cavaco_forces::milling::Coefficients) -> ([f64; 6],) { let result = if true { (<cavaco_forces::milling::Coefficients>::to_array(this),) } else { (this.to_array(),) }; result } };
const _: () = { const fn pin(this: cavaco_forces::milling::Coefficients, argument1: [f64; 3]) -> (cavaco_forces::milling::Coefficients,) { let result = if true { (<cavaco_forces::milling::Coefficients>::with_edge(this, argument1),) } else { (this.with_edge(argument1),) }; result } };
const _: () = { fn pin(value: cavaco_forces::milling::Coefficients) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_forces::milling::Component; };
const _: () = { assert!(cavaco_forces::milling::Component::Fx as i128 == 0); };
const _: () = { assert!(cavaco_forces::milling::Component::Fy as i128 == 1); };
const _: () = { assert!(cavaco_forces::milling::Component::Fz as i128 == 2); };
const _: () = { assert!(cavaco_forces::milling::Component::Tangential as i128 == 3); };
const _: () = { assert!(cavaco_forces::milling::Component::ChipArea as i128 == 4); };
const _: () = { assert!(cavaco_forces::milling::Component::Resultant as i128 == 5); };
const _: () = { assert!(cavaco_forces::milling::Component::InPlane as i128 == 6); };
const _: () = { fn pin(value: cavaco_forces::milling::Component) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_forces::milling::Cut; };
const _: () = { fn pin(value: &cavaco_forces::milling::Cut) { if let cavaco_forces::milling::Cut { .. } = value {} } };
const _: () = { fn pin(cutter: cavaco_forces::milling::Cutter, engagement: cavaco_forces::milling::Engagement, depth: cavaco_units::Length, feed_per_tooth: cavaco_units::Length) -> (Result<cavaco_forces::milling::Cut, cavaco_forces::milling::MillingError>,) { let result = (<cavaco_forces::milling::Cut>::new(cutter, engagement, depth, feed_per_tooth),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut) -> (&'s cavaco_forces::milling::Cutter,) { let result = if true { (<cavaco_forces::milling::Cut>::cutter(this),) } else { (this.cutter(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut) -> (cavaco_forces::milling::Engagement,) { let result = if true { (<cavaco_forces::milling::Cut>::engagement(this),) } else { (this.engagement(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut) -> (cavaco_units::Length,) { let result = if true { (<cavaco_forces::milling::Cut>::depth(this),) } else { (this.depth(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut) -> (cavaco_units::Length,) { let result = if true { (<cavaco_forces::milling::Cut>::feed_per_tooth(this),) } else { (this.feed_per_tooth(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut) -> (cavaco_units::Length,) { let result = if true { (<cavaco_forces::milling::Cut>::radial_depth(this),) } else { (this.radial_depth(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut) -> (cavaco_units::Angle,) { let result = if true { (<cavaco_forces::milling::Cut>::lag(this),) } else { (this.lag(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut) -> (cavaco_forces::milling::EngagementType,) { let result = if true { (<cavaco_forces::milling::Cut>::engagement_type(this),) } else { (this.engagement_type(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut, speed: cavaco_units::SpindleSpeed) -> (f64,) { let result = if true { (<cavaco_forces::milling::Cut>::removal_rate(this, speed),) } else { (this.removal_rate(speed),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut) -> (Vec<cavaco_units::Length>,) { let result = if true { (<cavaco_forces::milling::Cut>::thickest_chips(this),) } else { (this.thickest_chips(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut, angle: cavaco_units::Angle, coefficients: &cavaco_forces::milling::Coefficients) -> (cavaco_forces::milling::Load,) { let result = if true { (<cavaco_forces::milling::Cut>::at(this, angle, coefficients),) } else { (this.at(angle, coefficients),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut, points: usize, coefficients: &cavaco_forces::milling::Coefficients) -> (Vec<cavaco_forces::milling::Load>,) { let result = if true { (<cavaco_forces::milling::Cut>::revolution(this, points, coefficients),) } else { (this.revolution(points, coefficients),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut, coefficients: &cavaco_forces::milling::Coefficients) -> (cavaco_forces::milling::Profile,) { let result = if true { (<cavaco_forces::milling::Cut>::profile(this, coefficients),) } else { (this.profile(coefficients),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cut, coefficients: &cavaco_forces::milling::Coefficients) -> (cavaco_forces::milling::Load,) { let result = if true { (<cavaco_forces::milling::Cut>::mean(this, coefficients),) } else { (this.mean(coefficients),) }; result } };
const _: () = { fn pin(value: cavaco_forces::milling::Cut) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_forces::milling::Cutter; };
const _: () = { fn pin(value: &cavaco_forces::milling::Cutter) { if let cavaco_forces::milling::Cutter { .. } = value {} } };
const _: () = { const fn pin() -> (u32,) { let value = (const { <cavaco_forces::milling::Cutter>::MOST_TEETH },); value } };
const _: () = { fn pin(diameter: cavaco_units::Length, teeth: u32, helix: cavaco_units::Angle) -> (Result<cavaco_forces::milling::Cutter, cavaco_forces::milling::MillingError>,) { let result = (<cavaco_forces::milling::Cutter>::new(diameter, teeth, helix),); result } };
const _: () = { fn pin(this: cavaco_forces::milling::Cutter, pitch: &[cavaco_units::Angle]) -> (Result<cavaco_forces::milling::Cutter, cavaco_forces::milling::MillingError>,) { let result = if true { (<cavaco_forces::milling::Cutter>::with_pitch(this, pitch),) } else { (this.with_pitch(pitch),) }; result } };
const _: () = { fn pin(this: cavaco_forces::milling::Cutter, runout: &[cavaco_units::Length]) -> (Result<cavaco_forces::milling::Cutter, cavaco_forces::milling::MillingError>,) { let result = if true { (<cavaco_forces::milling::Cutter>::with_runout(this, runout),) } else { (this.with_runout(runout),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cutter) -> (cavaco_units::Length,) { let result = if true { (<cavaco_forces::milling::Cutter>::diameter(this),) } else { (this.diameter(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cutter) -> (u32,) { let result = if true { (<cavaco_forces::milling::Cutter>::teeth(this),) } else { (this.teeth(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cutter) -> (cavaco_units::Angle,) { let result = if true { (<cavaco_forces::milling::Cutter>::helix(this),) } else { (this.helix(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cutter) -> (&'s [cavaco_units::Angle],) { let result = if true { (<cavaco_forces::milling::Cutter>::pitch(this),) } else { (this.pitch(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Cutter) -> (&'s [cavaco_units::Length],) { let result = if true { (<cavaco_forces::milling::Cutter>::runout(this),) } else { (this.runout(),) }; result } };
const _: () = { fn pin(value: cavaco_forces::milling::Cutter) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_forces::milling::Direction; };
const _: () = { assert!(cavaco_forces::milling::Direction::Up as i128 == 0); };
const _: () = { assert!(cavaco_forces::milling::Direction::Down as i128 == 1); };
const _: () = { fn pin(value: &cavaco_forces::milling::Direction) { match *value { cavaco_forces::milling::Direction::Up { .. } => {} cavaco_forces::milling::Direction::Down { .. } => {} } } };
const _: () = { fn pin(value: cavaco_forces::milling::Direction) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_forces::milling::Engagement; };
const _: () = { fn pin(value: &cavaco_forces::milling::Engagement) { if let cavaco_forces::milling::Engagement { .. } = value {} } };
const _: () = { fn pin(entry: cavaco_units::Angle, exit: cavaco_units::Angle) -> (Result<cavaco_forces::milling::Engagement, cavaco_forces::milling::MillingError>,) { let result = (<cavaco_forces::milling::Engagement>::from_angles(entry, exit),); result } };
const _: () = { fn pin(depth: cavaco_units::Length, diameter: cavaco_units::Length, direction: cavaco_forces::milling::Direction) -> (Result<cavaco_forces::milling::Engagement, cavaco_forces::milling::MillingError>,) { let result = (<cavaco_forces::milling::Engagement>::from_radial_depth(depth, diameter, direction),); result } };
const _: () = { fn pin(immersion: f64, direction: cavaco_forces::milling::Direction) -> (Result<cavaco_forces::milling::Engagement, cavaco_forces::milling::MillingError>,) { let result = (<cavaco_forces::milling::Engagement>::from_immersion(immersion, direction),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Engagement) -> (cavaco_units::Angle,) { let result = if true { (<cavaco_forces::milling::Engagement>::entry(this),) } else { (this.entry(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Engagement) -> (cavaco_units::Angle,) { let result = if true { (<cavaco_forces::milling::Engagement>::exit(this),) } else { (this.exit(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Engagement) -> (f64,) { let result = if true { (<cavaco_forces::milling::Engagement>::immersion(this),) } else { (this.immersion(),) }; result } };
const _: () = { fn pin(value: cavaco_forces::milling::Engagement) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_forces::milling::EngagementType; };
const _: () = { assert!(cavaco_forces::milling::EngagementType::One as i128 == 0); };
const _: () = { assert!(cavaco_forces::milling::EngagementType::Two as i128 == 1); };
const _: () = { fn pin(value: &cavaco_forces::milling::EngagementType) { match *value { cavaco_forces::milling::EngagementType::One { .. } => {} cavaco_forces::milling::EngagementType::Two { .. } => {} } } };
const _: () = { fn pin(value: cavaco_forces::milling::EngagementType) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq + std::fmt::Display { value } };

const _: () = { use cavaco_forces::milling::Extremes; };
const _: () = { fn pin(value: &cavaco_forces::milling::Extremes) { if let cavaco_forces::milling::Extremes { least, greatest, greatest_at, peaks, .. } = value { let fields = (least, greatest, greatest_at, peaks); let _: (&f64, &f64, &cavaco_units::Angle, &usize) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Extremes) -> (f64,) { let result = if true { (<cavaco_forces::milling::Extremes>::peak(this),) } else { (this.peak(),) }; result } };
const _: () = { fn pin(value: cavaco_forces::milling::Extremes) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_forces::milling::Load; };
const _: () = { fn pin(value: &cavaco_forces::milling::Load) { if let cavaco_forces::milling::Load { fx, fy, fz, tangential, chip_area, .. } = value { let fields = (fx, fy, fz, tangential, chip_area); let _: (&f64, &f64, &f64, &f64, &f64) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Load) -> (f64,) { let result = if true { (<cavaco_forces::milling::Load>::resultant(this),) } else { (this.resultant(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Load) -> (f64,) { let result = if true { (<cavaco_forces::milling::Load>::in_plane(this),) } else { (this.in_plane(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Load, diameter: cavaco_units::Length) -> (f64,) { let result = if true { (<cavaco_forces::milling::Load>::torque(this, diameter),) } else { (this.torque(diameter),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Load, cutting_speed: cavaco_units::CuttingSpeed) -> (cavaco_units::Power,) { let result = if true { (<cavaco_forces::milling::Load>::power(this, cutting_speed),) } else { (this.power(cutting_speed),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Load, component: cavaco_forces::milling::Component) -> (f64,) { let result = if true { (<cavaco_forces::milling::Load>::component(this, component),) } else { (this.component(component),) }; result } };
const _: () = { fn pin(value: cavaco_forces::milling::Load) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + Default + PartialEq { value } };

const _: () = { use cavaco_forces::milling::MillingError; };
const _: () = { fn pin(value: &cavaco_forces::milling::MillingError) { if let cavaco_forces::milling::MillingError::Size(field0, field1) = value { let fields = (field0, field1); let _: (&&'static str, &cavaco_units::Length) = fields; } } };
const _: () = { fn pin(value: &cavaco_forces::milling::MillingError) { if let cavaco_forces::milling::MillingError::Teeth(field0) = value { let fields = (field0,); let _: (&u32,) = fields; } } };
const _: () = { fn pin(value: &cavaco_forces::milling::MillingError) { if let cavaco_forces::milling::MillingError::Helix(field0) = value { let fields = (field0,); let _: (&cavaco_units::Angle,) = fields; } } };
const _: () = { fn pin(value: &cavaco_forces::milling::MillingError) { if let cavaco_forces::milling::MillingError::OutsideCut(field0) = value { let fields = (field0,); let _: (&cavaco_units::Angle,) = fields; } } };
const _: () = { fn pin(value: &cavaco_forces::milling::MillingError) { if let cavaco_forces::milling::MillingError::ExitBeforeEntry(field0, field1) = value { let fields = (field0, field1); let _: (&cavaco_units::Angle, &cavaco_units::Angle) = fields; } } };
const _: () = { fn pin(value: &cavaco_forces::milling::MillingError) { if let cavaco_forces::milling::MillingError::Immersion(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: &cavaco_forces::milling::MillingError) { if let cavaco_forces::milling::MillingError::PerTooth(field0, field1, field2) = value { let fields = (field0, field1, field2); let _: (&&'static str, &usize, &u32) = fields; } } };
const _: () = { fn pin(value: &cavaco_forces::milling::MillingError) { if let cavaco_forces::milling::MillingError::Pitch(field0) = value { let fields = (field0,); let _: (&cavaco_units::Angle,) = fields; } } };
const _: () = { fn pin(value: &cavaco_forces::milling::MillingError) { if let cavaco_forces::milling::MillingError::Runout(field0) = value { let fields = (field0,); let _: (&cavaco_units::Length,) = fields; } } };
const _: () = { fn pin(value: &cavaco_forces::milling::MillingError) { if let cavaco_forces::milling::MillingError::ShearPlane(field0) = value { let fields = (field0,); let _: (&&'static str,) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::MillingError) -> (&'static str,) { let result = if true { (<cavaco_forces::milling::MillingError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_forces::milling::MillingError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_forces::milling::Profile; };
const _: () = { fn pin(value: &cavaco_forces::milling::Profile) { if let cavaco_forces::milling::Profile { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Profile, points: usize) -> (Vec<cavaco_forces::milling::Load>,) { let result = if true { (<cavaco_forces::milling::Profile>::sample(this, points),) } else { (this.sample(points),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Profile) -> (Vec<(cavaco_units::Angle, cavaco_forces::milling::Load)>,) { let result = if true { (<cavaco_forces::milling::Profile>::outline(this),) } else { (this.outline(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Profile) -> (f64,) { let result = if true { (<cavaco_forces::milling::Profile>::mean_resultant(this),) } else { (this.mean_resultant(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::Profile, component: cavaco_forces::milling::Component) -> (cavaco_forces::milling::Extremes,) { let result = if true { (<cavaco_forces::milling::Profile>::extremes(this, component),) } else { (this.extremes(component),) }; result } };
const _: () = { fn pin(value: cavaco_forces::milling::Profile) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_forces::milling::ShearPlane; };
const _: () = { fn pin(value: &cavaco_forces::milling::ShearPlane) { if let cavaco_forces::milling::ShearPlane { .. } = value {} } };
const _: () = { fn pin(stress: cavaco_units::Stress, rake: cavaco_units::Angle, friction: cavaco_units::Angle, shear: Option<cavaco_units::Angle>) -> (Result<cavaco_forces::milling::ShearPlane, cavaco_forces::milling::MillingError>,) { let result = (<cavaco_forces::milling::ShearPlane>::new(stress, rake, friction, shear),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::ShearPlane) -> (cavaco_units::Angle,) { let result = if true { (<cavaco_forces::milling::ShearPlane>::shear_angle(this),) } else { (this.shear_angle(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::ShearPlane) -> (cavaco_forces::milling::Coefficients,) { let result = if true { (<cavaco_forces::milling::ShearPlane>::orthogonal(this),) } else { (this.orthogonal(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_forces::milling::ShearPlane, helix: cavaco_units::Angle) -> (cavaco_forces::milling::Coefficients,) { let result = if true { (<cavaco_forces::milling::ShearPlane>::oblique(this, helix),) } else { (this.oblique(helix),) }; result } };
const _: () = { fn pin(value: cavaco_forces::milling::ShearPlane) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_forces::milling::mean_load; };
const _: () = { fn pin(teeth: u32, depth: cavaco_units::Length, engagement: cavaco_forces::milling::Engagement, feed_per_tooth: cavaco_units::Length, coefficients: &cavaco_forces::milling::Coefficients) -> (cavaco_forces::milling::Load,) { let result = (cavaco_forces::milling::mean_load(teeth, depth, engagement, feed_per_tooth, coefficients),); result } };
