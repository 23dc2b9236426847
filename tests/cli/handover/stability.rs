//! Stability limits, from `blim` and the lobes kinds to `window`.

use super::{lab, run, study};

const LATHE: &str = "id = 'w', kind = 'window', operation = 'turning', diameter = 40, edge-angle = 90, \
                     speeds = '1000..2600', depths = '0.2..30', stability = 'lobes'";

#[test]
fn process_damping_is_found_again_at_the_windows_diameter() {
    let lab = lab();
    let window = run(&lab, "other-diameter").of("w");
    let speed = window.value("productive.speed");
    let alone = lab.analyse(&format!(
        "turning-lobes --mode 150Hz,0.03,2e7N/m --ks 2000 --process-damping 6e5 --diameter 200 --speed {speed} --width 3"
    ));
    window.assert("productive.depth", alone.value("cut_limit"), 1e-6);
    // The limit at 150 rpm is 0.784 mm, and the lobes ripple by a few per cent.
    window.assert_near("productive.depth", 0.784, 0.03);
    window.assert_finds("found again for 200 mm");
    window.assert_warns("extrapolation", "diameter of 30 mm");
}

/// The damping 2ζk/ω is overcome by a slope of 15 N/mm for each m/min at a width of c/(60·15).
#[test]
fn a_window_keeps_under_arnolds_limit() {
    let limit = 2.0 * 0.03 * 2e7 / (std::f64::consts::TAU * 150.0) / 900.0;
    let ran = run(&lab(), "arnold");
    ran.of("w").assert("productive.stable_depth", limit, 1e-9);
    ran.of("w").assert("productive.depth", 0.9 * limit, 1e-6);
    ran.of("w").assert_finds("Arnold's limit");
    // The lobes' own advice must not offer more either.
    ran.of("lobes").assert_finds("but at any speed the cut vibrates from 1.415 mm");
}

#[test]
fn a_window_keeps_under_the_limit_of_mode_coupling() {
    let lobes = "id = 'lobes', kind = 'turning-lobes', ks = 2000, force-angle = 70, \
                 mode = ['150Hz,0.02,2e7N/m,30deg', '156Hz,0.02,2.2e7N/m,-60deg']";
    let window = format!("{}, feed = 0.2", LATHE.replace("1000..2600", "8000..11000"));
    let ran = study(&lab(), &[lobes, &window]);
    ran.of("w").assert("productive.depth", ran.of("lobes").value("mode_coupling_limit"), 1e-6);
    ran.of("w").assert_finds("mode coupling");
}

#[test]
fn a_point_inside_the_band_is_warned_of_and_the_margin_offered_clears_it() {
    let lab = lab();
    let lobes = "id = 'lobes', kind = 'turning-lobes', mode = '150Hz,0.03,2e7N/m', ks = 2000, uncertainty = 'ks=10%'";
    let window = study(&lab, &[lobes, &format!("{LATHE}, feed = 0.2")]).of("w");
    window.assert_warns("chatter", "the band of the stability limit");
    let warnings = window.0["warnings"].to_string();
    let (before, _) = warnings.rsplit_once("%").expect("a margin");
    let margin = before.rsplit(|letter: char| !letter.is_ascii_digit()).next().expect("its number");
    let cleared = study(&lab, &[lobes, &format!("{LATHE}, feed = 0.2, margin = '{margin}%'")]).of("w");
    assert!(!cleared.symptoms("chatter").contains("band"));
}

#[test]
fn lobes_of_another_cutter_are_warned_of() {
    let cut = "teeth = 2, immersion = 1, speeds = '9000..12000'";
    let lobes = format!(
        "id = 'lobes', kind = 'milling-lobes', mode-x = '922Hz,0.03,2e7N/m', kt = 600, kr = 200, {cut}, points = 20, \
         method = 'zero-order', diameter = 10"
    );
    let window = format!(
        "id = 'w', kind = 'window', operation = 'milling', {cut}, diameter = 25, depths = '0.1..5', feed = 0.1, \
         stability = 'lobes', points = 50"
    );
    study(&lab(), &[&lobes, &window]).of("w").assert_warns("extrapolation", "diameter of 10 mm");
}

