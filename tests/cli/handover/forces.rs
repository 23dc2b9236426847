//! Force coefficients, from `coefficients` to `forces`, `milling-lobes` and `window`.

use super::{lab, refused, study};

const MATERIAL: &str = "id = 'k', kind = 'coefficients', data = 'feed-per-rev.csv', teeth = 4, depth = 3, \
                        immersion = 1, diameter = 10, speed = 4000";
const CUTTER: &str = "diameter = 10, teeth = 4, immersion = 1";

fn forces(keys: &str) -> String {
    format!("id = 'f', kind = 'forces', from = 'k', {CUTTER}, helix = 30, depth = 5, {keys}")
}

#[test]
fn forces_say_when_they_leave_the_tested_feeds_or_speed() {
    let lab = lab();
    let with = |keys| study(&lab, &[MATERIAL, &forces(keys)]).of("f");
    assert!(!with("feed-per-tooth = 0.2, speed = 4400").warns("extrapolation"));
    with("feed-per-tooth = 0.4").assert_warns("extrapolation", "feed per tooth of 0.05 to 0.2 mm");
    with("feed-per-tooth = 0.1, speed = 12000").assert_warns("extrapolation", "cutting speed of 125.7 m/min");
}

#[test]
fn the_tested_feeds_bound_a_window_even_by_way_of_forces() {
    let lab = lab();
    for id in ["k", "f"] {
        let window = format!(
            "id = 'w', kind = 'window', operation = 'milling', {CUTTER}, speeds = '3500..4500', depth = 2, \
             feeds = '0.02..0.5', force = '{id}'"
        );
        let window = study(&lab, &[MATERIAL, &forces("feed-per-tooth = 0.1"), &window]).of("w");
        window.assert("productive.feed_per_tooth", 0.2, 1e-9);
    }
}

#[test]
fn lobes_say_when_their_coefficients_are_of_another_feed_and_pass_that_on() {
    let lobes = format!(
        "id = 'lobes', kind = 'milling-lobes', mode-x = '922Hz,0.03,2e7N/m', coefficients-from = 'k', {CUTTER}, \
         method = 'zero-order', speeds = '3500..4500', points = 20, feed-per-tooth = 0.01"
    );
    let window = format!(
        "id = 'w', kind = 'window', operation = 'milling', {CUTTER}, speeds = '3500..4500', depths = '0.1..5', \
         feed = 0.01, stability = 'lobes', points = 50"
    );
    let ran = study(&lab(), &[MATERIAL, &lobes, &window]);
    for id in ["lobes", "w"] {
        ran.of(id).assert_warns("extrapolation", "feed per tooth of 0.05 to 0.2 mm");
    }
}

#[test]
fn a_model_of_the_other_operation_or_of_no_material_is_refused() {
    let lab = lab();
    lab.write("fc.csv", "f [mm/rev],ap [mm],Fc [N]\n0.1,2,640\n0.2,2,1077\n0.4,2,1811\n");
    let kienzle = "id = 'k', kind = 'coefficients', operation = 'turning', data = 'fc.csv'";
    refused(&lab, &[kienzle, &forces("feed-per-tooth = 0.1")], &["is for turning"]);
    let lathe = "id = 'w', kind = 'window', operation = 'turning', diameter = 50, speeds = '500..900', \
                 depths = '1..3', feed = 0.2, force = 'k'";
    refused(&lab, &[MATERIAL, lathe], &["is for milling"]);
    let illustrative = format!("id = 'k', kind = 'forces', {CUTTER}, helix = 0, depth = 1, feed-per-tooth = 0.1");
    refused(&lab, &[&illustrative, &forces("feed-per-tooth = 0.1")], &["illustrative"]);
}

#[test]
fn an_edge_angle_that_the_force_law_assumed_is_still_assumed_for_chatter() {
    let lab = lab();
    lab.write("fc.csv", "f [mm/rev],ap [mm],Fc [N]\n0.1,2,640\n0.2,2,1077\n0.4,2,1811\n");
    let kienzle = "id = 'k', kind = 'coefficients', operation = 'turning', data = 'fc.csv'";
    let lobes = "id = 'lobes', kind = 'turning-lobes', mode = '150Hz,0.03,2e7N/m', ks = 2000";
    let window = "id = 'w', kind = 'window', operation = 'turning', diameter = 50, speeds = '500..900', \
                  depths = '0.1..3', feed = 0.2, force = 'k', stability = 'lobes'";
    study(&lab, &[kienzle, lobes, window]).of("w").assert_warns("assumption", "taken as 90°");
}

