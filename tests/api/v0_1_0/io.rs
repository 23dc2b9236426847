//! The public API of `cavaco_io`, written from 70a2dcf by `cargo xtask api --pin`. Never edit it.

const _: () = { use cavaco_io::Caution; };
const _: () = { fn pin(value: &cavaco_io::Caution) { if let cavaco_io::Caution { kind, symptom, cause, remedy, .. } = value { let fields = (kind, symptom, cause, remedy); let _: (&cavaco_io::CautionKind, &String, &String, &String) = fields; } } };
const _: () = { fn pin(value: cavaco_io::Caution) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + serde::Serialize { value } };

const _: () = { use cavaco_io::CautionKind; };
const _: () = { assert!(cavaco_io::CautionKind::AssumedEncoding as i128 == 0); };
const _: () = { assert!(cavaco_io::CautionKind::AssumedDecimalMark as i128 == 1); };
const _: () = { assert!(cavaco_io::CautionKind::AssumedUnit as i128 == 2); };
const _: () = { assert!(cavaco_io::CautionKind::AssumedLayout as i128 == 3); };
const _: () = { assert!(cavaco_io::CautionKind::DoubtfulLabels as i128 == 4); };
const _: () = { assert!(cavaco_io::CautionKind::MissingReadings as i128 == 5); };
const _: () = { assert!(cavaco_io::CautionKind::UncalculatedFormula as i128 == 6); };
const _: () = { fn pin(value: cavaco_io::CautionKind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq + serde::Serialize { value } };

const _: () = { use cavaco_io::CellRange; };
const _: () = { fn pin(value: &cavaco_io::CellRange) { if let cavaco_io::CellRange { .. } = value {} } };
const _: () = { fn pin(value: cavaco_io::CellRange) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + std::str::FromStr<Err = String> + std::fmt::Display { value } };

const _: () = { use cavaco_io::Channel; };
const _: () = { fn pin(value: &cavaco_io::Channel) { if let cavaco_io::Channel { name, unit, values, .. } = value { let fields = (name, unit, values); let _: (&String, &Option<cavaco_units::Unit>, &Vec<f64>) = fields; } } };
const _: () = { fn pin(value: cavaco_io::Channel) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_io::ColumnKind; };
const _: () = { assert!(cavaco_io::ColumnKind::Number as i128 == 0); };
const _: () = { assert!(cavaco_io::ColumnKind::Lives as i128 == 1); };
const _: () = { assert!(cavaco_io::ColumnKind::Date as i128 == 2); };
const _: () = { assert!(cavaco_io::ColumnKind::Text as i128 == 3); };
const _: () = { assert!(cavaco_io::ColumnKind::Empty as i128 == 4); };
const _: () = { fn pin(value: cavaco_io::ColumnKind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq + serde::Serialize { value } };

const _: () = { use cavaco_io::ColumnOverview; };
const _: () = { fn pin(value: &cavaco_io::ColumnOverview) { if let cavaco_io::ColumnOverview { name, kind, unit, min, max, levels, missing, unreadable, .. } = value { let fields = (name, kind, unit, min, max, levels, missing, unreadable); let _: (&String, &cavaco_io::ColumnKind, &Option<String>, &Option<f64>, &Option<f64>, &usize, &usize, &usize) = fields; } } };
const _: () = { fn pin(value: cavaco_io::ColumnOverview) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + serde::Serialize { value } };

const _: () = { use cavaco_io::Condition; };
const _: () = { fn pin(value: &cavaco_io::Condition) { if let cavaco_io::Condition { .. } = value {} } };
const _: () = { fn pin(value: cavaco_io::Condition) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + std::str::FromStr<Err = String> + std::fmt::Display { value } };

const _: () = { use cavaco_io::DecimalMark; };
const _: () = { assert!(cavaco_io::DecimalMark::Point as i128 == 0); };
const _: () = { assert!(cavaco_io::DecimalMark::Comma as i128 == 1); };
const _: () = { fn pin(value: &cavaco_io::DecimalMark) { match *value { cavaco_io::DecimalMark::Point { .. } => {} cavaco_io::DecimalMark::Comma { .. } => {} } } };
const _: () = { fn pin(value: cavaco_io::DecimalMark) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq + std::str::FromStr<Err = String> + std::fmt::Display { value } };

const _: () = { use cavaco_io::Extract; };
const _: () = { fn pin(value: &cavaco_io::Extract) { if let cavaco_io::Extract { fields, rows, records, left_out, cautions, .. } = value { let fields = (fields, rows, records, left_out, cautions); let _: (&Vec<cavaco_io::Field>, &Vec<u32>, &Vec<u32>, &Vec<cavaco_io::LeftOut>, &Vec<cavaco_io::Caution>) = fields; } } };
const _: () = { fn pin(value: cavaco_io::Extract) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default { value } };

const _: () = { use cavaco_io::Field; };
const _: () = { fn pin(value: &cavaco_io::Field) { if let cavaco_io::Field { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Field) -> (&'s str,) { let result = if true { (<cavaco_io::Field>::name(this),) } else { (this.name(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Field) -> (&'s str,) { let result = if true { (<cavaco_io::Field>::unit(this),) } else { (this.unit(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Field) -> (String,) { let result = if true { (<cavaco_io::Field>::heading(this),) } else { (this.heading(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Field) -> (bool,) { let result = if true { (<cavaco_io::Field>::is_numeric(this),) } else { (this.is_numeric(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Field) -> (&'s [f64],) { let result = if true { (<cavaco_io::Field>::numbers(this),) } else { (this.numbers(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Field, row: usize) -> (Option<f64>,) { let result = if true { (<cavaco_io::Field>::number(this, row),) } else { (this.number(row),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Field) -> (&'s [String],) { let result = if true { (<cavaco_io::Field>::labels(this),) } else { (this.labels(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Field) -> (&'s [Vec<cavaco_io::Life>],) { let result = if true { (<cavaco_io::Field>::lives(this),) } else { (this.lives(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Field) -> (Vec<&'s str>,) { let result = if true { (<cavaco_io::Field>::reading_names(this),) } else { (this.reading_names(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Field, row: usize) -> (Vec<f64>,) { let result = if true { (<cavaco_io::Field>::readings(this, row),) } else { (this.readings(row),) }; result } };
const _: () = { fn pin(value: cavaco_io::Field) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default { value } };

const _: () = { use cavaco_io::FrequencyResponse; };
const _: () = { fn pin(value: &cavaco_io::FrequencyResponse) { if let cavaco_io::FrequencyResponse { frequencies, real, imaginary, response_type, cautions, .. } = value { let fields = (frequencies, real, imaginary, response_type, cautions); let _: (&Vec<f64>, &Vec<f64>, &Vec<f64>, &Option<cavaco_io::ResponseType>, &Vec<cavaco_io::Caution>) = fields; } } };
const _: () = { fn pin(value: cavaco_io::FrequencyResponse) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_io::Group; };
const _: () = { fn pin(value: &cavaco_io::Group) { if let cavaco_io::Group { labels, table, .. } = value { let fields = (labels, table); let _: (&Vec<String>, &cavaco_io::Table) = fields; } } };
const _: () = { fn pin(value: cavaco_io::Group) -> impl Send + Sync + Unpin + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_io::LeftOut; };
const _: () = { fn pin(value: &cavaco_io::LeftOut) { if let cavaco_io::LeftOut { row, reason, .. } = value { let fields = (row, reason); let _: (&u32, &String) = fields; } } };
const _: () = { fn pin(row: u32, reason: impl Into<String>) -> (cavaco_io::LeftOut,) { let result = (<cavaco_io::LeftOut>::new(row, reason),); result } };
const _: () = { fn pin(value: cavaco_io::LeftOut) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + PartialOrd + Ord + serde::Serialize { value } };

const _: () = { use cavaco_io::Life; };
const _: () = { fn pin(value: &cavaco_io::Life) { if let cavaco_io::Life { value, censored } = value { let fields = (value, censored); let _: (&f64, &bool) = fields; } } };
const _: () = { fn pin(value: cavaco_io::Life) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_io::Need; };
const _: () = { fn pin(value: &cavaco_io::Need) { if let cavaco_io::Need { .. } = value {} } };
const _: () = { fn pin(name: &str) -> (cavaco_io::Need,) { let result = (<cavaco_io::Need>::numbers(name),); result } };
const _: () = { fn pin(name: &str) -> (cavaco_io::Need,) { let result = (<cavaco_io::Need>::readings(name),); result } };
const _: () = { fn pin(name: &str) -> (cavaco_io::Need,) { let result = (<cavaco_io::Need>::labels(name),); result } };
const _: () = { fn pin(name: &str) -> (cavaco_io::Need,) { let result = (<cavaco_io::Need>::text(name),); result } };
const _: () = { fn pin(name: &str) -> (cavaco_io::Need,) { let result = (<cavaco_io::Need>::numbers_or_labels(name),); result } };
const _: () = { fn pin(name: &str) -> (cavaco_io::Need,) { let result = (<cavaco_io::Need>::lives(name),); result } };
const _: () = { fn pin(this: cavaco_io::Need, unit: &str) -> (cavaco_io::Need,) { let result = if true { (<cavaco_io::Need>::in_unit(this, unit),) } else { (this.in_unit(unit),) }; result } };
const _: () = { fn pin(this: cavaco_io::Need) -> (cavaco_io::Need,) { let result = if true { (<cavaco_io::Need>::optional(this),) } else { (this.optional(),) }; result } };
const _: () = { fn pin(this: cavaco_io::Need) -> (cavaco_io::Need,) { let result = if true { (<cavaco_io::Need>::positive(this),) } else { (this.positive(),) }; result } };
const _: () = { fn pin(value: cavaco_io::Need) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_io::Overview; };
const _: () = { fn pin(value: &cavaco_io::Overview) { if let cavaco_io::Overview { reading, columns, first_rows, warnings, .. } = value { let fields = (reading, columns, first_rows, warnings); let _: (&cavaco_io::Reading, &Vec<cavaco_io::ColumnOverview>, &Vec<Vec<Option<String>>>, &Vec<cavaco_io::Caution>) = fields; } } };
const _: () = { fn pin(value: cavaco_io::Overview) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + serde::Serialize { value } };

const _: () = { use cavaco_io::ReadError; };
const _: () = { fn pin(value: &cavaco_io::ReadError) { if let cavaco_io::ReadError { cause, details, remedy, .. } = value { let fields = (cause, details, remedy); let _: (&String, &Vec<String>, &String) = fields; } } };
// Only `io` may depend on polars, so this has no witness: cavaco_io::ReadError: From<polars_error::PolarsError>
const _: () = { fn pin(value: cavaco_io::ReadError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + std::fmt::Display + std::error::Error { value } };

const _: () = { use cavaco_io::ReadOptions; };
const _: () = { fn pin(value: &cavaco_io::ReadOptions) { if let cavaco_io::ReadOptions { encoding, separator, decimal, header_row, sheet, range, units, missing, progress, .. } = value { let fields = (encoding, separator, decimal, header_row, sheet, range, units, missing, progress); let _: (&Option<String>, &Option<cavaco_io::Separator>, &Option<cavaco_io::DecimalMark>, &Option<u32>, &Option<String>, &Option<cavaco_io::CellRange>, &Vec<(String, String)>, &Vec<String>, &Option<fn(&str, u64, u64) -> ()>) = fields; } } };
const _: () = { fn pin(value: cavaco_io::ReadOptions) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default { value } };

const _: () = { use cavaco_io::Reading; };
const _: () = { fn pin(value: &cavaco_io::Reading) { if let cavaco_io::Reading { file, sha256, format, encoding, separator, decimal_mark, sheet, range, header_rows, unit_row, data_rows, skipped_rows, records, records_read, sample_rate, response_type, instrument, .. } = value { let fields = (file, sha256, format, encoding, separator, decimal_mark, sheet, range, header_rows, unit_row, data_rows, skipped_rows, records, records_read, sample_rate, response_type, instrument); let _: (&String, &String, &String, &Option<String>, &Option<String>, &Option<String>, &Option<String>, &Option<String>, &Vec<u32>, &Option<u32>, &usize, &Vec<cavaco_io::LeftOut>, &Vec<String>, &Vec<usize>, &Option<f64>, &Option<cavaco_io::ResponseType>, &Vec<(String, String)>) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Reading) -> (String,) { let result = if true { (<cavaco_io::Reading>::place(this),) } else { (this.place(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Reading) -> (Vec<(String, String)>,) { let result = if true { (<cavaco_io::Reading>::facts(this),) } else { (this.facts(),) }; result } };
const _: () = { fn pin(value: cavaco_io::Reading) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default + PartialEq + serde::Serialize { value } };

const _: () = { use cavaco_io::ResponseOptions; };
const _: () = { fn pin(value: &cavaco_io::ResponseOptions) { if let cavaco_io::ResponseOptions { frequency, real, imaginary, magnitude, phase, unit, response_type, .. } = value { let fields = (frequency, real, imaginary, magnitude, phase, unit, response_type); let _: (&Option<String>, &Option<String>, &Option<String>, &Option<String>, &Option<String>, &Option<cavaco_units::Unit>, &Option<cavaco_io::ResponseType>) = fields; } } };
const _: () = { fn pin(value: cavaco_io::ResponseOptions) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default + PartialEq { value } };

const _: () = { use cavaco_io::ResponseType; };
const _: () = { assert!(cavaco_io::ResponseType::Receptance as i128 == 0); };
const _: () = { assert!(cavaco_io::ResponseType::Mobility as i128 == 1); };
const _: () = { assert!(cavaco_io::ResponseType::Accelerance as i128 == 2); };
const _: () = { fn pin(value: &cavaco_io::ResponseType) { match *value { cavaco_io::ResponseType::Receptance { .. } => {} cavaco_io::ResponseType::Mobility { .. } => {} cavaco_io::ResponseType::Accelerance { .. } => {} } } };
const _: () = { fn pin(this: cavaco_io::ResponseType) -> (cavaco_units::Unit,) { let result = if true { (<cavaco_io::ResponseType>::unit(this),) } else { (this.unit(),) }; result } };
const _: () = { fn pin(value: cavaco_io::ResponseType) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq + serde::Serialize + std::str::FromStr<Err = String> + std::fmt::Display { value } };

const _: () = { use cavaco_io::Separator; };
const _: () = { assert!(cavaco_io::Separator::Comma as i128 == 0); };
const _: () = { assert!(cavaco_io::Separator::Semicolon as i128 == 1); };
const _: () = { assert!(cavaco_io::Separator::Tab as i128 == 2); };
const _: () = { assert!(cavaco_io::Separator::Pipe as i128 == 3); };
const _: () = { assert!(cavaco_io::Separator::Spaces as i128 == 4); };
const _: () = { assert!(cavaco_io::Separator::None as i128 == 5); };
const _: () = { fn pin(value: cavaco_io::Separator) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq + std::str::FromStr<Err = String> + std::fmt::Display { value } };

const _: () = { use cavaco_io::Signal; };
const _: () = { fn pin(value: &cavaco_io::Signal) { if let cavaco_io::Signal { sample_rate, start, channels, cautions, .. } = value { let fields = (sample_rate, start, channels, cautions); let _: (&f64, &f64, &Vec<cavaco_io::Channel>, &Vec<cavaco_io::Caution>) = fields; } } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Signal) -> (usize,) { let result = if true { (<cavaco_io::Signal>::sample_count(this),) } else { (this.sample_count(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Signal, position: usize) -> (f64,) { let result = if true { (<cavaco_io::Signal>::time(this, position),) } else { (this.time(position),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Signal, name: &str) -> (Option<&'s cavaco_io::Channel>,) { let result = if true { (<cavaco_io::Signal>::channel(this, name),) } else { (this.channel(name),) }; result } };
const _: () = { fn pin(value: cavaco_io::Signal) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_io::SignalOptions; };
const _: () = { fn pin(value: &cavaco_io::SignalOptions) { if let cavaco_io::SignalOptions { time, sample_rate, channels, .. } = value { let fields = (time, sample_rate, channels); let _: (&Option<String>, &Option<f64>, &Vec<(String, Option<cavaco_units::Unit>)>) = fields; } } };
const _: () = { fn pin(this: cavaco_io::SignalOptions, name: &str) -> (cavaco_io::SignalOptions,) { let result = if true { (<cavaco_io::SignalOptions>::channel(this, name),) } else { (this.channel(name),) }; result } };
const _: () = { fn pin(this: cavaco_io::SignalOptions, name: &str, unit: &cavaco_units::Unit) -> (cavaco_io::SignalOptions,) { let result = if true { (<cavaco_io::SignalOptions>::channel_in(this, name, unit),) } else { (this.channel_in(name, unit),) }; result } };
const _: () = { fn pin(value: cavaco_io::SignalOptions) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default + PartialEq { value } };

const _: () = { use cavaco_io::Table; };
const _: () = { fn pin(value: &cavaco_io::Table) { if let cavaco_io::Table { .. } = value {} } };
const _: () = { fn pin(path: &std::path::Path, name: &str, options: &cavaco_io::ReadOptions) -> (Result<cavaco_io::Table, cavaco_io::ReadError>,) { let result = (<cavaco_io::Table>::open(path, name, options),); result } };
const _: () = { fn pin(name: &str, bytes: &[u8], options: &cavaco_io::ReadOptions) -> (Result<cavaco_io::Table, cavaco_io::ReadError>,) { let result = (<cavaco_io::Table>::from_bytes(name, bytes, options),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table, options: &cavaco_io::ResponseOptions) -> (Result<cavaco_io::FrequencyResponse, cavaco_io::ReadError>,) { let result = if true { (<cavaco_io::Table>::frequency_response(this, options),) } else { (this.frequency_response(options),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table, options: &cavaco_io::SignalOptions) -> (Result<cavaco_io::Signal, cavaco_io::ReadError>,) { let result = if true { (<cavaco_io::Table>::signal(this, options),) } else { (this.signal(options),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table, needs: &[cavaco_io::Need]) -> (Result<cavaco_io::Extract, cavaco_io::ReadError>,) { let result = if true { (<cavaco_io::Table>::extract(this, needs),) } else { (this.extract(needs),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table, name: &str) -> (Option<String>,) { let result = if true { (<cavaco_io::Table>::spelling(this, name),) } else { (this.spelling(name),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table) -> (Result<cavaco_io::Overview, cavaco_io::ReadError>,) { let result = if true { (<cavaco_io::Table>::overview(this),) } else { (this.overview(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table, conditions: &[cavaco_io::Condition]) -> (Result<cavaco_io::Table, cavaco_io::ReadError>,) { let result = if true { (<cavaco_io::Table>::filter(this, conditions),) } else { (this.filter(conditions),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table, columns: &[String]) -> (Result<(Vec<cavaco_io::Group>, cavaco_io::Extract), cavaco_io::ReadError>,) { let result = if true { (<cavaco_io::Table>::group_by(this, columns),) } else { (this.group_by(columns),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table, name: &str) -> (Result<Vec<String>, cavaco_io::ReadError>,) { let result = if true { (<cavaco_io::Table>::stray_words(this, name),) } else { (this.stray_words(name),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table) -> (&'s cavaco_io::Reading,) { let result = if true { (<cavaco_io::Table>::reading(this),) } else { (this.reading(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table) -> (&'s [cavaco_io::Caution],) { let result = if true { (<cavaco_io::Table>::cautions(this),) } else { (this.cautions(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table) -> (usize,) { let result = if true { (<cavaco_io::Table>::len(this),) } else { (this.len(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table) -> (bool,) { let result = if true { (<cavaco_io::Table>::is_empty(this),) } else { (this.is_empty(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_io::Table) -> (Vec<&'s str>,) { let result = if true { (<cavaco_io::Table>::names(this),) } else { (this.names(),) }; result } };
const _: () = { fn pin(value: cavaco_io::Table) -> impl Send + Sync + Unpin + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_io::find_name; };
const _: () = { fn pin(wanted: &str, names: &[impl AsRef<str>]) -> (Option<usize>,) { let result = (cavaco_io::find_name(wanted, names),); result } };

const _: () = { use cavaco_io::read_text; };
const _: () = { fn pin(path: &std::path::Path) -> (Result<(String, cavaco_io::Reading), cavaco_io::ReadError>,) { let result = (cavaco_io::read_text(path),); result } };

const _: () = { use cavaco_io::suggest; };
const _: () = { fn pin(wanted: &str, known: &[impl AsRef<str>]) -> (String,) { let result = (cavaco_io::suggest(wanted, known),); result } };