#[test]
fn a_coefficient_from_cutting_tests_keeps_their_feeds_and_edge_angle() {
    let lab = lab();
    let rows = "0.1,1000,0.51\n0.1,1000,0.55\n0.15,1000,0.58\n0.15,1000,0.53\n";
    lab.write("tests.csv", format!("feed [mm/rev],rpm [rpm],depth [mm]\n{rows}"));
    let tests = "id = 'tests', kind = 'blim', data = 'tests.csv', edge-angle = 45";
    let lobes = "id = 'lobes', kind = 'turning-lobes', mode = '150Hz,0.03,2e7N/m', tests = 'tests'";
    let window = study(&lab, &[tests, lobes, &format!("{LATHE}, feed = 0.5")]).of("w");
    window.assert_warns("extrapolation", "of 0.1 to 0.15 mm");
    window.assert_warns("extrapolation", "edge angle of 45°");
}

/// The mode allows 2kζ(1 + ζ)/Ks = 0.618 mm at 2000 N/mm², which the tests bear out, and 1.77 mm at 700.
#[test]
fn cutting_tests_overrule_a_coefficient_that_allows_more() {
    let lab = lab();
    lab.write("tests.csv", "width [mm]\n0.6\n0.63\n0.61\n0.632\n");
    let tests = "id = 'tests', kind = 'blim', data = 'tests.csv'";
    let lobes = |ks| {
        format!(
            "id = 'lobes', kind = 'turning-lobes', mode = '150Hz,0.03,2e7N/m', tests = 'tests', ks = {ks}, width = 1.5"
        )
    };
    let window = format!("{}, feed = 0.2", LATHE.replace("1000..2600", "100..110"));
    let ran = study(&lab, &[tests, &lobes(700), &window]);
    ran.of("lobes").assert_warns("unsafe-limit", "2.9 times");
    assert_eq!(ran.of("lobes").quantity("verdict")["value"], "uncertain");
    // At so low a speed the lobes lie within a few per cent of their floor.
    ran.of("w").assert_near("productive.depth", 0.618, 0.06);
    assert!(!study(&lab, &[tests, &lobes(2000)]).of("lobes").warns("unsafe-limit"));
}

#[test]
fn no_cut_is_offered_at_a_speed_where_a_shallower_one_chattered() {
    let lab = lab();
    lab.write("cuts.csv", "N [rpm],ap [mm],result\n13800,0.5,stable\n13800,1,chatter\n");
    let cut = "teeth = 2, immersion = 1, speeds = '13700..13900'";
    let lobes = format!(
        "id = 'lobes', kind = 'milling-lobes', data = 'cuts.csv', mode-x = '922Hz,0.03,2e7N/m', kt = 600, kr = 200, \
         {cut}, points = 5, speed = 13800, depth = 1.5"
    );
    let window = format!(
        "id = 'w', kind = 'window', operation = 'milling', {cut}, diameter = 10, depths = '0.1..5', feed = 0.1, \
         stability = 'lobes', points = 50"
    );
    let ran = study(&lab, &[&lobes, &window]);
    assert_eq!(ran.of("lobes").quantity("verdict")["value"], "uncertain");
    ran.of("w").assert("productive.depth", 0.5, 1e-9);
    ran.of("w").assert_warns("poor-fit", "misses some of its own tests");
}

/// The geometric mean of the widths is 1 mm, so the tests at the lighter feed reach 70% of the pooled limit.
#[test]
fn tests_that_chattered_well_below_their_pooled_limit_are_heeded() {
    let lab = lab();
    lab.write("tests.csv", "feed [mm/rev],width [mm]\n0.1,0.69\n0.1,0.71\n0.4,1.42\n0.4,1.437\n");
    let tests = "id = 'tests', kind = 'blim', data = 'tests.csv'";
    let lobes = "id = 'lobes', kind = 'turning-lobes', mode = '150Hz,0.03,2e7N/m', tests = 'tests'";
    let window = format!("{LATHE}, feed = 0.1");
    let pooled = study(&lab, &[tests, lobes, &window]);
    pooled.of("lobes").assert_warns("unsafe-limit", "at feed 0.1 chattered at only 70%");
    pooled.of("w").assert_warns("poor-fit", "by a factor of 1.4");

    let chosen = study(&lab, &[tests, &format!("{lobes}, tests-where = 'feed=0.1'"), &window]);
    assert!(!chosen.of("lobes").warns("unsafe-limit"));
    assert!(!chosen.of("w").warns("poor-fit"));
}

