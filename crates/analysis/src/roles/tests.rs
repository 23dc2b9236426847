//! The table of roles, against headings as labs write them.

use cavaco_io::find_name;
use cavaco_process::Parameter;
use cavaco_units::{FeedBasis, Unit};

use super::matching::{Match, is_separator, rank};
use super::parameters::{feed_basis, parameter};
use super::vocabulary::Role;

#[test]
fn settings_are_known_as_labs_write_them() {
    let speeds = ["vc", "V", "v_c", "Cutting speed", "Cutting speed, Vc", "Velocidade de corte", "speed"];
    assert_parameter(&speeds, &["m/min", "m/s", "sfm"], Some(Parameter::CuttingSpeed));
    let spindle_speeds = ["N", "n", "speed", "Spindle speed", "Rotação", "rotacao"];
    assert_parameter(&spindle_speeds, &["rpm", "1/min"], Some(Parameter::SpindleSpeed));
    let rates = ["vf", "f", "Feed", "Feed rate", "Velocidade de avanço"];
    assert_parameter(&rates, &["mm/min", "ipm"], Some(Parameter::FeedRate));
    let depths = ["ap", "a_p", "DOC", "Depth of cut", "Depth of cut (ap)", "Profundidade de corte"];
    assert_parameter(&depths, &["mm", "in"], Some(Parameter::Depth));
    assert_parameter(&["Diameter", "dia.", "Diâmetro", "DIAMETRO"], &["mm", "in"], Some(Parameter::Diameter));
}

#[test]
fn a_feed_takes_its_basis_from_its_unit_and_then_from_its_name() {
    let plain = ["f", "Feed", "avanço", "Avanco", "Feed f"];
    let per_tooth = ["fz", "f_z", "Feed per tooth", "avanço por dente", "Feed fz", "Feed per tooth, fz"];
    let per_revolution = ["fn", "Feed per revolution", "Avanço por rotação"];
    assert_parameter(&plain, &["mm"], Some(Parameter::Feed));
    assert_parameter(&per_tooth, &["mm", "µm"], Some(Parameter::FeedPerTooth));
    assert_parameter(&per_revolution, &["mm"], Some(Parameter::FeedPerRevolution));
    assert_parameter(&plain, &["mm/tooth", "ipt"], Some(Parameter::FeedPerTooth));
    assert_parameter(&per_tooth, &["mm/rev", "ipr"], Some(Parameter::FeedPerRevolution));
    assert_eq!(feed_basis("avanço por dente", None), Some(FeedBasis::Tooth));
    assert_eq!(feed_basis("fz", Some(&Unit::or_label("ipr"))), Some(FeedBasis::Revolution));
    assert_eq!(feed_basis("avanço", Some(&Unit::or_label("mm"))), None);
}

#[test]
fn a_doubtful_heading_is_no_setting() {
    assert_parameter(&["Fz", "F", "Feed force", "Força de avanço"], &["N", "kN"], None);
    let lengths = ["wear depth", "Depth of crater", "Radial depth", "Measured diameter", "Feed marks", "d"];
    assert_parameter(&lengths, &["mm"], None);
    assert_parameter(&["v", "speed", "Velocidade"], &["mm/min", "mm/s"], None);
    assert_parameter(&["vc", "fz", "ap", "N", "diameter"], &["", "kg"], None);
}

fn assert_parameter(names: &[&str], units: &[&str], expected: Option<Parameter>) {
    for name in names {
        for unit in units {
            assert_eq!(parameter(name, unit), expected, "{name} [{unit}]");
        }
    }
}

#[test]
fn each_match_admits_only_its_own_terms() {
    assert!(Role::Life.matches("T", Match::Symbol));
    assert!(!Role::Life.matches("t", Match::Symbol));
    assert!(!Role::Life.matches("T", Match::Word));
    assert!(Role::Life.matches("Tool life", Match::Word));
    assert!(!Role::Life.matches("Tool life", Match::Name));
    assert!(!Role::Tool.matches("Tool life", Match::Word));
    assert!(Role::SpindleSpeed.matches("speed", Match::Hint));
    assert!(!Role::SpindleSpeed.matches("speed", Match::Word));
    assert!(Role::Time.matches("Minutos", Match::Hint));
    assert!(Role::FlankWear.matches("V_B mean", Match::Hint));
    assert!(!Role::FlankWear.matches("dev_bore", Match::Hint));
}

#[test]
fn a_number_of_things_is_no_counter() {
    assert!(Role::Counter.matches("part no", Match::Word));
    assert!(Role::Counter.matches("N°", Match::Word));
    assert!(!Role::Counter.matches("No. of teeth", Match::Word));
    assert!(!Role::Counter.matches("N", Match::Word));
}

#[test]
fn the_earlier_role_ranks_first_and_then_the_earlier_word() {
    let mut names = ["Tool life", "Rz", "Ra mean"];
    names.sort_by_key(|name| rank(name, &[Role::Roughness, Role::Life], Match::Word).unwrap());
    assert_eq!(names, ["Ra mean", "Rz", "Tool life"]);
}

/// A word with a space could never match, and two that differ only in accents would hide each other.
#[test]
fn every_word_is_single_and_unlike_the_others_of_its_role() {
    for role in Role::ALL {
        let words = role.terms().words;
        for word in words.iter().filter(|word| !["no", "nº"].contains(word)) {
            assert!(!word.contains(is_separator), "{role:?}: {word}");
            assert!(find_name(&word.to_uppercase(), words).is_some(), "{role:?}: {word}");
        }
    }
}

#[test]
fn the_usual_units_of_a_role_are_of_one_dimension() {
    // Counts have labels, which do not convert.
    for role in Role::ALL.iter().filter(|role| **role != Role::Pieces) {
        for unit in role.terms().units {
            assert!(unit.parse::<Unit>().is_ok(), "{role:?}: {unit}");
            assert!(role.fits(unit), "{role:?}: {unit}");
        }
    }
}
