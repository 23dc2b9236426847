//! A life law, from `drift` and `taylor` to `economics` and `window`.

use super::{LAW_FITS_TO, lab, refused, run, study, true_life};
use crate::support::Lab;

const LAW: &str = "id = 'life', kind = 'taylor', data = 'other-feed/lives.csv', speed = 'v', life = 'T', feed = 'f'";
const LATHE: &str = "id = 'w', kind = 'window', operation = 'turning', diameter = 100, speeds = '480..790'";
const MILL: &str = "id = 'w', kind = 'window', operation = 'milling', diameter = 20, teeth = 4, immersion = 1, \
                    speeds = '2400..3950', life = 'life'";
const SHOP: &str = "id = 'shop', kind = 'economics', from = 'life', tool-change = 8";

/// At 0.2 mm/tooth the law gives 5.55 min, where it would give 44 at 0.2 mm/rev.
#[test]
fn a_law_per_revolution_is_asked_per_revolution() {
    let lab = lab();
    let window = run(&lab, "life-per-revolution").of("w");
    let life = true_life(window.value("productive.cutting_speed"), 4.0 * window.value("productive.feed_per_tooth"));
    window.assert_near("productive.life", life, LAW_FITS_TO);
    window.assert("productive.life", 15.0, 1e-4);
    window.assert_finds("by 4 teeth");

    lab.edit("life-per-revolution/study.toml", "min-life = 15", "");
    run(&lab, "life-per-revolution").of("w").assert("productive.life", 5.55, 0.005);
}

#[test]
fn a_window_takes_the_shops_law_at_its_own_feed() {
    let lab = lab();
    let window = run(&lab, "other-feed").of("w");
    window.assert_near("productive.life", true_life(window.value("productive.cutting_speed"), 0.8), LAW_FITS_TO);
    window.assert("productive.life", 15.0, 1e-4);
    assert!(!window.warns("extrapolation"));
}

#[test]
fn a_single_tested_feed_is_a_range() {
    let lab = lab();
    let ran = run(&lab, "one-tested-feed");
    for id in ["cost", "w"] {
        ran.of(id).assert_warns("extrapolation", "is for a feed per revolution of 0.1 mm");
    }
    ran.of("cost").assert_finds("outside");
    assert_eq!(ran.of("w").quantity("conflict")["value"], "life_tests_max_feed_per_revolution");

    // Each remedy works: the tested feed is quiet, and extrapolating gives a point but keeps the warning.
    let original = lab.read("one-tested-feed/study.toml");
    lab.write("one-tested-feed/study.toml", original.replace("feed = 0.8", "feed = 0.1"));
    let window = run(&lab, "one-tested-feed").of("w");
    assert!(window.quantity("feasible")["value"] == "yes" && !window.warns("extrapolation"));
    lab.write("one-tested-feed/study.toml", original + "extrapolate = true\n");
    let window = run(&lab, "one-tested-feed").of("w");
    assert_eq!(window.quantity("feasible")["value"], "yes");
    window.assert_warns("extrapolation", "has 0.8 mm");
}

#[test]
fn a_single_tested_depth_leaves_the_window_one_line() {
    let law = "id = 'life', kind = 'taylor', data = 'one-tested-feed/lives.csv', where = 'ap=2', speed = 'v', \
               life = 'T', depth = 'ap'";
    let window = study(&lab(), &[law, &format!("{LATHE}, depths = '0.5..5', feed = 0.1, life = 'life'")]).of("w");
    window.assert("productive.depth", 2.0, 1e-9);
    window.assert_warns("constrained", "one depth of cut only");
}

