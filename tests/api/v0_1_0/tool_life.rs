//! The public API of `cavaco_tool_life`, written from 70a2dcf by `cargo xtask api --pin`. Never edit it.

const _: () = { use cavaco_tool_life::economics; };

const _: () = { use cavaco_tool_life::economics::Bootstrap; };
const _: () = { fn pin(value: &cavaco_tool_life::economics::Bootstrap) { if let cavaco_tool_life::economics::Bootstrap { .. } = value {} } };
const _: () = { fn pin(fit: &cavaco_tool_life::laws::TaylorFit, resamples: usize, seed: u64) -> (Option<cavaco_tool_life::economics::Bootstrap>,) { let result = (<cavaco_tool_life::economics::Bootstrap>::new(fit, resamples, seed),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Bootstrap) -> (usize,) { let result = if true { (<cavaco_tool_life::economics::Bootstrap>::resamples(this),) } else { (this.resamples(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Bootstrap) -> (f64,) { let result = if true { (<cavaco_tool_life::economics::Bootstrap>::share_without_optimum(this),) } else { (this.share_without_optimum(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Bootstrap, operation: &cavaco_tool_life::economics::Operation, goal: cavaco_tool_life::economics::Goal, confidence: cavaco_regression::Confidence) -> (Option<cavaco_regression::Interval>,) { let result = if true { (<cavaco_tool_life::economics::Bootstrap>::interval(this, operation, goal, confidence),) } else { (this.interval(operation, goal, confidence),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::economics::Bootstrap) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_tool_life::economics::EconomicsError; };
const _: () = { fn pin(value: &cavaco_tool_life::economics::EconomicsError) { if let cavaco_tool_life::economics::EconomicsError::NotPositive(field0, field1) = value { let fields = (field0, field1); let _: (&&'static str, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::economics::EconomicsError) { if let cavaco_tool_life::economics::EconomicsError::Negative(field0, field1) = value { let fields = (field0, field1); let _: (&&'static str, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::economics::EconomicsError) { if let cavaco_tool_life::economics::EconomicsError::OutOfScale(field0, field1) = value { let fields = (field0, field1); let _: (&&'static str, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::economics::EconomicsError) { if let cavaco_tool_life::economics::EconomicsError::NoSpeedAllowed(field0, field1) = value { let fields = (field0, field1); let _: (&f64, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::economics::EconomicsError) { if let cavaco_tool_life::economics::EconomicsError::NoLaw = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::EconomicsError) -> (String,) { let result = if true { (<cavaco_tool_life::economics::EconomicsError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::economics::EconomicsError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_tool_life::economics::Goal; };
const _: () = { assert!(cavaco_tool_life::economics::Goal::MinimumCost as i128 == 0); };
const _: () = { assert!(cavaco_tool_life::economics::Goal::MaximumProfit as i128 == 1); };
const _: () = { assert!(cavaco_tool_life::economics::Goal::MaximumProduction as i128 == 2); };
const _: () = { fn pin(value: &cavaco_tool_life::economics::Goal) { match *value { cavaco_tool_life::economics::Goal::MinimumCost { .. } => {} cavaco_tool_life::economics::Goal::MaximumProfit { .. } => {} cavaco_tool_life::economics::Goal::MaximumProduction { .. } => {} } } };
const _: () = { fn pin(value: cavaco_tool_life::economics::Goal) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_tool_life::economics::LifeCurve; };
const _: () = { fn pin(value: &cavaco_tool_life::economics::LifeCurve) { if let cavaco_tool_life::economics::LifeCurve { .. } = value {} } };
const _: () = { fn pin(laws: Vec<cavaco_tool_life::laws::TaylorLaw>) -> (Result<cavaco_tool_life::economics::LifeCurve, cavaco_tool_life::economics::EconomicsError>,) { let result = (<cavaco_tool_life::economics::LifeCurve>::new(laws),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::LifeCurve) -> (&'s [cavaco_tool_life::laws::TaylorLaw],) { let result = if true { (<cavaco_tool_life::economics::LifeCurve>::laws(this),) } else { (this.laws(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::LifeCurve, speed: cavaco_units::CuttingSpeed) -> (usize,) { let result = if true { (<cavaco_tool_life::economics::LifeCurve>::governing(this, speed),) } else { (this.governing(speed),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::LifeCurve, speed: cavaco_units::CuttingSpeed) -> (cavaco_units::Time,) { let result = if true { (<cavaco_tool_life::economics::LifeCurve>::life(this, speed),) } else { (this.life(speed),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::LifeCurve) -> (impl Iterator<Item = cavaco_units::CuttingSpeed>,) { let result = if true { (<cavaco_tool_life::economics::LifeCurve>::crossings(this),) } else { (this.crossings(),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::economics::LifeCurve) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + From<cavaco_tool_life::laws::TaylorLaw> { value } };

const _: () = { use cavaco_tool_life::economics::Machine; };
const _: () = { fn pin(value: &cavaco_tool_life::economics::Machine) { if let cavaco_tool_life::economics::Machine { price, age, life, interest, maintenance, space, space_cost, hours_per_year, .. } = value { let fields = (price, age, life, interest, maintenance, space, space_cost, hours_per_year); let _: (&f64, &f64, &f64, &f64, &f64, &f64, &f64, &f64) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Machine) -> (Result<f64, cavaco_tool_life::economics::EconomicsError>,) { let result = if true { (<cavaco_tool_life::economics::Machine>::hourly_rate(this),) } else { (this.hourly_rate(),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::economics::Machine) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Default { value } };

const _: () = { use cavaco_tool_life::economics::Operation; };
const _: () = { fn pin(value: &cavaco_tool_life::economics::Operation) { if let cavaco_tool_life::economics::Operation { .. } = value {} } };
const _: () = { fn pin(shop: cavaco_tool_life::economics::Shop) -> (cavaco_tool_life::economics::Operation,) { let result = (<cavaco_tool_life::economics::Operation>::new(shop),); result } };
const _: () = { fn pin(this: cavaco_tool_life::economics::Operation, part: cavaco_tool_life::economics::Part) -> (cavaco_tool_life::economics::Operation,) { let result = if true { (<cavaco_tool_life::economics::Operation>::on(this, part),) } else { (this.on(part),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::economics::Operation, speed: cavaco_units::CuttingSpeed) -> (Result<cavaco_tool_life::economics::Operation, cavaco_tool_life::economics::EconomicsError>,) { let result = if true { (<cavaco_tool_life::economics::Operation>::at_least(this, speed),) } else { (this.at_least(speed),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::economics::Operation, speed: cavaco_units::CuttingSpeed) -> (Result<cavaco_tool_life::economics::Operation, cavaco_tool_life::economics::EconomicsError>,) { let result = if true { (<cavaco_tool_life::economics::Operation>::at_most(this, speed),) } else { (this.at_most(speed),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Operation) -> (cavaco_tool_life::economics::Operation,) { let result = if true { (<cavaco_tool_life::economics::Operation>::unlimited(this),) } else { (this.unlimited(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Operation) -> ([Option<cavaco_units::CuttingSpeed>; 2],) { let result = if true { (<cavaco_tool_life::economics::Operation>::limits(this),) } else { (this.limits(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Operation) -> (&'s cavaco_tool_life::economics::Shop,) { let result = if true { (<cavaco_tool_life::economics::Operation>::shop(this),) } else { (this.shop(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Operation) -> (&'s cavaco_tool_life::economics::Part,) { let result = if true { (<cavaco_tool_life::economics::Operation>::part(this),) } else { (this.part(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Operation, curve: &cavaco_tool_life::economics::LifeCurve, speed: cavaco_units::CuttingSpeed) -> (cavaco_tool_life::economics::Piece,) { let result = if true { (<cavaco_tool_life::economics::Operation>::piece(this, curve, speed),) } else { (this.piece(curve, speed),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Operation, curve: &cavaco_tool_life::economics::LifeCurve, goal: cavaco_tool_life::economics::Goal) -> (Option<cavaco_units::CuttingSpeed>,) { let result = if true { (<cavaco_tool_life::economics::Operation>::best_speed(this, curve, goal),) } else { (this.best_speed(curve, goal),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::economics::Operation) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::economics::Part; };
const _: () = { fn pin(value: &cavaco_tool_life::economics::Part) { if let cavaco_tool_life::economics::Part { .. } = value {} } };
const _: () = { const fn pin() -> (cavaco_tool_life::economics::Part,) { let value = (const { <cavaco_tool_life::economics::Part>::KILOMETRE },); value } };
const _: () = { fn pin(diameter: cavaco_units::Length, length: cavaco_units::Length, feed: cavaco_units::Length) -> (Result<cavaco_tool_life::economics::Part, cavaco_tool_life::economics::EconomicsError>,) { let result = (<cavaco_tool_life::economics::Part>::turned(diameter, length, feed),); result } };
const _: () = { fn pin(cutting_time: cavaco_units::Time, speed: cavaco_units::CuttingSpeed) -> (Result<cavaco_tool_life::economics::Part, cavaco_tool_life::economics::EconomicsError>,) { let result = (<cavaco_tool_life::economics::Part>::timed(cutting_time, speed),); result } };
const _: () = { fn pin(this: cavaco_tool_life::economics::Part, idle: cavaco_units::Time, setup: cavaco_units::Time, lot: f64) -> (Result<cavaco_tool_life::economics::Part, cavaco_tool_life::economics::EconomicsError>,) { let result = if true { (<cavaco_tool_life::economics::Part>::with_handling(this, idle, setup, lot),) } else { (this.with_handling(idle, setup, lot),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::economics::Part, cost: f64) -> (Result<cavaco_tool_life::economics::Part, cavaco_tool_life::economics::EconomicsError>,) { let result = if true { (<cavaco_tool_life::economics::Part>::with_material_cost(this, cost),) } else { (this.with_material_cost(cost),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::economics::Part, price: f64) -> (Result<cavaco_tool_life::economics::Part, cavaco_tool_life::economics::EconomicsError>,) { let result = if true { (<cavaco_tool_life::economics::Part>::with_price(this, price),) } else { (this.with_price(price),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Part, speed: cavaco_units::CuttingSpeed) -> (cavaco_units::Time,) { let result = if true { (<cavaco_tool_life::economics::Part>::cutting_time(this, speed),) } else { (this.cutting_time(speed),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::economics::Part) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::economics::Piece; };
const _: () = { fn pin(value: &cavaco_tool_life::economics::Piece) { if let cavaco_tool_life::economics::Piece { time, pieces_per_edge, cost, profit, profit_rate, .. } = value { let fields = (time, pieces_per_edge, cost, profit, profit_rate); let _: (&cavaco_units::Time, &f64, &Option<f64>, &Option<f64>, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_tool_life::economics::Piece) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::economics::Shop; };
const _: () = { fn pin(value: &cavaco_tool_life::economics::Shop) { if let cavaco_tool_life::economics::Shop { .. } = value {} } };
const _: () = { fn pin(tool_change: cavaco_units::Time) -> (Result<cavaco_tool_life::economics::Shop, cavaco_tool_life::economics::EconomicsError>,) { let result = (<cavaco_tool_life::economics::Shop>::new(tool_change),); result } };
const _: () = { fn pin(this: cavaco_tool_life::economics::Shop, hourly_rate: f64, edge_cost: f64) -> (Result<cavaco_tool_life::economics::Shop, cavaco_tool_life::economics::EconomicsError>,) { let result = if true { (<cavaco_tool_life::economics::Shop>::with_costs(this, hourly_rate, edge_cost),) } else { (this.with_costs(hourly_rate, edge_cost),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Shop) -> (cavaco_units::Time,) { let result = if true { (<cavaco_tool_life::economics::Shop>::tool_change(this),) } else { (this.tool_change(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::economics::Shop, part: &cavaco_tool_life::economics::Part, cutting_time: cavaco_units::Time, life: cavaco_units::Time) -> (cavaco_tool_life::economics::Piece,) { let result = if true { (<cavaco_tool_life::economics::Shop>::piece(this, part, cutting_time, life),) } else { (this.piece(part, cutting_time, life),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::economics::Shop) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::economics::share_per_edge; };
const _: () = { fn pin(cost: f64, edges: f64) -> (Result<f64, cavaco_tool_life::economics::EconomicsError>,) { let result = (cavaco_tool_life::economics::share_per_edge(cost, edges),); result } };

const _: () = { use cavaco_tool_life::laws; };

const _: () = { use cavaco_tool_life::laws::Constant; };
const _: () = { fn pin(value: &cavaco_tool_life::laws::Constant) { if let cavaco_tool_life::laws::Constant { symbol, estimate, .. } = value { let fields = (symbol, estimate); let _: (&&'static str, &cavaco_regression::Estimate) = fields; } } };
const _: () = { fn pin(value: cavaco_tool_life::laws::Constant) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::laws::Edge; };
const _: () = { fn pin(value: &cavaco_tool_life::laws::Edge) { if let cavaco_tool_life::laws::Edge { speed, life, censored, feed, depth, wear_limit, .. } = value { let fields = (speed, life, censored, feed, depth, wear_limit); let _: (&cavaco_units::CuttingSpeed, &cavaco_units::Time, &bool, &Option<cavaco_units::Length>, &Option<cavaco_units::Length>, &Option<cavaco_units::Length>) = fields; } } };
const _: () = { fn pin(speed: cavaco_units::CuttingSpeed, life: cavaco_units::Time) -> (cavaco_tool_life::laws::Edge,) { let result = (<cavaco_tool_life::laws::Edge>::new(speed, life),); result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::Edge, censored: bool) -> (cavaco_tool_life::laws::Edge,) { let result = if true { (<cavaco_tool_life::laws::Edge>::with_censored(this, censored),) } else { (this.with_censored(censored),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::Edge, feed: Option<cavaco_units::Length>, depth: Option<cavaco_units::Length>) -> (cavaco_tool_life::laws::Edge,) { let result = if true { (<cavaco_tool_life::laws::Edge>::with_cut(this, feed, depth),) } else { (this.with_cut(feed, depth),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::Edge, wear_limit: Option<cavaco_units::Length>) -> (cavaco_tool_life::laws::Edge,) { let result = if true { (<cavaco_tool_life::laws::Edge>::with_wear_limit(this, wear_limit),) } else { (this.with_wear_limit(wear_limit),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::laws::Edge) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::laws::LawComparison; };
const _: () = { fn pin(value: &cavaco_tool_life::laws::LawComparison) { if let cavaco_tool_life::laws::LawComparison { ranked, left_out, .. } = value { let fields = (ranked, left_out); let _: (&Vec<cavaco_tool_life::laws::RankedLaw>, &Vec<(cavaco_tool_life::laws::LawForm, cavaco_tool_life::laws::LawError)>) = fields; } } };
const _: () = { fn pin(edges: &[cavaco_tool_life::laws::Edge], corner: Option<cavaco_tool_life::laws::ToolCorner>, confidence: cavaco_regression::Confidence) -> (cavaco_tool_life::laws::LawComparison,) { let result = (<cavaco_tool_life::laws::LawComparison>::new(edges, corner, confidence),); result } };
const _: () = { fn pin(value: cavaco_tool_life::laws::LawComparison) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_tool_life::laws::LawError; };
const _: () = { fn pin(value: &cavaco_tool_life::laws::LawError) { if let cavaco_tool_life::laws::LawError::NotPositive(field0) = value { let fields = (field0,); let _: (&&'static str,) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::laws::LawError) { if let cavaco_tool_life::laws::LawError::BadConstants = value {} } };
const _: () = { fn pin(value: &cavaco_tool_life::laws::LawError) { if let cavaco_tool_life::laws::LawError::TooFewLevels { variable, needed } = value { let fields = (variable, needed); let _: (&&'static str, &usize) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::laws::LawError) { if let cavaco_tool_life::laws::LawError::TooFewEdges(field0) = value { let fields = (field0,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::laws::LawError) { if let cavaco_tool_life::laws::LawError::Missing(field0) = value { let fields = (field0,); let _: (&&'static str,) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::laws::LawError) { if let cavaco_tool_life::laws::LawError::Confounded = value {} } };
const _: () = { fn pin(value: &cavaco_tool_life::laws::LawError) { if let cavaco_tool_life::laws::LawError::Unsettled = value {} } };
const _: () = { fn pin(value: &cavaco_tool_life::laws::LawError) { if let cavaco_tool_life::laws::LawError::BadCorner = value {} } };
const _: () = { fn pin(value: &cavaco_tool_life::laws::LawError) { if let cavaco_tool_life::laws::LawError::Censored(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::LawError) -> (String,) { let result = if true { (<cavaco_tool_life::laws::LawError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::laws::LawError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_tool_life::laws::LawForm; };
const _: () = { assert!(cavaco_tool_life::laws::LawForm::Taylor as i128 == 0); };
const _: () = { assert!(cavaco_tool_life::laws::LawForm::ExpandedTaylor as i128 == 1); };
const _: () = { assert!(cavaco_tool_life::laws::LawForm::Kronenberg as i128 == 2); };
const _: () = { assert!(cavaco_tool_life::laws::LawForm::Colding as i128 == 3); };
const _: () = { assert!(cavaco_tool_life::laws::LawForm::KonigDepiereux as i128 == 4); };
const _: () = { fn pin(this: cavaco_tool_life::laws::LawForm) -> (&'static str,) { let result = if true { (<cavaco_tool_life::laws::LawForm>::name(this),) } else { (this.name(),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::LawForm) -> (&'static str,) { let result = if true { (<cavaco_tool_life::laws::LawForm>::key(this),) } else { (this.key(),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::LawForm) -> (&'static str,) { let result = if true { (<cavaco_tool_life::laws::LawForm>::equation(this),) } else { (this.equation(),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::laws::LawForm) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_tool_life::laws::LifeModel; };
const _: () = { fn pin(value: &cavaco_tool_life::laws::LifeModel) { if let cavaco_tool_life::laws::LifeModel { .. } = value {} } };
const _: () = { fn pin(edges: &[cavaco_tool_life::laws::Edge], confidence: cavaco_regression::Confidence) -> (Result<cavaco_tool_life::laws::LifeModel, cavaco_tool_life::laws::LawError>,) { let result = (<cavaco_tool_life::laws::LifeModel>::new(edges, confidence),); result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::LifeModel, limit: cavaco_units::Length) -> (cavaco_tool_life::laws::LifeModel,) { let result = if true { (<cavaco_tool_life::laws::LifeModel>::at_wear_limit(this, limit),) } else { (this.at_wear_limit(limit),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::LifeModel, feed: cavaco_units::Length, depth: cavaco_units::Length) -> (cavaco_tool_life::laws::TaylorLaw,) { let result = if true { (<cavaco_tool_life::laws::LifeModel>::at(this, feed, depth),) } else { (this.at(feed, depth),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::LifeModel, speed: cavaco_units::CuttingSpeed, feed: cavaco_units::Length, depth: cavaco_units::Length) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_tool_life::laws::LifeModel>::life(this, speed, feed, depth),) } else { (this.life(speed, feed, depth),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::LifeModel) -> ((cavaco_units::CuttingSpeed, cavaco_units::CuttingSpeed),) { let result = if true { (<cavaco_tool_life::laws::LifeModel>::tested_speeds(this),) } else { (this.tested_speeds(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::LifeModel) -> (Option<(cavaco_units::Length, cavaco_units::Length)>,) { let result = if true { (<cavaco_tool_life::laws::LifeModel>::tested_feeds(this),) } else { (this.tested_feeds(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::LifeModel) -> (Option<(cavaco_units::Length, cavaco_units::Length)>,) { let result = if true { (<cavaco_tool_life::laws::LifeModel>::tested_depths(this),) } else { (this.tested_depths(),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::laws::LifeModel) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_tool_life::laws::NextStep; };
const _: () = { fn pin(value: &cavaco_tool_life::laws::NextStep) { if let cavaco_tool_life::laws::NextStep::Adopt(field0) = value { let fields = (field0,); let _: (&cavaco_units::CuttingSpeed,) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::laws::NextStep) { if let cavaco_tool_life::laws::NextStep::TestHigher(field0) = value { let fields = (field0,); let _: (&cavaco_units::CuttingSpeed,) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::laws::NextStep) { if let cavaco_tool_life::laws::NextStep::TestLower(field0) = value { let fields = (field0,); let _: (&cavaco_units::CuttingSpeed,) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::laws::NextStep) { if let cavaco_tool_life::laws::NextStep::NoOptimum = value {} } };
const _: () = { fn pin(value: &cavaco_tool_life::laws::NextStep) { match *value { cavaco_tool_life::laws::NextStep::Adopt { .. } => {} cavaco_tool_life::laws::NextStep::TestHigher { .. } => {} cavaco_tool_life::laws::NextStep::TestLower { .. } => {} cavaco_tool_life::laws::NextStep::NoOptimum { .. } => {} } } };
const _: () = { fn pin(value: cavaco_tool_life::laws::NextStep) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::laws::RankedLaw; };
const _: () = { fn pin(value: &cavaco_tool_life::laws::RankedLaw) { if let cavaco_tool_life::laws::RankedLaw { form, constants, aicc, cross_validation, scatter, predicted, .. } = value { let fields = (form, constants, aicc, cross_validation, scatter, predicted); let _: (&cavaco_tool_life::laws::LawForm, &Vec<cavaco_tool_life::laws::Constant>, &f64, &Option<f64>, &Option<f64>, &Vec<cavaco_units::Time>) = fields; } } };
const _: () = { fn pin(value: cavaco_tool_life::laws::RankedLaw) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_tool_life::laws::SpeedInterval; };
const _: () = { fn pin(value: &cavaco_tool_life::laws::SpeedInterval) { if let cavaco_tool_life::laws::SpeedInterval { .. } = value {} } };
const _: () = { fn pin(low: &cavaco_tool_life::laws::SpeedLevel, high: &cavaco_tool_life::laws::SpeedLevel, confidence: cavaco_regression::Confidence) -> (Result<cavaco_tool_life::laws::SpeedInterval, cavaco_tool_life::laws::LawError>,) { let result = (<cavaco_tool_life::laws::SpeedInterval>::from_minutes(low, high, confidence),); result } };
const _: () = { fn pin(low: &cavaco_tool_life::laws::SpeedLevel, high: &cavaco_tool_life::laws::SpeedLevel, cutting_time: Option<cavaco_units::Time>, confidence: cavaco_regression::Confidence) -> (Result<cavaco_tool_life::laws::SpeedInterval, cavaco_tool_life::laws::LawError>,) { let result = (<cavaco_tool_life::laws::SpeedInterval>::from_pieces(low, high, cutting_time, confidence),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::SpeedInterval) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_tool_life::laws::SpeedInterval>::x(this),) } else { (this.x(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::SpeedInterval) -> (Option<cavaco_tool_life::laws::TaylorLaw>,) { let result = if true { (<cavaco_tool_life::laws::SpeedInterval>::law(this),) } else { (this.law(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::SpeedInterval, tool_change: cavaco_units::Time) -> (Option<cavaco_tool_life::laws::NextStep>,) { let result = if true { (<cavaco_tool_life::laws::SpeedInterval>::next_step(this, tool_change),) } else { (this.next_step(tool_change),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::laws::SpeedInterval) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::laws::SpeedLevel; };
const _: () = { fn pin(value: &cavaco_tool_life::laws::SpeedLevel) { if let cavaco_tool_life::laws::SpeedLevel { .. } = value {} } };
const _: () = { fn pin(speed: cavaco_units::CuttingSpeed, lives: Vec<f64>) -> (Result<cavaco_tool_life::laws::SpeedLevel, cavaco_tool_life::laws::LawError>,) { let result = (<cavaco_tool_life::laws::SpeedLevel>::new(speed, lives),); result } };
const _: () = { fn pin(value: cavaco_tool_life::laws::SpeedLevel) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_tool_life::laws::TaylorFit; };
const _: () = { fn pin(value: &cavaco_tool_life::laws::TaylorFit) { if let cavaco_tool_life::laws::TaylorFit { .. } = value {} } };
const _: () = { fn pin(edges: &[cavaco_tool_life::laws::Edge], confidence: cavaco_regression::Confidence) -> (Result<cavaco_tool_life::laws::TaylorFit, cavaco_tool_life::laws::LawError>,) { let result = (<cavaco_tool_life::laws::TaylorFit>::new(edges, confidence),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::TaylorFit) -> (cavaco_tool_life::laws::TaylorLaw,) { let result = if true { (<cavaco_tool_life::laws::TaylorFit>::law(this),) } else { (this.law(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::TaylorFit) -> (&'s [cavaco_tool_life::laws::Edge],) { let result = if true { (<cavaco_tool_life::laws::TaylorFit>::edges(this),) } else { (this.edges(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::TaylorFit) -> ((cavaco_units::CuttingSpeed, cavaco_units::CuttingSpeed),) { let result = if true { (<cavaco_tool_life::laws::TaylorFit>::tested_speeds(this),) } else { (this.tested_speeds(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::TaylorFit) -> (Option<f64>,) { let result = if true { (<cavaco_tool_life::laws::TaylorFit>::scatter(this),) } else { (this.scatter(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::TaylorFit) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_tool_life::laws::TaylorFit>::x(this),) } else { (this.x(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::TaylorFit) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_tool_life::laws::TaylorFit>::ln_k(this),) } else { (this.ln_k(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::TaylorFit) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_tool_life::laws::TaylorFit>::n(this),) } else { (this.n(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::TaylorFit) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_tool_life::laws::TaylorFit>::c(this),) } else { (this.c(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::TaylorFit, speed: cavaco_units::CuttingSpeed) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_tool_life::laws::TaylorFit>::life(this, speed),) } else { (this.life(speed),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::TaylorFit, life: cavaco_units::Time) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_tool_life::laws::TaylorFit>::speed_for(this, life),) } else { (this.speed_for(life),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::laws::TaylorFit, random: &mut cavaco_regression::Random) -> (Option<cavaco_tool_life::laws::TaylorLaw>,) { let result = if true { (<cavaco_tool_life::laws::TaylorFit>::resampled_law(this, random),) } else { (this.resampled_law(random),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::laws::TaylorFit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_tool_life::laws::TaylorLaw; };
const _: () = { fn pin(value: &cavaco_tool_life::laws::TaylorLaw) { if let cavaco_tool_life::laws::TaylorLaw { .. } = value {} } };
const _: () = { fn pin(x: f64, ln_k: f64) -> (Result<cavaco_tool_life::laws::TaylorLaw, cavaco_tool_life::laws::LawError>,) { let result = (<cavaco_tool_life::laws::TaylorLaw>::from_exponent(x, ln_k),); result } };
const _: () = { fn pin(n: f64, c: f64) -> (Result<cavaco_tool_life::laws::TaylorLaw, cavaco_tool_life::laws::LawError>,) { let result = (<cavaco_tool_life::laws::TaylorLaw>::from_n_c(n, c),); result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::TaylorLaw) -> (f64,) { let result = if true { (<cavaco_tool_life::laws::TaylorLaw>::x(this),) } else { (this.x(),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::TaylorLaw) -> (f64,) { let result = if true { (<cavaco_tool_life::laws::TaylorLaw>::ln_k(this),) } else { (this.ln_k(),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::TaylorLaw) -> (f64,) { let result = if true { (<cavaco_tool_life::laws::TaylorLaw>::n(this),) } else { (this.n(),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::TaylorLaw) -> (f64,) { let result = if true { (<cavaco_tool_life::laws::TaylorLaw>::c(this),) } else { (this.c(),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::TaylorLaw, speed: cavaco_units::CuttingSpeed) -> (cavaco_units::Time,) { let result = if true { (<cavaco_tool_life::laws::TaylorLaw>::life(this, speed),) } else { (this.life(speed),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::TaylorLaw, life: cavaco_units::Time) -> (cavaco_units::CuttingSpeed,) { let result = if true { (<cavaco_tool_life::laws::TaylorLaw>::speed_for(this, life),) } else { (this.speed_for(life),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::TaylorLaw, tool_change: cavaco_units::Time) -> (Option<cavaco_units::CuttingSpeed>,) { let result = if true { (<cavaco_tool_life::laws::TaylorLaw>::fastest_production(this, tool_change),) } else { (this.fastest_production(tool_change),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::economics::LifeCurve) -> impl From<cavaco_tool_life::laws::TaylorLaw> { value } };
const _: () = { fn pin(value: cavaco_tool_life::laws::TaylorLaw) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::laws::ToolCorner; };
const _: () = { fn pin(value: &cavaco_tool_life::laws::ToolCorner) { if let cavaco_tool_life::laws::ToolCorner { .. } = value {} } };
const _: () = { fn pin(nose_radius: cavaco_units::Length, edge_angle: cavaco_units::Angle) -> (Result<cavaco_tool_life::laws::ToolCorner, cavaco_tool_life::laws::LawError>,) { let result = (<cavaco_tool_life::laws::ToolCorner>::new(nose_radius, edge_angle),); result } };
const _: () = { fn pin(this: cavaco_tool_life::laws::ToolCorner, feed: cavaco_units::Length, depth: cavaco_units::Length) -> (Result<cavaco_units::Length, cavaco_tool_life::laws::LawError>,) { let result = if true { (<cavaco_tool_life::laws::ToolCorner>::chip_thickness(this, feed, depth),) } else { (this.chip_thickness(feed, depth),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::laws::ToolCorner) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::reliability; };

const _: () = { use cavaco_tool_life::reliability::ChangeCosts; };
const _: () = { fn pin(value: &cavaco_tool_life::reliability::ChangeCosts) { if let cavaco_tool_life::reliability::ChangeCosts { .. } = value {} } };
const _: () = { fn pin(planned: f64, failure: f64) -> (Result<cavaco_tool_life::reliability::ChangeCosts, cavaco_tool_life::reliability::CostError>,) { let result = (<cavaco_tool_life::reliability::ChangeCosts>::new(planned, failure),); result } };
const _: () = { fn pin(this: cavaco_tool_life::reliability::ChangeCosts, life: &cavaco_regression::censored::LifeDistribution, age: f64) -> (f64,) { let result = if true { (<cavaco_tool_life::reliability::ChangeCosts>::cost_rate(this, life, age),) } else { (this.cost_rate(life, age),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::reliability::ChangeCosts, life: &cavaco_regression::censored::LifeDistribution) -> (f64,) { let result = if true { (<cavaco_tool_life::reliability::ChangeCosts>::run_to_failure_rate(this, life),) } else { (this.run_to_failure_rate(life),) }; result } };
const _: () = { fn pin(this: cavaco_tool_life::reliability::ChangeCosts, life: &cavaco_regression::censored::LifeDistribution) -> (Option<cavaco_tool_life::reliability::PlannedChange>,) { let result = if true { (<cavaco_tool_life::reliability::ChangeCosts>::best_change(this, life),) } else { (this.best_change(life),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::reliability::ChangeCosts) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::reliability::CostError; };
const _: () = { fn pin(value: &cavaco_tool_life::reliability::CostError) { if let cavaco_tool_life::reliability::CostError { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::reliability::CostError) -> (String,) { let result = if true { (<cavaco_tool_life::reliability::CostError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::reliability::CostError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_tool_life::reliability::PlannedChange; };
const _: () = { fn pin(value: &cavaco_tool_life::reliability::PlannedChange) { if let cavaco_tool_life::reliability::PlannedChange { age, cost_rate, saving, failed, .. } = value { let fields = (age, cost_rate, saving, failed); let _: (&cavaco_regression::Estimate, &f64, &f64, &f64) = fields; } } };
const _: () = { fn pin(value: cavaco_tool_life::reliability::PlannedChange) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::reliability::Position; };
const _: () = { fn pin(value: &cavaco_tool_life::reliability::Position) { if let cavaco_tool_life::reliability::Position { age, failed, .. } = value { let fields = (age, failed); let _: (&f64, &f64) = fields; } } };
const _: () = { fn pin(value: cavaco_tool_life::reliability::Position) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::reliability::plotting_positions; };
const _: () = { fn pin(lives: &[(cavaco_regression::censored::Lifetime, f64)]) -> (Vec<cavaco_tool_life::reliability::Position>,) { let result = (cavaco_tool_life::reliability::plotting_positions(lives),); result } };

const _: () = { use cavaco_tool_life::sample_size; };

const _: () = { use cavaco_tool_life::sample_size::SampleSize; };
const _: () = { fn pin(value: &cavaco_tool_life::sample_size::SampleSize) { if let cavaco_tool_life::sample_size::SampleSize { exact, whole, .. } = value { let fields = (exact, whole); let _: (&f64, &usize) = fields; } } };
const _: () = { fn pin(value: cavaco_tool_life::sample_size::SampleSize) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::sample_size::SampleSizeError; };
const _: () = { fn pin(value: &cavaco_tool_life::sample_size::SampleSizeError) { if let cavaco_tool_life::sample_size::SampleSizeError::TooFew(field0) = value { let fields = (field0,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::sample_size::SampleSizeError) { if let cavaco_tool_life::sample_size::SampleSizeError::NoScatter = value {} } };
const _: () = { fn pin(value: &cavaco_tool_life::sample_size::SampleSizeError) { if let cavaco_tool_life::sample_size::SampleSizeError::BadError = value {} } };
const _: () = { fn pin(value: &cavaco_tool_life::sample_size::SampleSizeError) { if let cavaco_tool_life::sample_size::SampleSizeError::TooMany = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::sample_size::SampleSizeError) -> (String,) { let result = if true { (<cavaco_tool_life::sample_size::SampleSizeError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::sample_size::SampleSizeError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_tool_life::sample_size::Scatter; };
const _: () = { fn pin(value: &cavaco_tool_life::sample_size::Scatter) { if let cavaco_tool_life::sample_size::Scatter { .. } = value {} } };
const _: () = { fn pin(deviation: f64, count: Option<usize>, confidence: cavaco_regression::Confidence) -> (Result<cavaco_tool_life::sample_size::Scatter, cavaco_tool_life::sample_size::SampleSizeError>,) { let result = (<cavaco_tool_life::sample_size::Scatter>::new(deviation, count, confidence),); result } };
const _: () = { fn pin(values: &[f64], confidence: cavaco_regression::Confidence) -> (Result<cavaco_tool_life::sample_size::Scatter, cavaco_tool_life::sample_size::SampleSizeError>,) { let result = (<cavaco_tool_life::sample_size::Scatter>::of_sample(values, confidence),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::sample_size::Scatter) -> (f64,) { let result = if true { (<cavaco_tool_life::sample_size::Scatter>::deviation(this),) } else { (this.deviation(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::sample_size::Scatter) -> (Option<usize>,) { let result = if true { (<cavaco_tool_life::sample_size::Scatter>::count(this),) } else { (this.count(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::sample_size::Scatter) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_tool_life::sample_size::Scatter>::mean(this),) } else { (this.mean(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::sample_size::Scatter) -> (f64,) { let result = if true { (<cavaco_tool_life::sample_size::Scatter>::multiplier(this),) } else { (this.multiplier(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::sample_size::Scatter, count: f64) -> (f64,) { let result = if true { (<cavaco_tool_life::sample_size::Scatter>::error(this, count),) } else { (this.error(count),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::sample_size::Scatter, error: f64) -> (Result<cavaco_tool_life::sample_size::SampleSize, cavaco_tool_life::sample_size::SampleSizeError>,) { let result = if true { (<cavaco_tool_life::sample_size::Scatter>::sample_size(this, error),) } else { (this.sample_size(error),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::sample_size::Scatter) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::wear; };

const _: () = { use cavaco_tool_life::wear::Bounds; };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Bounds) { if let cavaco_tool_life::wear::Bounds { lower, upper, .. } = value { let fields = (lower, upper); let _: (&f64, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_tool_life::wear::Bounds) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::wear::Crossing; };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Crossing) { if let cavaco_tool_life::wear::Crossing::FromTheStart = value {} } };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Crossing) { if let cavaco_tool_life::wear::Crossing::At(field0) = value { let fields = (field0,); let _: (&cavaco_tool_life::wear::Life,) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Crossing) { if let cavaco_tool_life::wear::Crossing::NotReached = value {} } };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Crossing) { match *value { cavaco_tool_life::wear::Crossing::FromTheStart { .. } => {} cavaco_tool_life::wear::Crossing::At { .. } => {} cavaco_tool_life::wear::Crossing::NotReached { .. } => {} } } };
const _: () = { fn pin(value: cavaco_tool_life::wear::Crossing) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::wear::Curve; };
const _: () = { assert!(cavaco_tool_life::wear::Curve::Linear as i128 == 0); };
const _: () = { assert!(cavaco_tool_life::wear::Curve::Power as i128 == 1); };
const _: () = { assert!(cavaco_tool_life::wear::Curve::ThreeStage as i128 == 2); };
const _: () = { assert!(cavaco_tool_life::wear::Curve::Interpolation as i128 == 3); };
const _: () = { fn pin(this: cavaco_tool_life::wear::Curve) -> (&'static str,) { let result = if true { (<cavaco_tool_life::wear::Curve>::name(this),) } else { (this.name(),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::wear::Curve) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_tool_life::wear::Direction; };
const _: () = { assert!(cavaco_tool_life::wear::Direction::Rising as i128 == 0); };
const _: () = { assert!(cavaco_tool_life::wear::Direction::Falling as i128 == 1); };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Direction) { match *value { cavaco_tool_life::wear::Direction::Rising { .. } => {} cavaco_tool_life::wear::Direction::Falling { .. } => {} } } };
const _: () = { fn pin(value: cavaco_tool_life::wear::Direction) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_tool_life::wear::Jump; };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Jump) { if let cavaco_tool_life::wear::Jump { position, size, .. } = value { let fields = (position, size); let _: (&f64, &f64) = fields; } } };
const _: () = { fn pin(value: cavaco_tool_life::wear::Jump) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::wear::Law; };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Law) { if let cavaco_tool_life::wear::Law::Linear { intercept, slope } = value { let fields = (intercept, slope); let _: (&f64, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Law) { if let cavaco_tool_life::wear::Law::Power { intercept, coefficient, exponent } = value { let fields = (intercept, coefficient, exponent); let _: (&f64, &f64, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Law) { if let cavaco_tool_life::wear::Law::ThreeStage { intercept, break_in, settling, steady, acceleration, exponent } = value { let fields = (intercept, break_in, settling, steady, acceleration, exponent); let _: (&f64, &f64, &f64, &f64, &f64, &f64) = fields; } } };
const _: () = { fn pin(value: cavaco_tool_life::wear::Law) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::wear::Life; };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Life) { if let cavaco_tool_life::wear::Life { value, mean, reading, is_extrapolated, .. } = value { let fields = (value, mean, reading, is_extrapolated); let _: (&f64, &Option<cavaco_tool_life::wear::Bounds>, &Option<cavaco_tool_life::wear::Bounds>, &bool) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::Life) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_tool_life::wear::Life>::estimate(this),) } else { (this.estimate(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::Life) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_tool_life::wear::Life>::reading_estimate(this),) } else { (this.reading_estimate(),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::wear::Life) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::wear::OffsetPlan; };
const _: () = { fn pin(value: &cavaco_tool_life::wear::OffsetPlan) { if let cavaco_tool_life::wear::OffsetPlan { start, resets, end, .. } = value { let fields = (start, resets, end); let _: (&cavaco_units::Length, &Vec<cavaco_tool_life::wear::Reset>, &f64) = fields; } } };
const _: () = { fn pin(value: cavaco_tool_life::wear::OffsetPlan) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_tool_life::wear::Operation; };
const _: () = { assert!(cavaco_tool_life::wear::Operation::Finishing as i128 == 0); };
const _: () = { assert!(cavaco_tool_life::wear::Operation::Roughing as i128 == 1); };
const _: () = { fn pin(value: cavaco_tool_life::wear::Operation) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_tool_life::wear::Readings; };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Readings) { if let cavaco_tool_life::wear::Readings { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::Readings) -> (Option<cavaco_tool_life::wear::Jump>,) { let result = if true { (<cavaco_tool_life::wear::Readings>::jump(this),) } else { (this.jump(),) }; result } };
const _: () = { fn pin(points: impl IntoIterator<Item = (f64, f64)>) -> (Result<cavaco_tool_life::wear::Readings, cavaco_tool_life::wear::WearError>,) { let result = (<cavaco_tool_life::wear::Readings>::new(points),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::Readings) -> (&'s [(f64, f64)],) { let result = if true { (<cavaco_tool_life::wear::Readings>::points(this),) } else { (this.points(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::Readings) -> ((f64, f64),) { let result = if true { (<cavaco_tool_life::wear::Readings>::range(this),) } else { (this.range(),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::wear::Readings) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_tool_life::wear::Reset; };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Reset) { if let cavaco_tool_life::wear::Reset { position, correction, .. } = value { let fields = (position, correction); let _: (&f64, &cavaco_units::Length) = fields; } } };
const _: () = { fn pin(value: cavaco_tool_life::wear::Reset) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::wear::Service; };
const _: () = { fn pin(value: &cavaco_tool_life::wear::Service) { if let cavaco_tool_life::wear::Service { life, censored, .. } = value { let fields = (life, censored); let _: (&f64, &bool) = fields; } } };
const _: () = { fn pin(value: cavaco_tool_life::wear::Service) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_tool_life::wear::ToolMaterial; };
const _: () = { assert!(cavaco_tool_life::wear::ToolMaterial::HighSpeedSteel as i128 == 0); };
const _: () = { assert!(cavaco_tool_life::wear::ToolMaterial::Carbide as i128 == 1); };
const _: () = { assert!(cavaco_tool_life::wear::ToolMaterial::BrazedCarbide as i128 == 2); };
const _: () = { assert!(cavaco_tool_life::wear::ToolMaterial::CoatedCarbide as i128 == 3); };
const _: () = { assert!(cavaco_tool_life::wear::ToolMaterial::Alumina as i128 == 4); };
const _: () = { assert!(cavaco_tool_life::wear::ToolMaterial::SiliconNitride as i128 == 5); };
const _: () = { fn pin(value: cavaco_tool_life::wear::ToolMaterial) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_tool_life::wear::WearError; };
const _: () = { fn pin(value: &cavaco_tool_life::wear::WearError) { if let cavaco_tool_life::wear::WearError::BadReading { position, value } = value { let fields = (position, value); let _: (&f64, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::wear::WearError) { if let cavaco_tool_life::wear::WearError::TooFewReadings { needed, found } = value { let fields = (needed, found); let _: (&usize, &usize) = fields; } } };
const _: () = { fn pin(value: &cavaco_tool_life::wear::WearError) { if let cavaco_tool_life::wear::WearError::BadBand = value {} } };
const _: () = { fn pin(value: &cavaco_tool_life::wear::WearError) { if let cavaco_tool_life::wear::WearError::BandTooNarrow = value {} } };
const _: () = { fn pin(value: &cavaco_tool_life::wear::WearError) { if let cavaco_tool_life::wear::WearError::BadClearance = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearError) -> (String,) { let result = if true { (<cavaco_tool_life::wear::WearError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::wear::WearError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_tool_life::wear::WearFit; };
const _: () = { fn pin(value: &cavaco_tool_life::wear::WearFit) { if let cavaco_tool_life::wear::WearFit { .. } = value {} } };
const _: () = { fn pin(readings: cavaco_tool_life::wear::Readings, curve: cavaco_tool_life::wear::Curve, confidence: cavaco_regression::Confidence) -> (Result<cavaco_tool_life::wear::WearFit, cavaco_tool_life::wear::WearError>,) { let result = (<cavaco_tool_life::wear::WearFit>::new(readings, curve, confidence),); result } };
const _: () = { fn pin(readings: cavaco_tool_life::wear::Readings, confidence: cavaco_regression::Confidence) -> (Result<cavaco_tool_life::wear::WearFit, cavaco_tool_life::wear::WearError>,) { let result = (<cavaco_tool_life::wear::WearFit>::best(readings, confidence),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit) -> (&'s cavaco_tool_life::wear::Readings,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::readings(this),) } else { (this.readings(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit) -> (cavaco_tool_life::wear::Curve,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::curve(this),) } else { (this.curve(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit) -> (Option<cavaco_tool_life::wear::Law>,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::law(this),) } else { (this.law(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit) -> (Option<[cavaco_regression::Estimate; 2]>,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::line(this),) } else { (this.line(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit) -> (bool,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::is_converged(this),) } else { (this.is_converged(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit, position: f64) -> (f64,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::value(this, position),) } else { (this.value(position),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit, position: f64) -> (Option<(f64, f64)>,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::mean_band(this, position),) } else { (this.mean_band(position),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit, position: f64) -> (Option<(f64, f64)>,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::reading_band(this, position),) } else { (this.reading_band(position),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit) -> (Option<f64>,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::scatter(this),) } else { (this.scatter(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit) -> (Option<cavaco_tool_life::wear::Direction>,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::trend(this),) } else { (this.trend(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit) -> (Option<f64>,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::aicc(this),) } else { (this.aicc(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit) -> (bool,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::has_runs(this),) } else { (this.has_runs(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit, limit: f64, direction: cavaco_tool_life::wear::Direction) -> (cavaco_tool_life::wear::Crossing,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::crossing(this, limit, direction),) } else { (this.crossing(limit, direction),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit, limit: f64, direction: cavaco_tool_life::wear::Direction) -> (Option<cavaco_tool_life::wear::Service>,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::service(this, limit, direction),) } else { (this.service(limit, direction),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_tool_life::wear::WearFit, band: cavaco_units::Length, growth: cavaco_units::Length, end: f64, whole_pieces: bool) -> (Result<cavaco_tool_life::wear::OffsetPlan, cavaco_tool_life::wear::WearError>,) { let result = if true { (<cavaco_tool_life::wear::WearFit>::offset_plan(this, band, growth, end, whole_pieces),) } else { (this.offset_plan(band, growth, end, whole_pieces),) }; result } };
const _: () = { fn pin(value: cavaco_tool_life::wear::WearFit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_tool_life::wear::WearMeasure; };
const _: () = { assert!(cavaco_tool_life::wear::WearMeasure::Flank as i128 == 0); };
const _: () = { assert!(cavaco_tool_life::wear::WearMeasure::GreatestFlank as i128 == 1); };
const _: () = { assert!(cavaco_tool_life::wear::WearMeasure::Crater as i128 == 2); };
const _: () = { fn pin(value: cavaco_tool_life::wear::WearMeasure) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_tool_life::wear::diameter_growth; };
const _: () = { fn pin(flank_wear: cavaco_units::Length, clearance: cavaco_units::Angle) -> (Result<cavaco_units::Length, cavaco_tool_life::wear::WearError>,) { let result = (cavaco_tool_life::wear::diameter_growth(flank_wear, clearance),); result } };

const _: () = { use cavaco_tool_life::wear::recommended_limits; };
const _: () = { fn pin(material: cavaco_tool_life::wear::ToolMaterial, operation: cavaco_tool_life::wear::Operation, measure: cavaco_tool_life::wear::WearMeasure) -> (Option<[cavaco_units::Length; 2]>,) { let result = (cavaco_tool_life::wear::recommended_limits(material, operation, measure),); result } };
