//! Which columns are the factors, and what role each has.

use cavaco_analysis::roles::Role as ColumnRole;
use cavaco_analysis::{Error, Result};
use cavaco_io::Need;

use super::columns::{Columns, is_same_name};
use super::factor::{Factor, Role};
use super::measurements::Measurements;
use crate::chatter::blim::options::Blim;

/// A factor whose levels are still to be read.
pub(super) struct Setting {
    pub(super) factor: Factor,
    /// Its place among the fields. A speed that is derived from the spindle's has none.
    pub(super) field: Option<usize>,
}

impl Setting {
    fn labelled(name: &str, role: Role, columns: &mut Columns) -> Self {
        Self { factor: Factor::new(name, role, ""), field: Some(columns.ask(Need::labels(name))) }
    }
}

/// The columns that tell the machines apart.
pub(super) fn machine_columns(options: &Blim, columns: &Columns) -> Vec<String> {
    if !options.by.is_empty() {
        return options.by.clone();
    }
    let usual = columns.named_or_usual(None, ColumnRole::Machine);
    usual.filter(|name| !options.factors.contains(name)).into_iter().collect()
}

/// The workpiece, if there is one, and then the factors.
pub(super) fn settings(options: &Blim, measurements: &Measurements, columns: &mut Columns) -> Result<Vec<Setting>> {
    let is_machine = |name: &str| options.by.iter().any(|by| is_same_name(by, name));
    let mut names = factor_names(options, measurements, columns);
    let mut settings = Vec::new();
    if let Some(workpiece) = columns.named_or_usual(options.workpiece.as_ref(), ColumnRole::Workpiece)
        && !is_machine(&workpiece)
    {
        names.retain(|name| !is_same_name(name, &workpiece));
        settings.push(Setting::labelled(&workpiece, Role::Workpiece, columns));
    }
    for name in &names {
        if is_machine(name) || settings.iter().any(|setting| *name == setting.factor.name) {
            return Err(Error::new(format!("`{name}` is named twice"), "name each column once in --by and --factors"));
        }
        let setting = if is_derived_speed(name, options, measurements, columns) {
            let unit = if measurements.has_diameter() { "m/min" } else { "rpm" };
            Setting { factor: Factor::new(name, Role::Speed, unit), field: None }
        } else if is_same_name(name, &options.position) {
            Setting::labelled(name, Role::Position, columns)
        } else {
            let unit = written_unit(name, options, columns)?;
            let role = guess_role(name, &unit, options, &names, &settings);
            measured_setting(name, role, &unit, columns)
        };
        settings.push(setting);
    }
    Ok(settings)
}

/// Those that were named, or else whichever of position, feed and speed the sheet gives.
fn factor_names(options: &Blim, measurements: &Measurements, columns: &Columns) -> Vec<String> {
    if !options.factors.is_empty() {
        return options.factors.clone();
    }
    let is_there = |name: &&String| columns.has(name) || (**name == options.speed && measurements.has_spindle());
    [&options.position, &options.feed, &options.speed].into_iter().filter(is_there).cloned().collect()
}

fn is_derived_speed(name: &str, options: &Blim, measurements: &Measurements, columns: &Columns) -> bool {
    // Whoever names the spindle's column wants the measured speed, even beside a column of nominal ones.
    let names_spindle = options.spindle_speed.is_some() || options.tachometer.is_some();
    let prefers_measured = names_spindle && measurements.has_diameter();
    is_same_name(name, &options.speed) && measurements.has_spindle() && (prefers_measured || !columns.has(name))
}

/// The unit that the sheet gives a column; empty if it gives none.
fn written_unit(name: &str, options: &Blim, columns: &Columns) -> Result<String> {
    if is_same_name(name, &options.speed) && !columns.has(name) {
        let remedy = "name its column with --speed, or derive it with --spindle-speed or --tachometer, and --diameter";
        return Err(Error::new(format!("there is no column `{name}`"), remedy));
    }
    let found = columns.table.extract(&[Need::numbers_or_labels(name).optional()])?;
    Ok(found.fields[0].unit().to_owned())
}

/// By its name; or by its unit, if none of the factors' `names` claims that role and no `earlier` one has it.
fn guess_role(name: &str, unit: &str, options: &Blim, names: &[String], earlier: &[Setting]) -> Role {
    let is_free = |role: Role, its_name: &str| {
        let is_claimed = names.iter().any(|name| is_same_name(name, its_name));
        !is_claimed && earlier.iter().all(|setting| setting.factor.role != role)
    };
    let is_in_speed_unit = unit == ColumnRole::CuttingSpeed.unit();
    let is_in_feed_unit = unit == ColumnRole::FeedPerRevolution.unit();
    if is_same_name(name, &options.speed) || (is_in_speed_unit && is_free(Role::Speed, &options.speed)) {
        Role::Speed
    } else if is_same_name(name, &options.feed) || (is_in_feed_unit && is_free(Role::Feed, &options.feed)) {
        Role::Feed
    } else {
        Role::Other
    }
}

fn measured_setting(name: &str, role: Role, written_unit: &str, columns: &mut Columns) -> Setting {
    // Neither rpm, mm/min nor mm/tooth converts to the usual unit of its role.
    let unit = match role {
        Role::Speed if written_unit != "rpm" => "m/min",
        Role::Feed if !["mm/min", "mm/tooth"].contains(&written_unit) => "mm/rev",
        _ => written_unit,
    };
    let need = match role {
        Role::Other => Need::numbers_or_labels(name),
        _ => Need::readings(name).in_unit(unit).positive(),
    };
    Setting { factor: Factor::new(name, role, unit), field: Some(columns.ask(need)) }
}