#[test]
fn a_feed_that_only_stands_in_the_sheet_is_remembered() {
    let lab = lab();
    let file = "data = 'other-feed/lives.csv', speed = 'v', life = 'T'";
    let chosen = format!("id = 'life', kind = 'taylor', {file}, where = 'f=0.2'");
    let window = |feed| format!("{LATHE}, depths = '1..3', feed = {feed}, life = 'life'");
    study(&lab, &[&chosen, &window(0.8)]).of("w").assert_warns("extrapolation", "revolution of 0.2 mm");
    assert!(!study(&lab, &[&chosen, &window(0.2)]).of("w").warns("extrapolation"));

    let own_fit = format!("id = 'shop', kind = 'economics', {file}, by = 'f', feed = 0.8, tool-change = 20");
    let warned = study(&lab, &[&own_fit]).of("shop").symptoms("extrapolation");
    assert!(warned.contains("revolution of 0.2 mm") && !warned.contains("revolution of 0.8 mm"), "{warned}");
}

/// Two teeth at 0.2 mm/rev and four at 0.4 mm/rev cut the same chip.
#[test]
fn a_law_of_another_cutter_is_asked_at_the_same_chip() {
    let window = format!("{MILL}, depth = 2, feeds = '0.02..0.5'");
    let window = study(&lab(), &[&format!("{LAW}, teeth = 2"), &window]).of("w");
    window.assert("productive.feed_per_tooth", 0.4, 1e-9);
    window.assert_near("productive.life", true_life(window.value("productive.cutting_speed"), 0.8), LAW_FITS_TO);
    window.assert_warns("extrapolation", "is for 2 teeth");
}

#[test]
fn a_plain_feed_in_milling_is_said_to_be_taken_per_tooth() {
    let lab = lab();
    lab.edit("other-feed/lives.csv", "f [mm/rev]", "f [mm]");
    let window = format!("{MILL}, depths = '1..2', feed = 0.2");
    study(&lab, &[LAW, &window]).of("w").assert_warns("assumption", "for each tooth");
    let settled = study(&lab, &[&format!("{LAW}, unit = 'f=mm/tooth'"), &window]).of("w");
    assert!(!settled.symptoms("assumption").contains("for each tooth"));
    let on_a_lathe = study(&lab, &[LAW, &format!("{LATHE}, depths = '1..2', feed = 0.2, life = 'life'")]).of("w");
    assert!(!on_a_lathe.symptoms("assumption").contains("for each"));
}

/// Production peaks where T = (x − 1)·tft = 16 min.
#[test]
fn economics_converts_a_feed_by_the_teeth_or_asks_for_them() {
    let lab = lab();
    let best_speed = 200.0 * (30.0_f64 / 16.0).cbrt();
    refused(&lab, &[LAW, &format!("{SHOP}, feed = '0.1mm/tooth'")], &["mm/rev", "teeth"]);
    for analyses in [
        [LAW, &format!("{SHOP}, feed = '0.1mm/tooth', teeth = 4")],
        [&format!("{LAW}, teeth = 4"), &format!("{SHOP}, feed = '0.1mm/tooth'")],
    ] {
        study(&lab, &analyses).of("shop").assert_near("speed.max_production", best_speed, LAW_FITS_TO);
    }
    let swept = study(&lab, &[LAW, &format!("{SHOP}, feed = '0.2mm/tooth', teeth = 4, sweep = 'feed=0.1,0.2'")]);
    swept.of("shop").assert_near("sweep.feed.0.1.speed.max_production", best_speed, LAW_FITS_TO);
}

#[test]
fn a_typed_law_remembers_the_feed_at_which_it_was_costed() {
    let shop = "id = 'shop', kind = 'economics', n = 0.25, c = 400, tool-change = 2, feed = 0.2";
    let window = format!("{LATHE}, depths = '1..3', feed = 0.8, economics = 'shop'");
    study(&lab(), &[shop, &window]).of("w").assert_warns("extrapolation", "of 0.2 mm");
}

#[test]
fn a_shops_spindle_limit_holds_in_rpm_at_any_diameter() {
    let shop = "id = 'shop', kind = 'economics', n = 0.25, c = 900, tool-change = 2, diameter = 200, \
                max-spindle-speed = 600";
    let window = format!("{LATHE}, depths = '1..3', feed = 0.2, economics = 'shop'");
    study(&lab(), &[shop, &window]).of("w").assert("productive.speed", 600.0, 1e-4);
}

