//! From the rows of a test sheet to tests.

use cavaco_chatter::cutting_test::{CuttingTest, nominal_levels};
use cavaco_io::{Extract, Need, Table};
use cavaco_units::{CuttingSpeed, Frequency, Length, SpindleSpeed, significant};

use super::TestedLimit;
use super::columns::{Columns, Measurements, ask, named_or_usual};
use super::factors::{self, Factor, Role};
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{GroupName, Unsplit};
use cavaco_analysis::{WarningKind, words};

/// The machine is always the first factor.
pub(super) const MACHINE: usize = 0;
const MOST_MACHINES: usize = 40;

pub(super) struct Sheet {
    pub(super) factors: Vec<Factor>,
    pub(super) tests: Vec<CuttingTest>,
    /// One for each test.
    pub(super) limits: Vec<TestedLimit>,
}

/// A row that has all that a test needs.
struct Row {
    index: usize,
    width: Length,
    is_lower_bound: bool,
    spindle_speed: Option<SpindleSpeed>,
    diameter: Option<Length>,
}

impl Row {
    fn speed_in(&self, unit: &str) -> Option<f64> {
        let spindle = self.spindle_speed?;
        if unit == "rpm" { Some(spindle.rpm()) } else { Some(spindle.cutting_speed(self.diameter?).m_per_min()) }
    }
}

impl Sheet {
    pub(super) fn read(context: &mut Unsplit, columns: &Columns) -> Result<Self> {
        let (table, mut needs) = (context.table()?, Vec::new());
        let measurements = columns.measurements(&table, &mut needs)?;
        let mut factors = factors::choose(columns, &table, &measurements, &mut needs)?;
        let mut by = columns.by.clone();
        by.extend(
            named_or_usual(&table, None, &["machine"])
                .filter(|name| columns.by.is_empty() && !columns.factors.contains(name)),
        );
        let by_fields: Vec<usize> = by.iter().map(|name| ask(&mut needs, Need::labels(name))).collect();
        let data = context.extract(&table, &needs)?;
        let rows = usable_rows(context, &table, &data, &measurements, factors.iter().find(|it| it.field.is_none()))?;

        let mut machine = Factor::new(&by.join(", "), Role::Machine, "", None);
        let key = |row: &Row| {
            by_fields.iter().map(|&field| &*data.fields[field].labels()[row.index]).collect::<Vec<_>>().join(".")
        };
        let mut levels = vec![machine.set_labels(&rows.iter().map(key).collect::<Vec<_>>())];
        if machine.labels.len() > MOST_MACHINES {
            let cause = format!("--by makes {} machines, and the limit is {MOST_MACHINES}", machine.labels.len());
            return Err(Error::new(cause, "group by a column of labels, or choose rows with --where"));
        }
        let mut speeds = None;
        for factor in &mut factors {
            let field = factor.field.map(|field| &data.fields[field]);
            if let Some(field) = field.filter(|field| !field.is_numeric()) {
                levels.push(
                    factor.set_labels(&rows.iter().map(|row| field.labels()[row.index].clone()).collect::<Vec<_>>()),
                );
                continue;
            }
            let amount = |row: &Row| field.map_or_else(|| row.speed_in(&factor.unit), |field| field.number(row.index));
            let mut amounts: Vec<f64> = rows.iter().filter_map(amount).collect();
            if factor.role == Role::Speed {
                speeds = Some((amounts.clone(), factor.unit == "rpm"));
                amounts = nominal_speeds(context, factor, &amounts, columns.speed_tolerance);
            }
            levels.push(factor.set_amounts(&amounts));
        }
        factors.insert(MACHINE, machine);

        let (mut tests, mut limits) = (Vec::new(), Vec::new());
        for (test, row) in rows.iter().enumerate() {
            let own: Vec<usize> = levels.iter().map(|levels| levels[test]).collect();
            let given = |in_rpm: bool| speeds.as_ref().filter(|speeds| speeds.1 == in_rpm).map(|speeds| speeds.0[test]);
            let spindle = row.spindle_speed.or(given(true).map(SpindleSpeed::from_rpm));
            let measured = spindle.zip(row.diameter).map(|(spindle, diameter)| spindle.cutting_speed(diameter));
            let cutting_speed = measured.or(given(false).map(CuttingSpeed::from_m_per_min));
            let labels =
                factors.iter().zip(&own).skip(1).map(|(it, &level)| (it.name.clone(), it.labels[level].clone()));
            let frequency = measurements.frequency.and_then(|field| data.fields[field].number(row.index));
            limits.push(TestedLimit {
                width: row.width,
                is_lower_bound: row.is_lower_bound,
                spindle_speed: spindle.or_else(|| Some(cutting_speed?.spindle_speed(row.diameter?))),
                cutting_speed,
                frequency: frequency.filter(|_| !row.is_lower_bound).map(Frequency::from_hz),
                labels: labels.collect(),
            });
            tests.push(CuttingTest::new(row.width, row.is_lower_bound, own)?);
        }
        Ok(Self { factors, tests, limits })
    }

