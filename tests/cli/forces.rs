//! `cavaco forces`.

use std::f64::consts::PI;

use crate::support::Lab;

const SLOT: &str = "forces --diameter 16mm --teeth 6 --helix 30deg --depth 6mm --feed-per-tooth 0.055mm --entry 0deg \
                    --exit 180deg --speed 450rpm";
const GIVEN: &str = "--coefficients 750,250,100,25,30,5";
/// From the worked mean tangential force of 922.690 N, in kW.
const POWER: f64 = 922.690 * PI * 0.016 * 450.0 / 60_000.0;

/// The forces were worked independently, to 0.01 N; the rest follows from them by hand.
#[test]
fn a_slot_gives_the_worked_forces() {
    let slot = Lab::new().analyse(&format!("{SLOT} {GIVEN} --at 20deg,75deg"));
    for (name, force) in [("mean.fx", -467.525), ("mean.fy", 657.729), ("at.20.fx", -512.27), ("at.75.fz", 150.37)] {
        slot.assert(name, force, 0.01);
    }
    slot.assert("mean.torque", 922.690 * 0.008, 1e-5);
    slot.assert("mean.power", POWER, 1e-6);
    slot.assert("removal_rate", 6.0 * 16.0 * 0.055 * 6.0 * 450.0 / 1000.0, 1e-9);
    assert_eq!(slot.quantity("type")["value"], "I");
    assert!(!slot.warns("assumption"));
    let tables = slot.0["tables"].as_array().expect("tables");
    assert!(tables.iter().any(|table| table["rows"].as_array().is_some_and(|rows| rows.len() == 360)));
}

#[test]
fn a_radial_depth_and_a_feed_rate_describe_a_cut_and_defaults_are_labelled() {
    let cut = Lab::new().analyse(
        "forces --diameter 10 --teeth 3 --helix 45 --depth 20 --radial-depth 1 --direction down --feed-rate 120 \
         --speed 1000 --at 20",
    );
    cut.assert("mean.fx", 129.703, 0.01);
    cut.assert("at.20.fy", 237.49, 0.01);
    assert_eq!(cut.quantity("type")["value"], "II");
    assert!(cut.warns("assumption") && cut.0["findings"].to_string().contains("illustrative"));
}

#[test]
fn the_machine_is_judged_on_its_power_and_efficiency() {
    let lab = Lab::new();
    for (efficiency, fits) in [(0.8, "yes"), (0.6, "no")] {
        let cut = lab.analyse(&format!("{SLOT} {GIVEN} --machine-power 500W --efficiency {efficiency}"));
        cut.assert("motor_power", POWER / efficiency, 1e-5);
        assert_eq!(cut.quantity("fits")["value"], fits);
        assert_eq!(cut.warns("overload"), fits == "no");
    }
}

/// At Merchant's angle, here 30°, Ktc = 2τ/tan φ.
#[test]
fn coefficients_come_from_the_shear_plane() {
    let (lab, line) = (Lab::new(), format!("{SLOT} --shear-stress 400MPa --rake-angle 10 --friction-angle 40"));
    let orthogonal = lab.analyse(&format!("{line} --model orthogonal"));
    orthogonal.assert("ktc", 800.0 * 3f64.sqrt(), 1e-9);
    orthogonal.assert("mean.fz", 0.0, 0.0);
    assert!(orthogonal.warns("assumption"));
    let oblique = lab.analyse(&format!("{line} --shear-angle 30 --edge-coefficients 25,30,5"));
    assert!(oblique.value("kac") > 0.0 && !oblique.warns("assumption"));
}

/// A tooth that stands out by more than a feed takes its neighbour's chip too.
#[test]
fn runout_can_leave_a_tooth_idle() {
    let cut = Lab::new().analyse(&SLOT.replace("--teeth 6", "--teeth 2 --pitch 170,190 --runout 80um,0"));
    cut.assert("peak.chip_thickness", 0.11, 1e-12);
    assert!(cut.warns("unbalanced"));
}

#[test]
fn impossible_cuts_are_refused() {
    let lab = Lab::new();
    for (old, new, phrase) in [
        ("--entry 0deg --exit 180deg", "--entry 90deg --exit 30deg", "after the entry"),
        ("--entry 0deg --exit 180deg", "--radial-depth 20mm --direction up", "at most the diameter"),
        ("--entry 0deg --exit 180deg", "--immersion 25%", "--direction"),
        ("--teeth 6", "--teeth 0", "teeth, not 0"),
        ("--teeth 6", "--teeth 2 --pitch 90,90", "360°"),
        ("--depth 6mm", "--depth -1mm", "axial depth"),
        ("--feed-per-tooth 0.055mm", "", "--feed-rate"),
        ("450rpm", "0rpm", "spindle speed"),
        ("450rpm", "450 --coefficients 750,250", "6 numbers"),
        ("450rpm", "450 --rake-angle 10", "--shear-stress"),
        ("450rpm", "450 --shear-stress 400 --rake-angle 0 --friction-angle 45 --shear-angle 45", "below 90°"),
        ("450rpm", "450 --machine-power 5 --efficiency 80", "at most 100%"),
    ] {
        lab.refuses(&SLOT.replace(old, new), &[phrase]);
    }
}

/// The means are a slot's closed form, z·ap·(−Krc·fz/4 − Kre/π) and so on, for the coefficients of `GIVEN`.
#[test]
fn coefficients_come_from_an_earlier_analysis() {
    let rows = [0.05, 0.1, 0.15].map(|feed| {
        let [x, y, z] = [-62.5 * feed - 30.0 / PI, 187.5 * feed + 25.0 / PI, 100.0 * feed / PI + 2.5].map(|f| 4.0 * f);
        format!("{feed},{x},{y},{z}\n")
    });
    let study = "format = 1\ntitle = 'Synthetic'\n\
        [[analysis]]\nid = 'k'\nkind = 'coefficients'\ndata = 'means.csv'\nteeth = 2\ndepth = 2\nimmersion = 1\n\
        [[analysis]]\nid = 'slot'\nkind = 'forces'\nfrom = 'k'\ndiameter = 16\nteeth = 6\nhelix = 30\ndepth = 6\n\
        feed-per-tooth = 0.055\nimmersion = 1\nfigures = []\n\
        [[claim]]\nquantity = 'slot.mean.fx'\nprinted = -467.525\n";
    let lab = Lab::new();
    lab.write("s/means.csv", format!("fz [mm],Fx [N],Fy [N],Fz [N]\n{}", rows.concat())).write("s/study.toml", study);
    assert!(lab.ok("run s").stdout.contains("1 reproduced"));
}
