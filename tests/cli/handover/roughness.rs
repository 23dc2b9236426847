//! A linear model, from the kinds that fit one to `window`, `advise` and `predict`.

use super::{lab, refused, study};
use crate::support::Lab;

const FINISH: &str = "id = 'finish', kind = 'regress', data = 'ra.csv', model = 'Ra ~ f'";
const MILL: &str = "window --operation milling --diameter 20 --teeth 4 --immersion 1 --speeds 1000..2000 \
                    --feeds 0.02..0.3 --roughness-file fit/models/regress.json --max-roughness 2";

/// Ra = 5·f with f in mm/rev, all at a depth of 1 mm.
fn trials() -> Lab {
    let lab = lab();
    lab.write("ra.csv", "f [mm/rev],ap [mm],Ra [um]\n0.2,1,1.01\n0.2,1,0.99\n0.6,1,3.01\n0.6,1,2.99\n");
    lab
}

#[test]
fn a_saved_model_keeps_its_basis_and_the_depth_that_was_held() {
    let lab = trials();
    lab.ok("regress ra.csv --model Ra~f --figures none --out fit");
    let tested = lab.analyse(&format!("{MILL} --depth 1"));
    tested.assert("productive.feed_per_tooth", 0.1, 1e-9);
    assert!(!tested.warns("extrapolation"));
    lab.analyse(&format!("{MILL} --depth 4")).assert_warns("extrapolation", "depth of cut of 1 mm");
    lab.refuses(&format!("{MILL} --depth 1 --map f=feed-per-tooth"), &["`f` is in mm/rev"]);
    assert!(lab.ok("predict fit/models/regress.json f=0.4").stdout.contains("depth of cut of 1 mm"));
}

#[test]
fn a_model_without_the_feed_is_not_trusted_over_feeds() {
    let lab = lab();
    lab.write("ra.csv", "vc [m/min],Ra [um]\n100,1.5\n150,1.3\n200,1.2\n");
    let finish = "id = 'finish', kind = 'regress', data = 'ra.csv', model = 'Ra ~ vc'";
    let window = "id = 'w', kind = 'window', operation = 'turning', diameter = 50, speeds = '700..1200', depth = 1, \
                  feeds = '0.1..0.8', roughness = 'finish', max-roughness = 1.6";
    study(&lab, &[finish, window]).of("w").assert_warns("assumption", "not to depend on the feed");
}

#[test]
fn advice_says_when_one_models_variable_was_held_in_anothers_tests() {
    let lab = trials();
    lab.write("fc.csv", "f [mm/rev],ap [mm],Fc [N]\n0.2,1,400\n0.6,1,800\n0.2,4,1600\n0.6,4,2010\n");
    let force = "id = 'force', kind = 'regress', data = 'fc.csv', model = 'Fc ~ f + ap'";
    let advice = "id = 'a', kind = 'advise', from = ['finish', 'force'], maximise = 'f*ap', limit = 'Ra<=2'";
    study(&lab, &[FINISH, force, advice]).of("a").assert_warns("extrapolation", "depth of cut of 1 mm");

    lab.edit("fc.csv", "mm/rev", "mm/tooth");
    refused(&lab, &[FINISH, force, advice], &["mm/rev", "mm/tooth"]);
}

#[test]
fn a_model_in_rpm_remembers_the_diameter_and_one_of_levels_is_sent_to_regress() {
    let lab = lab();
    let rows = "1000,0.1,40,1.1\n2000,0.1,40,0.9\n1000,0.2,40,2.1\n2000,0.2,40,1.8\n";
    lab.write("ra.csv", format!("N [rpm],f [mm/rev],D [mm],Ra [um]\n{rows}"));
    let window = "id = 'w', kind = 'window', operation = 'turning', diameter = 400, speeds = '1000..2000', depth = 1, \
                  feeds = '0.1..0.2', roughness = 'finish'";
    let finish = FINISH.replace("Ra ~ f", "Ra ~ N + f");
    study(&lab, &[&finish, window]).of("w").assert_warns("extrapolation", "diameter of 40 mm");
    let levels =
        "id = 'finish', kind = 'taguchi', data = 'ra.csv', response = 'Ra', factors = ['N', 'f'], goal = 'smaller'";
    refused(&lab, &[levels, window], &["only at the levels", "`regress`"]);
}

