//! Published two-level experiments, read from `doe`.

use cavaco_regression::factorial::{Experiment, FactorialFit, FactorialOptions, Layout, Terms};

/// A file of comma-separated values with one header row.
struct Table(String);

impl Table {
    fn read(name: &str) -> Self {
        let path = crate::reference_data().join(format!("doe/{name}.csv"));
        Self(std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display())))
    }

    fn column(&self, name: &str) -> Vec<f64> {
        let mut rows = self.0.lines().map(|line| line.split(','));
        let place = rows.next().and_then(|mut header| header.position(|cell| cell == name)).expect("the column");
        rows.map(|mut row| row.nth(place).and_then(|cell| cell.parse().ok()).expect("a number")).collect()
    }

    fn fit(&self, response: Vec<f64>, factors: &[impl AsRef<str>], terms: Terms) -> FactorialFit {
        let add = |experiment: Experiment, name: &str| experiment.with_numbers(name, self.column(name));
        let experiment = factors.iter().map(AsRef::as_ref).fold(Experiment::new("y", response), add);
        FactorialFit::with_options(&experiment, &FactorialOptions::default().with_terms(terms)).expect("a fit")
    }
}

fn fifteen(prefix: &str) -> Vec<String> {
    (1..=15).map(|i| format!("{prefix}{i}")).collect()
}

fn significant(fit: &FactorialFit) -> Vec<&str> {
    fit.effects().iter().filter(|effect| effect.significant == Some(true)).map(|effect| effect.term.as_str()).collect()
}

/// The PSE and both margins of error, to four decimals.
fn lenth(fit: &FactorialFit) -> String {
    let error = fit.error_estimate().expect("an error estimate");
    let simultaneous = error.lenth.expect("Lenth's method").simultaneous_margin;
    format!("{:.4} {:.4} {simultaneous:.4}", error.standard_error, error.margin)
}

/// NIST/SEMATECH e-Handbook of Statistical Methods, section 5.4.7.1, to the digits printed.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn nist_ceramic_strength() {
    let table = Table::read("nist_ceramic_2x5");
    let fit =
        table.fit(table.column("strength"), &["speed", "feed", "grit", "direction", "batch"], Terms::UpToOrder(3));
    assert_eq!((fit.design().layout, fit.effects().len()), (Layout::Full, 25));
    let anova = fit.linear_fit().anova();
    let r_squared = anova.model.sum_of_squares / anova.total.sum_of_squares;
    let rmse = anova.residual.mean_square.expect("an error").sqrt();
    let direction = fit.effects()[3].sum_of_squares;
    assert_eq!(format!("{r_squared:.6} {rmse:.5} {direction:.2}"), "0.995127 17.81632 315132.65");
}

/// The same handbook, section 5.4.7.2. Its model has no curvature term, so its lack of fit is ours
/// plus the curvature, whose test is R's. The stop angle's midpoint, 62.5, is typed 62, and the
/// number of bands has none.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn nist_catapult() {
    let table = Table::read("nist_catapult_2x5m1");
    let factors = ["height", "start", "bands", "length", "stop"];
    let terms = factors.into_iter().chain(["bands:length"]).map(String::from).collect();
    let fit = table.fit(table.column("distance"), &factors, Terms::Listed(terms));
    let design = fit.design();
    assert_eq!((design.layout, design.resolution, design.centre_points), (Layout::Fractional, Some(5), 4));
    assert_eq!(design.generators[0].to_string(), "stop = height:start:bands:length");
    assert_eq!(fit.factors()[4].rounded_centre(), Some(62.0));

    let (curvature, split) = (fit.curvature().expect("curvature"), fit.linear_fit().lack_of_fit().expect("replicates"));
    assert_eq!((split.lack_of_fit.df + 1, split.pure_error.df), (11, 2));
    let (lack, pure) = (split.lack_of_fit.sum_of_squares + curvature.sum_of_squares, split.pure_error.sum_of_squares);
    let r_squared = 1.0 - (lack + pure) / fit.linear_fit().anova().total.sum_of_squares;
    assert_eq!(format!("{r_squared:.4} {lack:.2} {pure:.2}"), "0.9131 1973.74 133.25");
    assert_eq!(format!("{:.6} {:.8}", curvature.estimate.value, curvature.p.expect("a test")), "11.203125 0.11856088");
}

/// The four examples of Box and Meyer, "An analysis for unreplicated fractional factorials" (1986).
/// Expected values are Lenth's definition worked in R.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn box_and_meyer() {
    let table = Table::read("box_meyer_1986");
    for (response, margins, active) in [
        ("y1", "0.0281 0.0723 0.1468", &["X2", "X4", "X8"][..]),
        ("y2", "0.2250 0.5784 1.1742", &["X14", "X15"]),
        ("y3", "0.7500 1.9279 3.9140", &["X4", "X12", "X13"]),
        ("y4", "0.1144 0.2940 0.5969", &[]),
    ] {
        let fit = table.fit(table.column(response), &fifteen("X"), Terms::Estimable);
        assert_eq!((fit.design().generators.len(), fit.design().resolution), (11, Some(3)));
        assert_eq!((lenth(&fit).as_str(), significant(&fit).as_slice()), (margins, active));
    }
}

/// Quinlan's speedometer casing (1985), on the smaller-is-better ratio of each run's readings. In
/// Taguchi's L16, level 1 of column 3 goes with equal levels of columns 1 and 2. Expected values
/// are Lenth's definition worked in R.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn quinlan() {
    let table = Table::read("quinlan_L16");
    let readings = ["y1", "y2", "y3", "y4"].map(|name| table.column(name));
    let ratio = |run: usize| -10.0 * (readings.iter().map(|y| y[run] * y[run]).sum::<f64>() / 4.0).log10();
    let fit = table.fit((0..16).map(ratio).collect(), &fifteen("x"), Terms::Estimable);
    assert_eq!((fit.design().layout, fit.design().resolution), (Layout::Fractional, Some(3)));
    assert_eq!(fit.design().generators[0].to_string(), "x3 = −x1:x2");
    assert_eq!((lenth(&fit).as_str(), significant(&fit)), ("1.9435 4.9959 10.1425", vec!["x5"]));
}
