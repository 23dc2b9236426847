//! Published life data, read from `life`, against the output of R's `survreg`. Each tolerance is one
//! unit of the last digit printed.

use crate::support::{Analysis, Lab};

fn analyse(file: &str, options: &str) -> Analysis {
    let path = crate::reference_data().join("life").join(file);
    Lab::new().analyse(&format!("reliability \"{}\" {options}", path.display()))
}

/// No motor failed at 150 °C.
#[test]
#[ignore = "needs the reference data"]
fn motor_insulation() {
    let found = analyse("imotor.csv", "--life time --failed status --terms temp");
    found.assert("coefficient.intercept", 16.31852, 1e-5);
    found.assert("coefficient.temp", -0.04531, 1e-5);
    assert!((found.quantity("coefficient.intercept")["standard_error"].as_f64().unwrap() - 0.62296).abs() < 1e-5);
    assert!((found.value("scale").ln() + 1.09564).abs() < 1e-5);
}

#[test]
#[ignore = "needs the reference data"]
fn glass_capacitors() {
    let found = analyse("capacitor.csv", "--life time --failed status --terms temperature+voltage");
    found.assert("coefficient.intercept", 13.407017, 1e-6);
    found.assert("coefficient.temperature", -0.02890466, 1e-8);
    found.assert("coefficient.voltage", -0.00591082, 1e-8);
    found.assert("scale", 0.3638092, 1e-7);
}

#[test]
#[ignore = "needs the reference data"]
fn turbine_wheels_inspected_once() {
    let found = analyse(
        "turbine_interval.txt",
        "--life column1 --life-upper column2 --weights column3 --distribution lognormal",
    );
    found.assert("coefficient.intercept", 3.6999, 1e-4);
    assert!((found.value("scale").ln() + 0.3287).abs() < 1e-4);
}
