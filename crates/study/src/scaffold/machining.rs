//! Guessers for the kinds that know a machining law. They find their columns by name and unit.

use cavaco_io::ColumnKind;
use cavaco_units::Unit;

use super::columns::{Columns, Role, Variable};
use super::guess::{Guess, Key};

const LIFE: &[&str] = &["life", "vida"];
const PIECES: &[&str] = &["piece", "pieces", "parts", "peça", "peças"];
const TIME: &[&str] = &["time", "tempo", "t", "tc"];
const WORN: &[&str] = &["VB", "VBB", "VBmax", "KT", "wear", "desgaste", "Ra", "Rz", "roughness", "rugosidade"];
const OUTCOMES: &[&str] = &["failure", "falha", "cause", "remarks", "notes", "comment"];
/// Fewer rows than this are a table of runs, not a measured spectrum or signal.
const FEWEST_SAMPLES: usize = 50;

/// A cutting speed, with lives or with pieces per edge and their cutting time.
pub(super) fn taylor(columns: &Columns) -> Vec<Guess> {
    let Some(speed) = cutting_speed(columns) else { return Vec::new() };
    let is_life = |it: &Variable| match it.unit() {
        Some(_) => converts_to(it, "min") && (it.is_called(LIFE) || it.name == "T"),
        None => it.is_called(LIFE) && !it.is_called(PIECES),
    };
    let is_tool_change = |it: &Variable| it.is_called(&["change", "troca"]);
    let counts_pieces = |it: &Variable| {
        let is_named = it.is_called(PIECES) || it.unit().is_some_and(|unit| PIECES.contains(&unit));
        is_named && it.role != Role::Counter && !converts_to(it, "min")
    };
    let cutting_time = find(columns, |it| it.is_called(TIME) && converts_to(it, "min") && !is_tool_change(it));
    let mut chosen = match (find(columns, is_life), find(columns, counts_pieces), cutting_time) {
        (Some(life), ..) => vec![("life", life, "The life of each edge; 40+ marks one taken out early.")],
        (None, Some(pieces), Some(time)) => {
            vec![("pieces", pieces, "The pieces that each edge made."), ("cutting-time", time, "The time to cut one.")]
        }
        _ => return Vec::new(),
    };
    chosen.push(("speed", speed, "The cutting speed."));
    chosen.extend(feed(columns).filter(|it| it.levels() > 1).map(|it| ("feed", it, "")));
    chosen.extend(depth(columns).filter(|it| it.levels() > 1).map(|it| ("depth", it, "")));
    let failed = columns.variables.iter().find(|it| it.is_called(&["failed", "falhou"]));
    chosen.extend(failed.map(|it| ("failed", it, "Whether the edge wore out, or was taken out early.")));
    let mut guess = Guess::of("taylor", "The file has tool lives at several cutting speeds.", &chosen);
    // How an edge failed is an outcome: grouping by it would bias each law.
    let is_condition =
        |it: &Variable| it.role == Role::Factor && it.is_setting(columns.rows) && !it.is_called(OUTCOMES);
    guess.group_by(columns, |it| is_condition(it) && !converts_to(it, "min"), "Each group gets its own law.");
    guess.keys.push(Key::offered("tool-change", "1.5min", "Your time to change an edge gives the best speed."));
    guess.headline = "x";
    vec![guess]
}

/// Wear or roughness, read again and again along pieces or time.
pub(super) fn drift(columns: &Columns) -> Vec<Guess> {
    let response = columns.response();
    let has_settings = columns.with_role(Role::Factor).any(|it| it.is_numeric() && it.is_setting(columns.rows));
    // Labs write the axis to the left of the readings; a piece number that never recurs only names a design's runs.
    let along = columns.variables[..columns.response].iter().find(|it| {
        let is_time = it.is_called(TIME) && (it.unit().is_none() || converts_to(it, "min"));
        let counts_pieces = it.is_called(PIECES) && !(has_settings && it.role == Role::Counter);
        it.is_numeric() && it.levels() > 3 && (is_time || counts_pieces)
    });
    let Some(along) = along.filter(|_| response.is_called(WORN)) else { return Vec::new() };
    let chosen = [("response", response, "What was measured."), ("along", along, "Counted from the new tool.")];
    let mut guess = Guess::of("drift", "The file follows a tool as it wears.", &chosen);
    let tells_tools_apart = |it: &Variable| match it.role {
        Role::Factor if it.is_numeric() => it.levels() * 3 <= columns.rows.min(100),
        Role::Factor => true,
        Role::Counter => it.levels() * 3 <= columns.rows.min(100),
        _ => false,
    };
    guess.group_by(columns, tells_tools_apart, "What tells one tool from another.");
    let limit = if response.is_called(&["Ra", "Rz", "roughness", "rugosidade"]) { "1.6um" } else { "0.3mm" };
    guess.keys.push(Key::offered("limit", limit, "Your value that ends a tool's life gives that life."));
    guess.headline = "slope";
    vec![guess]
}

