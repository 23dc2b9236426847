//! From the rows of a test sheet to tests.

use cavaco_analysis::handover::TestedLimit;
use cavaco_analysis::{Context, Error, GroupName, Result, conditions_by_row, stated};
use cavaco_chatter::cutting_test::{CuttingTest, nominal_levels};
use cavaco_io::{Extract, Need};
use cavaco_process::{Cut, Hold, Parameter, Scope, Tested};
use cavaco_units::{Angle, CuttingSpeed, Feed, FeedBasis, Length, SpindleSpeed, significant};

use super::columns::Columns;
use super::factor::{Factor, Role};
use super::measurements::Measurements;
use super::roles::{self, Setting};
use super::rows::{self, Row};
use crate::chatter::blim::options::Blim;

/// The machine is always the first factor.
pub(crate) const MACHINE: usize = 0;
const MOST_MACHINES: usize = 40;

pub(crate) struct Sheet {
    pub(crate) factors: Vec<Factor>,
    pub(crate) tests: Vec<CuttingTest>,
    /// One for each test, as later analyses take it.
    pub(crate) tested: Vec<TestedLimit>,
    /// The numbers, in the file, of the rows that lack some of their readings.
    pub(crate) partly_read: Vec<u32>,
}

/// A test's own value of the factor that is the speed, before such values are gathered into levels.
#[derive(Clone, Copy)]
enum Speed {
    Spindle(SpindleSpeed),
    Cutting(CuttingSpeed),
}

/// How a test was set up.
#[derive(Clone, Default)]
struct Setup {
    /// One for each factor.
    levels: Vec<usize>,
    speed: Option<Speed>,
}

impl Sheet {
    pub(super) fn read(options: &Blim, context: &mut Context) -> Result<Self> {
        let table = context.table()?;
        let mut columns = Columns::new(&table);
        let measurements = Measurements::ask(options, &mut columns)?;
        let settings = roles::settings(options, &measurements, &mut columns)?;
        let by = roles::machine_columns(options, &columns);
        let by_fields: Vec<usize> = by.iter().map(|name| columns.ask(Need::labels(name))).collect();
        let data = context.extract(&table, columns.needs())?;

        let derived = settings.iter().find(|setting| setting.field.is_none());
        let derived_speed = derived.map(|setting| setting.factor.unit.as_str());
        let rows = rows::usable(context, &table, &data, &measurements, derived_speed)?;

        let mut setups = vec![Setup::default(); rows.len()];
        let mut factors = vec![read_machines(&by, &by_fields, &data, &rows, &mut setups)?];
        for setting in settings {
            factors.push(read_factor(setting, &data, &rows, options.speed_tolerance, &mut setups));
        }

        let mut typed = Cut::default();
        typed.edge_angle = options.edge_angle;
        stated::agree(&typed, &context.conditions(&data))?;
        let shown: Vec<Scope> = conditions_by_row(&table, &data.rows, &[]).collect();

        let mut tests = Vec::new();
        let mut tested = Vec::new();
        for (row, setup) in rows.iter().zip(setups) {
            tested.push(with_shown(tested_limit(row, &setup, &factors, options.edge_angle), &shown[row.index]));
            tests.push(CuttingTest::new(row.reached.width, row.reached.is_lower_bound, setup.levels)?);
        }
        Ok(Self { factors, tests, tested, partly_read: rows::partly_read(&rows, &data, &measurements) })
    }

    pub(crate) fn machines(&self) -> &Factor {
        &self.factors[MACHINE]
    }

    /// The position of the first factor in this role.
    pub(crate) fn find(&self, role: Role) -> Option<usize> {
        self.factors.iter().position(|factor| factor.role == role)
    }

    /// Empty if the sheet names no machine.
    pub(crate) fn machine_name(&self, level: usize) -> GroupName {
        let machines = self.machines();
        let key = machines.labels[level].clone();
        if key.is_empty() {
            return GroupName::default();
        }
        GroupName { label: format!("{} {key}", machines.name), key }
    }
}

/// One test, as it is handed on.
fn tested_limit(row: &Row, setup: &Setup, factors: &[Factor], edge_angle: Option<Angle>) -> TestedLimit {
    let (set_spindle_speed, set_cutting_speed) = match setup.speed {
        Some(Speed::Spindle(speed)) => (Some(speed), None),
        Some(Speed::Cutting(speed)) => (None, Some(speed)),
        None => (None, None),
    };
    // What was measured comes before what was set, and the diameter turns either speed into the other.
    let spindle_speed = row.spindle_speed.or(set_spindle_speed);
    let from_spindle = spindle_speed.zip(row.diameter).map(|(speed, diameter)| speed.cutting_speed(diameter));
    let cutting_speed = from_spindle.or(set_cutting_speed);
    let from_cutting = cutting_speed.zip(row.diameter).map(|(speed, diameter)| speed.spindle_speed(diameter));

    let mut cut = Cut::default();
    cut.feed = feed_of(setup, factors);
    cut.edge_angle = edge_angle;
    cut.diameter = row.diameter;
    cut.cutting_speed = cutting_speed;
    cut.spindle_speed = spindle_speed;
    let conditions = Scope::new()
        .at(&cut, &[Parameter::FeedPerRevolution, Parameter::EdgeAngle, Parameter::Diameter], Hold::Noted)
        .at(&cut, &[Parameter::CuttingSpeed, Parameter::SpindleSpeed], Hold::Slight);

    let settings = factors.iter().zip(&setup.levels).filter(|(factor, _)| factor.role != Role::Machine);
    TestedLimit {
        width: row.reached.width,
        is_lower_bound: row.reached.is_lower_bound,
        spindle_speed: spindle_speed.or(from_cutting),
        cutting_speed,
        conditions,
        // A test that never chattered has no chatter frequency, whatever its cell holds.
        frequency: row.frequency.filter(|_| !row.reached.is_lower_bound),
        labels: settings.map(|(factor, &level)| (factor.name.clone(), factor.labels[level].clone())).collect(),
    }
}

