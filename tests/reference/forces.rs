//! Force coefficients from real measurements.

use crate::reference_data;
use crate::support::Lab;

/// Slots from leekunhwee's ForceCalculation. The values are from whole-revolution means, and the author's own
/// script agrees with them within 0.1%; 1% allows for another choice of window.
#[test]
#[ignore = "needs the reference data"]
fn five_dynoware_slots_give_their_coefficients() {
    let (lab, folder) = (Lab::new(), reference_data().join("forces/dynoware_slot"));
    let row = |rate| format!("{rate},{}\n", folder.join(format!("6-n6000f{rate}ap3ae25.csv")).display());
    lab.write("slots.csv", format!("vf [mm/min],file\n{}", [300, 600, 900, 1200, 1500].map(row).concat()));
    let command = "coefficients slots.csv --teeth 2 --depth 3mm --entry 0deg --exit 180deg --speed 6000rpm";
    let result = lab.analyse(&format!("{command} --axes x=Fy,y=Fx,z=Fz"));
    for (name, expected) in
        [("ktc", 958.8), ("krc", 251.1), ("kac", 146.4), ("kte", 15.75), ("kre", 19.42), ("kae", 18.21)]
    {
        result.assert(name, expected, 0.01 * expected);
    }
    assert!(!result.warns("axes-mismatch") && !result.warns("doubtful-record"));
    assert_eq!(lab.analyse(command).quantity("suggested_axes")["value"], "x=Fy,y=Fx,z=Fz");
}

/// mati-paredes's Turning-Cutting-Forces, whose table prints the fit to these digits.
#[test]
#[ignore = "needs the reference data"]
fn a_turning_trial_gives_its_printed_kienzle_law() {
    let file = reference_data().join("forces/turning_vs_feed/Datos.csv");
    let options = "--operation turning --feed f_cal --force Fz --depth 1mm";
    let result = Lab::new().analyse(&format!("coefficients \"{}\" {options}", file.display()));
    result.assert("kc11", 1609.5, 0.05);
    result.assert("mc", 0.136, 0.0005);
    result.assert("r_squared", 0.932, 0.0005);
}