    pub(super) fn find(&self, role: Role) -> Option<usize> {
        self.factors.iter().position(|factor| factor.role == role)
    }

    pub(super) fn machine(&self, level: usize) -> GroupName {
        let machines = &self.factors[MACHINE];
        let key = machines.labels[level].clone();
        if key.is_empty() { GroupName::default() } else { GroupName { key, label: machines.describe(level) } }
    }

    /// A finding about one machine, which follows the machine's name if it has one.
    pub(super) fn tell(&self, context: &mut Unsplit, clause: &str) {
        let (first, rest) = clause.split_at_checked(1).unwrap_or(("", clause));
        let is_named = !self.factors[MACHINE].name.is_empty();
        context.finding(if is_named { clause.to_owned() } else { first.to_uppercase() + rest });
    }

    /// The median chatter frequency of the chosen tests, in Hz.
    pub(super) fn frequency(&self, is_chosen: impl Fn(&CuttingTest) -> bool) -> Option<f64> {
        let chosen = self.tests.iter().zip(&self.limits).filter(|(test, _)| is_chosen(test));
        let mut all: Vec<f64> = chosen.filter_map(|(_, limit)| Some(limit.frequency?.hz())).collect();
        all.sort_by(f64::total_cmp);
        Some(all.get(all.len() / 2)?.midpoint(all[(all.len() - 1) / 2]))
    }
}

fn usable_rows(
    context: &mut Unsplit,
    table: &Table,
    data: &Extract,
    measurements: &Measurements,
    derived: Option<&Factor>,
) -> Result<Vec<Row>> {
    let widths = Error::collect((0..data.rows.len()).map(|row| measurements.width(data, row)))?;
    let (mut rows, mut left_out) = (Vec::new(), Vec::new());
    for (index, width) in widths.into_iter().enumerate() {
        let (spindle_speed, diameter) = (measurements.spindle_speed(data, index), measurements.diameter(data, index));
        let row = width.map(|(width, is_lower_bound)| Row { index, width, is_lower_bound, spindle_speed, diameter });
        let reason = match row {
            None => "there is no reading of depth or width",
            Some(row) if derived.is_some_and(|speed| row.speed_in(&speed.unit).is_none()) => {
                "the spindle speed or the diameter is missing"
            }
            Some(row) => {
                rows.push(row);
                continue;
            }
        };
        left_out.push((data.rows[index], reason));
    }
    if rows.is_empty() {
        let why = left_out.first().map(|(row, reason)| format!("; in row {row}, {reason}")).unwrap_or_default();
        let error = Error::new(format!("no row holds a whole test{why}"), "fill in the sheet, one row for each test");
        return Err(error.within(&table.reading().place()));
    }
    let left_out = left_out.into_iter().map(|(row, reason)| cavaco_io::LeftOut::new(row, reason));
    context.record_input(table.reading(), &[]).left_out.extend(left_out);
    let partial = rows.iter().filter(|row| measurements.lacks_a_reading(data, row.index) && !row.is_lower_bound);
    let partial = words::list(partial.map(|row| data.rows[row.index]));
    if !partial.is_empty() {
        context.warn(
            WarningKind::Reading(cavaco_io::CautionKind::MissingReadings),
            format!("some readings are missing, in row {partial}"),
            "each such test counts with the mean of the readings that it has",
            "fill them in if they were measured",
        );
    }
    Ok(rows)
}

/// Measured speeds scatter around the few that were set.
fn nominal_speeds(context: &mut Unsplit, factor: &Factor, measured: &[f64], tolerance: f64) -> Vec<f64> {
    let mut nominal = nominal_levels(measured, tolerance);
    let is_merged = nominal != measured;
    if is_merged || factor.field.is_none() {
        let digits = if is_merged && tolerance >= 0.01 { 3 } else { 5 };
        nominal.iter_mut().for_each(|speed| *speed = significant(*speed, digits).parse().unwrap_or(*speed));
    }
    if is_merged {
        let mut levels = Factor::new(&factor.name, Role::Speed, &factor.unit, None);
        levels.set_amounts(&nominal);
        context.warn(
            WarningKind::Assumption,
            format!("the speeds were gathered into the levels {} {}", words::list(&levels.labels), factor.unit),
            format!("speeds within {} of each other were taken as one setting", words::percent(tolerance)),
            "if those are not the speeds that were set, change --speed-tolerance",
        );
    }
    nominal
}