#[test]
fn a_model_that_misses_its_centre_points_says_so_wherever_it_is_used() {
    let lab = lab();
    let corners = "0.1,1,1.0\n0.3,1,3.0\n0.1,3,1.2\n0.3,3,3.2\n";
    let doubt = "misses its own runs";
    for (centre, is_curved) in [(4.0, true), (2.1, false)] {
        let repeats: String = [-0.02, 0.0, 0.02].map(|error| format!("0.2,2,{}\n", centre + error)).concat();
        lab.write("ra.csv", format!("f [mm/rev],ap [mm],Ra [um]\n{corners}{repeats}"));
        for (kind, terms) in [("factorial", "--response Ra --factors f,ap"), ("regress", "--model Ra~f+ap")] {
            lab.ok(&format!("{kind} ra.csv {terms} --figures none --out {kind}"));
            let model = format!("{kind}/models/{kind}.json");
            assert_eq!(lab.ok(&format!("predict {model} f=0.2 ap=2")).stderr.contains(doubt), is_curved, "{kind}");
            let advice = lab.analyse(&format!("advise --model-file {model} --at f=0.2,ap=2"));
            let window = lab.analyse(&format!(
                "window --operation turning --diameter 50 --speeds 700..1200 --feeds 0.1..0.3 --depth 2 \
                 --roughness-file {model} --max-roughness 2.5"
            ));
            for user in [advice, window] {
                assert_eq!(user.symptoms("lack-of-fit").contains(doubt), is_curved, "{kind}");
            }
        }
    }
}

/// 800 rpm on 80 mm is 201.1 m/min, and so is 1600 rpm on 40 mm.
#[test]
fn a_held_spindle_speed_and_diameter_count_as_their_cutting_speed() {
    let lab = lab();
    lab.write("ra.csv", "f [mm/rev],N [rpm],D [mm],Ra [um]\n0.2,800,80,1.01\n0.2,800,80,0.99\n0.6,800,80,3\n");
    let window = |cut: &str| {
        let keys = format!(
            "id = 'w', kind = 'window', operation = 'turning', {cut}, depth = 1, feeds = '0.2..0.6', \
             roughness = 'finish', max-roughness = 2"
        );
        study(&lab, &[FINISH, &keys]).of("w")
    };
    window("diameter = 30, speeds = '790..800'").assert_warns("extrapolation", "cutting speed of 201.1 m/min");
    assert!(!window("diameter = 40, speeds = '1590..1600'").warns("extrapolation"));
}

#[test]
fn rows_outside_the_scope_are_marked_in_the_table_of_predictions() {
    let lab = trials();
    lab.ok("regress ra.csv --model Ra~f --figures none --out fit");
    lab.write("planned.csv", "f [mm/rev],ap [mm]\n0.3,1\n0.3,3\n");
    let table = lab.ok("predict fit/models/regress.json --data planned.csv").stdout;
    let marks: Vec<_> = table.lines().filter_map(|line| line.rsplit(',').next()).collect();
    assert_eq!(marks, ["outside range", "", "depth_of_cut"]);
}

/// Ra = 10·fz + 0.1·ae + 0.1·teeth, so 2.5 µm allows 0.09 mm/tooth at 12 mm with 4 teeth.
#[test]
fn a_variable_of_the_tool_takes_the_windows_value_and_a_fixed_one_is_held_against_it() {
    let lab = lab();
    let rows = "0.05,2,2,0.9\n0.15,2,4,2.1\n0.05,14,4,2.3\n0.15,14,2,3.1\n0.1,8,3,2.1\n";
    lab.write("ra.csv", format!("fz [mm/tooth],ae [mm],teeth,Ra [um]\n{rows}"));
    let finish = "id = 'finish', kind = 'regress', data = 'ra.csv', model = 'Ra ~ fz + ae + teeth'";
    let window = "id = 'w', kind = 'window', operation = 'milling', diameter = 16, teeth = 4, radial-depth = 12, \
                  direction = 'down', speeds = '3000..4000', feeds = '0.05..0.15', depth = 1, roughness = 'finish', \
                  max-roughness = 2.5";
    let followed = study(&lab, &[finish, window]).of("w");
    followed.assert("productive.feed_per_tooth", 0.09, 1e-6);
    assert!(!followed.warns("extrapolation"));
    assert!(!study(&lab, &[finish, &format!("{window}, fix = ['ae=12', 'teeth=4']")]).of("w").warns("extrapolation"));

    let fixed = study(&lab, &[finish, &format!("{window}, fix = ['ae=2', 'teeth=2']")]).of("w");
    fixed.assert_warns("extrapolation", "radial depth of cut of 2 mm, and this window has 12 mm");
    fixed.assert_warns("extrapolation", "is for 2 teeth");
}