/// G_min is −1/(4kζ(1 + ζ)), so the upper mode's is five times the lower one's by itself.
#[test]
fn a_more_flexible_mode_outside_the_band_is_told_of_at_every_step() {
    let lab = lab();
    let mut sheet = String::from("frequency [Hz],real [m/N],imaginary [m/N]\n");
    for hz in (20..1200).map(f64::from) {
        let mode = |natural: f64, stiffness: f64| {
            let (elastic, damped) = (1.0 - (hz / natural).powi(2), 0.06 * hz / natural);
            let size = stiffness * (elastic * elastic + damped * damped);
            (elastic / size, -damped / size)
        };
        let (lower, upper) = (mode(150.0, 5e6), mode(600.0, 1e6));
        sheet += &format!("{hz},{:e},{:e}\n", lower.0 + upper.0, lower.1 + upper.1);
    }
    lab.write("tap.csv", sheet);
    let tap = "id = 'tap', kind = 'modal', data = 'tap.csv'";
    let lobes = "id = 'lobes', kind = 'turning-lobes', from = 'tap', ks = 600";
    let mill = "id = 'mill', kind = 'milling-lobes', from-x = 'tap', kt = 600, kr = 200, teeth = 2, immersion = 1, \
                method = 'zero-order', speed = 9000, depth = 1";
    let window = format!("{LATHE}, feed = 0.2");

    let narrow = study(&lab, &[&format!("{tap}, band = '80..250'"), lobes, mill, &window]);
    narrow.of("tap").assert_warns("unsafe-limit", "leaves out a G_min at 618 Hz");
    for id in ["lobes", "mill", "w"] {
        narrow.of(id).assert_warns("unsafe-limit", "leaves out a mode");
    }
    let from_file = "id = 'lobes', kind = 'turning-lobes', data = 'tap.csv', ks = 600";
    let cut_out = study(&lab, &[&format!("{from_file}, band = '80..250'"), &window]);
    cut_out.of("lobes").assert_warns("unsafe-limit", "leaves out a G_min at 618 Hz");
    cut_out.of("w").assert_warns("unsafe-limit", "leaves out a mode");
    assert!(!study(&lab, &[from_file]).of("lobes").warns("unsafe-limit"));

    let whole = study(&lab, &[tap, lobes, &window]);
    assert!(!whole.of("tap").warns("unsafe-limit"));
    assert!(!whole.of("w").warns("unsafe-limit"));
}

#[test]
fn a_charts_best_speed_is_held_against_the_speed_of_its_coefficients() {
    let lab = lab();
    let measured = "id = 'c', kind = 'coefficients', data = 'feed-per-tooth.csv', teeth = 4, depth = 3, immersion = 1, \
                    diameter = 16, speed = 4000";
    let chart = |speeds: &str| {
        format!(
            "id = 'lobes', kind = 'milling-lobes', coefficients-from = 'c', mode-x = '922Hz,0.03,2e7N/m', teeth = 4, \
             immersion = 1, diameter = 16, method = 'zero-order', points = 10, speeds = '{speeds}'"
        )
    };
    study(&lab, &[measured, &chart("12000..16000")]).of("lobes").assert_warns("extrapolation", "and the cut at");
    assert!(!study(&lab, &[measured, &chart("3600..4400")]).of("lobes").warns("extrapolation"));
}