/// Wear is linear, and reaches 0.3 mm at the true life.
#[test]
fn the_basis_passes_from_drift_through_taylor() {
    let lab = lab();
    let mut rows = "v [m/min],f [mm/rev],t [min],VB [mm]\n".to_owned();
    for speed in [150.0, 200.0, 250.0] {
        for feed in [0.2, 0.4, 0.8] {
            for (share, wear) in [(0.25, 0.076), (0.5, 0.149), (0.75, 0.224), (1.0, 0.301)] {
                rows += &format!("{speed},{feed},{},{wear}\n", share * true_life(speed, feed));
            }
        }
    }
    lab.write("wear.csv", rows);
    let wear = "id = 'wear', kind = 'drift', data = 'wear.csv', response = 'VB', along = 't', by = ['v', 'f'], \
                speed = 'v', feed = 'f', limit = 0.3";
    let window = format!("{MILL}, depths = '1..2', feed = 0.1");
    let window = study(&lab, &[wear, "id = 'life', kind = 'taylor', from = 'wear'", &window]).of("w");
    // The readings lie within 0.001 mm of the line.
    window.assert_near("productive.life", true_life(window.value("productive.cutting_speed"), 0.4), 0.004);
}

/// ln T = 5.2 − (v/190)³ − (f/0.3)³ is König and Depiereux's form, which no power law follows.
#[test]
fn a_law_that_misses_its_own_tests_says_so_wherever_it_goes() {
    let lab = lab();
    let mut rows = "v [m/min],f [mm/rev],T [min]\n".to_owned();
    for speed in [120.0_f64, 170.0, 230.0, 280.0] {
        for feed in [0.1_f64, 0.25, 0.4] {
            for scatter in [0.98, 1.02] {
                let life = (5.2 - (speed / 190.0).powi(3) - (feed / 0.3).powi(3)).exp();
                rows += &format!("{speed},{feed},{}\n", scatter * life);
            }
        }
    }
    lab.write("other-feed/lives.csv", rows);
    let window = format!("{LATHE}, depths = '1..3', feed = 0.4, economics = 'shop'");
    let ran = study(&lab, &[LAW, &format!("{SHOP}, feed = 0.4"), &window]);
    ran.of("life").assert_finds("use the expanded Taylor law");
    ran.of("life").assert_warns("poor-fit", "the one passed on");
    for id in ["shop", "w"] {
        ran.of(id).assert_warns("poor-fit", "misses some of its own tests");
    }
    assert!(lab.ok("predict out/s/models/life.json v=280 f=0.4").stderr.contains("misses some of its own tests"));
    assert!(!run(&super::lab(), "other-feed").of("w").warns("poor-fit"));
}

#[test]
fn the_cutter_and_the_width_in_the_sheet_join_the_scope() {
    let lab = lab();
    let rows = "150,0.1,10,2,1,95\n150,0.1,10,2,1,90\n250,0.1,10,2,1,12\n250,0.1,10,2,1,13\n";
    lab.write("mill.csv", format!("v [m/min],fz [mm],D [mm],z,ae [mm],T [min]\n{rows}"));
    let law = "id = 'life', kind = 'taylor', data = 'mill.csv', speed = 'v', life = 'T'";
    let window = study(&lab, &[law, &format!("{MILL}, depths = '1..2', feed = 0.1")]).of("w");
    for phrase in ["diameter of 10 mm", "2 teeth", "radial depth of cut of 1 mm"] {
        window.assert_warns("extrapolation", phrase);
    }
}

#[test]
fn a_feed_rounded_from_inches_is_the_tested_one() {
    let lab = lab();
    let original = lab.read("one-tested-feed/study.toml");
    lab.write("one-tested-feed/study.toml", original.replace("feed = 0.8", "feed = '0.004ipr'"));
    let ran = run(&lab, "one-tested-feed");
    assert_eq!(ran.of("w").quantity("feasible")["value"], "yes");
    assert!(!ran.of("cost").symptoms("extrapolation").contains("feed"));
}

