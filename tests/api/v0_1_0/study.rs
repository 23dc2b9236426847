//! The public API of `cavaco_study`, written from 70a2dcf by `cargo xtask api --pin`. Never edit it.

const _: () = { use cavaco_study::Differences; };
const _: () = { fn pin(value: &cavaco_study::Differences) { if let cavaco_study::Differences { stale, added, .. } = value { let fields = (stale, added); let _: (&Vec<String>, &Vec<String>) = fields; } } };
const _: () = { fn pin(value: cavaco_study::Differences) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default { value } };

const _: () = { use cavaco_study::Error; };
const _: () = { fn pin(value: &cavaco_study::Error) { if let cavaco_study::Error { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Error) -> (Vec<String>,) { let result = if true { (<cavaco_study::Error>::messages(this),) } else { (this.messages(),) }; result } };
const _: () = { fn pin(value: cavaco_study::Error) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + std::fmt::Display + std::error::Error + From<cavaco_io::ReadError> + From<cavaco_chatter::StructureError> + From<cavaco_regression::FitError> + From<cavaco_regression::FormulaError> + From<cavaco_regression::PredictError> + From<cavaco_regression::factorial::FactorialError> + From<cavaco_regression::optimise::ExpressionError> + From<cavaco_chatter::cutting_test::CuttingTestError> + From<cavaco_forces::identify::IdentifyError> + From<cavaco_chatter::detection::DetectionError> + From<cavaco_tool_life::wear::WearError> + From<cavaco_tool_life::economics::EconomicsError> + From<cavaco_forces::milling::MillingError> + From<cavaco_chatter::milling::MillingError> + From<cavaco_chatter::modal::ModalError> + From<cavaco_regression::censored::CensoredError> + From<cavaco_tool_life::reliability::CostError> + From<cavaco_tool_life::sample_size::SampleSizeError> + From<cavaco_regression::surface::SurfaceError> + From<cavaco_regression::taguchi::TaguchiError> + From<cavaco_tool_life::laws::LawError> + From<cavaco_chatter::turning::TurningError> + From<cavaco_regression::plan::PlanError> { value } };

const _: () = { use cavaco_study::Example; };
const _: () = { fn pin<'a>(value: (cavaco_study::Example<'a>,)) -> ((&'a str, &'a [(&'a str, &'a [u8])]),) { value } };