#[test]
fn tried_cuts_of_another_cutter_or_engagement_are_refused() {
    let lab = lab();
    lab.write("cuts.csv", "N [rpm],ap [mm],ae [mm],teeth,result\n4500,0.9,1,4,stable\n4500,1,4,4,chatter\n");
    let lobes = "milling-lobes cuts.csv --mode-x 922Hz,0.03,2e7N/m --kt 600 --kr 200 --direction down";
    lab.refuses(&format!("{lobes} --teeth 4 --immersion 0.25"), &["radial depth of cut of 1 to 4 mm", "--where"]);
    let chosen = format!("{lobes} --diameter 16 --radial-depth 4 --where ae=4");
    lab.refuses(&format!("{chosen} --teeth 2"), &["4 teeth", "--teeth"]);
    lab.ok(&format!("{chosen} --teeth 4"));
}

#[test]
fn cutting_tests_in_rpm_alone_keep_their_speeds() {
    let lab = lab();
    lab.write("tests.csv", "rpm [rpm],width [mm]\n600,0.7\n600,0.72\n600,0.71\n");
    let tests = "id = 'tests', kind = 'blim', data = 'tests.csv'";
    let lobes =
        "id = 'lobes', kind = 'turning-lobes', mode = '150Hz,0.03,2e7N/m', tests = 'tests', speeds = '500..2600'";
    let window = study(&lab, &[tests, lobes, &format!("{LATHE}, feed = 0.2")]).of("w");
    window.assert_warns("extrapolation", "is for a spindle speed of 600 rpm");
}

#[test]
fn a_window_hears_that_its_lobes_averaged_a_pulsed_force() {
    for (immersion, is_pulsed) in [(0.2, true), (1.0, false)] {
        let cut = format!("teeth = 2, immersion = {immersion}, direction = 'down', speeds = '9000..12000'");
        let lobes = format!(
            "id = 'lobes', kind = 'milling-lobes', mode-x = '922Hz,0.03,2e7N/m', kt = 600, kr = 200, {cut}, \
             points = 20, method = 'zero-order'"
        );
        let window = format!(
            "id = 'w', kind = 'window', operation = 'milling', {cut}, diameter = 10, depths = '0.1..5', feed = 0.1, \
             stability = 'lobes', points = 50"
        );
        let symptoms = study(&lab(), &[&lobes, &window]).of("w").symptoms("unsafe-limit");
        assert_eq!(symptoms.contains("comes in pulses"), is_pulsed);
    }
}

#[test]
fn a_stable_verdict_beyond_the_limit_of_mode_coupling_is_warned_of() {
    let lobes = "turning-lobes --mode 120Hz,0.04,3e7N/m,30deg --mode 130Hz,0.03,3e7N/m,-60deg --force-angle 70 \
                 --ks 2000 --process-damping 1e7 --diameter 80 --speed 60 --width";
    lab().analyse(&format!("{lobes} 10")).assert_warns("chatter", "limit of mode coupling");
    assert!(!lab().analyse(&format!("{lobes} 1")).warns("chatter"));
}

#[test]
fn cutting_tests_keep_the_conditions_of_columns_that_are_no_factors() {
    let lab = lab();
    let rows = "0.05,60,45,0.69\n0.05,60,45,0.71\n0.2,60,45,1.42\n0.2,60,45,1.437\n";
    lab.write("tests.csv", format!("avanço [mm/rev],vc [m/min],kappa [deg],width [mm]\n{rows}"));
    let tests = "id = 'tests', kind = 'blim', data = 'tests.csv'";
    let lobes = "id = 'lobes', kind = 'turning-lobes', mode = '150Hz,0.03,2e7N/m', tests = 'tests'";
    let window = format!("{LATHE}, feed = 0.05");
    let chosen = study(&lab, &[&format!("{tests}, where = 'avanço=0.2'"), lobes, &window]).of("w");
    for condition in ["feed per revolution of 0.2 mm", "cutting speed of 60 m/min", "edge angle of 45°"] {
        chosen.assert_warns("extrapolation", condition);
    }
    study(&lab, &[tests, lobes]).of("lobes").assert_warns("unsafe-limit", "at feed 0.05 chattered at only 70%");

    lab.edit("tests.csv", "width", "depth");
    lab.refuses("blim tests.csv --edge-angle 90", &["edge angle of 45°", "--edge-angle"]);
}
