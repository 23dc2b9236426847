//! `cavaco factorial`.

use crate::ROUGHNESS;
use crate::support::{Lab, files_under};

/// Kanenobu and Rossi's readings, as R's `lm` analyses them. Tolerances are half the last digit given.
#[test]
fn the_roughness_effects_are_those_of_r() {
    let found = Lab::new().analyse(&format!("factorial {ROUGHNESS} --response Ra --factors vf,N,ap"));
    for (term, effect, p) in [
        ("vf", 1.30667, 0.003427),
        ("N", -0.66, 0.071995),
        ("ap", 0.03833, 0.907175),
        ("vf:N", -0.73833, 0.049071),
        ("vf:ap", -0.29667, 0.3789),
        ("N:ap", 0.49667, 0.157544),
        ("vf:N:ap", 0.395, 0.250071),
    ] {
        found.assert(&format!("effect.{term}"), effect, 5e-6);
        found.assert(&format!("effect.{term}.p"), p, 5e-7);
    }
    // Three readings a run leave 8 degrees of freedom, not 40.
    found.assert("residual.df", 8.0, 0.0);
    found.assert("r_squared", 0.796681, 5e-7);
    assert_eq!(found.quantity("effect.vf")["unit"], "µm");
}

#[test]
fn main_effects_alone_are_tested_against_pure_error() {
    let found = Lab::new().analyse(&format!("factorial {ROUGHNESS} --response ra --factors VF,n,ap --terms vf,n,AP"));
    found.assert("r_squared", 0.537196, 5e-7);
    found.assert("lack_of_fit.f", 2.5525, 5e-5);
    found.assert("lack_of_fit.p", 0.1208, 5e-5);
}

#[test]
fn a_half_fraction_states_its_aliases_and_uses_lenth() {
    let lab = Lab::new();
    // Synthetic: y = 10 + 3A + small, distinct multiples of the other columns, with D = ABC.
    let rows = (0..8).map(|run| {
        let [a, b, c] = [1, 2, 4].map(|bit| if run & bit == 0 { -1.0 } else { 1.0 });
        let y = 10.0 + 3.0 * a + 0.1 * b + 0.2 * c + 0.15 * a * b * c + 0.05 * a * b + 0.25 * a * c + 0.3 * b * c;
        format!("{a},{b},{c},{},{y}\n", a * b * c)
    });
    lab.write("half.csv", "A,B,C,D,y\n".to_owned() + &rows.collect::<String>());
    let found = lab.analyse("factorial half.csv --response y --factors A,B,C,D --out report");
    assert_eq!(found.quantity("defining_relation")["value"], "I = A:B:C:D");
    found.assert("effect.A", 6.0, 1e-12);
    // 1.5 times the median of 0.1, 0.2, … 0.6.
    found.assert("lenth.pseudo_standard_error", 0.525, 1e-12);
}

#[test]
fn centre_points_show_curvature_across_blocks_and_text_factors() {
    let lab = Lab::new();
    let day = |name: &str, shift: f64| {
        let runs = [
            (1, "dry", 5.0),
            (3, "dry", 7.1),
            (1, "wet", 4.0),
            (3, "wet", 5.9),
            (2, "dry", 9.0 + shift / 50.0),
            (2, "wet", 8.0),
        ];
        runs.map(|(feed, coolant, y)| format!("{name},{feed},{coolant},{}\n", y + shift)).concat()
    };
    lab.write("centre.csv", format!("day,f,coolant,y\n{}{}", day("Mon", 0.0), day("Tue", 2.0)));
    let found = lab.analyse("factorial centre.csv --response y --factors f,coolant --block day --out report");
    found.assert("curvature", 8.51 - 5.5, 1e-12);
    assert!(found.warns("curvature"));
}

#[test]
fn a_report_has_all_eight_figures() {
    let lab = Lab::new();
    lab.ok(&format!("factorial {ROUGHNESS} --response Ra --factors vf,N,ap --out report"));
    let files = files_under(&lab.path("report"));
    for name in ["pareto", "half-normal", "main-effects", "interactions", "cube", "contour", "predicted", "residuals"] {
        assert!(files[&format!("figures/factorial-{name}.png")].starts_with(b"\x89PNG"), "{name}");
        assert!(files[&format!("figures/factorial-{name}.svg")].starts_with(b"<svg"), "{name}");
    }
    let page = lab.read("report/report.html");
    assert!(page.contains("<math>") && !page.contains("://") && !page.contains(">NaN"));
}

#[test]
fn bad_input_is_refused_and_the_last_report_stays() {
    let lab = Lab::new();
    lab.ok(&format!("factorial {ROUGHNESS} --response Ra --factors vf,N,ap --figures none --out report"));
    let before = files_under(&lab.path("report"));
    for (arguments, phrases) in [
        ("nowhere.csv --response Ra --factors vf".to_owned(), &["cannot read nowhere.csv"][..]),
        (format!("{ROUGHNESS} --response Ra --factors vff"), &["no column `vff`", "did you mean `vf`"]),
        (format!("{ROUGHNESS} --response Ra --factors vf,N --where vf=25"), &["`vf`"]),
        (format!("{ROUGHNESS} --response Ra --factors vf,cutter"), &["cutter", "regress"]),
        (format!("{ROUGHNESS} --response Ra --factors vf --figures paretto"), &["did you mean `pareto`"]),
    ] {
        lab.refuses(&format!("factorial {arguments} --out report"), phrases);
    }
    assert_eq!(files_under(&lab.path("report")), before);
}