#[test]
fn a_law_or_a_distribution_that_pools_feeds_says_so() {
    let lab = lab();
    let pooled = "id = 'life', kind = 'taylor', data = 'other-feed/lives.csv', speed = 'v', life = 'T'";
    let ran = study(&lab, &[pooled, &format!("{LATHE}, depths = '1..3', feed = 0.8, life = 'life'")]);
    for id in ["life", "w"] {
        ran.of(id).assert_warns("assumption", "pools tests at a feed per revolution of 0.1 to 0.8 mm");
    }
    lab.ok("reliability other-feed/lives.csv --life T --terms log(v) --figures none --out fit");
    assert!(lab.ok("predict fit/models/reliability.json v=200").stderr.contains("pools tests"));
}

#[test]
fn a_law_that_a_shop_read_by_its_teeth_is_read_by_them_in_the_window() {
    let shop = format!("{SHOP}, feed = '0.1mm/tooth', teeth = 4");
    let window = MILL.replace("teeth = 4", "teeth = 2").replace("life = 'life'", "economics = 'shop'");
    let window = study(&lab(), &[LAW, &shop, &format!("{window}, depths = '1..2', feed = 0.1")]).of("w");
    window.assert_near("productive.life", true_life(window.value("productive.cutting_speed"), 0.4), LAW_FITS_TO);
    window.assert_warns("extrapolation", "is for 4 teeth");
}

#[test]
fn the_edge_angle_that_stands_in_is_held_against_the_law() {
    let window = format!("{LATHE}, depths = '1..2', feed = 0.2, life = 'life'");
    let ran = study(&lab(), &[&format!("{LAW}, edge-angle = 45"), &window]);
    ran.of("w").assert_warns("extrapolation", "edge angle of 45°, and this window has 90");
}

#[test]
fn contact_time_is_doubted_for_a_law_from_milling() {
    let window = format!("{MILL}, depths = '1..2', feed = 0.1, contact-time = true");
    let doubt = "from tests in milling";
    study(&lab(), &[&format!("{LAW}, teeth = 4"), &window]).of("w").assert_warns("assumption", doubt);
    assert!(!study(&lab(), &[&format!("{LAW}, teeth = 1"), &window]).of("w").symptoms("assumption").contains(doubt));
}

#[test]
fn only_the_settings_that_vary_are_said_to_be_ignored() {
    study(&lab(), &[LAW]).of("life").assert_warns("assumption", "settings that vary: feed\"");
}

#[test]
fn options_for_a_file_are_said_to_do_nothing_to_an_earlier_result() {
    let ran = study(&lab(), &[&format!("{LAW}, where = 'v>100'"), &format!("{SHOP}, feed = 0.4, where = 'v>180'")]);
    ran.of("shop").assert_warns("assumption", "`where` was not applied");
    assert!(!ran.of("life").symptoms("assumption").contains("not applied"));
}

#[test]
fn contact_time_casts_doubt_on_sharing_the_laws_feed_among_the_teeth() {
    let window = format!("{MILL}, depths = '1..2', feed = 0.1, contact-time = true");
    let doubt = "taken to be this cutter's";
    study(&lab(), &[LAW, &window]).of("w").assert_warns("assumption", doubt);
    assert!(!study(&lab(), &[&format!("{LAW}, teeth = 1"), &window]).of("w").symptoms("assumption").contains(doubt));
}

/// Two lives at each of three speeds, beside the further `columns`, whose cells `cells` gives for a speed.
fn lives_beside(columns: &str, cells: impl Fn(f64) -> String) -> Lab {
    let lab = lab();
    let row = |speed, share: f64| format!("{speed},{},{}\n", share * true_life(speed, 0.4), cells(speed));
    let rows: String = [150.0, 200.0, 250.0].map(|speed| row(speed, 0.98) + &row(speed, 1.02)).concat();
    lab.write("lives.csv", format!("v [m/min],T [min],{columns}\n{rows}"));
    lab
}

const LAW_OF_SPEED: &str = "id = 'life', kind = 'taylor', data = 'lives.csv', speed = 'v', life = 'T'";