const _: () = { use cavaco_study::Inspection; };
const _: () = { fn pin(value: &cavaco_study::Inspection) { if let cavaco_study::Inspection { .. } = value {} } };
const _: () = { fn pin(path: &std::path::Path, flags: &cavaco_study::ReadFlags) -> (Result<cavaco_study::Inspection, cavaco_study::Error>,) { let result = (<cavaco_study::Inspection>::of(path, flags),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Inspection) -> (Vec<cavaco_study::Warning>,) { let result = if true { (<cavaco_study::Inspection>::warnings(this),) } else { (this.warnings(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Inspection) -> (String,) { let result = if true { (<cavaco_study::Inspection>::to_json(this),) } else { (this.to_json(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Inspection) -> (String,) { let result = if true { (<cavaco_study::Inspection>::to_text(this),) } else { (this.to_text(),) }; result } };
const _: () = { fn pin(value: cavaco_study::Inspection) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { value } };

const _: () = { use cavaco_study::PlanFlags; };
const _: () = { fn pin(value: &cavaco_study::PlanFlags) { if let cavaco_study::PlanFlags { .. } = value {} } };
const _: () = { fn pin(value: cavaco_study::PlanFlags) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + clap::FromArgMatches + clap::Args { value } };

const _: () = { use cavaco_study::Predictions; };
const _: () = { fn pin(value: &cavaco_study::Predictions) { if let cavaco_study::Predictions { .. } = value {} } };
const _: () = { fn pin(model: &std::path::Path, settings: &[String], level: &str) -> (Result<cavaco_study::Predictions, cavaco_study::Error>,) { let result = (<cavaco_study::Predictions>::at(model, settings, level),); result } };
const _: () = { fn pin(model: &std::path::Path, data: &std::path::Path, reading: &cavaco_study::ReadFlags, level: &str) -> (Result<cavaco_study::Predictions, cavaco_study::Error>,) { let result = (<cavaco_study::Predictions>::over(model, data, reading, level),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Predictions) -> (&'s [cavaco_study::Warning],) { let result = if true { (<cavaco_study::Predictions>::warnings(this),) } else { (this.warnings(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Predictions) -> (String,) { let result = if true { (<cavaco_study::Predictions>::to_text(this),) } else { (this.to_text(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Predictions) -> (String,) { let result = if true { (<cavaco_study::Predictions>::to_json(this),) } else { (this.to_json(),) }; result } };
const _: () = { fn pin(value: cavaco_study::Predictions) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { value } };

const _: () = { use cavaco_study::ReadFlags; };
const _: () = { fn pin(value: &cavaco_study::ReadFlags) { if let cavaco_study::ReadFlags { .. } = value {} } };
const _: () = { fn pin(value: cavaco_study::ReadFlags) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default + clap::FromArgMatches + clap::Args { value } };

const _: () = { use cavaco_study::Results; };
const _: () = { fn pin(value: &cavaco_study::Results) { if let cavaco_study::Results { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Results, folder: &std::path::Path, tolerance: f64) -> (Result<cavaco_study::Differences, cavaco_study::Error>,) { let result = if true { (<cavaco_study::Results>::differences_from(this, folder, tolerance),) } else { (this.differences_from(folder, tolerance),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Results) -> (String,) { let result = if true { (<cavaco_study::Results>::to_json(this),) } else { (this.to_json(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Results) -> (String,) { let result = if true { (<cavaco_study::Results>::summary(this),) } else { (this.summary(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Results, name: &str) -> (Option<f64>,) { let result = if true { (<cavaco_study::Results>::value(this, name),) } else { (this.value(name),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Results) -> (Vec<cavaco_study::Warning>,) { let result = if true { (<cavaco_study::Results>::warnings(this),) } else { (this.warnings(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Results) -> (Vec<String>,) { let result = if true { (<cavaco_study::Results>::failed_claims(this),) } else { (this.failed_claims(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Results) -> (Option<String>,) { let result = if true { (<cavaco_study::Results>::claims_tally(this),) } else { (this.claims_tally(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Results, folder: &std::path::Path) -> (Result<(), cavaco_study::Error>,) { let result = if true { (<cavaco_study::Results>::write(this, folder),) } else { (this.write(folder),) }; result } };
const _: () = { fn pin(this: cavaco_study::Results) -> (cavaco_study::Results,) { let result = if true { (<cavaco_study::Results>::into_outline(this),) } else { (this.into_outline(),) }; result } };
const _: () = { fn pin(value: cavaco_study::Results) -> impl Send + Sync + Unpin { value } };

const _: () = { use cavaco_study::RunSheet; };
const _: () = { fn pin(value: &cavaco_study::RunSheet) { if let cavaco_study::RunSheet { .. } = value {} } };
const _: () = { fn pin(flags: &cavaco_study::PlanFlags) -> (Result<cavaco_study::RunSheet, cavaco_study::Error>,) { let result = (<cavaco_study::RunSheet>::new(flags),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::RunSheet) -> (&'s str,) { let result = if true { (<cavaco_study::RunSheet>::to_csv(this),) } else { (this.to_csv(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::RunSheet) -> (&'s str,) { let result = if true { (<cavaco_study::RunSheet>::summary(this),) } else { (this.summary(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::RunSheet) -> ((&'s str, &'s [String]),) { let result = if true { (<cavaco_study::RunSheet>::analysis(this),) } else { (this.analysis(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::RunSheet, path: &std::path::Path) -> (Result<(), cavaco_study::Error>,) { let result = if true { (<cavaco_study::RunSheet>::write(this, path),) } else { (this.write(path),) }; result } };
const _: () = { fn pin(value: cavaco_study::RunSheet) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_study::Scaffold; };
const _: () = { fn pin(value: &cavaco_study::Scaffold) { if let cavaco_study::Scaffold { .. } = value {} } };
const _: () = { fn pin(path: &std::path::Path, flags: &cavaco_study::ReadFlags) -> (Result<cavaco_study::Scaffold, cavaco_study::Error>,) { let result = (<cavaco_study::Scaffold>::from_file(path, flags),); result } };
const _: () = { fn pin(name: &str, examples: &[cavaco_study::Example<'_>]) -> (Result<cavaco_study::Scaffold, cavaco_study::Error>,) { let result = (<cavaco_study::Scaffold>::from_example(name, examples),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Scaffold) -> (&'s str,) { let result = if true { (<cavaco_study::Scaffold>::summary(this),) } else { (this.summary(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Scaffold) -> (&'s [cavaco_study::Warning],) { let result = if true { (<cavaco_study::Scaffold>::warnings(this),) } else { (this.warnings(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Scaffold, folder: &std::path::Path) -> (Result<(), cavaco_study::Error>,) { let result = if true { (<cavaco_study::Scaffold>::write(this, folder),) } else { (this.write(folder),) }; result } };
const _: () = { fn pin(value: cavaco_study::Scaffold) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { value } };

const _: () = { use cavaco_study::Study; };
const _: () = { fn pin(value: &cavaco_study::Study) { if let cavaco_study::Study { .. } = value {} } };
const _: () = { fn pin(path: &std::path::Path) -> (Result<cavaco_study::Study, cavaco_study::Error>,) { let result = (<cavaco_study::Study>::open(path),); result } };
const _: () = { fn pin(kind: &str, matches: &clap::ArgMatches) -> (Result<cavaco_study::Study, cavaco_study::Error>,) { let result = (<cavaco_study::Study>::from_command(kind, matches),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Study) -> (&'s str,) { let result = if true { (<cavaco_study::Study>::name(this),) } else { (this.name(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_study::Study) -> (Result<cavaco_study::Results, cavaco_study::Error>,) { let result = if true { (<cavaco_study::Study>::run(this),) } else { (this.run(),) }; result } };
const _: () = { fn pin(value: cavaco_study::Study) -> impl Send + Sync + Unpin { value } };

const _: () = { use cavaco_study::Warning; };
const _: () = { fn pin(value: &cavaco_study::Warning) { if let cavaco_study::Warning { kind, symptom, cause, remedy, .. } = value { let fields = (kind, symptom, cause, remedy); let _: (&cavaco_study::WarningKind, &String, &String, &String) = fields; } } };
const _: () = { fn pin(value: cavaco_study::Warning) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + serde::Serialize + std::fmt::Display { value } };
const _: () = { fn pin<'any>(value: cavaco_study::Warning) -> impl From<&'any cavaco_io::Caution> { value } };

const _: () = { use cavaco_study::WarningKind; };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::RowsLeftOut = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::GroupFailed = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Extrapolation = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Aliased = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Collinear = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::LackOfFit = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Curvature = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::FewData = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Unbalanced = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Outlier = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Influential = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Transform = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::PoorPrediction = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::OverLimit = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Jump = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::NoTrend = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Censored = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::LifeRisesWithSpeed = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::NoOptimum = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::NotComputed = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::NotConverged = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::WideInterval = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Constrained = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Assumption = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Overload = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::AxesMismatch = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::DoubtfulRecord = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::PoorFit = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::EdgeOfRange = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::HighScatter = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::UnsafeLimit = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::RejectedHit = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::LowCoherence = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::LowImmersion = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Chatter = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Inconclusive = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Ridge = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Selection = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Infeasible = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::NotReachable = value {} } };
const _: () = { fn pin(value: &cavaco_study::WarningKind) { if let cavaco_study::WarningKind::Reading(field0) = value { let fields = (field0,); let _: (&cavaco_io::CautionKind,) = fields; } } };
const _: () = { fn pin(value: cavaco_study::WarningKind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq + serde::Serialize { value } };

const _: () = { use cavaco_study::commands; };
const _: () = { fn pin() -> (Vec<clap::Command>,) { let result = (cavaco_study::commands(),); result } };

const _: () = { use cavaco_study::on_progress; };
const _: () = { fn pin(observer: fn(&str, u64, u64) -> ()) -> ((),) { let result = (cavaco_study::on_progress(observer),); result } };

const _: () = { use cavaco_study::schema; };
const _: () = { fn pin() -> (String,) { let result = (cavaco_study::schema(),); result } };

const _: () = { use cavaco_study::write_index; };
const _: () = { fn pin(folder: &std::path::Path, studies: &[cavaco_study::Results]) -> (Result<(), cavaco_study::Error>,) { let result = (cavaco_study::write_index(folder, studies),); result } };