/// A response against frequency, or one force beside the motion that it caused.
pub(super) fn modal(columns: &Columns) -> Vec<Guess> {
    let count = |test: fn(&Variable) -> bool| columns.variables.iter().filter(|it| test(it)).count();
    let is_spectrum = count(|it| matches!(it.unit(), Some("Hz" | "kHz")) || it.is_called(&["frequency", "freq"])) > 0
        && count(|it| it.is_called(&["imaginary", "imag", "im", "phase", "fase", "imaginária"])) > 0;
    let is_tap = count(|it| converts_to(it, "N")) == 1 && count(|it| converts_to(it, "m/s2")) == 1;
    if columns.rows < FEWEST_SAMPLES || !is_spectrum && !is_tap {
        return Vec::new();
    }
    let mut guess = Guess::of("modal", "The file looks like a tap test.", &[]);
    guess.columns = columns.variables.iter().filter(|it| it.is_numeric()).map(|it| it.name.clone()).collect();
    guess.keys.push(Key::offered("band", "500..3500", "The frequencies to fit, in Hz, if not all the clear peaks."));
    guess.headline = "mode.1.frequency";
    vec![guess]
}

/// The cutting force in turning, where only feed and depth vary.
pub(super) fn kienzle(columns: &Columns) -> Vec<Guess> {
    let force = find(columns, |it| it.name == "Fc" || it.is_called(&["cutting", "corte"]) && converts_to(it, "N"));
    let feed = feed(columns).filter(|it| it.name == "f" || matches!(it.unit(), Some("mm/rev" | "ipr")));
    let (Some(force), Some(feed), Some(depth)) = (force, feed, depth(columns)) else { return Vec::new() };
    let chosen = [("force", force, "The cutting force."), ("feed", feed, ""), ("depth-column", depth, "")];
    let mut guess = Guess::of("coefficients", "Cutting forces at several feeds give Kienzle's law.", &chosen);
    if columns.with_role(Role::Factor).any(|it| !guess.columns.contains(&it.name)) {
        return Vec::new();
    }
    guess.keys.push(Key::new("operation", "turning", ""));
    guess.keys.push(Key::offered("edge-angle", "75deg", "Your tool's edge angle; 90° is assumed without it."));
    guess.headline = "kc11";
    vec![guess]
}

/// An analysis to follow `kind` that needs what only the user knows: its kind and its keys, with sample values.
pub(super) fn sequel(columns: &Columns, kind: &str, file: &str) -> Option<(&'static str, Vec<Key>)> {
    let key = |name, value: toml::Value| Key::new(name, value, "");
    if kind == "taylor" {
        let shop =
            [("from", kind.into()), ("tool-change", "1.5min".into()), ("rate", 60.into()), ("edge-cost", 5.into())];
        return Some(("economics", shop.map(|(name, value)| key(name, value)).into()));
    }
    let has = |name: &str| columns.variables.iter().any(|it| it.name == name);
    let cut = [("data", file.into()), ("teeth", 4.into()), ("depth", "2mm".into()), ("immersion", 0.5.into())];
    let keys = cut.into_iter().chain([("direction", "down".into())]).map(|(name, value)| key(name, value));
    ["fz", "Fx", "Fy", "Fz"].into_iter().all(has).then(|| ("coefficients", keys.collect()))
}

fn find(columns: &Columns, test: impl Fn(&Variable) -> bool) -> Option<&Variable> {
    columns.variables.iter().find(|it| (it.is_numeric() || it.first().kind == ColumnKind::Lives) && test(it))
}

fn converts_to(variable: &Variable, target: &str) -> bool {
    variable.unit().is_some_and(|unit| Unit::or_label(unit).conversion_to(&Unit::or_label(target)).is_ok())
}

/// A feed rate has the same dimension, so the unit itself decides.
fn cutting_speed(columns: &Columns) -> Option<&Variable> {
    let is_speed = |it: &Variable| match it.unit() {
        Some(unit) => ["m/min", "m/s", "sfm", "ft/min"].contains(&unit) && !it.is_called(&["vf", "feed", "avanço"]),
        None => it.is_called(&["v", "vc"]) || it.name.eq_ignore_ascii_case("cutting speed"),
    };
    find(columns, |it| it.levels() > 1 && is_speed(it))
}

fn feed(columns: &Columns) -> Option<&Variable> {
    let is_named = |it: &Variable| it.is_called(&["f", "fz", "fn", "feed", "avanço"]);
    find(columns, |it| is_named(it) && !converts_to(it, "mm/min") && !converts_to(it, "N"))
}

fn depth(columns: &Columns) -> Option<&Variable> {
    // A larger `d` is a diameter.
    let is_small_d = |it: &Variable| it.name == "d" && it.first().max.is_some_and(|max| max < 5.0);
    find(columns, |it| it.is_called(&["ap", "depth", "doc", "profundidade"])).or_else(|| find(columns, is_small_d))
}
