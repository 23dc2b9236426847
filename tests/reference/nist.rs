//! The linear regression and one-way ANOVA sets of NIST's Statistical Reference Datasets, read from
//! `nist/lls` and `nist/anova`. Their values are certified to 15 digits.

use cavaco_regression::{Dataset, LinearFit};

/// Every file's data start after this many lines.
const HEADER_LINES: usize = 60;

struct Reference(String);

impl Reference {
    fn read(folder: &str, name: &str) -> Self {
        let path = crate::reference_data().join(format!("nist/{folder}/{name}.dat"));
        let text = std::fs::read_to_string(&path);
        Self(text.unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display())))
    }

    /// The numbers on the first line of the header that starts with `label` and has any.
    fn certified(&self, label: &str) -> Vec<f64> {
        let header = self.0.lines().take(HEADER_LINES);
        let lines = header.filter_map(|line| line.trim_start().strip_prefix(label));
        let found = lines.map(numbers).find(|numbers| !numbers.is_empty());
        found.unwrap_or_else(|| panic!("no certified value for {label}"))
    }

    fn fit(&self, formula: &str, columns: &[&str]) -> LinearFit {
        let rows = self.0.lines().skip(HEADER_LINES).map(numbers);
        let rows: Vec<_> = rows.filter(|row| !row.is_empty()).collect();
        let data = columns
            .iter()
            .enumerate()
            .fold(Dataset::new(), |data, (i, &name)| data.with_numbers(name, rows.iter().map(|row| row[i]).collect()));
        LinearFit::new(&formula.parse().expect("a valid formula"), &data).expect("a fit")
    }
}

fn numbers(line: &str) -> Vec<f64> {
    line.split_whitespace().filter_map(|word| word.parse().ok()).collect()
}

/// The log relative error, or the log absolute error where the certified value is zero.
fn digits(found: f64, certified: f64) -> f64 {
    assert!(found.is_finite());
    let scale = if certified == 0.0 { 1.0 } else { certified.abs() };
    (-((found - certified).abs() / scale).log10()).min(15.0)
}

fn polynomial(degree: usize) -> String {
    (2..=degree).fold("y ~ x".into(), |formula, power| format!("{formula} + x^{power}"))
}

/// Twelve digits is close to what the data allow: rounding them to binary moves the exact solution
/// of some sets in the fourteenth.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn linear_regression_sets_reach_twelve_digits() {
    let (simple, longley) = (&["y", "x"][..], &["y", "a", "b", "c", "d", "e", "f"][..]);
    let mut sets = vec![
        ("Norris".to_owned(), polynomial(1), simple, 0..=1),
        ("Pontius".into(), polynomial(2), simple, 0..=2),
        ("NoInt1".into(), "y ~ 0 + x".into(), simple, 1..=1),
        ("NoInt2".into(), "y ~ x - 1".into(), simple, 1..=1),
        ("Filip".into(), polynomial(10), simple, 0..=10),
        ("Longley".into(), "y ~ a + b + c + d + e + f".into(), longley, 0..=6),
    ];
    sets.extend((1..=5).map(|i| (format!("Wampler{i}"), polynomial(5), simple, 0..=5)));
    for (name, formula, columns, parameters) in sets {
        let reference = Reference::read("lls", &name);
        let fit = reference.fit(&formula, columns);
        assert_eq!(fit.coefficients().len(), parameters.clone().count(), "{name}");
        let (mut values, mut errors) = (15f64, 15f64);
        for (coefficient, index) in fit.coefficients().iter().zip(parameters) {
            let certified = reference.certified(&format!("B{index} "));
            values = values.min(digits(coefficient.estimate.value, certified[0]));
            errors = errors.min(digits(coefficient.estimate.standard_error.unwrap(), certified[1]));
        }
        let summary = fit.summary();
        let sd = digits(summary.residual_sd.unwrap(), reference.certified("Standard Deviation")[0]);
        let r_squared = digits(summary.r_squared, reference.certified("R-Squared")[0]);
        println!(
            "{name:9} coefficients {values:.1}, standard errors {errors:.1}, \
             residual sd {sd:.1}, R² {r_squared:.1}"
        );
        assert!(values.min(errors).min(sd).min(r_squared) >= 12.0, "{name}");
    }
}

/// SmLs07 to SmLs09 have 13 constant leading digits, so a binary number keeps only about four
/// digits of their variation; the sets with seven constant digits keep about ten.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn one_way_anova_sets_reach_the_digits_that_their_data_hold() {
    let mut sets = vec![("SiRstv".to_owned(), 9.0), ("AtmWtAg".into(), 9.0)];
    sets.extend((1..=9).map(|i| (format!("SmLs0{i}"), if i < 7 { 9.0 } else { 3.5 })));
    for (name, required) in sets {
        let reference = Reference::read("anova", &name);
        let fit = reference.fit("y ~ cat(g)", &["g", "y"]);
        let (certified, term) = (reference.certified("Between"), &fit.anova().terms[0]);
        let lines = [term.sequential, term.adjusted.unwrap(), fit.anova().model];
        let reached = lines.map(|line| digits(line.f.unwrap(), certified[3]));
        let reached = reached.into_iter().fold(15.0, f64::min);
        println!("{name:9} F {reached:.1}");
        assert_eq!(term.sequential.df as f64, certified[0], "{name}");
        assert!(reached >= required, "{name}");
    }
}
