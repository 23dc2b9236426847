//! Recognising designs, their alias structure, and refusing what is none. All data are synthetic.

use cavaco_regression::FitError;
use cavaco_regression::factorial::{
    Experiment, FactorialError, FactorialFit, FactorialOptions, Layout, Level, Levels, Terms,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{assert_close, labels};

/// The column of a product of base factors (bit 0 is A) in standard order.
pub(crate) fn column(runs: usize, product: usize) -> Vec<f64> {
    (0..runs).map(|run| if (!run & product).count_ones().is_multiple_of(2) { 1.0 } else { -1.0 }).collect()
}

/// Factors A, B, C… (F26… after Z) with these columns.
pub(crate) fn experiment(response: &[f64], columns: &[Vec<f64>]) -> Experiment {
    columns.iter().zip(0_u8..).fold(Experiment::new("y", response.to_vec()), |experiment, (column, i)| {
        let name = if i < 26 { char::from(b'A' + i).to_string() } else { format!("F{i}") };
        experiment.with_numbers(name, column.clone())
    })
}

pub(crate) fn fit_terms(experiment: &Experiment, terms: Terms) -> Result<FactorialFit, FactorialError> {
    FactorialFit::with_options(experiment, &FactorialOptions::default().with_terms(terms))
}

fn arbitrary_response(columns: &[Vec<f64>]) -> Experiment {
    let response: Vec<f64> = (0..columns[0].len()).map(|run| ((run * run) as f64).sin()).collect();
    experiment(&response, columns)
}

fn regular(runs: usize, products: &[usize]) -> Experiment {
    arbitrary_response(&products.iter().map(|&product| column(runs, product)).collect::<Vec<_>>())
}

fn fit(experiment: &Experiment) -> FactorialFit {
    FactorialFit::new(experiment).expect("a fit")
}

fn terms(fit: &FactorialFit) -> String {
    joined(fit.effects().iter().map(|effect| &effect.term))
}

fn joined(items: impl IntoIterator<Item = impl ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

/// The cyclic design of 12 runs from Plackett and Burman (1946).
fn plackett_burman(factors: usize) -> Vec<Vec<f64>> {
    let first = [1.0, 1.0, -1.0, 1.0, 1.0, 1.0, -1.0, -1.0, -1.0, 1.0, -1.0];
    (0..factors).map(|shift| (0..11).map(|run| first[(run + 11 - shift) % 11]).chain([-1.0]).collect()).collect()
}

/// Multiplied out by hand from D = AB and E = −AC.
#[test]
fn a_fraction_has_signed_generators_and_chains() {
    let negated = column(8, 0b101).iter().map(|x| -x).collect();
    let fit = fit(&arbitrary_response(&[column(8, 1), column(8, 2), column(8, 4), column(8, 0b011), negated]));
    let design = fit.design();
    assert_eq!((design.layout, design.resolution, design.is_replicated()), (Layout::Fractional, Some(3), false));
    assert_eq!(joined(&design.generators), "D = A:B, E = −A:C");
    assert_eq!(joined(&design.defining_relation), "A:B:D, −A:C:E, −B:C:D:E");
    assert_eq!(terms(&fit), "A, B, C, D, E, B:C, B:E");
    assert_eq!(joined(&fit.effects()[0].aliases), "B:D, −C:E, −A:B:C:D:E");
    assert_eq!(joined(&fit.effects()[5].aliases), "−D:E, −A:B:E, A:C:D");
}

/// The saturated design has 15 pairs in each chain; that of the odd products is its fold-over.
#[test]
fn dozens_of_factors_are_no_harder() {
    let saturated = fit(&regular(32, &(1..32).collect::<Vec<_>>()));
    let design = saturated.design();
    assert_eq!((design.generators.len(), design.resolution, design.alias_order), (26, Some(3), 2));
    assert!(!design.lists_whole_defining_relation());
    assert_eq!(saturated.effects().iter().map(|effect| effect.aliases.len()).collect::<Vec<_>>(), [15; 31]);

    let folded = fit(&regular(128, &(1..128_usize).filter(|p| p.count_ones() % 2 == 1).collect::<Vec<_>>()));
    assert_eq!((folded.factors().len(), folded.design().resolution, folded.effects().len()), (64, Some(4), 127));
}

/// Each main effect is aliased by ±1/3 with the 45 interactions of two other factors (Box, Hunter
/// and Hunter, *Statistics for Experimenters*, second edition, chapter 7).
#[test]
fn plackett_burman_has_main_effects_with_partial_aliases() {
    let full = fit(&arbitrary_response(&plackett_burman(11)));
    assert_eq!((full.design().layout, full.design().resolution), (Layout::OrthogonalArray, None));
    assert_eq!(terms(&full), "A, B, C, D, E, F, G, H, I, J, K");
    for effect in full.effects() {
        assert_close(effect.partial_aliases.iter().map(|alias| alias.weight.abs()), &[1.0 / 3.0; 45], 1e-12);
    }

    let four = arbitrary_response(&plackett_burman(4));
    assert_eq!((fit(&four).design().layout, terms(&fit(&four)).as_str()), (Layout::OrthogonalArray, "A, B, C, D"));
    assert_eq!(fit_terms(&four, Terms::UpToOrder(2)).unwrap().effects().len(), 10);
    assert_eq!(fit_terms(&four, Terms::UpToOrder(3)).unwrap_err(), FactorialError::TooManyTerms { limit: 10 });

    let lost_run: Vec<Vec<f64>> = plackett_burman(7).iter().map(|column| column[1..].to_vec()).collect();
    assert_eq!(fit(&arbitrary_response(&lost_run)).design().layout, Layout::Irregular);
}

#[test]
fn effects_confounded_with_blocks_are_named_at_any_order() {
    let blocks = column(8, 0b011).into_iter().zip(column(8, 0b101)).map(|pair| format!("{pair:?}"));
    let experiment = regular(8, &[1, 2, 4]).with_blocks("bar", blocks);
    for (wanted, estimated) in [(Terms::Estimable, "A, B, C, A:B:C"), (Terms::UpToOrder(1), "A, B, C")] {
        let fit = fit_terms(&experiment, wanted).unwrap();
        assert_eq!(terms(&fit), estimated);
        assert_eq!(joined(fit.confounded_with_blocks().iter().map(|lost| &lost.term)), "A:B, A:C, B:C");
    }
    assert_eq!(fit_terms(&experiment, Terms::Listed(labels("A:B"))).unwrap_err(), FactorialError::NoTerms);
}

#[test]
fn centre_points_do_not_rescue_a_confounded_effect() {
    let with_centres = |product| [column(4, product), vec![0.0; 2]].concat();
    let experiment = arbitrary_response(&[with_centres(1), with_centres(2)]).with_blocks("day", labels("1 2 2 1 1 2"));
    assert_eq!(terms(&fit(&experiment)), "A, B");
}

#[test]
fn labels_are_ordered_by_meaning_then_naturally() {
    for pair in ["- +", "Low HIGH", "no yes", "baixo alto", "Não sim", "sem com", "T2 T10", "-1 +1", "dry wet"] {
        let [low, high] = labels(pair).try_into().unwrap();
        let fit = fit(&Experiment::new("y", [5.0, 2.0]).with_labels("x", [&high, &low]));
        assert_eq!(fit.factors()[0].levels, Levels::Labels { low, high });
        assert_close([fit.effects()[0].estimate.value], &[3.0], 1e-14);
    }
}

#[test]
fn a_rounded_midpoint_is_a_centre_and_a_third_level_is_not() {
    let one_factor = |values: [f64; 3]| FactorialFit::new(&arbitrary_response(&[values.to_vec()]));
    let rounded = |values| one_factor(values).unwrap().factors()[0].rounded_centre();
    assert_eq!(rounded([0.1, 0.2, 0.15]), None);
    for values in [[45.0, 80.0, 62.0], [25.0, 78.0, 50.0], [0.1, 0.25, 0.18]] {
        assert_eq!(rounded(values), Some(values[2]));
    }
    for values in [[1.0, 4.0, 2.0], [100.0, 200.0, 146.0]] {
        assert!(matches!(one_factor(values), Err(FactorialError::NotTwoLevels { .. })));
    }
}

#[test]
fn a_count_without_a_midpoint_may_take_both_levels_at_the_centre() {
    let speed = vec![1.0, 3.0, 1.0, 3.0, 2.0, 2.0];
    let fit = fit(&arbitrary_response(&[speed.clone(), vec![1.0, 1.0, 2.0, 2.0, 1.0, 2.0]]));
    assert_eq!((fit.design().centre_points, &fit.runs()[5].coded), (2, &vec![0, 1]));

    let error = FactorialFit::new(&arbitrary_response(&[speed, vec![1.0, 1.0, 2.0, 2.0, 1.0, 1.0]])).unwrap_err();
    let (factor, other) = ("A".into(), "B".into());
    assert_eq!(error, FactorialError::NeitherCornerNorCentre { factor, levels: labels("1 2 3"), other, row: 4 });
}

#[test]
fn bad_columns_are_named() {
    let base = || regular(4, &[1]);
    let error = |experiment: Experiment| FactorialFit::new(&experiment).unwrap_err();
    let three = error(base().with_labels("tool", labels("a b c a")));
    assert_eq!(three, FactorialError::NotTwoLevels { factor: "tool".into(), levels: labels("a b c") });
    assert!(three.to_string().contains("`tool` has 3 levels (a, b, c)") && three.remedy().contains("`regress`"));
    assert_eq!(
        error(base().with_numbers("ap", [2.5; 4])),
        FactorialError::ConstantFactor { factor: "ap".into(), level: "2.5".into() }
    );
    assert_eq!(error(base().with_numbers("y", column(4, 2))), FactorialError::RepeatedColumn { column: "y".into() });
    assert_eq!(
        error(base().with_numbers("B", [1.0, f64::NAN, 2.0, 2.0])),
        FactorialError::NotFinite { column: "B".into(), row: 1 }
    );
    assert!(matches!(error(base().with_blocks("day", ["1"])), FactorialError::Fit(FitError::UnequalLengths { .. })));
    assert!(matches!(
        error(experiment(&[1.0; 4], &[column(4, 1)])),
        FactorialError::Fit(FitError::ConstantResponse { .. })
    ));
    assert_eq!(error(Experiment::new("y", [])), FactorialError::NoRuns);
    assert_eq!(error(Experiment::new("y", [1.0])), FactorialError::FactorCount { count: 0 });
}

#[test]
fn listed_terms_are_checked() {
    let half = regular(8, &[1, 2, 4, 7]);
    let listed = |names| fit_terms(&half, Terms::Listed(labels(names)));
    let chosen = listed("D:C A A").unwrap();
    assert_eq!((terms(&chosen).as_str(), joined(&chosen.effects()[1].aliases).as_str()), ("A, C:D", "A:B"));
    let aliased =
        |term: &str, earlier: &str| FactorialError::AliasedTerm { term: term.into(), earlier: earlier.into() };
    assert_eq!(listed("A:B C:D").unwrap_err(), aliased("C:D", "A:B"));
    assert_eq!(listed("A:B:C:D").unwrap_err(), aliased("A:B:C:D", "intercept"));
    assert_eq!(
        listed("A:Z").unwrap_err(),
        FactorialError::UnknownFactor { factor: "Z".into(), available: labels("A B C D") }
    );
    for power in ["A:A", "A^2"] {
        assert_eq!(listed(power).unwrap_err(), FactorialError::PowerTerm { term: power.into() });
    }
    let three_corners = arbitrary_response(&[vec![-1.0, 1.0, -1.0], vec![-1.0, -1.0, 1.0]]);
    assert_eq!(
        fit_terms(&three_corners, Terms::Listed(labels("A B A:B"))).unwrap_err(),
        FactorialError::InseparableTerm { term: "A:B".into() }
    );
}

#[test]
fn any_name_will_do() {
    let experiment = Experiment::new("Ra ~ `x`", [1.0, 2.0, 4.0, 8.0, 3.0])
        .with_numbers("curvature", [1.0, 3.0, 1.0, 3.0, 2.0])
        .with_labels("oil:water", labels("a a b b a"));
    let fit = fit_terms(&experiment, Terms::Listed(labels("curvature oil:water"))).unwrap();
    assert_eq!(fit.curvature().unwrap().term, "curvature_");
    assert_close([fit.mean_at(&[("curvature", Level::High)]).unwrap().value], &[5.0], 1e-14);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    /// Against a search through all 2^k products of factors.
    #[test]
    fn resolution_and_default_terms_match_a_full_search(products in prop::collection::vec(1..16_usize, 1..10)) {
        let fit = fit(&regular(16, &products));
        let members = |set: usize| (0..products.len()).filter(|i| set >> i & 1 == 1).collect::<Vec<_>>();
        let mut words: Vec<Vec<usize>> = (1..1 << products.len()).map(members).collect();
        words.sort_by_key(|word| (word.len(), word.clone()));
        let product = |word: &[usize]| word.iter().fold(0, |all, &i| all ^ products[i]);
        prop_assert_eq!(fit.design().resolution, words.iter().find(|word| product(word) == 0).map(Vec::len));

        let mut seen = std::collections::BTreeSet::from([0]);
        words.retain(|word| seen.insert(product(word)));
        let name = |word: &Vec<usize>| joined(word.iter().map(|&i| &fit.factors()[i].name)).replace(", ", ":");
        prop_assert_eq!(terms(&fit), joined(words.iter().map(name)));
    }
}
