//! What a column is, going by its name and its unit.

use cavaco_io::Field;
use cavaco_process::Parameter;
use cavaco_units::{FeedBasis, Unit};

/// The parameter of a cut that a name and a unit mean together, if they leave no doubt.
pub fn parameter(name: &str, unit: &str) -> Option<Parameter> {
    let written = Unit::or_label(unit);
    if let Some(basis) = written.feed_basis() {
        return Some(Parameter::feed(Some(basis)));
    }
    let is_like = |other: &str| written.conversion_to(&Unit::or_label(other)).is_ok();
    // A feed rate and a cutting speed have one dimension, so the unit itself must tell them apart.
    let is_feed_rate = matches!(unit, "mm/min" | "mm/s" | "in/min" | "ipm");
    match (plain(name).as_str(), unit) {
        (_, "") => None,
        (_, "rpm") => Some(Parameter::SpindleSpeed),
        ("n" | "speed" | "spindlespeed", _) if is_like("rpm") => Some(Parameter::SpindleSpeed),
        ("vc" | "cuttingspeed", _) if is_like("m/min") => Some(Parameter::CuttingSpeed),
        ("v" | "speed", _) if is_like("m/min") && !is_feed_rate => Some(Parameter::CuttingSpeed),
        ("vf" | "feedrate" | "f" | "feed", _) if is_like("mm/min") => Some(Parameter::FeedRate),
        ("f" | "feed" | "fz" | "feedpertooth" | "fn" | "feedperrevolution", _) if is_like("mm") => {
            Some(Parameter::feed(feed_basis(name, None)))
        }
        ("ap" | "depth" | "doc" | "depthofcut" | "axialdepth", _) if is_like("mm") => Some(Parameter::Depth),
        ("diameter" | "dia", _) if is_like("mm") => Some(Parameter::Diameter),
        _ => None,
    }
}

/// What a column of feeds is counted for. Its unit decides; a plain length leaves that to its name.
pub fn feed_basis(name: &str, unit: Option<&Unit>) -> Option<FeedBasis> {
    unit.and_then(Unit::feed_basis).or_else(|| match plain(name).as_str() {
        "fz" | "feedpertooth" => Some(FeedBasis::Tooth),
        "fn" | "feedperrevolution" => Some(FeedBasis::Revolution),
        _ => None,
    })
}

/// The same for a column that was read.
pub fn basis_of(feeds: &Field) -> Option<FeedBasis> {
    feed_basis(feeds.name(), feeds.written_unit())
}

/// The name in small letters, without spaces or punctuation.
fn plain(name: &str) -> String {
    name.to_lowercase().chars().filter(|letter| letter.is_alphanumeric()).collect()
}