#[test]
fn advice_says_when_two_models_held_a_setting_at_different_values() {
    let lab = trials();
    let force = "id = 'force', kind = 'regress', data = 'fc.csv', model = 'Fc ~ f'";
    let advice = "id = 'a', kind = 'advise', from = ['finish', 'force'], maximise = 'f', limit = ['Ra<=2', 'Fc<=700']";
    for (depth, is_apart) in [(3, true), (1, false)] {
        lab.write("fc.csv", format!("f [mm/rev],ap [mm],Fc [N]\n0.2,{depth},400\n0.4,{depth},610\n0.6,{depth},800\n"));
        let symptoms = study(&lab, &[FINISH, force, advice]).of("a").symptoms("extrapolation");
        assert_eq!(symptoms.contains("of 1 mm, and that of Fc for a depth of cut of"), is_apart, "{symptoms}");
    }
}

#[test]
fn a_model_that_ignores_a_speed_which_varied_is_said_to_be_an_average() {
    let lab = lab();
    let rows = "0.2,60,240,1.5\n0.2,300,1200,0.9\n0.4,60,240,2.6\n0.4,300,1200,1.9\n0.6,150,600,3.1\n";
    lab.write("ra.csv", format!("f [mm/rev],vc [m/min],N [rpm],Ra [um]\n{rows}"));
    let window = "id = 'w', kind = 'window', operation = 'turning', diameter = 80, speeds = '300..400', depth = 1, \
                  feeds = '0.2..0.6', roughness = 'finish', max-roughness = 2";
    study(&lab, &[FINISH, window]).of("w").assert_warns("assumption", "pools tests at a cutting speed of 60 to 300");
    for speed in ["vc", "N"] {
        let with_speed = study(&lab, &[&FINISH.replace("~ f", &format!("~ f + {speed}")), window]).of("w");
        assert!(!with_speed.symptoms("assumption").contains("pools"), "{speed}");
    }
}

#[test]
fn advice_says_when_it_sets_one_speed_or_feed_twice_in_different_terms() {
    let lab = trials();
    lab.write("fc.csv", "vf [mm/min],Fc [N]\n80,400\n160,610\n240,800\n");
    let force = "id = 'force', kind = 'regress', data = 'fc.csv', model = 'Fc ~ vf'";
    let advice = "id = 'a', kind = 'advise', from = ['finish', 'force'], maximise = 'f', limit = ['Ra<=2', 'Fc<=700']";
    study(&lab, &[FINISH, force, advice]).of("a").assert_warns("assumption", "`f` and `vf` are set apart");
}

/// Every test lies between 0.05 and 0.1 mm/tooth, though the ranges of rpm and feed rate allow up to 0.2.
#[test]
fn a_model_of_rpm_and_feed_rate_knows_the_feeds_that_were_tested() {
    let lab = lab();
    let rows = "3000,600,4,0.8\n3000,1200,4,1.3\n6000,1200,4,0.82\n6000,2400,4,1.31\n";
    lab.write("ra.csv", format!("N [rpm],vf [mm/min],teeth,Ra [um]\n{rows}"));
    let finish = FINISH.replace("Ra ~ f", "log(Ra) ~ log(N) + log(vf)");
    for (feed, is_untested) in [(0.16, true), (0.08, false)] {
        let window = format!(
            "id = 'w', kind = 'window', operation = 'milling', diameter = 16, teeth = 4, immersion = 1, feed = {feed}, \
             speeds = '3000..3500', depths = '1..2', roughness = 'finish'"
        );
        let advice = format!("id = 'a', kind = 'advise', from = 'finish', at = ['N=3000', 'vf={}']", 12000.0 * feed);
        let ran = study(&lab, &[&finish, &window, &advice]);
        for id in ["w", "a"] {
            assert_eq!(ran.of(id).symptoms("extrapolation").contains("of 0.2 to 0.4 mm"), is_untested, "{id}");
            assert!(!ran.of(id).symptoms("assumption").contains("compared"), "{id}");
        }
    }
}