#[test]
fn a_feed_that_cannot_be_compared_with_the_tested_one_is_warned_of() {
    let shop = format!("{SHOP}, feed = '0.8mm/rev'");
    let lab = lives_beside("fz [mm/tooth]", |_| "0.05".to_owned());
    study(&lab, &[LAW_OF_SPEED, &shop]).of("shop").assert_warns("assumption", "0.05 mm, which cannot be compared");
    let compared = study(&lab, &[LAW_OF_SPEED, &format!("{shop}, teeth = 16")]).of("shop");
    assert!(!compared.symptoms("assumption").contains("cannot be compared"));

    lab.ok("taylor lives.csv --speed v --life T --figures none --out fit");
    lab.write("planned.csv", "v [m/min],f [mm/rev]\n200,0.8\n");
    assert!(
        lab.ok("predict fit/models/taylor.json --data planned.csv").stderr.contains("cannot be compared with row 2")
    );

    let lab = lives_beside("vf [mm/min]", |_| "80".to_owned());
    study(&lab, &[LAW_OF_SPEED, &shop]).of("shop").assert_warns("assumption", "80 mm/min, which cannot be compared");
}

#[test]
fn rpm_and_a_feed_rate_give_the_tested_feed() {
    let lab = lives_beside("N [rpm],vf [mm/min]", |speed| format!("{},{}", 4.0 * speed, 0.4 * speed));
    let shop = study(&lab, &[LAW_OF_SPEED, &format!("{SHOP}, feed = 0.4")]).of("shop");
    shop.assert_warns("extrapolation", "feed per revolution of 0.1 mm, and this cut has 0.4 mm");
}

#[test]
fn teeth_that_the_sheet_denies_are_refused() {
    let lab = lives_beside("dentes", |_| "4".to_owned());
    refused(&lab, &[&format!("{LAW_OF_SPEED}, teeth = 2")], &["4 teeth", "`teeth`"]);
    study(&lab, &[&format!("{LAW_OF_SPEED}, teeth = 4")]);
}

#[test]
fn one_cutting_time_for_several_feeds_is_warned_of() {
    let lab = lab();
    lab.write("counts.csv", "v [m/min],f [mm/rev],Z\n150,0.1,90\n150,0.2,66\n200,0.1,40\n200,0.2,28\n250,0.1,20\n");
    let counts = lab.analyse("taylor counts.csv --speed v --feed f --pieces Z --cutting-time 1min");
    counts.assert_warns("assumption", "the same at every feed");
}

#[test]
fn a_model_of_lives_is_not_taken_for_a_roughness_unsaid() {
    let window = format!("{LATHE}, depths = '1..2', feed = 0.4, roughness = 'life', max-roughness = 20");
    study(&lab(), &[LAW, &window]).of("w").assert_warns("assumption", "is a time, and is taken as the roughness");
}

#[test]
fn a_typed_law_that_displaces_the_shops_is_warned_of() {
    let window = format!("{LATHE}, depths = '1..2', feed = 0.4, economics = 'shop', n = 0.25, c = 900");
    let ran = study(&lab(), &[LAW, &format!("{SHOP}, feed = 0.4"), &window]);
    ran.of("w").assert_warns("assumption", "in place of the shop's own");
}

/// The feed falls almost as 1/v, so nothing tells their effects apart, and the middle lives bend the fit.
#[test]
fn a_law_that_its_tests_cannot_determine_is_warned_of_where_it_is_used() {
    let lab = lab();
    let rows = "150,0.3,48\n150,0.3,56\n200,0.2,36\n200,0.2,31\n260,0.13,18\n260,0.13,21\n";
    lab.write("lives.csv", format!("v [m/min],f [mm/rev],T [min]\n{rows}"));
    let window = format!("{LATHE}, depth = 2, feeds = '0.13..0.3', life = 'life', min-life = 20");
    let vague = study(&lab, &[&format!("{LAW_OF_SPEED}, feed = 'f'"), &window]).of("w");
    vague.assert_warns("wide-interval", "the tool life is hardly known");
    vague.assert_warns("poor-fit", "last longer at a higher speed");

    let falling = rows.replace(",36", ",28").replace(",31", ",25");
    lab.write("lives.csv", format!("v [m/min],f [mm/rev],T [min]\n{falling}"));
    // A quick change puts the best speed far above the only one that was tested at this feed.
    let quick = format!("{}, feed = 0.3", SHOP.replace("tool-change = 8", "tool-change = 0.5"));
    let shop = study(&lab, &[&format!("{LAW_OF_SPEED}, feed = 'f'"), &quick]).of("shop");
    shop.assert_warns("wide-interval", "the tool life is hardly known");
    assert!(!study(&lab, &[LAW, &quick]).of("shop").warns("wide-interval"));

    let sound = study(&lab, &[LAW, &window]).of("w");
    assert!(!sound.warns("wide-interval") && !sound.warns("poor-fit"));
}

