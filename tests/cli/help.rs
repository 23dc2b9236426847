//! What `--help` promises.

use crate::support::Lab;

fn commands(lab: &Lab) -> Vec<String> {
    let help = lab.ok("--help").stdout;
    let list = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    // A description that wraps is indented further.
    let names = list.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next());
    names.filter(|name| *name != "help").map(str::to_owned).collect()
}

/// The first example of a command, on one line and without the program's name.
fn example(lab: &Lab, command: &str) -> String {
    let help = lab.ok(&format!("{command} --help")).stdout;
    let lines = help.lines().skip_while(|line| !line.starts_with("Example")).skip(1);
    let text = lines.take_while(|line| !line.trim().is_empty()).map(str::trim).collect::<Vec<_>>().join(" ");
    text.split("cavaco ").nth(1).unwrap_or_else(|| panic!("no example in:\n{help}")).to_owned()
}

#[test]
fn every_command_has_an_example_of_itself() {
    let lab = Lab::new();
    let commands = commands(&lab);
    assert!(commands.len() > cavaco_study::commands().len(), "{commands:?}");
    for command in commands {
        assert_eq!(example(&lab, &command).split(' ').next(), Some(command.as_str()));
    }
}

#[test]
fn the_example_of_every_kind_runs() {
    let lab = Lab::new();
    for kind in cavaco_study::commands() {
        let line = example(&lab, kind.get_name());
        assert!(!lab.ok(&line).stdout.is_empty(), "{line}");
    }
}

#[test]
fn every_physical_option_states_its_unit() {
    let mut silent = Vec::new();
    for kind in cavaco_study::commands() {
        for option in kind.get_arguments() {
            let units: &[&str] = match option.get_value_names().and_then(<[_]>::first).map(|name| name.as_str()) {
                Some("LENGTH" | "WIDTH") => &["(mm)"],
                Some("ANGLE") => &["(deg)"],
                Some("TIME" | "COLUMN|TIME") => &["(min)", "(s)"],
                Some("SPEED" | "SPEEDS" | "RPM") => &["(rpm)", "(m/min)"],
                Some("RATE") => &["(Hz)", "(mm/min)"],
                Some("STRESS") => &["(N/mm²)"],
                Some("POWER") => &["(kW)"],
                Some("FORCE") => &["(N)"],
                Some("TORQUE") => &["(N·m)"],
                Some("LOW..HIGH" | "FROM..TO") => &["(mm)", "(s)", "(Hz)", "(rpm)", "(m/min)"],
                _ => continue,
            };
            let help = option.get_help().map(ToString::to_string).unwrap_or_default();
            if !units.iter().any(|unit| help.contains(unit)) {
                silent.push(format!("{} {}: {help}", kind.get_name(), option.get_id()));
            }
        }
    }
    assert!(silent.is_empty(), "{silent:#?}");
}
