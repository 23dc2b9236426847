//! The public API of `cavaco_regression`, written from 70a2dcf by `cargo xtask api --pin`. Never edit it.

const _: () = { use cavaco_regression::Aliased; };
const _: () = { fn pin(value: &cavaco_regression::Aliased) { if let cavaco_regression::Aliased { name, term, combination, .. } = value { let fields = (name, term, combination); let _: (&String, &String, &Vec<(String, f64)>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::Aliased) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::Anova; };
const _: () = { fn pin(value: &cavaco_regression::Anova) { if let cavaco_regression::Anova { terms, model, residual, total, .. } = value { let fields = (terms, model, residual, total); let _: (&Vec<cavaco_regression::AnovaTerm>, &cavaco_regression::Variation, &cavaco_regression::Variation, &cavaco_regression::Variation) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::Anova) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::AnovaTerm; };
const _: () = { fn pin(value: &cavaco_regression::AnovaTerm) { if let cavaco_regression::AnovaTerm { name, sequential, adjusted, contribution_percent, .. } = value { let fields = (name, sequential, adjusted, contribution_percent); let _: (&String, &cavaco_regression::Variation, &Option<cavaco_regression::Variation>, &f64) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::AnovaTerm) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::BoxCox; };
const _: () = { fn pin(value: &cavaco_regression::BoxCox) { if let cavaco_regression::BoxCox { lambda, interval, conventional, truncated, .. } = value { let fields = (lambda, interval, conventional, truncated); let _: (&f64, &cavaco_regression::Interval, &f64, &bool) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::BoxCox) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_regression::Coding; };
const _: () = { fn pin(value: &cavaco_regression::Coding) { if let cavaco_regression::Coding { centre, half_range } = value { let fields = (centre, half_range); let _: (&f64, &f64) = fields; } } };
const _: () = { fn pin(this: cavaco_regression::Coding, natural: f64) -> (f64,) { let result = if true { (<cavaco_regression::Coding>::code(this, natural),) } else { (this.code(natural),) }; result } };
const _: () = { fn pin(value: cavaco_regression::Coding) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + serde::Serialize { value } };
const _: () = { fn pin<'de>(value: cavaco_regression::Coding) -> impl serde::Deserialize<'de> { value } };

const _: () = { use cavaco_regression::Coefficient; };
const _: () = { fn pin(value: &cavaco_regression::Coefficient) { if let cavaco_regression::Coefficient { name, term, estimate, t, p, vif, .. } = value { let fields = (name, term, estimate, t, p, vif); let _: (&String, &String, &cavaco_regression::Estimate, &Option<f64>, &Option<f64>, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::Coefficient) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::Confidence; };
const _: () = { fn pin(value: &cavaco_regression::Confidence) { if let cavaco_regression::Confidence { .. } = value {} } };
const _: () = { fn pin(level: f64) -> (Result<cavaco_regression::Confidence, cavaco_regression::ConfidenceError>,) { let result = (<cavaco_regression::Confidence>::new(level),); result } };
const _: () = { fn pin(this: cavaco_regression::Confidence) -> (f64,) { let result = if true { (<cavaco_regression::Confidence>::level(this),) } else { (this.level(),) }; result } };
const _: () = { fn pin(this: cavaco_regression::Confidence, df: f64) -> (f64,) { let result = if true { (<cavaco_regression::Confidence>::t_multiplier(this, df),) } else { (this.t_multiplier(df),) }; result } };
const _: () = { fn pin(this: cavaco_regression::Confidence) -> (f64,) { let result = if true { (<cavaco_regression::Confidence>::z_multiplier(this),) } else { (this.z_multiplier(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::Confidence) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + serde::Serialize + Default + TryFrom<f64, Error = cavaco_regression::ConfidenceError> { value } };
const _: () = { fn pin(value: f64) -> impl From<cavaco_regression::Confidence> { value } };
const _: () = { fn pin<'de>(value: cavaco_regression::Confidence) -> impl serde::Deserialize<'de> { value } };

const _: () = { use cavaco_regression::ConfidenceError; };
const _: () = { fn pin(value: &cavaco_regression::ConfidenceError) { if let cavaco_regression::ConfidenceError { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::ConfidenceError) -> (String,) { let result = if true { (<cavaco_regression::ConfidenceError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::ConfidenceError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_regression::Dataset; };
const _: () = { fn pin(value: &cavaco_regression::Dataset) { if let cavaco_regression::Dataset { .. } = value {} } };
const _: () = { fn pin() -> (cavaco_regression::Dataset,) { let result = (<cavaco_regression::Dataset>::new(),); result } };
const _: () = { fn pin(this: cavaco_regression::Dataset, name: impl Into<String>, values: Vec<f64>) -> (cavaco_regression::Dataset,) { let result = if true { (<cavaco_regression::Dataset>::with_numbers(this, name, values),) } else { (this.with_numbers(name, values),) }; result } };
const _: () = { fn pin(this: cavaco_regression::Dataset, name: impl Into<String>, labels: Vec<String>) -> (cavaco_regression::Dataset,) { let result = if true { (<cavaco_regression::Dataset>::with_labels(this, name, labels),) } else { (this.with_labels(name, labels),) }; result } };
const _: () = { fn pin(this: cavaco_regression::Dataset, name: impl Into<String>, values: Vec<f64>, coding: cavaco_regression::Coding) -> (cavaco_regression::Dataset,) { let result = if true { (<cavaco_regression::Dataset>::with_coded_numbers(this, name, values, coding),) } else { (this.with_coded_numbers(name, values, coding),) }; result } };
const _: () = { fn pin(value: cavaco_regression::Dataset) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default { value } };

const _: () = { use cavaco_regression::Domain; };
const _: () = { assert!(cavaco_regression::Domain::Finite as i128 == 0); };
const _: () = { assert!(cavaco_regression::Domain::Positive as i128 == 1); };
const _: () = { assert!(cavaco_regression::Domain::NonNegative as i128 == 2); };
const _: () = { assert!(cavaco_regression::Domain::NonZero as i128 == 3); };
const _: () = { fn pin(value: cavaco_regression::Domain) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq + std::fmt::Display { value } };

const _: () = { use cavaco_regression::EquationFactor; };
const _: () = { fn pin(value: &cavaco_regression::EquationFactor) { if let cavaco_regression::EquationFactor { variable, function, power, level, .. } = value { let fields = (variable, function, power, level); let _: (&String, &Option<cavaco_regression::Transform>, &f64, &Option<String>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::EquationFactor) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::EquationTerm; };
const _: () = { fn pin(value: &cavaco_regression::EquationTerm) { if let cavaco_regression::EquationTerm { coefficient, factors, .. } = value { let fields = (coefficient, factors); let _: (&f64, &Vec<cavaco_regression::EquationFactor>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::EquationTerm) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::Estimate; };
const _: () = { fn pin(value: &cavaco_regression::Estimate) { if let cavaco_regression::Estimate { value, standard_error, interval } = value { let fields = (value, standard_error, interval); let _: (&f64, &Option<f64>, &Option<cavaco_regression::Interval>) = fields; } } };
const _: () = { fn pin(value: f64) -> (cavaco_regression::Estimate,) { let result = (<cavaco_regression::Estimate>::exact(value),); result } };
const _: () = { fn pin(value: f64, standard_error: f64, df: f64, confidence: cavaco_regression::Confidence) -> (cavaco_regression::Estimate,) { let result = (<cavaco_regression::Estimate>::student(value, standard_error, df, confidence),); result } };
const _: () = { fn pin(value: f64, standard_error: f64, confidence: cavaco_regression::Confidence) -> (cavaco_regression::Estimate,) { let result = (<cavaco_regression::Estimate>::normal(value, standard_error, confidence),); result } };
const _: () = { fn pin(this: cavaco_regression::Estimate, factor: f64) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_regression::Estimate>::scaled(this, factor),) } else { (this.scaled(factor),) }; result } };
const _: () = { fn pin(this: cavaco_regression::Estimate, function: impl Fn(f64) -> f64) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_regression::Estimate>::map_monotone(this, function),) } else { (this.map_monotone(function),) }; result } };
const _: () = { fn pin(value: cavaco_regression::Estimate) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + serde::Serialize { value } };
const _: () = { fn pin<'de>(value: cavaco_regression::Estimate) -> impl serde::Deserialize<'de> { value } };

const _: () = { use cavaco_regression::FitError; };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::UnknownVariable { variable, available } = value { let fields = (variable, available); let _: (&String, &Vec<String>) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::UnequalLengths { variable, found, expected } = value { let fields = (variable, found, expected); let _: (&String, &usize, &usize) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::ConstantPredictor { variable } = value { let fields = (variable,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::ConstantResponse { variable } = value { let fields = (variable,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::ResponseAsPredictor { variable } = value { let fields = (variable,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::TooFewRows { rows, coefficients } = value { let fields = (rows, coefficients); let _: (&usize, &usize) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::OutsideDomain { variable, expression, domain, rows } = value { let fields = (variable, expression, domain, rows); let _: (&String, &String, &cavaco_regression::Domain, &Vec<usize>) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::NotNumeric { variable, expression } = value { let fields = (variable, expression); let _: (&String, &String) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::InvalidCoding { variable } = value { let fields = (variable,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::Overflow { expression } = value { let fields = (expression,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::TooManyLevels { variable, levels } = value { let fields = (variable, levels); let _: (&String, &usize) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::TooLarge { rows, coefficients } = value { let fields = (rows, coefficients); let _: (&usize, &usize) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::FitError) { if let cavaco_regression::FitError::NothingToFit = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::FitError) -> (String,) { let result = if true { (<cavaco_regression::FitError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::FitError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display { value } };
const _: () = { fn pin(value: cavaco_regression::censored::CensoredError) -> impl From<cavaco_regression::FitError> { value } };
const _: () = { fn pin(value: cavaco_regression::factorial::FactorialError) -> impl From<cavaco_regression::FitError> { value } };
const _: () = { fn pin(value: cavaco_regression::surface::SurfaceError) -> impl From<cavaco_regression::FitError> { value } };
const _: () = { fn pin(value: cavaco_regression::taguchi::TaguchiError) -> impl From<cavaco_regression::FitError> { value } };

const _: () = { use cavaco_regression::FitOptions; };
const _: () = { fn pin(value: &cavaco_regression::FitOptions) { if let cavaco_regression::FitOptions { confidence, replicate_variables, .. } = value { let fields = (confidence, replicate_variables); let _: (&cavaco_regression::Confidence, &Vec<String>) = fields; } } };
const _: () = { fn pin(this: cavaco_regression::FitOptions, confidence: cavaco_regression::Confidence) -> (cavaco_regression::FitOptions,) { let result = if true { (<cavaco_regression::FitOptions>::with_confidence(this, confidence),) } else { (this.with_confidence(confidence),) }; result } };
const _: () = { fn pin(this: cavaco_regression::FitOptions, names: impl IntoIterator<Item = impl Into<String>>) -> (cavaco_regression::FitOptions,) { let result = if true { (<cavaco_regression::FitOptions>::with_replicate_variables(this, names),) } else { (this.with_replicate_variables(names),) }; result } };
const _: () = { fn pin(value: cavaco_regression::FitOptions) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default + PartialEq { value } };

const _: () = { use cavaco_regression::Formula; };
const _: () = { fn pin(value: &cavaco_regression::Formula) { if let cavaco_regression::Formula { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::Formula) -> (&'s str,) { let result = if true { (<cavaco_regression::Formula>::response(this),) } else { (this.response(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::Formula) -> (Vec<&'s str>,) { let result = if true { (<cavaco_regression::Formula>::predictors(this),) } else { (this.predictors(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::Formula, name: &str) -> (bool,) { let result = if true { (<cavaco_regression::Formula>::is_forced_categorical(this, name),) } else { (this.is_forced_categorical(name),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::Formula, name: &str) -> (bool,) { let result = if true { (<cavaco_regression::Formula>::needs_numbers(this, name),) } else { (this.needs_numbers(name),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::Formula, new_name: impl Fn(&str) -> String) -> (cavaco_regression::Formula,) { let result = if true { (<cavaco_regression::Formula>::rename(this, new_name),) } else { (this.rename(new_name),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::Formula) -> (Vec<String>,) { let result = if true { (<cavaco_regression::Formula>::term_names(this),) } else { (this.term_names(),) }; result } };
const _: () = { fn pin(name: &str) -> (String,) { let result = (<cavaco_regression::Formula>::quote(name),); result } };
const _: () = { fn pin(value: cavaco_regression::Formula) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::str::FromStr<Err = cavaco_regression::FormulaError> + std::fmt::Display { value } };

const _: () = { use cavaco_regression::FormulaError; };
const _: () = { fn pin(value: &cavaco_regression::FormulaError) { if let cavaco_regression::FormulaError { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::FormulaError) -> (usize,) { let result = if true { (<cavaco_regression::FormulaError>::position(this),) } else { (this.position(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::FormulaError) -> (&'s str,) { let result = if true { (<cavaco_regression::FormulaError>::cause(this),) } else { (this.cause(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::FormulaError) -> (String,) { let result = if true { (<cavaco_regression::FormulaError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::FormulaError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + std::error::Error + std::fmt::Display { value } };
const _: () = { fn pin(value: cavaco_regression::factorial::FactorialError) -> impl From<cavaco_regression::FormulaError> { value } };

const _: () = { use cavaco_regression::Interval; };
const _: () = { fn pin(value: &cavaco_regression::Interval) { if let cavaco_regression::Interval { lower, upper, level } = value { let fields = (lower, upper, level); let _: (&f64, &f64, &f64) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::Interval, value: f64) -> (bool,) { let result = if true { (<cavaco_regression::Interval>::contains(this, value),) } else { (this.contains(value),) }; result } };
const _: () = { fn pin(value: cavaco_regression::Interval) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + serde::Serialize { value } };
const _: () = { fn pin<'de>(value: cavaco_regression::Interval) -> impl serde::Deserialize<'de> { value } };

const _: () = { use cavaco_regression::LackOfFit; };
const _: () = { fn pin(value: &cavaco_regression::LackOfFit) { if let cavaco_regression::LackOfFit { lack_of_fit, pure_error, .. } = value { let fields = (lack_of_fit, pure_error); let _: (&cavaco_regression::Variation, &cavaco_regression::Variation) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::LackOfFit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_regression::LinearFit; };
const _: () = { fn pin(value: &cavaco_regression::LinearFit) { if let cavaco_regression::LinearFit { .. } = value {} } };
const _: () = { fn pin(formula: &cavaco_regression::Formula, data: &cavaco_regression::Dataset) -> (Result<cavaco_regression::LinearFit, cavaco_regression::FitError>,) { let result = (<cavaco_regression::LinearFit>::new(formula, data),); result } };
const _: () = { fn pin(formula: &cavaco_regression::Formula, data: &cavaco_regression::Dataset, options: &cavaco_regression::FitOptions) -> (Result<cavaco_regression::LinearFit, cavaco_regression::FitError>,) { let result = (<cavaco_regression::LinearFit>::with_options(formula, data, options),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearFit) -> (&'s [cavaco_regression::Coefficient],) { let result = if true { (<cavaco_regression::LinearFit>::coefficients(this),) } else { (this.coefficients(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearFit, i: usize, j: usize) -> (Option<f64>,) { let result = if true { (<cavaco_regression::LinearFit>::covariance(this, i, j),) } else { (this.covariance(i, j),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearFit) -> (&'s [cavaco_regression::Aliased],) { let result = if true { (<cavaco_regression::LinearFit>::aliased(this),) } else { (this.aliased(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearFit) -> (&'s cavaco_regression::Summary,) { let result = if true { (<cavaco_regression::LinearFit>::summary(this),) } else { (this.summary(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearFit) -> (&'s cavaco_regression::Anova,) { let result = if true { (<cavaco_regression::LinearFit>::anova(this),) } else { (this.anova(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearFit) -> (Option<&'s cavaco_regression::LackOfFit>,) { let result = if true { (<cavaco_regression::LinearFit>::lack_of_fit(this),) } else { (this.lack_of_fit(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearFit) -> (&'s [cavaco_regression::Observation],) { let result = if true { (<cavaco_regression::LinearFit>::diagnostics(this),) } else { (this.diagnostics(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearFit) -> (Option<&'s cavaco_regression::BoxCox>,) { let result = if true { (<cavaco_regression::LinearFit>::box_cox(this),) } else { (this.box_cox(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearFit) -> (&'s cavaco_regression::LinearModel,) { let result = if true { (<cavaco_regression::LinearFit>::model(this),) } else { (this.model(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::LinearFit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_regression::LinearModel; };
const _: () = { fn pin(value: &cavaco_regression::LinearModel) { if let cavaco_regression::LinearModel { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearModel) -> (Vec<cavaco_regression::EquationTerm>,) { let result = if true { (<cavaco_regression::LinearModel>::equation(this),) } else { (this.equation(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearModel) -> (Option<Vec<cavaco_regression::EquationTerm>>,) { let result = if true { (<cavaco_regression::LinearModel>::natural_equation(this),) } else { (this.natural_equation(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearModel, settings: &[cavaco_regression::Setting], confidence: cavaco_regression::Confidence) -> (Result<cavaco_regression::Prediction, cavaco_regression::PredictError>,) { let result = if true { (<cavaco_regression::LinearModel>::predict(this, settings, confidence),) } else { (this.predict(settings, confidence),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearModel, confidence: cavaco_regression::Confidence) -> (cavaco_regression::Recipe,) { let result = if true { (<cavaco_regression::LinearModel>::recipe(this, confidence),) } else { (this.recipe(confidence),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearModel) -> (&'s cavaco_regression::Formula,) { let result = if true { (<cavaco_regression::LinearModel>::formula(this),) } else { (this.formula(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearModel) -> (&'s [cavaco_regression::Variable],) { let result = if true { (<cavaco_regression::LinearModel>::variables(this),) } else { (this.variables(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearModel) -> (Option<cavaco_regression::Transform>,) { let result = if true { (<cavaco_regression::LinearModel>::response_transform(this),) } else { (this.response_transform(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::LinearModel, value: f64) -> (Option<f64>,) { let result = if true { (<cavaco_regression::LinearModel>::to_original(this, value),) } else { (this.to_original(value),) }; result } };
const _: () = { fn pin(value: cavaco_regression::LinearModel) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize { value } };
const _: () = { fn pin<'de>(value: cavaco_regression::LinearModel) -> impl serde::Deserialize<'de> { value } };

const _: () = { use cavaco_regression::Observation; };
const _: () = { fn pin(value: &cavaco_regression::Observation) { if let cavaco_regression::Observation { measured, fitted, residual, leverage, standardised, studentised, cooks_distance, .. } = value { let fields = (measured, fitted, residual, leverage, standardised, studentised, cooks_distance); let _: (&f64, &f64, &f64, &f64, &Option<f64>, &Option<f64>, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::Observation) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_regression::PredictError; };
const _: () = { fn pin(value: &cavaco_regression::PredictError) { if let cavaco_regression::PredictError::WrongCount { expected, found } = value { let fields = (expected, found); let _: (&usize, &usize) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::PredictError) { if let cavaco_regression::PredictError::NotANumber { variable } = value { let fields = (variable,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::PredictError) { if let cavaco_regression::PredictError::UnknownLevel { variable, level, levels } = value { let fields = (variable, level, levels); let _: (&String, &String, &Vec<String>) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::PredictError) { if let cavaco_regression::PredictError::OutsideDomain { variable, expression, domain } = value { let fields = (variable, expression, domain); let _: (&String, &String, &cavaco_regression::Domain) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::PredictError) { if let cavaco_regression::PredictError::NotEstimable { aliased } = value { let fields = (aliased,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::PredictError) { if let cavaco_regression::PredictError::NoBackTransform { expression, value } = value { let fields = (expression, value); let _: (&String, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::PredictError) { if let cavaco_regression::PredictError::Overflow = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::PredictError) -> (String,) { let result = if true { (<cavaco_regression::PredictError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::PredictError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display { value } };
const _: () = { fn pin(value: cavaco_regression::factorial::FactorialError) -> impl From<cavaco_regression::PredictError> { value } };
const _: () = { fn pin(value: cavaco_regression::taguchi::TaguchiError) -> impl From<cavaco_regression::PredictError> { value } };

const _: () = { use cavaco_regression::Prediction; };
const _: () = { fn pin(value: &cavaco_regression::Prediction) { if let cavaco_regression::Prediction { mean, single, outside, leverage, truncated, .. } = value { let fields = (mean, single, outside, leverage, truncated); let _: (&cavaco_regression::Estimate, &Option<cavaco_regression::Interval>, &Vec<String>, &f64, &bool) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::Prediction) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::Random; };
const _: () = { fn pin(value: &cavaco_regression::Random) { if let cavaco_regression::Random { .. } = value {} } };
const _: () = { fn pin(seed: u64) -> (cavaco_regression::Random,) { let result = (<cavaco_regression::Random>::new(seed),); result } };
const _: () = { fn pin<'s>(this: &'s mut cavaco_regression::Random) -> (f64,) { let result = if true { (<cavaco_regression::Random>::uniform(this),) } else { (this.uniform(),) }; result } };
const _: () = { fn pin<'s>(this: &'s mut cavaco_regression::Random) -> (f64,) { let result = if true { (<cavaco_regression::Random>::normal(this),) } else { (this.normal(),) }; result } };
const _: () = { fn pin<'s>(this: &'s mut cavaco_regression::Random, count: usize) -> (usize,) { let result = if true { (<cavaco_regression::Random>::index(this, count),) } else { (this.index(count),) }; result } };
const _: () = { fn pin(value: cavaco_regression::Random) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_regression::Recipe; };
const _: () = { fn pin(value: &cavaco_regression::Recipe) { if let cavaco_regression::Recipe { terms, aliased, triangular_factor, margin, .. } = value { let fields = (terms, aliased, triangular_factor, margin); let _: (&Vec<(cavaco_regression::RecipeColumn, f64)>, &Vec<(cavaco_regression::RecipeColumn, Vec<f64>, f64)>, &Vec<Vec<f64>>, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::Recipe) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::RecipeColumn; };
const _: () = { fn pin(value: &cavaco_regression::RecipeColumn) { if let cavaco_regression::RecipeColumn { numbers, levels, .. } = value { let fields = (numbers, levels); let _: (&Vec<(usize, Option<cavaco_regression::Transform>, f64)>, &Vec<(usize, usize)>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::RecipeColumn) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default + PartialEq { value } };

const _: () = { use cavaco_regression::Setting; };
const _: () = { fn pin(value: &cavaco_regression::Setting) { if let cavaco_regression::Setting::Number(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::Setting) { if let cavaco_regression::Setting::Level(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::Setting) { match *value { cavaco_regression::Setting::Number { .. } => {} cavaco_regression::Setting::Level { .. } => {} } } };
const _: () = { fn pin(value: cavaco_regression::Setting) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::Summary; };
const _: () = { fn pin(value: &cavaco_regression::Summary) { if let cavaco_regression::Summary { observations, residual_df, residual_sd, r_squared, adjusted_r_squared, predicted_r_squared, press, f, p, centred, .. } = value { let fields = (observations, residual_df, residual_sd, r_squared, adjusted_r_squared, predicted_r_squared, press, f, p, centred); let _: (&usize, &usize, &Option<f64>, &f64, &Option<f64>, &Option<f64>, &Option<f64>, &Option<f64>, &Option<f64>, &bool) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::Summary) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_regression::Transform; };
const _: () = { fn pin(value: &cavaco_regression::Transform) { if let cavaco_regression::Transform::Log = value {} } };
const _: () = { fn pin(value: &cavaco_regression::Transform) { if let cavaco_regression::Transform::Log10 = value {} } };
const _: () = { fn pin(value: &cavaco_regression::Transform) { if let cavaco_regression::Transform::Sqrt = value {} } };
const _: () = { fn pin(value: &cavaco_regression::Transform) { if let cavaco_regression::Transform::Inverse = value {} } };
const _: () = { fn pin(value: &cavaco_regression::Transform) { if let cavaco_regression::Transform::Power(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(this: cavaco_regression::Transform, argument: &str) -> (String,) { let result = if true { (<cavaco_regression::Transform>::label(this, argument),) } else { (this.label(argument),) }; result } };
const _: () = { fn pin(value: cavaco_regression::Transform) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_regression::Validation; };
const _: () = { fn pin(value: &cavaco_regression::Validation) { if let cavaco_regression::Validation { root_mean_square, mean_absolute, largest, mean_relative, ratio_errors, .. } = value { let fields = (root_mean_square, mean_absolute, largest, mean_relative, ratio_errors); let _: (&f64, &f64, &f64, &Option<f64>, &Vec<Option<f64>>) = fields; } } };
const _: () = { fn pin(pairs: &[(f64, f64)]) -> (Option<cavaco_regression::Validation>,) { let result = (<cavaco_regression::Validation>::new(pairs),); result } };
const _: () = { fn pin(value: cavaco_regression::Validation) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::Variable; };
const _: () = { fn pin(value: &cavaco_regression::Variable) { if let cavaco_regression::Variable { name, kind, .. } = value { let fields = (name, kind); let _: (&String, &cavaco_regression::VariableKind) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::Variable) -> (&'s [String],) { let result = if true { (<cavaco_regression::Variable>::levels(this),) } else { (this.levels(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::Variable) -> (Option<cavaco_regression::Coding>,) { let result = if true { (<cavaco_regression::Variable>::coding(this),) } else { (this.coding(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::Variable) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize { value } };
const _: () = { fn pin<'de>(value: cavaco_regression::Variable) -> impl serde::Deserialize<'de> { value } };

const _: () = { use cavaco_regression::VariableKind; };
const _: () = { fn pin(value: &cavaco_regression::VariableKind) { if let cavaco_regression::VariableKind::Numeric { min, max, mean, coding } = value { let fields = (min, max, mean, coding); let _: (&f64, &f64, &f64, &Option<cavaco_regression::Coding>) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::VariableKind) { if let cavaco_regression::VariableKind::Categorical { levels } = value { let fields = (levels,); let _: (&Vec<String>,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::VariableKind) { match *value { cavaco_regression::VariableKind::Numeric { .. } => {} cavaco_regression::VariableKind::Categorical { .. } => {} } } };
const _: () = { fn pin(value: cavaco_regression::VariableKind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize { value } };
const _: () = { fn pin<'de>(value: cavaco_regression::VariableKind) -> impl serde::Deserialize<'de> { value } };

const _: () = { use cavaco_regression::Variation; };
const _: () = { fn pin(value: &cavaco_regression::Variation) { if let cavaco_regression::Variation { df, sum_of_squares, mean_square, f, p, .. } = value { let fields = (df, sum_of_squares, mean_square, f, p); let _: (&usize, &f64, &Option<f64>, &Option<f64>, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::Variation) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_regression::censored; };

const _: () = { use cavaco_regression::censored::CensoredError; };
const _: () = { fn pin(value: &cavaco_regression::censored::CensoredError) { if let cavaco_regression::censored::CensoredError::Design(field0) = value { let fields = (field0,); let _: (&cavaco_regression::FitError,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::censored::CensoredError) { if let cavaco_regression::censored::CensoredError::NoIntercept = value {} } };
const _: () = { fn pin(value: &cavaco_regression::censored::CensoredError) { if let cavaco_regression::censored::CensoredError::InvalidColumns = value {} } };
const _: () = { fn pin(value: &cavaco_regression::censored::CensoredError) { if let cavaco_regression::censored::CensoredError::InvalidLife { row } = value { let fields = (row,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::censored::CensoredError) { if let cavaco_regression::censored::CensoredError::NoFailure = value {} } };
const _: () = { fn pin(value: &cavaco_regression::censored::CensoredError) { if let cavaco_regression::censored::CensoredError::NoSurvivor = value {} } };
const _: () = { fn pin(value: &cavaco_regression::censored::CensoredError) { if let cavaco_regression::censored::CensoredError::NoScatter = value {} } };
const _: () = { fn pin(value: &cavaco_regression::censored::CensoredError) { if let cavaco_regression::censored::CensoredError::Aliased { term } = value { let fields = (term,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::censored::CensoredError) { if let cavaco_regression::censored::CensoredError::Unbounded { term } = value { let fields = (term,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::censored::CensoredError) { if let cavaco_regression::censored::CensoredError::NotConverged = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredError) -> (String,) { let result = if true { (<cavaco_regression::censored::CensoredError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::censored::CensoredError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display + From<cavaco_regression::FitError> { value } };

const _: () = { use cavaco_regression::censored::CensoredFit; };
const _: () = { fn pin(value: &cavaco_regression::censored::CensoredFit) { if let cavaco_regression::censored::CensoredFit { .. } = value {} } };
const _: () = { fn pin(distribution: cavaco_regression::censored::Distribution, lives: &[cavaco_regression::censored::Lifetime], weights: Option<&[f64]>, columns: &[Vec<f64>], confidence: cavaco_regression::Confidence) -> (Result<cavaco_regression::censored::CensoredFit, cavaco_regression::censored::CensoredError>,) { let result = (<cavaco_regression::censored::CensoredFit>::from_columns(distribution, lives, weights, columns, confidence),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredFit) -> (&'s [cavaco_regression::Estimate],) { let result = if true { (<cavaco_regression::censored::CensoredFit>::coefficients(this),) } else { (this.coefficients(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredFit, i: usize, j: usize) -> (f64,) { let result = if true { (<cavaco_regression::censored::CensoredFit>::covariance(this, i, j),) } else { (this.covariance(i, j),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredFit) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_regression::censored::CensoredFit>::scale(this),) } else { (this.scale(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredFit) -> (f64,) { let result = if true { (<cavaco_regression::censored::CensoredFit>::log_likelihood(this),) } else { (this.log_likelihood(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredFit) -> (Option<f64>,) { let result = if true { (<cavaco_regression::censored::CensoredFit>::aicc(this),) } else { (this.aicc(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredFit) -> (f64,) { let result = if true { (<cavaco_regression::censored::CensoredFit>::observations(this),) } else { (this.observations(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredFit) -> (f64,) { let result = if true { (<cavaco_regression::censored::CensoredFit>::failures(this),) } else { (this.failures(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredFit, confidence: cavaco_regression::Confidence) -> (f64,) { let result = if true { (<cavaco_regression::censored::CensoredFit>::multiplier(this, confidence),) } else { (this.multiplier(confidence),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredFit) -> (cavaco_regression::censored::Stop,) { let result = if true { (<cavaco_regression::censored::CensoredFit>::stop(this),) } else { (this.stop(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::censored::CensoredFit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::censored::CensoredModel; };
const _: () = { fn pin(value: &cavaco_regression::censored::CensoredModel) { if let cavaco_regression::censored::CensoredModel { .. } = value {} } };
const _: () = { fn pin(distribution: cavaco_regression::censored::Distribution, formula: &cavaco_regression::Formula, data: &cavaco_regression::Dataset, lives: &[cavaco_regression::censored::Lifetime], weights: Option<&[f64]>, confidence: cavaco_regression::Confidence) -> (Result<(cavaco_regression::censored::CensoredModel, cavaco_regression::censored::CensoredFit), cavaco_regression::censored::CensoredError>,) { let result = (<cavaco_regression::censored::CensoredModel>::fit(distribution, formula, data, lives, weights, confidence),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredModel) -> (cavaco_regression::censored::Distribution,) { let result = if true { (<cavaco_regression::censored::CensoredModel>::distribution(this),) } else { (this.distribution(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredModel) -> (&'s cavaco_regression::LinearModel,) { let result = if true { (<cavaco_regression::censored::CensoredModel>::location(this),) } else { (this.location(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredModel) -> (impl Iterator<Item = &'s str>,) { let result = if true { (<cavaco_regression::censored::CensoredModel>::coefficient_names(this),) } else { (this.coefficient_names(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredModel, settings: &[cavaco_regression::Setting], confidence: cavaco_regression::Confidence) -> (Result<cavaco_regression::censored::LifeDistribution, cavaco_regression::PredictError>,) { let result = if true { (<cavaco_regression::censored::CensoredModel>::at(this, settings, confidence),) } else { (this.at(settings, confidence),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::CensoredModel, settings: &[cavaco_regression::Setting], confidence: cavaco_regression::Confidence) -> (Result<cavaco_regression::Prediction, cavaco_regression::PredictError>,) { let result = if true { (<cavaco_regression::censored::CensoredModel>::predict(this, settings, confidence),) } else { (this.predict(settings, confidence),) }; result } };
const _: () = { fn pin(value: cavaco_regression::censored::CensoredModel) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize { value } };
const _: () = { fn pin<'de>(value: cavaco_regression::censored::CensoredModel) -> impl serde::Deserialize<'de> { value } };

const _: () = { use cavaco_regression::censored::Distribution; };
const _: () = { assert!(cavaco_regression::censored::Distribution::Weibull as i128 == 0); };
const _: () = { assert!(cavaco_regression::censored::Distribution::Lognormal as i128 == 1); };
const _: () = { assert!(cavaco_regression::censored::Distribution::Normal as i128 == 2); };
const _: () = { fn pin(this: cavaco_regression::censored::Distribution) -> (bool,) { let result = if true { (<cavaco_regression::censored::Distribution>::is_logarithmic(this),) } else { (this.is_logarithmic(),) }; result } };
const _: () = { fn pin(this: cavaco_regression::censored::Distribution, failed: f64) -> (f64,) { let result = if true { (<cavaco_regression::censored::Distribution>::score(this, failed),) } else { (this.score(failed),) }; result } };
const _: () = { fn pin(value: cavaco_regression::censored::Distribution) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq + serde::Serialize + std::fmt::Display { value } };
const _: () = { fn pin<'de>(value: cavaco_regression::censored::Distribution) -> impl serde::Deserialize<'de> { value } };

const _: () = { use cavaco_regression::censored::LifeDistribution; };
const _: () = { fn pin(value: &cavaco_regression::censored::LifeDistribution) { if let cavaco_regression::censored::LifeDistribution { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::LifeDistribution) -> (cavaco_regression::censored::Distribution,) { let result = if true { (<cavaco_regression::censored::LifeDistribution>::distribution(this),) } else { (this.distribution(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::LifeDistribution) -> (&'s [String],) { let result = if true { (<cavaco_regression::censored::LifeDistribution>::outside(this),) } else { (this.outside(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::LifeDistribution, life: f64) -> (f64,) { let result = if true { (<cavaco_regression::censored::LifeDistribution>::score(this, life),) } else { (this.score(life),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::LifeDistribution, score: f64) -> (f64,) { let result = if true { (<cavaco_regression::censored::LifeDistribution>::life_at_score(this, score),) } else { (this.life_at_score(score),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::LifeDistribution, age: f64) -> (f64,) { let result = if true { (<cavaco_regression::censored::LifeDistribution>::reliability(this, age),) } else { (this.reliability(age),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::LifeDistribution, failed: f64) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_regression::censored::LifeDistribution>::quantile(this, failed),) } else { (this.quantile(failed),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::LifeDistribution) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_regression::censored::LifeDistribution>::mean(this),) } else { (this.mean(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::censored::LifeDistribution, age: impl Fn(&cavaco_regression::censored::LifeDistribution) -> Option<f64>) -> (Option<cavaco_regression::Estimate>,) { let result = if true { (<cavaco_regression::censored::LifeDistribution>::derived(this, age),) } else { (this.derived(age),) }; result } };
const _: () = { fn pin(value: cavaco_regression::censored::LifeDistribution) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::censored::Lifetime; };
const _: () = { fn pin(value: &cavaco_regression::censored::Lifetime) { if let cavaco_regression::censored::Lifetime::Exact(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::censored::Lifetime) { if let cavaco_regression::censored::Lifetime::Above(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::censored::Lifetime) { if let cavaco_regression::censored::Lifetime::Below(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::censored::Lifetime) { if let cavaco_regression::censored::Lifetime::Between(field0, field1) = value { let fields = (field0, field1); let _: (&f64, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::censored::Lifetime) { match *value { cavaco_regression::censored::Lifetime::Exact { .. } => {} cavaco_regression::censored::Lifetime::Above { .. } => {} cavaco_regression::censored::Lifetime::Below { .. } => {} cavaco_regression::censored::Lifetime::Between { .. } => {} } } };
const _: () = { fn pin(this: cavaco_regression::censored::Lifetime) -> ((f64, f64),) { let result = if true { (<cavaco_regression::censored::Lifetime>::bounds(this),) } else { (this.bounds(),) }; result } };
const _: () = { fn pin(this: cavaco_regression::censored::Lifetime) -> (bool,) { let result = if true { (<cavaco_regression::censored::Lifetime>::has_failed(this),) } else { (this.has_failed(),) }; result } };
const _: () = { fn pin(this: cavaco_regression::censored::Lifetime, function: impl Fn(f64) -> f64) -> (cavaco_regression::censored::Lifetime,) { let result = if true { (<cavaco_regression::censored::Lifetime>::map(this, function),) } else { (this.map(function),) }; result } };
const _: () = { fn pin(this: cavaco_regression::censored::Lifetime) -> (f64,) { let result = if true { (<cavaco_regression::censored::Lifetime>::typical(this),) } else { (this.typical(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::censored::Lifetime) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_regression::censored::Stop; };
const _: () = { fn pin(value: &cavaco_regression::censored::Stop) { if let cavaco_regression::censored::Stop::Converged { iterations } = value { let fields = (iterations,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::censored::Stop) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_regression::factorial; };

const _: () = { use cavaco_regression::factorial::Alias; };
const _: () = { fn pin(value: &cavaco_regression::factorial::Alias) { if let cavaco_regression::factorial::Alias { term, order, weight, .. } = value { let fields = (term, order, weight); let _: (&String, &usize, &f64) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::factorial::Alias) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + std::fmt::Display { value } };

const _: () = { use cavaco_regression::factorial::Curvature; };
const _: () = { fn pin(value: &cavaco_regression::factorial::Curvature) { if let cavaco_regression::factorial::Curvature { term, estimate, t, p, significant, sum_of_squares, .. } = value { let fields = (term, estimate, t, p, significant, sum_of_squares); let _: (&String, &cavaco_regression::Estimate, &Option<f64>, &Option<f64>, &Option<bool>, &f64) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::factorial::Curvature) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { value } };

const _: () = { use cavaco_regression::factorial::Design; };
const _: () = { fn pin(value: &cavaco_regression::factorial::Design) { if let cavaco_regression::factorial::Design { layout, corners, fewest_replicates, most_replicates, centre_points, blocks, generators, defining_relation, resolution, alias_order, .. } = value { let fields = (layout, corners, fewest_replicates, most_replicates, centre_points, blocks, generators, defining_relation, resolution, alias_order); let _: (&cavaco_regression::factorial::Layout, &usize, &usize, &usize, &usize, &Vec<String>, &Vec<cavaco_regression::factorial::Generator>, &Vec<cavaco_regression::factorial::Alias>, &Option<usize>, &usize) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::Design) -> (bool,) { let result = if true { (<cavaco_regression::factorial::Design>::is_balanced(this),) } else { (this.is_balanced(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::Design) -> (bool,) { let result = if true { (<cavaco_regression::factorial::Design>::is_replicated(this),) } else { (this.is_replicated(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::Design) -> (bool,) { let result = if true { (<cavaco_regression::factorial::Design>::lists_whole_defining_relation(this),) } else { (this.lists_whole_defining_relation(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::factorial::Design) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { value } };

const _: () = { use cavaco_regression::factorial::Effect; };
const _: () = { fn pin(value: &cavaco_regression::factorial::Effect) { if let cavaco_regression::factorial::Effect { term, factors, estimate, t, p, significant, sum_of_squares, aliases, partial_aliases, standardised, half_normal_score, .. } = value { let fields = (term, factors, estimate, t, p, significant, sum_of_squares, aliases, partial_aliases, standardised, half_normal_score); let _: (&String, &Vec<String>, &cavaco_regression::Estimate, &Option<f64>, &Option<f64>, &Option<bool>, &f64, &Vec<cavaco_regression::factorial::Alias>, &Vec<cavaco_regression::factorial::Alias>, &f64, &f64) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::factorial::Effect) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { value } };

const _: () = { use cavaco_regression::factorial::ErrorEstimate; };
const _: () = { fn pin(value: &cavaco_regression::factorial::ErrorEstimate) { if let cavaco_regression::factorial::ErrorEstimate { standard_error, df, critical_t, margin, lenth, .. } = value { let fields = (standard_error, df, critical_t, margin, lenth); let _: (&f64, &f64, &f64, &f64, &Option<cavaco_regression::factorial::Lenth>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::factorial::ErrorEstimate) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq { value } };

const _: () = { use cavaco_regression::factorial::Experiment; };
const _: () = { fn pin(value: &cavaco_regression::factorial::Experiment) { if let cavaco_regression::factorial::Experiment { .. } = value {} } };
const _: () = { fn pin(response: impl Into<String>, values: impl IntoIterator<Item = f64>) -> (cavaco_regression::factorial::Experiment,) { let result = (<cavaco_regression::factorial::Experiment>::new(response, values),); result } };
const _: () = { fn pin(this: cavaco_regression::factorial::Experiment, name: impl Into<String>, values: impl IntoIterator<Item = f64>) -> (cavaco_regression::factorial::Experiment,) { let result = if true { (<cavaco_regression::factorial::Experiment>::with_numbers(this, name, values),) } else { (this.with_numbers(name, values),) }; result } };
const _: () = { fn pin(this: cavaco_regression::factorial::Experiment, name: impl Into<String>, labels: impl IntoIterator<Item = impl Into<String>>) -> (cavaco_regression::factorial::Experiment,) { let result = if true { (<cavaco_regression::factorial::Experiment>::with_labels(this, name, labels),) } else { (this.with_labels(name, labels),) }; result } };
const _: () = { fn pin(this: cavaco_regression::factorial::Experiment, name: impl Into<String>, labels: impl IntoIterator<Item = impl Into<String>>) -> (cavaco_regression::factorial::Experiment,) { let result = if true { (<cavaco_regression::factorial::Experiment>::with_blocks(this, name, labels),) } else { (this.with_blocks(name, labels),) }; result } };
const _: () = { fn pin(value: cavaco_regression::factorial::Experiment) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug { value } };

const _: () = { use cavaco_regression::factorial::Factor; };
const _: () = { fn pin(value: &cavaco_regression::factorial::Factor) { if let cavaco_regression::factorial::Factor { name, levels, .. } = value { let fields = (name, levels); let _: (&String, &cavaco_regression::factorial::Levels) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::Factor, level: cavaco_regression::factorial::Level) -> (String,) { let result = if true { (<cavaco_regression::factorial::Factor>::label(this, level),) } else { (this.label(level),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::Factor) -> (Option<cavaco_regression::Coding>,) { let result = if true { (<cavaco_regression::factorial::Factor>::coding(this),) } else { (this.coding(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::Factor) -> (Option<f64>,) { let result = if true { (<cavaco_regression::factorial::Factor>::rounded_centre(this),) } else { (this.rounded_centre(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::factorial::Factor) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { value } };

const _: () = { use cavaco_regression::factorial::FactorialError; };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::NoRuns = value {} } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::FactorCount { count } = value { let fields = (count,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::RepeatedColumn { column } = value { let fields = (column,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::NotFinite { column, row } = value { let fields = (column, row); let _: (&String, &usize) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::ConstantFactor { factor, level } = value { let fields = (factor, level); let _: (&String, &String) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::NotTwoLevels { factor, levels } = value { let fields = (factor, levels); let _: (&String, &Vec<String>) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::NeitherCornerNorCentre { factor, levels, other, row } = value { let fields = (factor, levels, other, row); let _: (&String, &Vec<String>, &String, &usize) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::UnknownFactor { factor, available } = value { let fields = (factor, available); let _: (&String, &Vec<String>) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::PowerTerm { term } = value { let fields = (term,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::AliasedTerm { term, earlier } = value { let fields = (term, earlier); let _: (&String, &String) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::InseparableTerm { term } = value { let fields = (term,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::TooManyTerms { limit } = value { let fields = (limit,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::NoTerms = value {} } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::Formula(field0) = value { let fields = (field0,); let _: (&cavaco_regression::FormulaError,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::Fit(field0) = value { let fields = (field0,); let _: (&cavaco_regression::FitError,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialError) { if let cavaco_regression::factorial::FactorialError::Predict(field0) = value { let fields = (field0,); let _: (&cavaco_regression::PredictError,) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialError) -> (String,) { let result = if true { (<cavaco_regression::factorial::FactorialError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::factorial::FactorialError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display + From<cavaco_regression::FormulaError> + From<cavaco_regression::FitError> + From<cavaco_regression::PredictError> { value } };

const _: () = { use cavaco_regression::factorial::FactorialFit; };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialFit) { if let cavaco_regression::factorial::FactorialFit { .. } = value {} } };
const _: () = { fn pin(experiment: &cavaco_regression::factorial::Experiment) -> (Result<cavaco_regression::factorial::FactorialFit, cavaco_regression::factorial::FactorialError>,) { let result = (<cavaco_regression::factorial::FactorialFit>::new(experiment),); result } };
const _: () = { fn pin(experiment: &cavaco_regression::factorial::Experiment, options: &cavaco_regression::factorial::FactorialOptions) -> (Result<cavaco_regression::factorial::FactorialFit, cavaco_regression::factorial::FactorialError>,) { let result = (<cavaco_regression::factorial::FactorialFit>::with_options(experiment, options),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (&'s cavaco_regression::factorial::Design,) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::design(this),) } else { (this.design(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (&'s [cavaco_regression::factorial::Factor],) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::factors(this),) } else { (this.factors(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (&'s [cavaco_regression::factorial::Run],) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::runs(this),) } else { (this.runs(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (cavaco_regression::Estimate,) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::intercept(this),) } else { (this.intercept(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (&'s [cavaco_regression::factorial::Effect],) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::effects(this),) } else { (this.effects(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (Option<&'s cavaco_regression::factorial::Curvature>,) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::curvature(this),) } else { (this.curvature(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (Result<cavaco_regression::factorial::ErrorEstimate, cavaco_regression::factorial::Untestable>,) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::error_estimate(this),) } else { (this.error_estimate(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (&'s [cavaco_regression::factorial::LostEffect],) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::confounded_with_blocks(this),) } else { (this.confounded_with_blocks(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (&'s [cavaco_regression::factorial::LostEffect],) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::inseparable(this),) } else { (this.inseparable(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (&'s cavaco_regression::LinearFit,) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::linear_fit(this),) } else { (this.linear_fit(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (&'s cavaco_regression::LinearModel,) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::model(this),) } else { (this.model(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (Vec<cavaco_regression::EquationTerm>,) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::coded_equation(this),) } else { (this.coded_equation(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit) -> (Option<Vec<cavaco_regression::EquationTerm>>,) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::natural_equation(this),) } else { (this.natural_equation(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit, levels: &[(&str, cavaco_regression::factorial::Level)]) -> (Result<cavaco_regression::Estimate, cavaco_regression::factorial::FactorialError>,) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::mean_at(this, levels),) } else { (this.mean_at(levels),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::FactorialFit, levels: &[(&str, cavaco_regression::factorial::Level)]) -> (Result<Option<f64>, cavaco_regression::factorial::FactorialError>,) { let result = if true { (<cavaco_regression::factorial::FactorialFit>::centre_mean(this, levels),) } else { (this.centre_mean(levels),) }; result } };
const _: () = { fn pin(value: cavaco_regression::factorial::FactorialFit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_regression::factorial::FactorialOptions; };
const _: () = { fn pin(value: &cavaco_regression::factorial::FactorialOptions) { if let cavaco_regression::factorial::FactorialOptions { confidence, terms, .. } = value { let fields = (confidence, terms); let _: (&cavaco_regression::Confidence, &cavaco_regression::factorial::Terms) = fields; } } };
const _: () = { fn pin(this: cavaco_regression::factorial::FactorialOptions, confidence: cavaco_regression::Confidence) -> (cavaco_regression::factorial::FactorialOptions,) { let result = if true { (<cavaco_regression::factorial::FactorialOptions>::with_confidence(this, confidence),) } else { (this.with_confidence(confidence),) }; result } };
const _: () = { fn pin(this: cavaco_regression::factorial::FactorialOptions, terms: cavaco_regression::factorial::Terms) -> (cavaco_regression::factorial::FactorialOptions,) { let result = if true { (<cavaco_regression::factorial::FactorialOptions>::with_terms(this, terms),) } else { (this.with_terms(terms),) }; result } };
const _: () = { fn pin(value: cavaco_regression::factorial::FactorialOptions) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default + PartialEq { value } };

const _: () = { use cavaco_regression::factorial::Generator; };
const _: () = { fn pin(value: &cavaco_regression::factorial::Generator) { if let cavaco_regression::factorial::Generator { factor, product, .. } = value { let fields = (factor, product); let _: (&String, &cavaco_regression::factorial::Alias) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::factorial::Generator) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + std::fmt::Display { value } };

const _: () = { use cavaco_regression::factorial::Layout; };
const _: () = { fn pin(value: &cavaco_regression::factorial::Layout) { if let cavaco_regression::factorial::Layout::Full = value {} } };
const _: () = { fn pin(value: &cavaco_regression::factorial::Layout) { if let cavaco_regression::factorial::Layout::Fractional = value {} } };
const _: () = { fn pin(value: &cavaco_regression::factorial::Layout) { if let cavaco_regression::factorial::Layout::Incomplete { missing_corners } = value { let fields = (missing_corners,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::Layout) { if let cavaco_regression::factorial::Layout::OrthogonalArray = value {} } };
const _: () = { fn pin(value: &cavaco_regression::factorial::Layout) { if let cavaco_regression::factorial::Layout::Irregular = value {} } };
const _: () = { fn pin(value: cavaco_regression::factorial::Layout) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { value } };

const _: () = { use cavaco_regression::factorial::Lenth; };
const _: () = { fn pin(value: &cavaco_regression::factorial::Lenth) { if let cavaco_regression::factorial::Lenth { simultaneous_t, simultaneous_margin, few_effects, non_orthogonal, .. } = value { let fields = (simultaneous_t, simultaneous_margin, few_effects, non_orthogonal); let _: (&f64, &f64, &bool, &bool) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::factorial::Lenth) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq { value } };

const _: () = { use cavaco_regression::factorial::Level; };
const _: () = { assert!(cavaco_regression::factorial::Level::Low as i128 == 0); };
const _: () = { assert!(cavaco_regression::factorial::Level::High as i128 == 1); };
const _: () = { fn pin(value: &cavaco_regression::factorial::Level) { match *value { cavaco_regression::factorial::Level::Low { .. } => {} cavaco_regression::factorial::Level::High { .. } => {} } } };
const _: () = { const fn pin() -> ([cavaco_regression::factorial::Level; 2],) { let value = (const { <cavaco_regression::factorial::Level>::BOTH },); value } };
const _: () = { fn pin(this: cavaco_regression::factorial::Level) -> (f64,) { let result = if true { (<cavaco_regression::factorial::Level>::coded(this),) } else { (this.coded(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::factorial::Level) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { value } };

const _: () = { use cavaco_regression::factorial::Levels; };
const _: () = { fn pin(value: &cavaco_regression::factorial::Levels) { if let cavaco_regression::factorial::Levels::Numbers { low, high, centre } = value { let fields = (low, high, centre); let _: (&f64, &f64, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::Levels) { if let cavaco_regression::factorial::Levels::Labels { low, high } = value { let fields = (low, high); let _: (&String, &String) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::Levels) { match *value { cavaco_regression::factorial::Levels::Numbers { .. } => {} cavaco_regression::factorial::Levels::Labels { .. } => {} } } };
const _: () = { fn pin(value: cavaco_regression::factorial::Levels) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { value } };

const _: () = { use cavaco_regression::factorial::LostEffect; };
const _: () = { fn pin(value: &cavaco_regression::factorial::LostEffect) { if let cavaco_regression::factorial::LostEffect { term, aliases, .. } = value { let fields = (term, aliases); let _: (&String, &Vec<cavaco_regression::factorial::Alias>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::factorial::LostEffect) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { value } };

const _: () = { use cavaco_regression::factorial::Run; };
const _: () = { fn pin(value: &cavaco_regression::factorial::Run) { if let cavaco_regression::factorial::Run { response, coded, is_centre, block, .. } = value { let fields = (response, coded, is_centre, block); let _: (&f64, &Vec<i8>, &bool, &usize) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::factorial::Run) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { value } };

const _: () = { use cavaco_regression::factorial::Terms; };
const _: () = { fn pin(value: &cavaco_regression::factorial::Terms) { if let cavaco_regression::factorial::Terms::Estimable = value {} } };
const _: () = { fn pin(value: &cavaco_regression::factorial::Terms) { if let cavaco_regression::factorial::Terms::UpToOrder(field0) = value { let fields = (field0,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::factorial::Terms) { if let cavaco_regression::factorial::Terms::Listed(field0) = value { let fields = (field0,); let _: (&Vec<String>,) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::factorial::Terms) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { value } };

const _: () = { use cavaco_regression::factorial::Untestable; };
const _: () = { assert!(cavaco_regression::factorial::Untestable::TooFewEffects as i128 == 0); };
const _: () = { assert!(cavaco_regression::factorial::Untestable::ZeroPseudoError as i128 == 1); };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::factorial::Untestable) -> (String,) { let result = if true { (<cavaco_regression::factorial::Untestable>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::factorial::Untestable) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_regression::half_normal_scores; };
const _: () = { fn pin(count: usize) -> (Vec<f64>,) { let result = (cavaco_regression::half_normal_scores(count),); result } };

const _: () = { use cavaco_regression::normal_scores; };
const _: () = { fn pin(count: usize) -> (Vec<f64>,) { let result = (cavaco_regression::normal_scores(count),); result } };

const _: () = { use cavaco_regression::optimise; };

const _: () = { use cavaco_regression::optimise::Band; };
const _: () = { fn pin(value: &cavaco_regression::optimise::Band) { if let cavaco_regression::optimise::Band { .. } = value {} } };
const _: () = { fn pin(model: &cavaco_regression::LinearModel, bound: cavaco_regression::optimise::Bound, confidence: cavaco_regression::Confidence) -> (Option<cavaco_regression::optimise::Band>,) { let result = (<cavaco_regression::optimise::Band>::new(model, bound, confidence),); result } };
const _: () = { fn pin(model: &cavaco_regression::LinearModel) -> (cavaco_regression::optimise::Band,) { let result = (<cavaco_regression::optimise::Band>::mean(model),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::optimise::Band, settings: &[cavaco_regression::Setting]) -> (Option<[f64; 3]>,) { let result = if true { (<cavaco_regression::optimise::Band>::at(this, settings),) } else { (this.at(settings),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::optimise::Band, settings: &[cavaco_regression::Setting], position: usize, range: (f64, f64), target: f64) -> (Result<cavaco_regression::optimise::Inversion, cavaco_regression::PredictError>,) { let result = if true { (<cavaco_regression::optimise::Band>::solve(this, settings, position, range, target),) } else { (this.solve(settings, position, range, target),) }; result } };
const _: () = { fn pin(value: cavaco_regression::optimise::Band) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_regression::optimise::Bound; };
const _: () = { assert!(cavaco_regression::optimise::Bound::Mean as i128 == 0); };
const _: () = { assert!(cavaco_regression::optimise::Bound::Confidence as i128 == 1); };
const _: () = { assert!(cavaco_regression::optimise::Bound::Prediction as i128 == 2); };
const _: () = { fn pin(value: cavaco_regression::optimise::Bound) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_regression::optimise::Conflict; };
const _: () = { fn pin(value: &cavaco_regression::optimise::Conflict) { if let cavaco_regression::optimise::Conflict { limits, alone, together, .. } = value { let fields = (limits, alone, together); let _: (&Vec<usize>, &Vec<Option<f64>>, &Vec<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::optimise::Conflict) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::optimise::Expression; };
const _: () = { fn pin(value: &cavaco_regression::optimise::Expression) { if let cavaco_regression::optimise::Expression { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::optimise::Expression) -> (&'s [String],) { let result = if true { (<cavaco_regression::optimise::Expression>::names(this),) } else { (this.names(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::optimise::Expression, named: &(dyn Fn(usize) -> f64)) -> (Option<f64>,) { let result = if true { (<cavaco_regression::optimise::Expression>::value(this, named),) } else { (this.value(named),) }; result } };
const _: () = { fn pin(value: cavaco_regression::optimise::Expression) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + std::str::FromStr<Err = cavaco_regression::optimise::ExpressionError> { value } };

const _: () = { use cavaco_regression::optimise::ExpressionError; };
const _: () = { fn pin(value: &cavaco_regression::optimise::ExpressionError) { if let cavaco_regression::optimise::ExpressionError { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::optimise::ExpressionError) -> (String,) { let result = if true { (<cavaco_regression::optimise::ExpressionError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::optimise::ExpressionError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_regression::optimise::Inversion; };
const _: () = { fn pin(value: &cavaco_regression::optimise::Inversion) { if let cavaco_regression::optimise::Inversion { solutions, reachable, everywhere, .. } = value { let fields = (solutions, reachable, everywhere); let _: (&Vec<cavaco_regression::optimise::Solution>, &(f64, f64), &bool) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::optimise::Inversion) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::optimise::Optimum; };
const _: () = { fn pin(value: &cavaco_regression::optimise::Optimum) { if let cavaco_regression::optimise::Optimum { alternative, point, objective, binding, converged, .. } = value { let fields = (alternative, point, objective, binding, converged); let _: (&usize, &Vec<f64>, &f64, &Vec<usize>, &bool) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::optimise::Optimum) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::optimise::Problem; };
const _: () = { fn pin<'a>(value: &cavaco_regression::optimise::Problem<'a>) { if let cavaco_regression::optimise::Problem { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::optimise::Problem<'_>) -> (Option<cavaco_regression::optimise::Conflict>,) { let result = if true { (<cavaco_regression::optimise::Problem<'_>>::conflict(this),) } else { (this.conflict(),) }; result } };
const _: () = { fn pin<'a>(ranges: &'a [(f64, f64)], alternatives: usize, evaluate: &'a (dyn Fn(usize, &[f64]) -> Option<cavaco_regression::optimise::Trial> + 'a)) -> (cavaco_regression::optimise::Problem<'a>,) { let result = (<cavaco_regression::optimise::Problem<'a>>::new(ranges, alternatives, evaluate),); result } };
const _: () = { fn pin<'a, 's>(this: &'s cavaco_regression::optimise::Problem<'a>) -> (Option<cavaco_regression::optimise::Optimum>,) { let result = if true { (<cavaco_regression::optimise::Problem<'a>>::maximise(this),) } else { (this.maximise(),) }; result } };
const _: () = { fn pin<'a>(value: cavaco_regression::optimise::Problem<'a>) -> impl Unpin + Clone + Copy { value } };

const _: () = { use cavaco_regression::optimise::Solution; };
const _: () = { fn pin(value: &cavaco_regression::optimise::Solution) { if let cavaco_regression::optimise::Solution { value, lower, upper, .. } = value { let fields = (value, lower, upper); let _: (&f64, &Option<f64>, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::optimise::Solution) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_regression::optimise::Trial; };
const _: () = { fn pin(value: &cavaco_regression::optimise::Trial) { if let cavaco_regression::optimise::Trial { .. } = value {} } };
const _: () = { fn pin(objective: f64, excesses: Vec<f64>) -> (cavaco_regression::optimise::Trial,) { let result = (<cavaco_regression::optimise::Trial>::new(objective, excesses),); result } };
const _: () = { fn pin(value: cavaco_regression::optimise::Trial) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::percentile_interval; };
const _: () = { fn pin(values: Vec<f64>, confidence: cavaco_regression::Confidence) -> (Option<cavaco_regression::Interval>,) { let result = (cavaco_regression::percentile_interval(values, confidence),); result } };

const _: () = { use cavaco_regression::plan; };

const _: () = { use cavaco_regression::plan::Design; };
const _: () = { fn pin(value: &cavaco_regression::plan::Design) { if let cavaco_regression::plan::Design::TwoLevel { factors, runs } = value { let fields = (factors, runs); let _: (&usize, &Option<usize>) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::plan::Design) { if let cavaco_regression::plan::Design::CentralComposite { factors, runs, alpha } = value { let fields = (factors, runs, alpha); let _: (&usize, &Option<usize>, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::plan::Design) { if let cavaco_regression::plan::Design::BoxBehnken { factors } = value { let fields = (factors,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::plan::Design) { if let cavaco_regression::plan::Design::Full { levels } = value { let fields = (levels,); let _: (&Vec<usize>,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::plan::Design) { if let cavaco_regression::plan::Design::Array { levels, runs } = value { let fields = (levels, runs); let _: (&Vec<usize>, &Option<usize>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::plan::Design) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::plan::Plan; };
const _: () = { fn pin(value: &cavaco_regression::plan::Plan) { if let cavaco_regression::plan::Plan { .. } = value {} } };
const _: () = { fn pin(design: &cavaco_regression::plan::Design, options: &cavaco_regression::plan::PlanOptions) -> (Result<cavaco_regression::plan::Plan, cavaco_regression::plan::PlanError>,) { let result = (<cavaco_regression::plan::Plan>::new(design, options),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::plan::Plan) -> (&'s [cavaco_regression::plan::Run],) { let result = if true { (<cavaco_regression::plan::Plan>::runs(this),) } else { (this.runs(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::plan::Plan) -> (Option<usize>,) { let result = if true { (<cavaco_regression::plan::Plan>::resolution(this),) } else { (this.resolution(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::plan::Plan) -> (Option<usize>,) { let result = if true { (<cavaco_regression::plan::Plan>::confounded_order(this),) } else { (this.confounded_order(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::plan::Plan) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::plan::PlanError; };
const _: () = { fn pin(value: &cavaco_regression::plan::PlanError) { if let cavaco_regression::plan::PlanError { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::plan::PlanError) -> (String,) { let result = if true { (<cavaco_regression::plan::PlanError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::plan::PlanError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_regression::plan::PlanOptions; };
const _: () = { fn pin(value: &cavaco_regression::plan::PlanOptions) { if let cavaco_regression::plan::PlanOptions { centre_points, replicates, blocks, seed, .. } = value { let fields = (centre_points, replicates, blocks, seed); let _: (&Option<usize>, &usize, &usize, &u64) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::plan::PlanOptions) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + Default { value } };

const _: () = { use cavaco_regression::plan::Run; };
const _: () = { fn pin(value: &cavaco_regression::plan::Run) { if let cavaco_regression::plan::Run { standard_order, block, settings, .. } = value { let fields = (standard_order, block, settings); let _: (&usize, &usize, &Vec<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::plan::Run) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::ratio_excess; };
const _: () = { fn pin(values: &[f64]) -> (Option<f64>,) { let result = (cavaco_regression::ratio_excess(values),); result } };

const _: () = { use cavaco_regression::reduce; };

const _: () = { use cavaco_regression::reduce::Step; };
const _: () = { fn pin(value: &cavaco_regression::reduce::Step) { if let cavaco_regression::reduce::Step { term, p, r_squared, residual_sd, .. } = value { let fields = (term, p, r_squared, residual_sd); let _: (&String, &Option<f64>, &f64, &Option<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::reduce::Step) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::reduce::backward; };
const _: () = { fn pin(formula: &cavaco_regression::Formula, data: &cavaco_regression::Dataset, options: &cavaco_regression::FitOptions, kept: &[&str]) -> (Result<(cavaco_regression::LinearFit, Vec<cavaco_regression::reduce::Step>), cavaco_regression::FitError>,) { let result = (cavaco_regression::reduce::backward(formula, data, options, kept),); result } };

const _: () = { use cavaco_regression::resample; };
const _: () = { fn pin<T: Send>(count: usize, seed: u64, draw: impl Fn(&mut cavaco_regression::Random) -> T + Sync) -> (Vec<T>,) { let result = (cavaco_regression::resample::<T>(count, seed, draw),); result } };

const _: () = { use cavaco_regression::search; };

const _: () = { use cavaco_regression::search::minimum; };
const _: () = { fn pin(function: impl FnMut(f64) -> f64, from: f64, to: f64, steps: usize) -> (Option<(f64, f64)>,) { let result = (cavaco_regression::search::minimum(function, from, to, steps),); result } };

const _: () = { use cavaco_regression::search::root; };
const _: () = { fn pin(function: impl FnMut(f64) -> f64, from: f64, to: f64) -> (Option<f64>,) { let result = (cavaco_regression::search::root(function, from, to),); result } };

const _: () = { use cavaco_regression::surface; };

const _: () = { use cavaco_regression::surface::Design; };
const _: () = { fn pin(value: &cavaco_regression::surface::Design) { if let cavaco_regression::surface::Design::CentralComposite { nearest, farthest } = value { let fields = (nearest, farthest); let _: (&f64, &f64) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::surface::Design) { if let cavaco_regression::surface::Design::BoxBehnken = value {} } };
const _: () = { fn pin(value: &cavaco_regression::surface::Design) { if let cavaco_regression::surface::Design::ThreeLevelFactorial = value {} } };
const _: () = { fn pin(value: &cavaco_regression::surface::Design) { if let cavaco_regression::surface::Design::Other = value {} } };
const _: () = { fn pin(value: cavaco_regression::surface::Design) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_regression::surface::Nature; };
const _: () = { assert!(cavaco_regression::surface::Nature::Maximum as i128 == 0); };
const _: () = { assert!(cavaco_regression::surface::Nature::Minimum as i128 == 1); };
const _: () = { assert!(cavaco_regression::surface::Nature::Saddle as i128 == 2); };
const _: () = { assert!(cavaco_regression::surface::Nature::StationaryRidge as i128 == 3); };
const _: () = { assert!(cavaco_regression::surface::Nature::RisingRidge as i128 == 4); };
const _: () = { assert!(cavaco_regression::surface::Nature::NoClearCurvature as i128 == 5); };
const _: () = { fn pin(value: cavaco_regression::surface::Nature) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_regression::surface::Point; };
const _: () = { fn pin(value: &cavaco_regression::surface::Point) { if let cavaco_regression::surface::Point { coded, natural, prediction, is_inside, .. } = value { let fields = (coded, natural, prediction, is_inside); let _: (&Vec<cavaco_regression::Estimate>, &Vec<cavaco_regression::Estimate>, &cavaco_regression::Prediction, &bool) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::surface::Point) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::surface::PrincipalAxis; };
const _: () = { fn pin(value: &cavaco_regression::surface::PrincipalAxis) { if let cavaco_regression::surface::PrincipalAxis { eigenvalue, slope, direction, is_flat, .. } = value { let fields = (eigenvalue, slope, direction, is_flat); let _: (&cavaco_regression::Estimate, &cavaco_regression::Estimate, &Vec<f64>, &bool) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::surface::PrincipalAxis) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::surface::SurfaceError; };
const _: () = { fn pin(value: &cavaco_regression::surface::SurfaceError) { if let cavaco_regression::surface::SurfaceError::FactorCount(field0) = value { let fields = (field0,); let _: (&usize,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::surface::SurfaceError) { if let cavaco_regression::surface::SurfaceError::Repeated(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::surface::SurfaceError) { if let cavaco_regression::surface::SurfaceError::TooFewLevels(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::surface::SurfaceError) { if let cavaco_regression::surface::SurfaceError::Inseparable(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::surface::SurfaceError) { if let cavaco_regression::surface::SurfaceError::Fit(field0) = value { let fields = (field0,); let _: (&cavaco_regression::FitError,) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceError) -> (String,) { let result = if true { (<cavaco_regression::surface::SurfaceError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::surface::SurfaceError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display + From<cavaco_regression::FitError> { value } };

const _: () = { use cavaco_regression::surface::SurfaceFit; };
const _: () = { fn pin(value: &cavaco_regression::surface::SurfaceFit) { if let cavaco_regression::surface::SurfaceFit { .. } = value {} } };
const _: () = { fn pin(data: &cavaco_regression::Dataset, response: &str, factors: &[&str], options: &cavaco_regression::surface::SurfaceOptions) -> (Result<cavaco_regression::surface::SurfaceFit, cavaco_regression::surface::SurfaceError>,) { let result = (<cavaco_regression::surface::SurfaceFit>::new(data, response, factors, options),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceFit) -> (cavaco_regression::surface::Design,) { let result = if true { (<cavaco_regression::surface::SurfaceFit>::design(this),) } else { (this.design(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceFit) -> (&'s [cavaco_regression::Coding],) { let result = if true { (<cavaco_regression::surface::SurfaceFit>::codings(this),) } else { (this.codings(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceFit) -> (&'s cavaco_regression::LinearFit,) { let result = if true { (<cavaco_regression::surface::SurfaceFit>::linear_fit(this),) } else { (this.linear_fit(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceFit) -> (&'s [cavaco_regression::reduce::Step],) { let result = if true { (<cavaco_regression::surface::SurfaceFit>::steps(this),) } else { (this.steps(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceFit) -> (&'s cavaco_regression::LinearModel,) { let result = if true { (<cavaco_regression::surface::SurfaceFit>::model(this),) } else { (this.model(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceFit) -> (Vec<cavaco_regression::Coefficient>,) { let result = if true { (<cavaco_regression::surface::SurfaceFit>::coefficients(this),) } else { (this.coefficients(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceFit) -> (&'s [cavaco_regression::surface::PrincipalAxis],) { let result = if true { (<cavaco_regression::surface::SurfaceFit>::axes(this),) } else { (this.axes(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceFit) -> (cavaco_regression::surface::Nature,) { let result = if true { (<cavaco_regression::surface::SurfaceFit>::nature(this),) } else { (this.nature(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceFit) -> (Option<cavaco_regression::surface::Point>,) { let result = if true { (<cavaco_regression::surface::SurfaceFit>::stationary_point(this),) } else { (this.stationary_point(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceFit) -> (f64,) { let result = if true { (<cavaco_regression::surface::SurfaceFit>::radius(this),) } else { (this.radius(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceFit, radius: f64) -> (Option<cavaco_regression::surface::Point>,) { let result = if true { (<cavaco_regression::surface::SurfaceFit>::highest_at(this, radius),) } else { (this.highest_at(radius),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::surface::SurfaceFit, radius: f64) -> (Option<cavaco_regression::surface::Point>,) { let result = if true { (<cavaco_regression::surface::SurfaceFit>::lowest_at(this, radius),) } else { (this.lowest_at(radius),) }; result } };
const _: () = { fn pin(value: cavaco_regression::surface::SurfaceFit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_regression::surface::SurfaceOptions; };
const _: () = { fn pin(value: &cavaco_regression::surface::SurfaceOptions) { if let cavaco_regression::surface::SurfaceOptions { confidence, block, reduce, .. } = value { let fields = (confidence, block, reduce); let _: (&cavaco_regression::Confidence, &Option<String>, &bool) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::surface::SurfaceOptions) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default + PartialEq { value } };

const _: () = { use cavaco_regression::taguchi; };

const _: () = { use cavaco_regression::taguchi::FactorEffect; };
const _: () = { fn pin(value: &cavaco_regression::taguchi::FactorEffect) { if let cavaco_regression::taguchi::FactorEffect { name, levels, ratio, mean, best, .. } = value { let fields = (name, levels, ratio, mean, best); let _: (&String, &Vec<String>, &cavaco_regression::taguchi::Responses, &cavaco_regression::taguchi::Responses, &Option<usize>) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::taguchi::FactorEffect) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::taguchi::Goal; };
const _: () = { assert!(cavaco_regression::taguchi::Goal::Smaller as i128 == 0); };
const _: () = { assert!(cavaco_regression::taguchi::Goal::Larger as i128 == 1); };
const _: () = { assert!(cavaco_regression::taguchi::Goal::Nominal as i128 == 2); };
const _: () = { fn pin(this: cavaco_regression::taguchi::Goal, readings: &[f64]) -> (Option<f64>,) { let result = if true { (<cavaco_regression::taguchi::Goal>::signal_to_noise(this, readings),) } else { (this.signal_to_noise(readings),) }; result } };
const _: () = { fn pin(value: cavaco_regression::taguchi::Goal) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_regression::taguchi::Responses; };
const _: () = { fn pin(value: &cavaco_regression::taguchi::Responses) { if let cavaco_regression::taguchi::Responses { averages, delta, rank, .. } = value { let fields = (averages, delta, rank); let _: (&Vec<f64>, &f64, &usize) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::taguchi::Responses) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::taguchi::TaguchiError; };
const _: () = { fn pin(value: &cavaco_regression::taguchi::TaguchiError) { if let cavaco_regression::taguchi::TaguchiError::Repeated(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::taguchi::TaguchiError) { if let cavaco_regression::taguchi::TaguchiError::UnknownPooled(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::taguchi::TaguchiError) { if let cavaco_regression::taguchi::TaguchiError::NoFactors = value {} } };
const _: () = { fn pin(value: &cavaco_regression::taguchi::TaguchiError) { if let cavaco_regression::taguchi::TaguchiError::NoRatio { goal, row } = value { let fields = (goal, row); let _: (&cavaco_regression::taguchi::Goal, &usize) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::taguchi::TaguchiError) { if let cavaco_regression::taguchi::TaguchiError::Inseparable(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::taguchi::TaguchiError) { if let cavaco_regression::taguchi::TaguchiError::Fit(field0) = value { let fields = (field0,); let _: (&cavaco_regression::FitError,) = fields; } } };
const _: () = { fn pin(value: &cavaco_regression::taguchi::TaguchiError) { if let cavaco_regression::taguchi::TaguchiError::Predict(field0) = value { let fields = (field0,); let _: (&cavaco_regression::PredictError,) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::taguchi::TaguchiError) -> (String,) { let result = if true { (<cavaco_regression::taguchi::TaguchiError>::remedy(this),) } else { (this.remedy(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::taguchi::TaguchiError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + std::error::Error + std::fmt::Display + From<cavaco_regression::FitError> + From<cavaco_regression::PredictError> { value } };

const _: () = { use cavaco_regression::taguchi::TaguchiFit; };
const _: () = { fn pin(value: &cavaco_regression::taguchi::TaguchiFit) { if let cavaco_regression::taguchi::TaguchiFit { .. } = value {} } };
const _: () = { fn pin(data: &cavaco_regression::Dataset, argument1: (&str, &[Vec<f64>]), factors: &[&str], options: &cavaco_regression::taguchi::TaguchiOptions) -> (Result<cavaco_regression::taguchi::TaguchiFit, cavaco_regression::taguchi::TaguchiError>,) { let result = (<cavaco_regression::taguchi::TaguchiFit>::new(data, argument1, factors, options),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::taguchi::TaguchiFit) -> (&'s [cavaco_regression::taguchi::Trial],) { let result = if true { (<cavaco_regression::taguchi::TaguchiFit>::trials(this),) } else { (this.trials(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::taguchi::TaguchiFit) -> (&'s [cavaco_regression::taguchi::FactorEffect],) { let result = if true { (<cavaco_regression::taguchi::TaguchiFit>::factors(this),) } else { (this.factors(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::taguchi::TaguchiFit) -> (&'s cavaco_regression::LinearFit,) { let result = if true { (<cavaco_regression::taguchi::TaguchiFit>::ratio_fit(this),) } else { (this.ratio_fit(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::taguchi::TaguchiFit) -> (&'s cavaco_regression::LinearFit,) { let result = if true { (<cavaco_regression::taguchi::TaguchiFit>::mean_fit(this),) } else { (this.mean_fit(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::taguchi::TaguchiFit) -> (&'s cavaco_regression::Prediction,) { let result = if true { (<cavaco_regression::taguchi::TaguchiFit>::best_ratio(this),) } else { (this.best_ratio(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::taguchi::TaguchiFit) -> (&'s cavaco_regression::Prediction,) { let result = if true { (<cavaco_regression::taguchi::TaguchiFit>::best_mean(this),) } else { (this.best_mean(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_regression::taguchi::TaguchiFit) -> (Vec<(&'s str, &'s str)>,) { let result = if true { (<cavaco_regression::taguchi::TaguchiFit>::non_orthogonal_pairs(this),) } else { (this.non_orthogonal_pairs(),) }; result } };
const _: () = { fn pin(value: cavaco_regression::taguchi::TaguchiFit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_regression::taguchi::TaguchiOptions; };
const _: () = { fn pin(value: &cavaco_regression::taguchi::TaguchiOptions) { if let cavaco_regression::taguchi::TaguchiOptions { goal, confidence, pooled, .. } = value { let fields = (goal, confidence, pooled); let _: (&cavaco_regression::taguchi::Goal, &cavaco_regression::Confidence, &Vec<String>) = fields; } } };
const _: () = { fn pin(goal: cavaco_regression::taguchi::Goal) -> (cavaco_regression::taguchi::TaguchiOptions,) { let result = (<cavaco_regression::taguchi::TaguchiOptions>::new(goal),); result } };
const _: () = { fn pin(value: cavaco_regression::taguchi::TaguchiOptions) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_regression::taguchi::Trial; };
const _: () = { fn pin(value: &cavaco_regression::taguchi::Trial) { if let cavaco_regression::taguchi::Trial { levels, readings, mean, ratio, .. } = value { let fields = (levels, readings, mean, ratio); let _: (&Vec<usize>, &usize, &f64, &f64) = fields; } } };
const _: () = { fn pin(value: cavaco_regression::taguchi::Trial) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };
