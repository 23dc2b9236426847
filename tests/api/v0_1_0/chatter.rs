//! The public API of `cavaco_chatter`, written from 70a2dcf by `cargo xtask api --pin`. Never edit it.

const _: () = { use cavaco_chatter::Complex; };

const _: () = { use cavaco_chatter::Mode; };
const _: () = { fn pin(value: &cavaco_chatter::Mode) { if let cavaco_chatter::Mode { .. } = value {} } };
const _: () = { fn pin(frequency: cavaco_units::Frequency, damping: f64, stiffness: cavaco_units::Stiffness) -> (Result<cavaco_chatter::Mode, cavaco_chatter::StructureError>,) { let result = (<cavaco_chatter::Mode>::new(frequency, damping, stiffness),); result } };
const _: () = { fn pin(this: cavaco_chatter::Mode) -> (cavaco_units::Frequency,) { let result = if true { (<cavaco_chatter::Mode>::frequency(this),) } else { (this.frequency(),) }; result } };
const _: () = { fn pin(this: cavaco_chatter::Mode) -> (f64,) { let result = if true { (<cavaco_chatter::Mode>::damping(this),) } else { (this.damping(),) }; result } };
const _: () = { fn pin(this: cavaco_chatter::Mode) -> (cavaco_units::Stiffness,) { let result = if true { (<cavaco_chatter::Mode>::stiffness(this),) } else { (this.stiffness(),) }; result } };
const _: () = { fn pin(this: cavaco_chatter::Mode, frequency: cavaco_units::Frequency) -> (cavaco_chatter::Complex<f64>,) { let result = if true { (<cavaco_chatter::Mode>::receptance(this, frequency),) } else { (this.receptance(frequency),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::Mode) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::Receptance; };
const _: () = { fn pin(value: &cavaco_chatter::Receptance) { if let cavaco_chatter::Receptance { .. } = value {} } };
const _: () = { fn pin(samples: impl IntoIterator<Item = (cavaco_units::Frequency, cavaco_chatter::Complex<f64>)>) -> (Result<cavaco_chatter::Receptance, cavaco_chatter::StructureError>,) { let result = (<cavaco_chatter::Receptance>::new(samples),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::Receptance) -> (&'s [(cavaco_units::Frequency, cavaco_chatter::Complex<f64>)],) { let result = if true { (<cavaco_chatter::Receptance>::samples(this),) } else { (this.samples(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::Receptance) -> (std::ops::RangeInclusive<cavaco_units::Frequency>,) { let result = if true { (<cavaco_chatter::Receptance>::band(this),) } else { (this.band(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::Receptance, band: std::ops::RangeInclusive<cavaco_units::Frequency>) -> (Result<cavaco_chatter::Receptance, cavaco_chatter::StructureError>,) { let result = if true { (<cavaco_chatter::Receptance>::within(this, band),) } else { (this.within(band),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::Receptance, frequency: cavaco_units::Frequency) -> (Option<cavaco_chatter::Complex<f64>>,) { let result = if true { (<cavaco_chatter::Receptance>::at(this, frequency),) } else { (this.at(frequency),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::Receptance) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_chatter::StructureError; };
const _: () = { fn pin(value: &cavaco_chatter::StructureError) { if let cavaco_chatter::StructureError::Damping(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::StructureError) { if let cavaco_chatter::StructureError::NotPositive(field0) = value { let fields = (field0,); let _: (&&'static str,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::StructureError) { if let cavaco_chatter::StructureError::Samples = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::StructureError) -> (String,) { let result = if true { (<cavaco_chatter::StructureError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::StructureError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display { value } };
const _: () = { fn pin(value: cavaco_chatter::modal::ModalError) -> impl From<cavaco_chatter::StructureError> { value } };

const _: () = { use cavaco_chatter::cutting_test; };

const _: () = { use cavaco_chatter::cutting_test::Comparison; };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::Comparison) { if let cavaco_chatter::cutting_test::Comparison { .. } = value {} } };
const _: () = { fn pin(tests: &[cavaco_chatter::cutting_test::CuttingTest], factor: usize, confidence: cavaco_regression::Confidence) -> (Option<cavaco_chatter::cutting_test::Comparison>,) { let result = (<cavaco_chatter::cutting_test::Comparison>::new(tests, factor, confidence),); result } };
const _: () = { fn pin(tests: &[cavaco_chatter::cutting_test::CuttingTest], factor: usize, confidence: cavaco_regression::Confidence) -> (Option<cavaco_chatter::cutting_test::Comparison>,) { let result = (<cavaco_chatter::cutting_test::Comparison>::on_shared_conditions(tests, factor, confidence),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Comparison) -> (&'s [cavaco_chatter::cutting_test::CuttingTest],) { let result = if true { (<cavaco_chatter::cutting_test::Comparison>::tests(this),) } else { (this.tests(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Comparison) -> (usize,) { let result = if true { (<cavaco_chatter::cutting_test::Comparison>::blocks(this),) } else { (this.blocks(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Comparison) -> (&'s [(usize, cavaco_chatter::cutting_test::Limit)],) { let result = if true { (<cavaco_chatter::cutting_test::Comparison>::limits(this),) } else { (this.limits(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Comparison) -> (Option<cavaco_chatter::cutting_test::Significance>,) { let result = if true { (<cavaco_chatter::cutting_test::Comparison>::significance(this),) } else { (this.significance(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Comparison, level: usize, base: usize) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_chatter::cutting_test::Comparison>::ratio(this, level, base),) } else { (this.ratio(level, base),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Comparison, level: usize, base: usize) -> (bool,) { let result = if true { (<cavaco_chatter::cutting_test::Comparison>::exceeds(this, level, base),) } else { (this.exceeds(level, base),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Comparison) -> (Vec<(usize, cavaco_chatter::cutting_test::Limit)>,) { let result = if true { (<cavaco_chatter::cutting_test::Comparison>::ranking(this),) } else { (this.ranking(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Comparison) -> (Option<cavaco_chatter::cutting_test::Extreme>,) { let result = if true { (<cavaco_chatter::cutting_test::Comparison>::least_stable(this),) } else { (this.least_stable(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Comparison) -> (Option<cavaco_chatter::cutting_test::Extreme>,) { let result = if true { (<cavaco_chatter::cutting_test::Comparison>::most_stable(this),) } else { (this.most_stable(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::cutting_test::Comparison) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_chatter::cutting_test::Condition; };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::Condition) { if let cavaco_chatter::cutting_test::Condition { levels, tests, lower_bounds, limit, mean, scatter, .. } = value { let fields = (levels, tests, lower_bounds, limit, mean, scatter); let _: (&Vec<usize>, &usize, &usize, &cavaco_chatter::cutting_test::Limit, &Option<f64>, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::cutting_test::Condition) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_chatter::cutting_test::Conditions; };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::Conditions) { if let cavaco_chatter::cutting_test::Conditions { .. } = value {} } };
const _: () = { fn pin(tests: &[cavaco_chatter::cutting_test::CuttingTest], confidence: cavaco_regression::Confidence) -> (Result<cavaco_chatter::cutting_test::Conditions, cavaco_chatter::cutting_test::CuttingTestError>,) { let result = (<cavaco_chatter::cutting_test::Conditions>::new(tests, confidence),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Conditions) -> (&'s [cavaco_chatter::cutting_test::Condition],) { let result = if true { (<cavaco_chatter::cutting_test::Conditions>::each(this),) } else { (this.each(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Conditions) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_chatter::cutting_test::Conditions>::scatter(this),) } else { (this.scatter(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::cutting_test::Conditions) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_chatter::cutting_test::CuttingTest; };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::CuttingTest) { if let cavaco_chatter::cutting_test::CuttingTest { .. } = value {} } };
const _: () = { fn pin(width: cavaco_units::Length, is_lower_bound: bool, levels: Vec<usize>) -> (Result<cavaco_chatter::cutting_test::CuttingTest, cavaco_chatter::cutting_test::CuttingTestError>,) { let result = (<cavaco_chatter::cutting_test::CuttingTest>::new(width, is_lower_bound, levels),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::CuttingTest) -> (cavaco_units::Length,) { let result = if true { (<cavaco_chatter::cutting_test::CuttingTest>::width(this),) } else { (this.width(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::CuttingTest) -> (bool,) { let result = if true { (<cavaco_chatter::cutting_test::CuttingTest>::is_lower_bound(this),) } else { (this.is_lower_bound(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::CuttingTest, factor: usize) -> (usize,) { let result = if true { (<cavaco_chatter::cutting_test::CuttingTest>::level(this, factor),) } else { (this.level(factor),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::cutting_test::CuttingTest) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_chatter::cutting_test::CuttingTestError; };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::CuttingTestError) { if let cavaco_chatter::cutting_test::CuttingTestError::EdgeAngle(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::CuttingTestError) { if let cavaco_chatter::cutting_test::CuttingTestError::Width = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::CuttingTestError) { if let cavaco_chatter::cutting_test::CuttingTestError::TooManyConditions(field0) = value { let fields = (field0,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::CuttingTestError) { if let cavaco_chatter::cutting_test::CuttingTestError::NoEstimate = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::CuttingTestError) -> (String,) { let result = if true { (<cavaco_chatter::cutting_test::CuttingTestError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::cutting_test::CuttingTestError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_chatter::cutting_test::Extreme; };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::Extreme) { if let cavaco_chatter::cutting_test::Extreme { level, limit, is_at_edge, rivals, .. } = value { let fields = (level, limit, is_at_edge, rivals); let _: (&usize, &cavaco_chatter::cutting_test::Limit, &bool, &Vec<usize>) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::cutting_test::Extreme) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_chatter::cutting_test::Limit; };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::Limit) { if let cavaco_chatter::cutting_test::Limit::Estimated(field0) = value { let fields = (field0,); let _: (&cavaco_regression::Estimate,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::Limit) { if let cavaco_chatter::cutting_test::Limit::AtLeast(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::Limit) { match *value { cavaco_chatter::cutting_test::Limit::Estimated { .. } => {} cavaco_chatter::cutting_test::Limit::AtLeast { .. } => {} } } };
const _: () = { fn pin(this: cavaco_chatter::cutting_test::Limit) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_chatter::cutting_test::Limit>::estimate(this),) } else { (this.estimate(),) }; result } };
const _: () = { fn pin(this: cavaco_chatter::cutting_test::Limit) -> (Option<f64>,) { let result = if true { (<cavaco_chatter::cutting_test::Limit>::bound(this),) } else { (this.bound(),) }; result } };
const _: () = { fn pin(this: cavaco_chatter::cutting_test::Limit) -> (f64,) { let result = if true { (<cavaco_chatter::cutting_test::Limit>::reached(this),) } else { (this.reached(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::cutting_test::Limit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::cutting_test::Plan; };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::Plan) { if let cavaco_chatter::cutting_test::Plan { .. } = value {} } };
const _: () = { fn pin(tests: &[cavaco_chatter::cutting_test::CuttingTest], position: Option<usize>) -> (Vec<cavaco_chatter::cutting_test::Plan>,) { let result = (<cavaco_chatter::cutting_test::Plan>::detect(tests, position),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Plan) -> (&'s [cavaco_chatter::cutting_test::CuttingTest],) { let result = if true { (<cavaco_chatter::cutting_test::Plan>::tests(this),) } else { (this.tests(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::cutting_test::Plan) -> (&'s [usize],) { let result = if true { (<cavaco_chatter::cutting_test::Plan>::varied(this),) } else { (this.varied(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::cutting_test::Plan) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_chatter::cutting_test::Significance; };
const _: () = { fn pin(value: &cavaco_chatter::cutting_test::Significance) { if let cavaco_chatter::cutting_test::Significance { df, residual_df, f, p, .. } = value { let fields = (df, residual_df, f, p); let _: (&usize, &usize, &f64, &f64) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::cutting_test::Significance) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::cutting_test::USUAL_SCATTER; };
const _: () = { const fn pin() -> (f64,) { let value = (const { cavaco_chatter::cutting_test::USUAL_SCATTER },); value } };

const _: () = { use cavaco_chatter::cutting_test::anova; };
const _: () = { fn pin(plan: &cavaco_chatter::cutting_test::Plan) -> (Vec<(Option<usize>, cavaco_chatter::cutting_test::Significance)>,) { let result = (cavaco_chatter::cutting_test::anova(plan),); result } };

const _: () = { use cavaco_chatter::cutting_test::nominal_levels; };
const _: () = { fn pin(measured: &[f64], tolerance: f64) -> (Vec<f64>,) { let result = (cavaco_chatter::cutting_test::nominal_levels(measured, tolerance),); result } };

const _: () = { use cavaco_chatter::cutting_test::width_of_cut; };
const _: () = { fn pin(depth: cavaco_units::Length, edge_angle: cavaco_units::Angle) -> (Result<cavaco_units::Length, cavaco_chatter::cutting_test::CuttingTestError>,) { let result = (cavaco_chatter::cutting_test::width_of_cut(depth, edge_angle),); result } };

const _: () = { use cavaco_chatter::detection; };

const _: () = { use cavaco_chatter::detection::Detection; };
const _: () = { fn pin(value: &cavaco_chatter::detection::Detection) { if let cavaco_chatter::detection::Detection { .. } = value {} } };
const _: () = { const fn pin() -> (f64,) { let value = (const { <cavaco_chatter::detection::Detection>::CHATTER_STRENGTH },); value } };
const _: () = { const fn pin() -> (f64,) { let value = (const { <cavaco_chatter::detection::Detection>::DOUBTFUL_STRENGTH },); value } };
const _: () = { const fn pin() -> (f64,) { let value = (const { <cavaco_chatter::detection::Detection>::PROMINENCE },); value } };
const _: () = { fn pin(samples: &[f64], sample_rate: cavaco_units::Frequency, spindle: &cavaco_chatter::detection::Spindle) -> (Result<cavaco_chatter::detection::Detection, cavaco_chatter::detection::DetectionError>,) { let result = (<cavaco_chatter::detection::Detection>::new(samples, sample_rate, spindle),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Detection) -> (cavaco_chatter::detection::Verdict,) { let result = if true { (<cavaco_chatter::detection::Detection>::verdict(this),) } else { (this.verdict(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Detection) -> (Option<&'s cavaco_chatter::detection::Peak>,) { let result = if true { (<cavaco_chatter::detection::Detection>::peak(this),) } else { (this.peak(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Detection) -> (cavaco_units::SpindleSpeed,) { let result = if true { (<cavaco_chatter::detection::Detection>::speed(this),) } else { (this.speed(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Detection) -> (bool,) { let result = if true { (<cavaco_chatter::detection::Detection>::is_speed_known(this),) } else { (this.is_speed_known(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Detection) -> (f64,) { let result = if true { (<cavaco_chatter::detection::Detection>::forced_amplitude(this),) } else { (this.forced_amplitude(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Detection) -> (&'s [cavaco_units::Frequency],) { let result = if true { (<cavaco_chatter::detection::Detection>::hum(this),) } else { (this.hum(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Detection) -> (impl Iterator<Item = (cavaco_units::Frequency, f64, bool)>,) { let result = if true { (<cavaco_chatter::detection::Detection>::spectrum(this),) } else { (this.spectrum(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Detection, maximum: Option<cavaco_units::SpindleSpeed>) -> (Vec<(u32, cavaco_units::SpindleSpeed)>,) { let result = if true { (<cavaco_chatter::detection::Detection>::speeds_to_try(this, maximum),) } else { (this.speeds_to_try(maximum),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::detection::Detection) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_chatter::detection::DetectionError; };
const _: () = { fn pin(value: &cavaco_chatter::detection::DetectionError) { if let cavaco_chatter::detection::DetectionError::Spindle = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::detection::DetectionError) { if let cavaco_chatter::detection::DetectionError::TooShort { found, needed } = value { let fields = (found, needed); let _: (&f64, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::detection::DetectionError) { if let cavaco_chatter::detection::DetectionError::SampleRate { found, needed } = value { let fields = (found, needed); let _: (&cavaco_units::Frequency, &cavaco_units::Frequency) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::detection::DetectionError) { if let cavaco_chatter::detection::DetectionError::Constant = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::detection::DetectionError) { if let cavaco_chatter::detection::DetectionError::Samples = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::DetectionError) -> (&'static str,) { let result = if true { (<cavaco_chatter::detection::DetectionError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::detection::DetectionError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_chatter::detection::Doubt; };
const _: () = { assert!(cavaco_chatter::detection::Doubt::Weak as i128 == 0); };
const _: () = { assert!(cavaco_chatter::detection::Doubt::Unsteady as i128 == 1); };
const _: () = { assert!(cavaco_chatter::detection::Doubt::OnHarmonic as i128 == 2); };
const _: () = { assert!(cavaco_chatter::detection::Doubt::Alias as i128 == 3); };
const _: () = { assert!(cavaco_chatter::detection::Doubt::Hum as i128 == 4); };
const _: () = { assert!(cavaco_chatter::detection::Doubt::Speed as i128 == 5); };
const _: () = { fn pin(value: cavaco_chatter::detection::Doubt) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_chatter::detection::Envelope; };
const _: () = { fn pin(value: &cavaco_chatter::detection::Envelope) { if let cavaco_chatter::detection::Envelope { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Envelope) -> (impl Iterator<Item = (cavaco_units::Time, f64)>,) { let result = if true { (<cavaco_chatter::detection::Envelope>::points(this),) } else { (this.points(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Envelope) -> (cavaco_units::Time,) { let result = if true { (<cavaco_chatter::detection::Envelope>::window(this),) } else { (this.window(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Envelope) -> (f64,) { let result = if true { (<cavaco_chatter::detection::Envelope>::greatest(this),) } else { (this.greatest(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Envelope, threshold: f64) -> (cavaco_chatter::detection::Onset,) { let result = if true { (<cavaco_chatter::detection::Envelope>::onset(this, threshold),) } else { (this.onset(threshold),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::detection::Envelope) -> (Option<f64>,) { let result = if true { (<cavaco_chatter::detection::Envelope>::rise_threshold(this),) } else { (this.rise_threshold(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::detection::Envelope) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_chatter::detection::Onset; };
const _: () = { fn pin(value: &cavaco_chatter::detection::Onset) { if let cavaco_chatter::detection::Onset::Never = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::detection::Onset) { if let cavaco_chatter::detection::Onset::Before = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::detection::Onset) { if let cavaco_chatter::detection::Onset::At(field0) = value { let fields = (field0,); let _: (&cavaco_units::Time,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::detection::Onset) { match *value { cavaco_chatter::detection::Onset::Never { .. } => {} cavaco_chatter::detection::Onset::Before { .. } => {} cavaco_chatter::detection::Onset::At { .. } => {} } } };
const _: () = { fn pin(value: cavaco_chatter::detection::Onset) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::detection::Peak; };
const _: () = { fn pin(value: &cavaco_chatter::detection::Peak) { if let cavaco_chatter::detection::Peak { frequency, amplitude, strength, doubles_period, envelope, .. } = value { let fields = (frequency, amplitude, strength, doubles_period, envelope); let _: (&cavaco_units::Frequency, &f64, &f64, &bool, &Option<cavaco_chatter::detection::Envelope>) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::detection::Peak) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_chatter::detection::Spindle; };
const _: () = { fn pin(value: &cavaco_chatter::detection::Spindle) { if let cavaco_chatter::detection::Spindle { .. } = value {} } };
const _: () = { fn pin(speed: cavaco_units::SpindleSpeed, teeth: u32, tolerance: f64) -> (Result<cavaco_chatter::detection::Spindle, cavaco_chatter::detection::DetectionError>,) { let result = (<cavaco_chatter::detection::Spindle>::new(speed, teeth, tolerance),); result } };
const _: () = { fn pin(value: cavaco_chatter::detection::Spindle) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy { value } };

const _: () = { use cavaco_chatter::detection::Verdict; };
const _: () = { fn pin(value: &cavaco_chatter::detection::Verdict) { if let cavaco_chatter::detection::Verdict::Stable = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::detection::Verdict) { if let cavaco_chatter::detection::Verdict::Inconclusive(field0) = value { let fields = (field0,); let _: (&cavaco_chatter::detection::Doubt,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::detection::Verdict) { if let cavaco_chatter::detection::Verdict::Chatter = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::detection::Verdict) { match *value { cavaco_chatter::detection::Verdict::Stable { .. } => {} cavaco_chatter::detection::Verdict::Inconclusive { .. } => {} cavaco_chatter::detection::Verdict::Chatter { .. } => {} } } };
const _: () = { fn pin(value: cavaco_chatter::detection::Verdict) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_chatter::milling; };

const _: () = { use cavaco_chatter::milling::Boundary; };
const _: () = { fn pin(value: &cavaco_chatter::milling::Boundary) { if let cavaco_chatter::milling::Boundary { depth, kind, frequency, .. } = value { let fields = (depth, kind, frequency); let _: (&cavaco_units::Length, &cavaco_chatter::milling::Kind, &cavaco_units::Frequency) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::milling::Boundary) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::milling::Kind; };
const _: () = { assert!(cavaco_chatter::milling::Kind::Hopf as i128 == 0); };
const _: () = { assert!(cavaco_chatter::milling::Kind::Flip as i128 == 1); };
const _: () = { fn pin(value: &cavaco_chatter::milling::Kind) { match *value { cavaco_chatter::milling::Kind::Hopf { .. } => {} cavaco_chatter::milling::Kind::Flip { .. } => {} } } };
const _: () = { fn pin(value: cavaco_chatter::milling::Kind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_chatter::milling::Milling; };
const _: () = { fn pin(value: &cavaco_chatter::milling::Milling) { if let cavaco_chatter::milling::Milling { .. } = value {} } };
const _: () = { fn pin(x_modes: &[cavaco_chatter::Mode], y_modes: &[cavaco_chatter::Mode], process: cavaco_chatter::milling::Process) -> (Result<cavaco_chatter::milling::Milling, cavaco_chatter::milling::MillingError>,) { let result = (<cavaco_chatter::milling::Milling>::new(x_modes, y_modes, process),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::milling::Milling, speed: cavaco_units::SpindleSpeed, max_depth: cavaco_units::Length) -> (Option<cavaco_chatter::milling::Boundary>,) { let result = if true { (<cavaco_chatter::milling::Milling>::limit(this, speed, max_depth),) } else { (this.limit(speed, max_depth),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::milling::Milling, speed: cavaco_units::SpindleSpeed, max_depth: cavaco_units::Length) -> (Vec<cavaco_chatter::milling::Boundary>,) { let result = if true { (<cavaco_chatter::milling::Milling>::boundaries(this, speed, max_depth),) } else { (this.boundaries(speed, max_depth),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::milling::Milling, speed: cavaco_units::SpindleSpeed, depth: cavaco_units::Length) -> (bool,) { let result = if true { (<cavaco_chatter::milling::Milling>::is_stable(this, speed, depth),) } else { (this.is_stable(speed, depth),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::milling::Milling, speed: cavaco_units::SpindleSpeed, max_depth: cavaco_units::Length) -> (f64,) { let result = if true { (<cavaco_chatter::milling::Milling>::work(this, speed, max_depth),) } else { (this.work(speed, max_depth),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::milling::Milling) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_chatter::milling::MillingError; };
const _: () = { fn pin(value: &cavaco_chatter::milling::MillingError) { if let cavaco_chatter::milling::MillingError::Teeth(field0) = value { let fields = (field0,); let _: (&u32,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::milling::MillingError) { if let cavaco_chatter::milling::MillingError::Engagement = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::milling::MillingError) { if let cavaco_chatter::milling::MillingError::Coefficients = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::milling::MillingError) { if let cavaco_chatter::milling::MillingError::Rigid = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::milling::MillingError) -> (String,) { let result = if true { (<cavaco_chatter::milling::MillingError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::milling::MillingError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_chatter::milling::Process; };
const _: () = { fn pin(value: &cavaco_chatter::milling::Process) { if let cavaco_chatter::milling::Process { .. } = value {} } };
const _: () = { fn pin(teeth: u32, entry: cavaco_units::Angle, exit: cavaco_units::Angle, kt: cavaco_units::Stress, kr: cavaco_units::Stress) -> (Result<cavaco_chatter::milling::Process, cavaco_chatter::milling::MillingError>,) { let result = (<cavaco_chatter::milling::Process>::new(teeth, entry, exit, kt, kr),); result } };
const _: () = { fn pin(this: cavaco_chatter::milling::Process) -> (u32,) { let result = if true { (<cavaco_chatter::milling::Process>::teeth(this),) } else { (this.teeth(),) }; result } };
const _: () = { fn pin(this: cavaco_chatter::milling::Process) -> (cavaco_units::Angle,) { let result = if true { (<cavaco_chatter::milling::Process>::entry(this),) } else { (this.entry(),) }; result } };
const _: () = { fn pin(this: cavaco_chatter::milling::Process) -> (cavaco_units::Angle,) { let result = if true { (<cavaco_chatter::milling::Process>::exit(this),) } else { (this.exit(),) }; result } };
const _: () = { fn pin(this: cavaco_chatter::milling::Process) -> (cavaco_units::Stress,) { let result = if true { (<cavaco_chatter::milling::Process>::kt(this),) } else { (this.kt(),) }; result } };
const _: () = { fn pin(this: cavaco_chatter::milling::Process) -> (cavaco_units::Stress,) { let result = if true { (<cavaco_chatter::milling::Process>::kr(this),) } else { (this.kr(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::milling::Process) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::modal; };

const _: () = { use cavaco_chatter::modal::Averaged; };
const _: () = { fn pin(value: &cavaco_chatter::modal::Averaged) { if let cavaco_chatter::modal::Averaged { receptance, coherence, hits, window, .. } = value { let fields = (receptance, coherence, hits, window); let _: (&cavaco_chatter::Receptance, &Option<Vec<f64>>, &Vec<cavaco_chatter::modal::Hit>, &Option<cavaco_units::Time>) = fields; } } };
const _: () = { fn pin(records: &[cavaco_chatter::modal::Record], motion: cavaco_chatter::modal::Motion, window: Option<cavaco_units::Time>) -> (Result<cavaco_chatter::modal::Averaged, cavaco_chatter::modal::ModalError>,) { let result = (<cavaco_chatter::modal::Averaged>::new(records, motion, window),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::Averaged, band: std::ops::RangeInclusive<cavaco_units::Frequency>) -> (Option<f64>,) { let result = if true { (<cavaco_chatter::modal::Averaged>::coherence_over(this, band),) } else { (this.coherence_over(band),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::modal::Averaged) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_chatter::modal::Direction; };
const _: () = { fn pin(value: &cavaco_chatter::modal::Direction) { if let cavaco_chatter::modal::Direction::InPlane { angle, linearity } = value { let fields = (angle, linearity); let _: (&cavaco_regression::Estimate, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::modal::Direction) { if let cavaco_chatter::modal::Direction::ToAxes(field0) = value { let fields = (field0,); let _: (&[cavaco_regression::Estimate; 3],) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::modal::Direction) { match *value { cavaco_chatter::modal::Direction::InPlane { .. } => {} cavaco_chatter::modal::Direction::ToAxes { .. } => {} } } };
const _: () = { fn pin(value: cavaco_chatter::modal::Direction) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::modal::FitOptions; };
const _: () = { fn pin(value: &cavaco_chatter::modal::FitOptions) { if let cavaco_chatter::modal::FitOptions { modes, window, .. } = value { let fields = (modes, window); let _: (&Option<usize>, &Option<cavaco_units::Time>) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::modal::FitOptions) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + Default + PartialEq { value } };

const _: () = { use cavaco_chatter::modal::Hit; };
const _: () = { fn pin(value: &cavaco_chatter::modal::Hit) { if let cavaco_chatter::modal::Hit { record, pulse, samples, peak_force, rejection, .. } = value { let fields = (record, pulse, samples, peak_force, rejection); let _: (&usize, &std::ops::Range<usize>, &std::ops::Range<usize>, &f64, &Option<cavaco_chatter::modal::Rejection>) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::modal::Hit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_chatter::modal::ModalError; };
const _: () = { fn pin(value: &cavaco_chatter::modal::ModalError) { if let cavaco_chatter::modal::ModalError::FewFrequencies(field0) = value { let fields = (field0,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::modal::ModalError) { if let cavaco_chatter::modal::ModalError::NoMode(field0, field1) = value { let fields = (field0, field1); let _: (&f64, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::modal::ModalError) { if let cavaco_chatter::modal::ModalError::Count(field0) = value { let fields = (field0,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::modal::ModalError) { if let cavaco_chatter::modal::ModalError::FewerModes { asked, found } = value { let fields = (asked, found); let _: (&usize, &usize) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::modal::ModalError) { if let cavaco_chatter::modal::ModalError::Window = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::modal::ModalError) { if let cavaco_chatter::modal::ModalError::Records = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::modal::ModalError) { if let cavaco_chatter::modal::ModalError::NoHit = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::modal::ModalError) { if let cavaco_chatter::modal::ModalError::AllRejected(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::modal::ModalError) { if let cavaco_chatter::modal::ModalError::Directions = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::modal::ModalError) { if let cavaco_chatter::modal::ModalError::Structure(field0) = value { let fields = (field0,); let _: (&cavaco_chatter::StructureError,) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::ModalError) -> (String,) { let result = if true { (<cavaco_chatter::modal::ModalError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::modal::ModalError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display + From<cavaco_chatter::StructureError> { value } };

const _: () = { use cavaco_chatter::modal::ModalFit; };
const _: () = { fn pin(value: &cavaco_chatter::modal::ModalFit) { if let cavaco_chatter::modal::ModalFit { .. } = value {} } };
const _: () = { fn pin(measured: &cavaco_chatter::Receptance, options: cavaco_chatter::modal::FitOptions) -> (Result<cavaco_chatter::modal::ModalFit, cavaco_chatter::modal::ModalError>,) { let result = (<cavaco_chatter::modal::ModalFit>::new(measured, options),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::ModalFit) -> (Vec<cavaco_chatter::Mode>,) { let result = if true { (<cavaco_chatter::modal::ModalFit>::modes(this),) } else { (this.modes(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::ModalFit, confidence: cavaco_regression::Confidence) -> (Vec<cavaco_chatter::modal::ModeEstimate>,) { let result = if true { (<cavaco_chatter::modal::ModalFit>::estimates(this, confidence),) } else { (this.estimates(confidence),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::ModalFit, random: &mut cavaco_regression::Random) -> (Vec<cavaco_chatter::Mode>,) { let result = if true { (<cavaco_chatter::modal::ModalFit>::sample(this, random),) } else { (this.sample(random),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::ModalFit, frequency: cavaco_units::Frequency) -> (cavaco_chatter::Complex<f64>,) { let result = if true { (<cavaco_chatter::modal::ModalFit>::receptance(this, frequency),) } else { (this.receptance(frequency),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::ModalFit) -> (std::ops::RangeInclusive<cavaco_units::Frequency>,) { let result = if true { (<cavaco_chatter::modal::ModalFit>::band(this),) } else { (this.band(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::ModalFit) -> (&'s cavaco_chatter::Receptance,) { let result = if true { (<cavaco_chatter::modal::ModalFit>::measured(this),) } else { (this.measured(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::ModalFit) -> (cavaco_chatter::modal::Stop,) { let result = if true { (<cavaco_chatter::modal::ModalFit>::stop(this),) } else { (this.stop(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::ModalFit) -> (f64,) { let result = if true { (<cavaco_chatter::modal::ModalFit>::relative_error(this),) } else { (this.relative_error(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::ModalFit) -> (Option<cavaco_chatter::modal::Trough>,) { let result = if true { (<cavaco_chatter::modal::ModalFit>::trough(this),) } else { (this.trough(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::ModalFit) -> (Option<cavaco_chatter::modal::Trough>,) { let result = if true { (<cavaco_chatter::modal::ModalFit>::measured_trough(this),) } else { (this.measured_trough(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::ModalFit) -> (Option<f64>,) { let result = if true { (<cavaco_chatter::modal::ModalFit>::overstatement(this),) } else { (this.overstatement(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::modal::ModalFit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_chatter::modal::ModeEstimate; };
const _: () = { fn pin(value: &cavaco_chatter::modal::ModeEstimate) { if let cavaco_chatter::modal::ModeEstimate { frequency, damping, stiffness, .. } = value { let fields = (frequency, damping, stiffness); let _: (&cavaco_regression::Estimate, &cavaco_regression::Estimate, &cavaco_regression::Estimate) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::modal::ModeEstimate) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::modal::Motion; };
const _: () = { assert!(cavaco_chatter::modal::Motion::Displacement as i128 == 0); };
const _: () = { assert!(cavaco_chatter::modal::Motion::Velocity as i128 == 1); };
const _: () = { assert!(cavaco_chatter::modal::Motion::Acceleration as i128 == 2); };
const _: () = { fn pin(value: &cavaco_chatter::modal::Motion) { match *value { cavaco_chatter::modal::Motion::Displacement { .. } => {} cavaco_chatter::modal::Motion::Velocity { .. } => {} cavaco_chatter::modal::Motion::Acceleration { .. } => {} } } };
const _: () = { fn pin(this: cavaco_chatter::modal::Motion, frequency: cavaco_units::Frequency, response: cavaco_chatter::Complex<f64>) -> (Option<cavaco_chatter::Complex<f64>>,) { let result = if true { (<cavaco_chatter::modal::Motion>::receptance(this, frequency, response),) } else { (this.receptance(frequency, response),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::modal::Motion) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_chatter::modal::Record; };
const _: () = { fn pin(value: &cavaco_chatter::modal::Record) { if let cavaco_chatter::modal::Record { sample_rate, force, response } = value { let fields = (sample_rate, force, response); let _: (&f64, &Vec<f64>, &Vec<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::modal::Record) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_chatter::modal::Rejection; };
const _: () = { assert!(cavaco_chatter::modal::Rejection::DoubleHit as i128 == 0); };
const _: () = { assert!(cavaco_chatter::modal::Rejection::Overload as i128 == 1); };
const _: () = { assert!(cavaco_chatter::modal::Rejection::CutShort as i128 == 2); };
const _: () = { fn pin(value: cavaco_chatter::modal::Rejection) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq + std::fmt::Display { value } };

const _: () = { use cavaco_chatter::modal::Stop; };
const _: () = { assert!(cavaco_chatter::modal::Stop::Converged as i128 == 0); };
const _: () = { assert!(cavaco_chatter::modal::Stop::StepLimit as i128 == 1); };
const _: () = { assert!(cavaco_chatter::modal::Stop::Stalled as i128 == 2); };
const _: () = { fn pin(value: cavaco_chatter::modal::Stop) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq + std::fmt::Display { value } };

const _: () = { use cavaco_chatter::modal::Triad; };
const _: () = { fn pin(value: &cavaco_chatter::modal::Triad) { if let cavaco_chatter::modal::Triad { .. } = value {} } };
const _: () = { fn pin(argument0: [&cavaco_chatter::Receptance; 3]) -> (cavaco_chatter::modal::Triad,) { let result = (<cavaco_chatter::modal::Triad>::orthogonal(argument0),); result } };
const _: () = { fn pin(receptances: [&cavaco_chatter::Receptance; 3], angles: [cavaco_units::Angle; 3]) -> (Result<cavaco_chatter::modal::Triad, cavaco_chatter::modal::ModalError>,) { let result = (<cavaco_chatter::modal::Triad>::in_plane(receptances, angles),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::Triad) -> (Result<cavaco_chatter::Receptance, cavaco_chatter::modal::ModalError>,) { let result = if true { (<cavaco_chatter::modal::Triad>::total(this),) } else { (this.total(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::modal::Triad, fit: &cavaco_chatter::modal::ModalFit, confidence: cavaco_regression::Confidence) -> (Option<Vec<cavaco_chatter::modal::Direction>>,) { let result = if true { (<cavaco_chatter::modal::Triad>::directions(this, fit, confidence),) } else { (this.directions(fit, confidence),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::modal::Triad) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_chatter::modal::Trough; };
const _: () = { fn pin(value: &cavaco_chatter::modal::Trough) { if let cavaco_chatter::modal::Trough { frequency, real, noise, .. } = value { let fields = (frequency, real, noise); let _: (&cavaco_units::Frequency, &f64, &f64) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::modal::Trough) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::modal::useful_band; };
const _: () = { fn pin(receptance: &cavaco_chatter::Receptance) -> (std::ops::RangeInclusive<cavaco_units::Frequency>,) { let result = (cavaco_chatter::modal::useful_band(receptance),); result } };

const _: () = { use cavaco_chatter::modal::without_drift; };
const _: () = { fn pin(receptance: &cavaco_chatter::Receptance) -> (std::ops::RangeInclusive<cavaco_units::Frequency>,) { let result = (cavaco_chatter::modal::without_drift(receptance),); result } };

const _: () = { use cavaco_chatter::turning; };

const _: () = { use cavaco_chatter::turning::Cutting; };
const _: () = { fn pin(value: &cavaco_chatter::turning::Cutting) { if let cavaco_chatter::turning::Cutting { .. } = value {} } };
const _: () = { fn pin(coefficient: cavaco_units::Stress) -> (Result<cavaco_chatter::turning::Cutting, cavaco_chatter::turning::TurningError>,) { let result = (<cavaco_chatter::turning::Cutting>::new(coefficient),); result } };
const _: () = { fn pin(this: cavaco_chatter::turning::Cutting, coefficient: cavaco_units::Stress) -> (Result<cavaco_chatter::turning::Cutting, cavaco_chatter::turning::TurningError>,) { let result = if true { (<cavaco_chatter::turning::Cutting>::with_coefficient(this, coefficient),) } else { (this.with_coefficient(coefficient),) }; result } };
const _: () = { fn pin(this: cavaco_chatter::turning::Cutting, phase: cavaco_units::Angle) -> (Result<cavaco_chatter::turning::Cutting, cavaco_chatter::turning::TurningError>,) { let result = if true { (<cavaco_chatter::turning::Cutting>::with_phase(this, phase),) } else { (this.with_phase(phase),) }; result } };
const _: () = { fn pin(this: cavaco_chatter::turning::Cutting, coefficient: cavaco_units::Stiffness, diameter: cavaco_units::Length) -> (Result<cavaco_chatter::turning::Cutting, cavaco_chatter::turning::TurningError>,) { let result = if true { (<cavaco_chatter::turning::Cutting>::with_process_damping(this, coefficient, diameter),) } else { (this.with_process_damping(coefficient, diameter),) }; result } };
const _: () = { fn pin(this: cavaco_chatter::turning::Cutting) -> (cavaco_units::Stress,) { let result = if true { (<cavaco_chatter::turning::Cutting>::coefficient(this),) } else { (this.coefficient(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::turning::Cutting) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::turning::Limit; };
const _: () = { fn pin(value: &cavaco_chatter::turning::Limit) { if let cavaco_chatter::turning::Limit { width, frequency, .. } = value { let fields = (width, frequency); let _: (&cavaco_units::Length, &cavaco_units::Frequency) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::turning::Limit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::turning::Lobes; };
const _: () = { fn pin(value: &cavaco_chatter::turning::Lobes) { if let cavaco_chatter::turning::Lobes { .. } = value {} } };
const _: () = { fn pin(structure: cavaco_chatter::turning::Structure, cutting: cavaco_chatter::turning::Cutting) -> (Result<cavaco_chatter::turning::Lobes, cavaco_chatter::turning::TurningError>,) { let result = (<cavaco_chatter::turning::Lobes>::new(structure, cutting),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::turning::Lobes) -> (&'s cavaco_chatter::turning::Structure,) { let result = if true { (<cavaco_chatter::turning::Lobes>::structure(this),) } else { (this.structure(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::turning::Lobes) -> (cavaco_chatter::turning::Cutting,) { let result = if true { (<cavaco_chatter::turning::Lobes>::cutting(this),) } else { (this.cutting(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::turning::Lobes) -> (cavaco_chatter::turning::Limit,) { let result = if true { (<cavaco_chatter::turning::Lobes>::absolute(this),) } else { (this.absolute(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::turning::Lobes, speed: cavaco_units::SpindleSpeed) -> (Option<cavaco_chatter::turning::Limit>,) { let result = if true { (<cavaco_chatter::turning::Lobes>::at(this, speed),) } else { (this.at(speed),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::turning::Lobes) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_chatter::turning::Reconciled; };
const _: () = { fn pin(value: &cavaco_chatter::turning::Reconciled) { if let cavaco_chatter::turning::Reconciled { coefficient, scatter, test_error, .. } = value { let fields = (coefficient, scatter, test_error); let _: (&cavaco_regression::Estimate, &Option<f64>, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::turning::Reconciled) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::turning::Structure; };
const _: () = { fn pin(value: &cavaco_chatter::turning::Structure) { if let cavaco_chatter::turning::Structure { .. } = value {} } };
const _: () = { fn pin(modes: impl IntoIterator<Item = (cavaco_chatter::Mode, cavaco_units::Angle)>, force_angle: cavaco_units::Angle) -> (cavaco_chatter::turning::Structure,) { let result = (<cavaco_chatter::turning::Structure>::from_modes(modes, force_angle),); result } };
const _: () = { fn pin(fit: cavaco_chatter::modal::ModalFit, modes: impl IntoIterator<Item = cavaco_chatter::Mode>) -> (cavaco_chatter::turning::Structure,) { let result = (<cavaco_chatter::turning::Structure>::from_fit(fit, modes),); result } };
const _: () = { fn pin(receptance: cavaco_chatter::Receptance) -> (cavaco_chatter::turning::Structure,) { let result = (<cavaco_chatter::turning::Structure>::from_oriented(receptance),); result } };
const _: () = { fn pin(receptances: [cavaco_chatter::Receptance; 3], normal: cavaco_units::Angle, force_angle: cavaco_units::Angle) -> (Result<cavaco_chatter::turning::Structure, cavaco_chatter::turning::TurningError>,) { let result = (<cavaco_chatter::turning::Structure>::from_plane(receptances, normal, force_angle),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::turning::Structure, angle: cavaco_units::Angle) -> (Option<cavaco_chatter::turning::Structure>,) { let result = if true { (<cavaco_chatter::turning::Structure>::turned(this, angle),) } else { (this.turned(angle),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::turning::Structure, direction: cavaco_units::Angle) -> (f64,) { let result = if true { (<cavaco_chatter::turning::Structure>::directional_factor(this, direction),) } else { (this.directional_factor(direction),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::turning::Structure, frequency: cavaco_units::Frequency) -> (cavaco_chatter::Complex<f64>,) { let result = if true { (<cavaco_chatter::turning::Structure>::receptance(this, frequency),) } else { (this.receptance(frequency),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::turning::Structure) -> (Option<(cavaco_units::Frequency, cavaco_units::Frequency)>,) { let result = if true { (<cavaco_chatter::turning::Structure>::band(this),) } else { (this.band(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::turning::Structure) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_chatter::turning::TurningError; };
const _: () = { fn pin(value: &cavaco_chatter::turning::TurningError) { if let cavaco_chatter::turning::TurningError::NotPositive(field0) = value { let fields = (field0,); let _: (&&'static str,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::turning::TurningError) { if let cavaco_chatter::turning::TurningError::Phase = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::turning::TurningError) { if let cavaco_chatter::turning::TurningError::NeverNegative = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::turning::TurningError) { if let cavaco_chatter::turning::TurningError::NoCommonBand = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::turning::TurningError) { if let cavaco_chatter::turning::TurningError::NoChatter = value {} } };
const _: () = { fn pin(value: &cavaco_chatter::turning::TurningError) { if let cavaco_chatter::turning::TurningError::Irreconcilable = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::turning::TurningError) -> (String,) { let result = if true { (<cavaco_chatter::turning::TurningError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::turning::TurningError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_chatter::turning::arnold_slope; };
const _: () = { fn pin(modes: &[(cavaco_chatter::Mode, cavaco_units::Angle)]) -> (Option<f64>,) { let result = (cavaco_chatter::turning::arnold_slope(modes),); result } };

const _: () = { use cavaco_chatter::turning::mode_coupling; };
const _: () = { fn pin(modes: &[(cavaco_chatter::Mode, cavaco_units::Angle)], force_angle: cavaco_units::Angle, coefficient: cavaco_units::Stress) -> (Option<cavaco_chatter::turning::Limit>,) { let result = (cavaco_chatter::turning::mode_coupling(modes, force_angle, coefficient),); result } };

const _: () = { use cavaco_chatter::turning::reconcile; };
const _: () = { fn pin(lobes: &cavaco_chatter::turning::Lobes, tests: &[(cavaco_units::Length, Option<cavaco_units::SpindleSpeed>)], structure_error: f64, confidence: cavaco_regression::Confidence) -> (Result<cavaco_chatter::turning::Reconciled, cavaco_chatter::turning::TurningError>,) { let result = (cavaco_chatter::turning::reconcile(lobes, tests, structure_error, confidence),); result } };

const _: () = { use cavaco_chatter::zero_order; };

const _: () = { use cavaco_chatter::zero_order::Flexibility; };
const _: () = { fn pin(value: &cavaco_chatter::zero_order::Flexibility) { if let cavaco_chatter::zero_order::Flexibility::Modes(field0) = value { let fields = (field0,); let _: (&Vec<cavaco_chatter::Mode>,) = fields; } } };
const _: () = { fn pin(value: &cavaco_chatter::zero_order::Flexibility) { if let cavaco_chatter::zero_order::Flexibility::Measured(field0) = value { let fields = (field0,); let _: (&cavaco_chatter::Receptance,) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::zero_order::Flexibility) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_chatter::zero_order::Limit; };
const _: () = { fn pin(value: &cavaco_chatter::zero_order::Limit) { if let cavaco_chatter::zero_order::Limit { depth, frequency, .. } = value { let fields = (depth, frequency); let _: (&cavaco_units::Length, &cavaco_units::Frequency) = fields; } } };
const _: () = { fn pin(value: cavaco_chatter::zero_order::Limit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_chatter::zero_order::ZeroOrder; };
const _: () = { fn pin(value: &cavaco_chatter::zero_order::ZeroOrder) { if let cavaco_chatter::zero_order::ZeroOrder { .. } = value {} } };
const _: () = { fn pin(x: cavaco_chatter::zero_order::Flexibility, y: cavaco_chatter::zero_order::Flexibility, process: cavaco_chatter::milling::Process) -> (cavaco_chatter::zero_order::ZeroOrder,) { let result = (<cavaco_chatter::zero_order::ZeroOrder>::new(x, y, process),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::zero_order::ZeroOrder, speed: cavaco_units::SpindleSpeed) -> (Option<cavaco_chatter::zero_order::Limit>,) { let result = if true { (<cavaco_chatter::zero_order::ZeroOrder>::limit(this, speed),) } else { (this.limit(speed),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_chatter::zero_order::ZeroOrder) -> (Option<cavaco_units::Length>,) { let result = if true { (<cavaco_chatter::zero_order::ZeroOrder>::floor(this),) } else { (this.floor(),) }; result } };
const _: () = { fn pin(value: cavaco_chatter::zero_order::ZeroOrder) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };
