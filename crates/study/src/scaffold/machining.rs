//! Guessers for the kinds that know a machining law. They find their columns by name and unit.

use cavaco_analysis::roles::Role;
use cavaco_io::ColumnKind;

use super::columns::{Columns, Usage, Variable};
use super::guess::{Guess, Key};

/// What grows as a tool wears.
const WORN: [Role; 5] = [Role::FlankWear, Role::GreatestFlankWear, Role::CraterWear, Role::Wear, Role::Roughness];
const FEEDS: [Role; 3] = [Role::Feed, Role::FeedPerTooth, Role::FeedPerRevolution];
/// Fewer rows than this are a table of runs, not a measured spectrum or signal.
const FEWEST_SAMPLES: usize = 50;
/// A column `d` that reaches this holds diameters, and not depths.
const LEAST_DIAMETER: f64 = 5.0;

/// A cutting speed, with lives or with pieces per edge and their cutting time.
pub(super) fn taylor(columns: &Columns) -> Vec<Guess> {
    let Some(speed) = cutting_speed(columns) else { return Vec::new() };
    let mut guess = Guess::new("taylor", "The file has tool lives at several cutting speeds.", "x");
    if let Some(life) = life(columns) {
        guess.choose("life", life, "The life of each edge; 40+ marks one taken out early.");
    } else if let Some((pieces, time)) = pieces(columns).zip(cutting_time(columns)) {
        guess.choose("pieces", pieces, "The pieces that each edge made.");
        guess.choose("cutting-time", time, "The time to cut one.");
    } else {
        return Vec::new();
    }
    guess.choose("speed", speed, "The cutting speed.");
    // Only what was varied can have an exponent.
    if let Some(feed) = feed(columns).filter(|feed| feed.levels() > 1) {
        guess.choose("feed", feed, "");
    }
    if let Some(depth) = depth(columns).filter(|depth| depth.levels() > 1) {
        guess.choose("depth", depth, "");
    }
    if let Some(failed) = columns.variables.iter().find(|variable| variable.is_called(Role::Failed)) {
        guess.choose("failed", failed, "Whether the edge wore out, or was taken out early.");
    }
    let is_condition = |variable: &Variable| {
        let is_set = variable.usage == Usage::Factor && variable.is_setting(columns.rows);
        // How an edge failed is an outcome: grouping by it would bias each law.
        is_set && !variable.is_called(Role::Remark) && !variable.fits(Role::Time)
    };
    guess.group_by(columns, is_condition, "Each group gets its own law.");
    guess.keys.push(Key::offered("tool-change", "1.5min", "Your time to change an edge gives the best speed."));
    vec![guess]
}

/// Wear or roughness, read again and again along pieces or time.
pub(super) fn drift(columns: &Columns) -> Vec<Guess> {
    let response = columns.response();
    let is_worn = WORN.into_iter().any(|role| response.is_called(role));
    let Some(along) = age(columns).filter(|_| is_worn) else { return Vec::new() };
    let mut guess = Guess::new("drift", "The file follows a tool as it wears.", "slope");
    guess.choose("response", response, "What was measured.");
    guess.choose("along", along, "Counted from the new tool.");
    let tells_tools_apart = |variable: &Variable| match variable.usage {
        Usage::Factor if !variable.is_numeric() => true,
        // A line with a scatter needs three readings of each tool.
        Usage::Factor | Usage::Counter => variable.recurs(3, columns.rows),
        _ => false,
    };
    guess.group_by(columns, tells_tools_apart, "What tells one tool from another.");
    let limit = if response.is_called(Role::Roughness) { "1.6um" } else { "0.3mm" };
    guess.keys.push(Key::offered("limit", limit, "Your value that ends a tool's life gives that life."));
    vec![guess]
}

/// A response against frequency, or one force beside the motion that it caused.
pub(super) fn modal(columns: &Columns) -> Vec<Guess> {
    let variables = || columns.variables.iter();
    let has_frequencies =
        variables().any(|variable| variable.has_usual_unit_of(Role::Frequency) || variable.is_called(Role::Frequency));
    let is_spectrum = has_frequencies && variables().any(|variable| variable.is_called(Role::Phase));
    let has_one = |role: Role| variables().filter(|variable| variable.fits(role)).count() == 1;
    let is_tap = has_one(Role::Force) && has_one(Role::Acceleration);
    if columns.rows < FEWEST_SAMPLES || !(is_spectrum || is_tap) {
        return Vec::new();
    }
    let mut guess = Guess::new("modal", "The file looks like a tap test.", "mode.1.frequency");
    guess.columns = variables().filter(|variable| variable.is_numeric()).map(|number| number.name.clone()).collect();
    guess.keys.push(Key::offered("band", "500..3500", "The frequencies to fit, in Hz, if not all the clear peaks."));
    vec![guess]
}

