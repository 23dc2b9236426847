//! The public API of `cavaco_report`, written from 70a2dcf by `cargo xtask api --pin`. Never edit it.

const _: () = { use cavaco_report::Block; };
const _: () = { fn pin(value: &cavaco_report::Block) { if let cavaco_report::Block::Heading(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Block) { if let cavaco_report::Block::Paragraph(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Block) { if let cavaco_report::Block::List(field0) = value { let fields = (field0,); let _: (&Vec<String>,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Block) { if let cavaco_report::Block::Notice(field0, field1) = value { let fields = (field0, field1); let _: (&String, &Vec<(&'static str, String)>) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Block) { if let cavaco_report::Block::Note(field0, field1) = value { let fields = (field0, field1); let _: (&&'static str, &String) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Block) { if let cavaco_report::Block::Facts(field0) = value { let fields = (field0,); let _: (&Vec<(String, String)>,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Block) { if let cavaco_report::Block::Link(field0, field1) = value { let fields = (field0, field1); let _: (&String, &String) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Block) { if let cavaco_report::Block::Equation(field0) = value { let fields = (field0,); let _: (&cavaco_report::Equation,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Block) { if let cavaco_report::Block::Figure(field0) = value { let fields = (field0,); let _: (&cavaco_report::figure::Figure,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Block) { if let cavaco_report::Block::Table(field0) = value { let fields = (field0,); let _: (&cavaco_report::Table,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Block) { if let cavaco_report::Block::Calculators(field0) = value { let fields = (field0,); let _: (&Vec<(String, cavaco_report::calculator::Calculator)>,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Block) { if let cavaco_report::Block::Fold(field0, field1) = value { let fields = (field0, field1); let _: (&String, &Vec<cavaco_report::Block>) = fields; } } };
const _: () = { fn pin(value: cavaco_report::Block) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_report::Cell; };
const _: () = { fn pin(value: &cavaco_report::Cell) { if let cavaco_report::Cell::Empty = value {} } };
const _: () = { fn pin(value: &cavaco_report::Cell) { if let cavaco_report::Cell::Text(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Cell) { if let cavaco_report::Cell::Number(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Cell) { if let cavaco_report::Cell::Probability(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Cell) { if let cavaco_report::Cell::Status(field0, field1) = value { let fields = (field0, field1); let _: (&cavaco_report::Tone, &String) = fields; } } };
const _: () = { fn pin(p: Option<f64>) -> (cavaco_report::Cell,) { let result = (<cavaco_report::Cell>::probability(p),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Cell) -> (String,) { let result = if true { (<cavaco_report::Cell>::display(this),) } else { (this.display(),) }; result } };
const _: () = { fn pin(value: cavaco_report::Cell) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + From<f64> + From<usize> + From<String> + serde::Serialize { value } };
const _: () = { fn pin<'any>(value: cavaco_report::Cell) -> impl From<&'any str> { value } };
const _: () = { fn pin<T: Into<cavaco_report::Cell>>(value: cavaco_report::Cell) -> impl From<Option<T>> { value } };

const _: () = { use cavaco_report::Document; };
const _: () = { fn pin(value: &cavaco_report::Document) { if let cavaco_report::Document { .. } = value {} } };
const _: () = { fn pin(title: impl Into<String>) -> (cavaco_report::Document,) { let result = (<cavaco_report::Document>::new(title),); result } };
const _: () = { fn pin(this: cavaco_report::Document, subtitle: Option<String>) -> (cavaco_report::Document,) { let result = if true { (<cavaco_report::Document>::with_subtitle(this, subtitle),) } else { (this.with_subtitle(subtitle),) }; result } };
const _: () = { fn pin(this: cavaco_report::Document, banner: Option<String>) -> (cavaco_report::Document,) { let result = if true { (<cavaco_report::Document>::with_banner(this, banner),) } else { (this.with_banner(banner),) }; result } };
const _: () = { fn pin<'s>(this: &'s mut cavaco_report::Document, id: impl Into<String>, title: impl Into<String>, blocks: Vec<cavaco_report::Block>) -> ((),) { let result = if true { (<cavaco_report::Document>::push_section(this, id, title, blocks),) } else { (this.push_section(id, title, blocks),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Document, page: &str) -> (Result<Vec<cavaco_report::File>, cavaco_report::figure::FigureError>,) { let result = if true { (<cavaco_report::Document>::to_files(this, page),) } else { (this.to_files(page),) }; result } };
const _: () = { fn pin(value: cavaco_report::Document) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Default { value } };

const _: () = { use cavaco_report::Equation; };
const _: () = { fn pin(value: &cavaco_report::Equation) { if let cavaco_report::Equation { .. } = value {} } };
const _: () = { fn pin(label: impl Into<String>, left: cavaco_report::Math, right: cavaco_report::Math) -> (cavaco_report::Equation,) { let result = (<cavaco_report::Equation>::new(label, left, right),); result } };
const _: () = { fn pin(label: impl Into<String>, left: cavaco_report::Math, terms: impl IntoIterator<Item = (f64, Vec<cavaco_report::Math>)>) -> (cavaco_report::Equation,) { let result = (<cavaco_report::Equation>::sum(label, left, terms),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Equation) -> (&'s str,) { let result = if true { (<cavaco_report::Equation>::label(this),) } else { (this.label(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Equation) -> (String,) { let result = if true { (<cavaco_report::Equation>::to_text(this),) } else { (this.to_text(),) }; result } };
const _: () = { fn pin(value: cavaco_report::Equation) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_report::File; };
const _: () = { fn pin(value: (cavaco_report::File,)) -> ((String, Vec<u8>),) { value } };

const _: () = { use cavaco_report::FileNames; };
const _: () = { fn pin(value: &cavaco_report::FileNames) { if let cavaco_report::FileNames { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s mut cavaco_report::FileNames, text: &str) -> (String,) { let result = if true { (<cavaco_report::FileNames>::stem_for(this, text),) } else { (this.stem_for(text),) }; result } };
const _: () = { fn pin(value: cavaco_report::FileNames) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Default { value } };

const _: () = { use cavaco_report::Math; };
const _: () = { fn pin(value: &cavaco_report::Math) { if let cavaco_report::Math::Variable(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Math) { if let cavaco_report::Math::Number(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Math) { if let cavaco_report::Math::Operator(field0) = value { let fields = (field0,); let _: (&&'static str,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Math) { if let cavaco_report::Math::Text(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Math) { if let cavaco_report::Math::Row(field0) = value { let fields = (field0,); let _: (&Vec<cavaco_report::Math>,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Math) { if let cavaco_report::Math::Power(field0, field1) = value { let fields = (field0, field1); let _: (&Box<cavaco_report::Math>, &Box<cavaco_report::Math>) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Math) { if let cavaco_report::Math::Subscript(field0, field1) = value { let fields = (field0, field1); let _: (&Box<cavaco_report::Math>, &Box<cavaco_report::Math>) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Math) { if let cavaco_report::Math::Fraction(field0, field1) = value { let fields = (field0, field1); let _: (&Box<cavaco_report::Math>, &Box<cavaco_report::Math>) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Math) { if let cavaco_report::Math::Function(field0, field1) = value { let fields = (field0, field1); let _: (&&'static str, &Box<cavaco_report::Math>) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::Math) { if let cavaco_report::Math::Brackets(field0) = value { let fields = (field0,); let _: (&Box<cavaco_report::Math>,) = fields; } } };
const _: () = { fn pin(name: impl Into<String>) -> (cavaco_report::Math,) { let result = (<cavaco_report::Math>::variable(name),); result } };
const _: () = { fn pin(this: cavaco_report::Math, exponent: f64) -> (cavaco_report::Math,) { let result = if true { (<cavaco_report::Math>::pow(this, exponent),) } else { (this.pow(exponent),) }; result } };
const _: () = { fn pin(this: cavaco_report::Math, index: impl Into<String>) -> (cavaco_report::Math,) { let result = if true { (<cavaco_report::Math>::subscript(this, index),) } else { (this.subscript(index),) }; result } };
const _: () = { fn pin(this: cavaco_report::Math, denominator: cavaco_report::Math) -> (cavaco_report::Math,) { let result = if true { (<cavaco_report::Math>::over(this, denominator),) } else { (this.over(denominator),) }; result } };
const _: () = { fn pin(this: cavaco_report::Math, function: &'static str) -> (cavaco_report::Math,) { let result = if true { (<cavaco_report::Math>::within(this, function),) } else { (this.within(function),) }; result } };
const _: () = { fn pin(this: cavaco_report::Math) -> (cavaco_report::Math,) { let result = if true { (<cavaco_report::Math>::bracketed(this),) } else { (this.bracketed(),) }; result } };
const _: () = { fn pin(factors: impl IntoIterator<Item = cavaco_report::Math>) -> (cavaco_report::Math,) { let result = (<cavaco_report::Math>::product(factors),); result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Math) -> (String,) { let result = if true { (<cavaco_report::Math>::to_text(this),) } else { (this.to_text(),) }; result } };
const _: () = { fn pin(value: cavaco_report::Math) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_report::Table; };
const _: () = { fn pin(value: &cavaco_report::Table) { if let cavaco_report::Table { .. } = value {} } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Table) -> (String,) { let result = if true { (<cavaco_report::Table>::to_latex(this),) } else { (this.to_latex(),) }; result } };
const _: () = { fn pin(id: impl Into<String>, title: impl Into<String>, columns: impl IntoIterator<Item = impl Into<String>>) -> (cavaco_report::Table,) { let result = (<cavaco_report::Table>::new(id, title, columns),); result } };
const _: () = { fn pin<'s>(this: &'s mut cavaco_report::Table, row: Vec<cavaco_report::Cell>) -> ((),) { let result = if true { (<cavaco_report::Table>::push(this, row),) } else { (this.push(row),) }; result } };
const _: () = { fn pin(this: cavaco_report::Table, rows: impl IntoIterator<Item = Vec<cavaco_report::Cell>>) -> (cavaco_report::Table,) { let result = if true { (<cavaco_report::Table>::with_rows(this, rows),) } else { (this.with_rows(rows),) }; result } };
const _: () = { fn pin(this: cavaco_report::Table, note: impl Into<String>) -> (cavaco_report::Table,) { let result = if true { (<cavaco_report::Table>::with_note(this, note),) } else { (this.with_note(note),) }; result } };
const _: () = { fn pin(this: cavaco_report::Table, id: impl Into<String>) -> (cavaco_report::Table,) { let result = if true { (<cavaco_report::Table>::with_id(this, id),) } else { (this.with_id(id),) }; result } };
const _: () = { fn pin(this: cavaco_report::Table) -> (cavaco_report::Table,) { let result = if true { (<cavaco_report::Table>::without_empty_columns(this),) } else { (this.without_empty_columns(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Table) -> (&'s str,) { let result = if true { (<cavaco_report::Table>::id(this),) } else { (this.id(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Table) -> (&'s str,) { let result = if true { (<cavaco_report::Table>::title(this),) } else { (this.title(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Table) -> (&'s [String],) { let result = if true { (<cavaco_report::Table>::columns(this),) } else { (this.columns(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Table) -> (&'s [Vec<cavaco_report::Cell>],) { let result = if true { (<cavaco_report::Table>::rows(this),) } else { (this.rows(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Table) -> (Option<&'s str>,) { let result = if true { (<cavaco_report::Table>::note(this),) } else { (this.note(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Table) -> (Vec<u8>,) { let result = if true { (<cavaco_report::Table>::to_csv(this),) } else { (this.to_csv(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::Table) -> (String,) { let result = if true { (<cavaco_report::Table>::to_text(this),) } else { (this.to_text(),) }; result } };
const _: () = { fn pin(value: cavaco_report::Table) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize { value } };

const _: () = { use cavaco_report::Tone; };
const _: () = { assert!(cavaco_report::Tone::Good as i128 == 0); };
const _: () = { assert!(cavaco_report::Tone::Caution as i128 == 1); };
const _: () = { assert!(cavaco_report::Tone::Bad as i128 == 2); };
const _: () = { fn pin(value: cavaco_report::Tone) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_report::calculator; };

const _: () = { use cavaco_report::calculator::Calculator; };
const _: () = { fn pin(value: &cavaco_report::calculator::Calculator) { if let cavaco_report::calculator::Calculator { .. } = value {} } };
const _: () = { fn pin(inputs: impl IntoIterator<Item = cavaco_report::calculator::Input>) -> (cavaco_report::calculator::Calculator,) { let result = (<cavaco_report::calculator::Calculator>::new(inputs),); result } };
const _: () = { fn pin(this: cavaco_report::calculator::Calculator, output: cavaco_report::calculator::Output) -> (cavaco_report::calculator::Calculator,) { let result = if true { (<cavaco_report::calculator::Calculator>::with_output(this, output),) } else { (this.with_output(output),) }; result } };
const _: () = { fn pin(this: cavaco_report::calculator::Calculator, note: impl Into<String>) -> (cavaco_report::calculator::Calculator,) { let result = if true { (<cavaco_report::calculator::Calculator>::with_note(this, note),) } else { (this.with_note(note),) }; result } };
const _: () = { fn pin(value: cavaco_report::calculator::Calculator) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_report::calculator::Expression; };
const _: () = { fn pin(value: &cavaco_report::calculator::Expression) { if let cavaco_report::calculator::Expression { .. } = value {} } };
const _: () = { fn pin(position: usize) -> (cavaco_report::calculator::Expression,) { let result = (<cavaco_report::calculator::Expression>::input(position),); result } };
const _: () = { fn pin(input: usize, label: usize) -> (cavaco_report::calculator::Expression,) { let result = (<cavaco_report::calculator::Expression>::chosen(input, label),); result } };
const _: () = { fn pin(terms: impl IntoIterator<Item = cavaco_report::calculator::Expression>) -> (cavaco_report::calculator::Expression,) { let result = (<cavaco_report::calculator::Expression>::sum(terms),); result } };
const _: () = { fn pin(factors: impl IntoIterator<Item = cavaco_report::calculator::Expression>) -> (cavaco_report::calculator::Expression,) { let result = (<cavaco_report::calculator::Expression>::product(factors),); result } };
const _: () = { fn pin(values: impl IntoIterator<Item = cavaco_report::calculator::Expression>) -> (cavaco_report::calculator::Expression,) { let result = (<cavaco_report::calculator::Expression>::least(values),); result } };
const _: () = { fn pin(this: cavaco_report::calculator::Expression, constant: f64) -> (cavaco_report::calculator::Expression,) { let result = if true { (<cavaco_report::calculator::Expression>::plus(this, constant),) } else { (this.plus(constant),) }; result } };
const _: () = { fn pin(this: cavaco_report::calculator::Expression, constant: f64) -> (cavaco_report::calculator::Expression,) { let result = if true { (<cavaco_report::calculator::Expression>::times(this, constant),) } else { (this.times(constant),) }; result } };
const _: () = { fn pin(this: cavaco_report::calculator::Expression, power: f64) -> (cavaco_report::calculator::Expression,) { let result = if true { (<cavaco_report::calculator::Expression>::pow(this, power),) } else { (this.pow(power),) }; result } };
const _: () = { fn pin(this: cavaco_report::calculator::Expression) -> (cavaco_report::calculator::Expression,) { let result = if true { (<cavaco_report::calculator::Expression>::ln(this),) } else { (this.ln(),) }; result } };
const _: () = { fn pin(this: cavaco_report::calculator::Expression) -> (cavaco_report::calculator::Expression,) { let result = if true { (<cavaco_report::calculator::Expression>::exp(this),) } else { (this.exp(),) }; result } };
const _: () = { fn pin(value: cavaco_report::calculator::Expression) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + From<f64> { value } };

const _: () = { use cavaco_report::calculator::Fit; };
const _: () = { fn pin(value: &cavaco_report::calculator::Fit) { if let cavaco_report::calculator::Fit { .. } = value {} } };
const _: () = { fn pin(terms: Vec<(cavaco_report::calculator::Expression, f64)>, scale: cavaco_report::calculator::Scale) -> (cavaco_report::calculator::Fit,) { let result = (<cavaco_report::calculator::Fit>::new(terms, scale),); result } };
const _: () = { fn pin(this: cavaco_report::calculator::Fit, level: f64, margin: f64, triangle: &[Vec<f64>]) -> (cavaco_report::calculator::Fit,) { let result = if true { (<cavaco_report::calculator::Fit>::with_intervals(this, level, margin, triangle),) } else { (this.with_intervals(level, margin, triangle),) }; result } };
const _: () = { fn pin(this: cavaco_report::calculator::Fit, column: cavaco_report::calculator::Expression, weights: &[f64], size: f64) -> (cavaco_report::calculator::Fit,) { let result = if true { (<cavaco_report::calculator::Fit>::only_where(this, column, weights, size),) } else { (this.only_where(column, weights, size),) }; result } };
const _: () = { fn pin(value: cavaco_report::calculator::Fit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_report::calculator::Input; };
const _: () = { fn pin(value: &cavaco_report::calculator::Input) { if let cavaco_report::calculator::Input { .. } = value {} } };
const _: () = { fn pin(name: impl Into<String>, unit: impl Into<String>, start: f64, span: (f64, f64)) -> (cavaco_report::calculator::Input,) { let result = (<cavaco_report::calculator::Input>::number(name, unit, start, span),); result } };
const _: () = { fn pin(name: impl Into<String>, labels: Vec<String>) -> (cavaco_report::calculator::Input,) { let result = (<cavaco_report::calculator::Input>::choice(name, labels),); result } };
const _: () = { fn pin(this: cavaco_report::calculator::Input, hint: impl Into<String>) -> (cavaco_report::calculator::Input,) { let result = if true { (<cavaco_report::calculator::Input>::with_hint(this, hint),) } else { (this.with_hint(hint),) }; result } };
const _: () = { fn pin(this: cavaco_report::calculator::Input, range: (f64, f64), sentence: impl Into<String>) -> (cavaco_report::calculator::Input,) { let result = if true { (<cavaco_report::calculator::Input>::with_caution(this, range, sentence),) } else { (this.with_caution(range, sentence),) }; result } };
const _: () = { fn pin(value: cavaco_report::calculator::Input) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_report::calculator::Output; };
const _: () = { fn pin(value: &cavaco_report::calculator::Output) { if let cavaco_report::calculator::Output { .. } = value {} } };
const _: () = { fn pin(name: impl Into<String>, unit: impl Into<String>, value: cavaco_report::calculator::Expression) -> (cavaco_report::calculator::Output,) { let result = (<cavaco_report::calculator::Output>::exact(name, unit, value),); result } };
const _: () = { fn pin(name: impl Into<String>, unit: impl Into<String>, fit: cavaco_report::calculator::Fit) -> (cavaco_report::calculator::Output,) { let result = (<cavaco_report::calculator::Output>::fitted(name, unit, fit),); result } };
const _: () = { fn pin(value: cavaco_report::calculator::Output) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_report::calculator::Scale; };
const _: () = { fn pin(value: &cavaco_report::calculator::Scale) { if let cavaco_report::calculator::Scale::Plain = value {} } };
const _: () = { fn pin(value: &cavaco_report::calculator::Scale) { if let cavaco_report::calculator::Scale::Logarithm(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::calculator::Scale) { if let cavaco_report::calculator::Scale::Power(field0) = value { let fields = (field0,); let _: (&f64,) = fields; } } };
const _: () = { fn pin(value: cavaco_report::calculator::Scale) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq { value } };

const _: () = { use cavaco_report::figure; };

const _: () = { use cavaco_report::figure::Axis; };
const _: () = { fn pin(value: &cavaco_report::figure::Axis) { if let cavaco_report::figure::Axis { .. } = value {} } };
const _: () = { fn pin(title: impl Into<String>) -> (cavaco_report::figure::Axis,) { let result = (<cavaco_report::figure::Axis>::linear(title),); result } };
const _: () = { fn pin(title: impl Into<String>) -> (cavaco_report::figure::Axis,) { let result = (<cavaco_report::figure::Axis>::log(title),); result } };
const _: () = { fn pin(title: impl Into<String>, names: impl IntoIterator<Item = impl Into<String>>) -> (cavaco_report::figure::Axis,) { let result = (<cavaco_report::figure::Axis>::categories(title, names),); result } };
const _: () = { fn pin(this: cavaco_report::figure::Axis, low: f64, high: f64) -> (cavaco_report::figure::Axis,) { let result = if true { (<cavaco_report::figure::Axis>::range(this, low, high),) } else { (this.range(low, high),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Axis, value: f64) -> (cavaco_report::figure::Axis,) { let result = if true { (<cavaco_report::figure::Axis>::including(this, value),) } else { (this.including(value),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Axis, ticks: impl IntoIterator<Item = (f64, impl Into<String>)>) -> (cavaco_report::figure::Axis,) { let result = if true { (<cavaco_report::figure::Axis>::ticks(this, ticks),) } else { (this.ticks(ticks),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Axis) -> (cavaco_report::figure::Axis,) { let result = if true { (<cavaco_report::figure::Axis>::integers(this),) } else { (this.integers(),) }; result } };
const _: () = { fn pin(value: cavaco_report::figure::Axis) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq { value } };

const _: () = { use cavaco_report::figure::Figure; };
const _: () = { fn pin(value: &cavaco_report::figure::Figure) { if let cavaco_report::figure::Figure { .. } = value {} } };
const _: () = { fn pin(id: impl Into<String>, caption: impl Into<String>) -> (cavaco_report::figure::Figure,) { let result = (<cavaco_report::figure::Figure>::new(id, caption),); result } };
const _: () = { fn pin(this: cavaco_report::figure::Figure, panel: cavaco_report::figure::Panel) -> (cavaco_report::figure::Figure,) { let result = if true { (<cavaco_report::figure::Figure>::panel(this, panel),) } else { (this.panel(panel),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Figure, columns: usize) -> (cavaco_report::figure::Figure,) { let result = if true { (<cavaco_report::figure::Figure>::columns(this, columns),) } else { (this.columns(columns),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Figure, pixels: u32) -> (cavaco_report::figure::Figure,) { let result = if true { (<cavaco_report::figure::Figure>::height(this, pixels),) } else { (this.height(pixels),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Figure) -> (cavaco_report::figure::Figure,) { let result = if true { (<cavaco_report::figure::Figure>::shared_x(this),) } else { (this.shared_x(),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Figure) -> (cavaco_report::figure::Figure,) { let result = if true { (<cavaco_report::figure::Figure>::shared_y(this),) } else { (this.shared_y(),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Figure, text: impl Into<String>) -> (cavaco_report::figure::Figure,) { let result = if true { (<cavaco_report::figure::Figure>::stamp(this, text),) } else { (this.stamp(text),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Figure, id: impl Into<String>) -> (cavaco_report::figure::Figure,) { let result = if true { (<cavaco_report::figure::Figure>::with_id(this, id),) } else { (this.with_id(id),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::figure::Figure) -> (&'s str,) { let result = if true { (<cavaco_report::figure::Figure>::id(this),) } else { (this.id(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::figure::Figure) -> (&'s str,) { let result = if true { (<cavaco_report::figure::Figure>::caption(this),) } else { (this.caption(),) }; result } };
const _: () = { fn pin<'s>(this: &'s cavaco_report::figure::Figure) -> (Result<String, cavaco_report::figure::FigureError>,) { let result = if true { (<cavaco_report::figure::Figure>::to_svg(this),) } else { (this.to_svg(),) }; result } };
const _: () = { fn pin(value: cavaco_report::figure::Figure) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_report::figure::FigureError; };
const _: () = { fn pin(value: &cavaco_report::figure::FigureError) { if let cavaco_report::figure::FigureError::Draw(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: &cavaco_report::figure::FigureError) { if let cavaco_report::figure::FigureError::Raster(field0) = value { let fields = (field0,); let _: (&String,) = fields; } } };
const _: () = { fn pin(value: cavaco_report::figure::FigureError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + Eq + std::error::Error + std::fmt::Display { value } };

const _: () = { use cavaco_report::figure::Grid; };
const _: () = { fn pin(value: &cavaco_report::figure::Grid) { if let cavaco_report::figure::Grid { .. } = value {} } };
const _: () = { fn pin(xs: impl IntoIterator<Item = f64>, ys: impl IntoIterator<Item = f64>, values: impl IntoIterator<Item = f64>) -> (cavaco_report::figure::Grid,) { let result = (<cavaco_report::figure::Grid>::new(xs, ys, values),); result } };
const _: () = { fn pin(x_range: (f64, f64), y_range: (f64, f64), count: usize, value: impl Fn(f64, f64) -> f64) -> (cavaco_report::figure::Grid,) { let result = (<cavaco_report::figure::Grid>::sample(x_range, y_range, count, value),); result } };
const _: () = { fn pin(value: cavaco_report::figure::Grid) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_report::figure::Layer; };
const _: () = { fn pin(value: &cavaco_report::figure::Layer) { if let cavaco_report::figure::Layer { .. } = value {} } };
const _: () = { fn pin(points: impl IntoIterator<Item = cavaco_report::figure::Point>) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::line(points),); result } };
const _: () = { fn pin(points: impl IntoIterator<Item = cavaco_report::figure::Point>) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::points(points),); result } };
const _: () = { fn pin(spans: impl IntoIterator<Item = (f64, f64, f64)>) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::band(spans),); result } };
const _: () = { fn pin(spans: impl IntoIterator<Item = (f64, f64, f64)>) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::error_bars(spans),); result } };
const _: () = { fn pin(spans: impl IntoIterator<Item = (f64, f64, f64)>) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::horizontal_error_bars(spans),); result } };
const _: () = { fn pin(bars: impl IntoIterator<Item = cavaco_report::figure::Point>) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::bars(bars),); result } };
const _: () = { fn pin(bars: impl IntoIterator<Item = cavaco_report::figure::Point>) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::horizontal_bars(bars),); result } };
const _: () = { fn pin(y: f64) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::horizontal_rule(y),); result } };
const _: () = { fn pin(x: f64) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::vertical_rule(x),); result } };
const _: () = { fn pin(from_x: f64, to_x: f64) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::vertical_span(from_x, to_x),); result } };
const _: () = { fn pin(from_y: f64, to_y: f64) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::horizontal_span(from_y, to_y),); result } };
const _: () = { fn pin(points: impl IntoIterator<Item = cavaco_report::figure::Point>) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::polygon(points),); result } };
const _: () = { fn pin(labels: impl IntoIterator<Item = (cavaco_report::figure::Point, impl Into<String>)>) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::labels(labels),); result } };
const _: () = { fn pin(labels: impl IntoIterator<Item = (cavaco_report::figure::Point, impl Into<String>)>) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::boxed_labels(labels),); result } };
const _: () = { fn pin(grid: cavaco_report::figure::Grid, colour_bar_title: impl Into<String>) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::contours(grid, colour_bar_title),); result } };
const _: () = { fn pin(grid: cavaco_report::figure::Grid, level: f64) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::iso_line(grid, level),); result } };
const _: () = { fn pin(grid: cavaco_report::figure::Grid) -> (cavaco_report::figure::Layer,) { let result = (<cavaco_report::figure::Layer>::region(grid),); result } };
const _: () = { fn pin(this: cavaco_report::figure::Layer, text: impl Into<String>) -> (cavaco_report::figure::Layer,) { let result = if true { (<cavaco_report::figure::Layer>::label(this, text),) } else { (this.label(text),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Layer, index: usize) -> (cavaco_report::figure::Layer,) { let result = if true { (<cavaco_report::figure::Layer>::series(this, index),) } else { (this.series(index),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Layer) -> (cavaco_report::figure::Layer,) { let result = if true { (<cavaco_report::figure::Layer>::neutral(this),) } else { (this.neutral(),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Layer) -> (cavaco_report::figure::Layer,) { let result = if true { (<cavaco_report::figure::Layer>::ink(this),) } else { (this.ink(),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Layer) -> (cavaco_report::figure::Layer,) { let result = if true { (<cavaco_report::figure::Layer>::alert(this),) } else { (this.alert(),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Layer) -> (cavaco_report::figure::Layer,) { let result = if true { (<cavaco_report::figure::Layer>::dashed(this),) } else { (this.dashed(),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Layer) -> (cavaco_report::figure::Layer,) { let result = if true { (<cavaco_report::figure::Layer>::dotted(this),) } else { (this.dotted(),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Layer) -> (cavaco_report::figure::Layer,) { let result = if true { (<cavaco_report::figure::Layer>::thin(this),) } else { (this.thin(),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Layer) -> (cavaco_report::figure::Layer,) { let result = if true { (<cavaco_report::figure::Layer>::hollow(this),) } else { (this.hollow(),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Layer) -> (cavaco_report::figure::Layer,) { let result = if true { (<cavaco_report::figure::Layer>::small(this),) } else { (this.small(),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Layer) -> (cavaco_report::figure::Layer,) { let result = if true { (<cavaco_report::figure::Layer>::large(this),) } else { (this.large(),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Layer, marker: cavaco_report::figure::Marker) -> (cavaco_report::figure::Layer,) { let result = if true { (<cavaco_report::figure::Layer>::marker(this, marker),) } else { (this.marker(marker),) }; result } };
const _: () = { fn pin(value: cavaco_report::figure::Layer) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_report::figure::Marker; };
const _: () = { assert!(cavaco_report::figure::Marker::Circle as i128 == 0); };
const _: () = { assert!(cavaco_report::figure::Marker::Square as i128 == 1); };
const _: () = { assert!(cavaco_report::figure::Marker::Triangle as i128 == 2); };
const _: () = { assert!(cavaco_report::figure::Marker::Diamond as i128 == 3); };
const _: () = { assert!(cavaco_report::figure::Marker::DownTriangle as i128 == 4); };
const _: () = { assert!(cavaco_report::figure::Marker::Cross as i128 == 5); };
const _: () = { assert!(cavaco_report::figure::Marker::Star as i128 == 6); };
const _: () = { fn pin(value: cavaco_report::figure::Marker) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + Copy + PartialEq + Eq { value } };

const _: () = { use cavaco_report::figure::Panel; };
const _: () = { fn pin(value: &cavaco_report::figure::Panel) { if let cavaco_report::figure::Panel { .. } = value {} } };
const _: () = { fn pin(x: cavaco_report::figure::Axis, y: cavaco_report::figure::Axis) -> (cavaco_report::figure::Panel,) { let result = (<cavaco_report::figure::Panel>::new(x, y),); result } };
const _: () = { fn pin(angle_title: impl Into<String>, radial: cavaco_report::figure::Axis) -> (cavaco_report::figure::Panel,) { let result = (<cavaco_report::figure::Panel>::polar(angle_title, radial),); result } };
const _: () = { fn pin() -> (cavaco_report::figure::Panel,) { let result = (<cavaco_report::figure::Panel>::bare(),); result } };
const _: () = { fn pin(this: cavaco_report::figure::Panel, text: impl Into<String>) -> (cavaco_report::figure::Panel,) { let result = if true { (<cavaco_report::figure::Panel>::title(this, text),) } else { (this.title(text),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Panel) -> (cavaco_report::figure::Panel,) { let result = if true { (<cavaco_report::figure::Panel>::equal_scales(this),) } else { (this.equal_scales(),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Panel, layer: cavaco_report::figure::Layer) -> (cavaco_report::figure::Panel,) { let result = if true { (<cavaco_report::figure::Panel>::layer(this, layer),) } else { (this.layer(layer),) }; result } };
const _: () = { fn pin(this: cavaco_report::figure::Panel, layers: impl IntoIterator<Item = cavaco_report::figure::Layer>) -> (cavaco_report::figure::Panel,) { let result = if true { (<cavaco_report::figure::Panel>::layers(this, layers),) } else { (this.layers(layers),) }; result } };
const _: () = { fn pin(value: cavaco_report::figure::Panel) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone { value } };

const _: () = { use cavaco_report::figure::Point; };
const _: () = { fn pin(value: (cavaco_report::figure::Point,)) -> ((f64, f64),) { value } };

const _: () = { use cavaco_report::figure::png_from_svg; };
const _: () = { fn pin(svg: &str) -> (Result<Vec<u8>, cavaco_report::figure::FigureError>,) { let result = (cavaco_report::figure::png_from_svg(svg),); result } };

const _: () = { use cavaco_report::row; };