/// Adds the conditions that a test's row shows in columns which are no factors.
fn with_shown(mut test: TestedLimit, shown: &Scope) -> TestedLimit {
    // As a label, such a feed keeps tests at different feeds apart, and lets them be chosen.
    if let Some(feed) = shown.find(Parameter::Feed).filter(|_| test.conditions.find(Parameter::Feed).is_none()) {
        test.labels.push((Parameter::Feed.name().to_owned(), feed.range.to_string()));
    }
    let hold = |shown: &Tested| match shown.parameter {
        Parameter::CuttingSpeed | Parameter::SpindleSpeed => Some(Hold::Slight),
        Parameter::EdgeAngle => Some(Hold::Noted),
        // The depth is what the test found, and no condition of it.
        other => other.is_feed().then_some(Hold::Noted),
    };
    test.conditions = test.conditions.and(&shown.revised(hold));
    test
}

/// A test's feed, if that is a factor and no rate. The tool has one edge, so its feed is for each revolution.
fn feed_of(setup: &Setup, factors: &[Factor]) -> Option<Feed> {
    let mut levels = factors.iter().zip(&setup.levels);
    let (factor, &level) = levels.find(|(factor, _)| factor.role == Role::Feed && factor.unit != "mm/min")?;
    Some(Feed::new(Length::from_mm(*factor.values.get(level)?), Some(FeedBasis::Revolution)))
}

/// Each combination of labels in the columns `by` is a machine. Adds its level to each test's setup.
fn read_machines(
    by: &[String],
    fields: &[usize],
    data: &Extract,
    rows: &[Row],
    setups: &mut [Setup],
) -> Result<Factor> {
    let key = |row: &Row| {
        let labels: Vec<&str> = fields.iter().map(|&field| data.fields[field].labels()[row.index].as_str()).collect();
        labels.join(".")
    };
    let keys: Vec<String> = rows.iter().map(key).collect();
    let mut machines = Factor::new(&by.join(", "), Role::Machine, "");
    add_levels(machines.set_labels(&keys), setups);
    if machines.labels.len() > MOST_MACHINES {
        let cause = format!("--by makes {} machines, and the limit is {MOST_MACHINES}", machines.labels.len());
        return Err(Error::new(cause, "group by a column of labels, or choose rows with --where"));
    }
    Ok(machines)
}

/// Finds a factor's levels, and adds its level to each test's setup.
fn read_factor(setting: Setting, data: &Extract, rows: &[Row], speed_tolerance: f64, setups: &mut [Setup]) -> Factor {
    let mut factor = setting.factor;
    let field = setting.field.map(|field| &data.fields[field]);
    // Every usable row has a value of every factor, so none is passed over here.
    let mut amounts: Vec<f64> = match field {
        Some(field) if field.is_numeric() => rows.iter().filter_map(|row| field.number(row.index)).collect(),
        Some(field) => {
            let labels: Vec<String> = rows.iter().map(|row| field.labels()[row.index].clone()).collect();
            add_levels(factor.set_labels(&labels), setups);
            return factor;
        }
        None => rows.iter().filter_map(|row| row.speed_in(&factor.unit)).collect(),
    };
    if factor.role == Role::Speed {
        for (setup, &amount) in setups.iter_mut().zip(&amounts) {
            setup.speed = Some(Speed::new(amount, &factor.unit));
        }
        // Measured speeds scatter around the few that were set.
        let nominal = nominal_levels(&amounts, speed_tolerance);
        factor.gathered_within = (nominal != amounts).then_some(speed_tolerance);
        amounts = match speed_digits(factor.gathered_within, field.is_none()) {
            Some(digits) => nominal.into_iter().map(|speed| rounded(speed, digits)).collect(),
            None => nominal,
        };
    }
    add_levels(factor.set_amounts(&amounts), setups);
    factor
}

fn add_levels(levels: Vec<usize>, setups: &mut [Setup]) {
    for (setup, level) in setups.iter_mut().zip(levels) {
        setup.levels.push(level);
    }
}

/// The digits that a level of speed deserves. `None` leaves it as the sheet has it.
fn speed_digits(gathered_within: Option<f64>, is_derived: bool) -> Option<usize> {
    match gathered_within {
        // Three digits keep apart levels that differ by a hundredth.
        Some(tolerance) if tolerance >= 0.01 => Some(3),
        Some(_) => Some(5),
        None => is_derived.then_some(5),
    }
}

fn rounded(value: f64, digits: usize) -> f64 {
    significant(value, digits).parse().unwrap_or(value)
}

impl Speed {
    /// In rpm, or else in m/min.
    fn new(amount: f64, unit: &str) -> Self {
        if unit == SpindleSpeed::UNIT {
            Self::Spindle(SpindleSpeed::from_rpm(amount))
        } else {
            Self::Cutting(CuttingSpeed::from_m_per_min(amount))
        }
    }
}