#[test]
fn a_depth_or_teeth_that_the_sheet_contradicts_is_refused() {
    let lab = lab();
    let rows = "0.05,3,4,-152.09,207.99,49.10\n0.1,3,4,-189.59,320.49,68.20\n0.2,3,4,-264.59,545.49,106.39\n";
    lab.write("means.csv", format!("fz [mm],ap [mm],z,Fx [N],Fy [N],Fz [N]\n{rows}"));
    let line = "coefficients means.csv --immersion 1";
    lab.refuses(&format!("{line} --teeth 4 --depth 1.5"), &["depth of cut of 3 mm", "--depth"]);
    lab.refuses(&format!("{line} --teeth 2 --depth 3"), &["4 teeth", "--teeth"]);
    lab.analyse(&format!("{line} --teeth 4 --depth 3")).assert("ktc", 750.0, 0.02);
    lab.write("fc.csv", "f [mm/rev],ap [mm],Fc [N]\n0.1,1,320\n0.2,2,1077\n0.4,4,3622\n");
    lab.refuses("coefficients fc.csv --operation turning --depth 1", &["1 to 4 mm"]);
}

#[test]
fn the_sheets_edge_angle_is_taken_and_another_is_refused() {
    let lab = lab();
    lab.write("fc.csv", "f [mm/rev],edge angle [deg],Fc [N]\n0.1,45,660\n0.2,45,1110\n0.4,45,1860\n");
    let fit = "coefficients fc.csv --operation turning --depth 2 --edge-angle";
    lab.refuses(&format!("{fit} 90"), &["edge angle of 45°", "--edge-angle"]);
    // Fc = kc1.1·ap·f·(f·sin κ)^−mc, so the line through the logarithms gives kc1.1 at f = 1/sin κ.
    let shown = lab.analyse("coefficients fc.csv --operation turning --depth 2");
    let exponent = 1.0 - (1860.0_f64 / 660.0).ln() / 4.0_f64.ln();
    let middle = (660.0_f64 * 1110.0 * 1860.0).cbrt() / (2.0 * 0.2);
    shown.assert_near("kc11", middle * (0.2 * 45.0_f64.to_radians().sin()).powf(exponent), 1e-9);
}

#[test]
fn the_sheets_speed_gives_the_power_and_mixed_speeds_are_an_average() {
    let lab = lab();
    let sheet = "f [mm/rev],vc [m/min],Fc [N]\n0.1,120,500\n0.2,120,1000\n0.4,120,2000\n";
    let fit = "id = 'c', kind = 'coefficients', data = 'fc.csv', operation = 'turning', depth = 2, edge-angle = 90";
    let window = "id = 'w', kind = 'window', operation = 'turning', diameter = 50, speeds = '700..800', depth = 2, \
                  feeds = '0.1..0.4', force = 'c', max-force = 1000";
    lab.write("fc.csv", sheet);
    let ran = study(&lab, &[fit, window]);
    // 2000 N at 2 m/s.
    ran.of("c").assert("power", 4.0, 1e-9);
    assert!(!ran.of("w").symptoms("assumption").contains("pools"));

    lab.write("fc.csv", sheet.replace("0.2,120", "0.2,300"));
    study(&lab, &[fit, window]).of("w").assert_warns("assumption", "pools tests at a cutting speed of 120 to 300");
}

#[test]
fn lobes_of_a_softer_material_than_the_force_models_are_warned_of() {
    let cut = "teeth = 2, immersion = 1, speeds = '9000..12000'";
    let window = format!(
        "id = 'w', kind = 'window', operation = 'milling', {cut}, diameter = 10, depths = '0.1..5', feed = 0.1, \
         stability = 'lobes', points = 50, force = 'f'"
    );
    let forces = "id = 'f', kind = 'forces', diameter = 10, teeth = 2, helix = 30, immersion = 1, depth = 1, \
                  feed-per-tooth = 0.1, speed = 10000, coefficients = [800, 250, 100, 25, 30, 5]";
    for (kt, is_apart) in [(300, true), (780, false)] {
        let lobes = format!(
            "id = 'lobes', kind = 'milling-lobes', mode-x = '922Hz,0.03,2e7N/m', kt = {kt}, kr = 200, {cut}, \
             points = 20, method = 'zero-order'"
        );
        assert_eq!(study(&lab(), &[forces, &lobes, &window]).of("w").warns("unsafe-limit"), is_apart);
    }
}