/// The cutting force in turning, where only feed and depth vary.
pub(super) fn kienzle(columns: &Columns) -> Vec<Guess> {
    let is_of_turning =
        |feed: &&Variable| feed.has_symbol_of(Role::Feed) || feed.has_usual_unit_of(Role::FeedPerRevolution);
    let Some(force) = cutting_force(columns) else { return Vec::new() };
    let Some(feed) = feed(columns).filter(is_of_turning) else { return Vec::new() };
    let Some(depth) = depth(columns) else { return Vec::new() };
    let mut guess = Guess::new("coefficients", "Cutting forces at several feeds give Kienzle's law.", "kc11");
    guess.choose("force", force, "The cutting force.");
    guess.choose("feed", feed, "");
    guess.choose("depth-column", depth, "");
    // The law has no place for any other factor.
    if columns.used_as(Usage::Factor).any(|factor| !guess.columns.contains(&factor.name)) {
        return Vec::new();
    }
    guess.keys.push(Key::new("operation", "turning", ""));
    guess.keys.push(Key::offered("edge-angle", "75deg", "Your tool's edge angle; 90° is assumed without it."));
    vec![guess]
}

/// An analysis that needs what only the user knows.
pub(super) struct Sequel {
    pub(super) kind: &'static str,
    /// With sample values.
    pub(super) keys: Vec<Key>,
}

/// What may follow an analysis of this `kind`.
pub(super) fn sequel(columns: &Columns, kind: &str, file: &str) -> Option<Sequel> {
    if kind == "taylor" {
        let keys = vec![
            Key::new("from", kind, ""),
            Key::new("tool-change", "1.5min", ""),
            Key::new("rate", 60, ""),
            Key::new("edge-cost", 5, ""),
        ];
        return Some(Sequel { kind: "economics", keys });
    }
    // The keys below name no column, so the file must have those that `coefficients` reads by default.
    let has = |name: &str| columns.variables.iter().any(|variable| variable.name == name);
    if !["fz", "Fx", "Fy", "Fz"].into_iter().all(has) {
        return None;
    }
    let keys = vec![
        Key::new("data", file, ""),
        Key::new("teeth", 4, ""),
        Key::new("depth", "2mm", ""),
        Key::new("immersion", 0.5, ""),
        Key::new("direction", "down", ""),
    ];
    Some(Sequel { kind: "coefficients", keys })
}

/// The first variable of numbers, or of lives, that passes `test`.
fn find(columns: &Columns, test: impl Fn(&Variable) -> bool) -> Option<&Variable> {
    let is_amount = |variable: &Variable| variable.is_numeric() || variable.first().kind == ColumnKind::Lives;
    columns.variables.iter().find(|variable| is_amount(variable) && test(variable))
}

fn life(columns: &Columns) -> Option<&Variable> {
    find(columns, |variable| match variable.unit() {
        Some(_) => variable.fits(Role::Life) && (variable.is_called(Role::Life) || variable.has_symbol_of(Role::Life)),
        // A bare `T` may be a temperature.
        None => variable.is_called(Role::Life) && !variable.is_called(Role::Pieces),
    })
}

/// How many pieces each edge made; neither their serial number nor the time for one.
fn pieces(columns: &Columns) -> Option<&Variable> {
    find(columns, |variable| {
        let is_named = variable.is_called(Role::Pieces) || variable.has_usual_unit_of(Role::Pieces);
        is_named && variable.usage != Usage::Counter && !variable.fits(Role::Time)
    })
}

fn cutting_time(columns: &Columns) -> Option<&Variable> {
    find(columns, |variable| {
        variable.is_called(Role::Time) && variable.fits(Role::Time) && !variable.is_called(Role::ToolChange)
    })
}

/// The time or the pieces along which a tool wears.
fn age(columns: &Columns) -> Option<&Variable> {
    let has_settings = columns.settings().iter().any(|setting| setting.is_numeric());
    // Labs write the axis to the left of the readings.
    columns.variables[..columns.response].iter().find(|variable| {
        let is_time = variable.is_called(Role::Time) && (variable.unit().is_none() || variable.fits(Role::Time));
        // A piece number that never recurs only names a design's runs.
        let names_runs = has_settings && variable.usage == Usage::Counter;
        let counts_pieces = variable.is_called(Role::Pieces) && !names_runs;
        variable.is_numeric() && variable.levels() > 3 && (is_time || counts_pieces)
    })
}

fn cutting_force(columns: &Columns) -> Option<&Variable> {
    find(columns, |variable| {
        let is_named = variable.is_called(Role::CuttingForce) && variable.fits(Role::CuttingForce);
        is_named || variable.has_symbol_of(Role::CuttingForce)
    })
}

/// A feed rate has the same dimension, so the unit itself decides.
fn cutting_speed(columns: &Columns) -> Option<&Variable> {
    let is_speed = |variable: &Variable| match variable.unit() {
        Some(_) => variable.has_usual_unit_of(Role::CuttingSpeed) && !variable.is_called(Role::FeedRate),
        None => variable.is_called(Role::CuttingSpeed),
    };
    find(columns, |variable| variable.levels() > 1 && is_speed(variable))
}

/// Neither the feed rate nor the feed force.
fn feed(columns: &Columns) -> Option<&Variable> {
    find(columns, |variable| {
        let is_named = FEEDS.into_iter().any(|role| variable.is_called(role));
        is_named && !variable.fits(Role::FeedRate) && !variable.fits(Role::Force)
    })
}

fn depth(columns: &Columns) -> Option<&Variable> {
    let is_small_d = |variable: &Variable| {
        variable.has_symbol_of(Role::Depth) && variable.first().max.is_some_and(|max| max < LEAST_DIAMETER)
    };
    find(columns, |variable| variable.is_called(Role::Depth)).or_else(|| find(columns, is_small_d))
}