#[test]
fn cutters_with_different_teeth_are_told_apart_by_the_feed_for_each_tooth() {
    let lab = lives_beside("f [mm/rev],teeth", |_| "0.4,4".to_owned());
    let window = format!("{}, depths = '1..2', feed = '0.4mm/rev'", MILL.replace("teeth = 4", "teeth = 2"));
    let window = study(&lab, &[LAW_OF_SPEED, &window]).of("w");
    window.assert_warns("extrapolation", "feed per tooth of 0.1 mm, and this window has 0.2 mm");
}

/// With 2 teeth, 0.2 mm/rev is the chip that 0.4 mm/rev gave the tested 4.
#[test]
fn a_row_with_its_own_teeth_is_predicted_at_its_own_chip() {
    let lab = lab();
    lab.ok("taylor other-feed/lives.csv --speed v --life T --feed f --teeth 4 --figures none --out fit");
    for (unit, feeds) in [("mm/rev", [0.2, 0.4]), ("mm/tooth", [0.1, 0.1])] {
        lab.write("planned.csv", format!("v [m/min],f [{unit}],teeth\n200,{},2\n200,{},4\n", feeds[0], feeds[1]));
        let table = lab.ok("predict fit/models/taylor.json --data planned.csv").stdout;
        let lives: Vec<f64> = table.lines().filter_map(|line| line.split(',').nth(3)?.parse().ok()).collect();
        assert_eq!(lives.len(), 2, "{table}");
        assert!(lives.iter().all(|life| (life / true_life(200.0, 0.4) - 1.0).abs() < LAW_FITS_TO), "{table}");
    }
}

#[test]
fn a_rows_radial_depth_is_held_against_the_tested_one() {
    let lab = lives_beside("ae [mm]", |_| "5".to_owned());
    lab.ok("taylor lives.csv --speed v --life T --figures none --out fit");
    lab.write("planned.csv", "v [m/min],ae [mm]\n200,5\n200,20\n");
    let warned = lab.ok("predict fit/models/taylor.json --data planned.csv").stderr;
    assert!(warned.contains("radial depth of cut of 5 mm, and row 3 has 20 mm"), "{warned}");
}

#[test]
fn lives_at_different_wear_limits_are_not_pooled_unsaid() {
    let lab = lives_beside("wear limit [mm]", |speed| if speed > 200.0 { "0.6" } else { "0.3" }.to_owned());
    let window = format!("{LATHE}, depths = '1..2', feed = 0.4, life = 'life'");
    let ran = study(&lab, &[LAW_OF_SPEED, &window]);
    for id in ["life", "w"] {
        ran.of(id).assert_warns("assumption", "pools tests at a wear limit of 0.3 to 0.6 mm");
    }
}

#[test]
fn naming_the_shops_own_law_keeps_the_cut_at_which_it_was_costed() {
    let lab = lives_beside("note", |_| "x".to_owned());
    let window = format!("{LATHE}, depths = '1..2', feed = 0.4, economics = 'shop', life = 'life'");
    let ran = study(&lab, &[LAW_OF_SPEED, &format!("{SHOP}, feed = 0.1"), &window]);
    ran.of("w").assert_warns("extrapolation", "of 0.1 mm, and this window has 0.4 mm");
}
