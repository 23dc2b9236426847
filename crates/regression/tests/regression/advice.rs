//! Several models over one set of factors, against closed forms on synthetic trials.

use cavaco_regression::advice::{AdviceError, Criterion, Goal, Limit, Space, Target, search};
use cavaco_regression::optimise::Bound;
use cavaco_regression::{Confidence, Dataset, LinearFit, LinearModel, PredictError, Setting};

fn model(formula: &str, data: &Dataset) -> LinearModel {
    LinearFit::new(&formula.parse().expect("a formula"), data).expect("a fit").model().clone()
}

fn labels(labels: &[&str]) -> Vec<String> {
    labels.iter().map(|label| (*label).to_owned()).collect()
}

/// y = x, tested from `low` to `high`.
fn line(response: &str, low: f64, high: f64) -> LinearModel {
    let data = Dataset::new().with_numbers("x", vec![low, high]).with_numbers(response, vec![low, high]);
    model(&format!("{response} ~ x"), &data)
}

/// Ra = 10·f, and 0.5 more with tool A. F = 1000·f + 200·ap. The factors are f, tool and ap.
fn turning() -> Space {
    let data = Dataset::new()
        .with_numbers("f", vec![0.1, 0.3, 0.1, 0.3])
        .with_numbers("ap", vec![1.0, 1.0, 3.0, 3.0])
        .with_labels("tool", labels(&["A", "B", "B", "A"]))
        .with_numbers("Ra", vec![1.5, 3.0, 1.0, 3.5])
        .with_numbers("F", vec![300.0, 500.0, 700.0, 900.0]);
    Space::new([&model("Ra ~ f + tool", &data), &model("F ~ f + ap", &data)]).expect("a space")
}

fn criterion(space: &Space, text: &str) -> Criterion {
    Criterion::new(space, text.parse().expect("an expression")).expect("a criterion")
}

fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() < 1e-6 * expected.abs(), "{found} is not {expected}");
}

#[test]
fn a_shared_factor_keeps_what_every_model_tested() {
    let space = Space::new([&line("a", 1.0, 5.0), &line("b", 3.0, 9.0)]).unwrap();
    assert_eq!(space.names(), ["x", "a", "b"]);
    let x = &space.factors()[0];
    assert_eq!(x.tested, (3.0, 5.0));
    assert!(x.was_tested_at(5.0) && !x.was_tested_at(5.001) && !x.was_tested_at(2.0));
    assert_eq!(space.centred(&[None]), [Setting::Number(4.0)]);
}

#[test]
fn a_feed_per_revolution_is_not_joined_to_a_feed_per_tooth() {
    let unit_of = |model: usize, _: &str| ["mm/rev", "mm/tooth"][model].to_owned();
    let error = Space::with_units([&line("a", 0.1, 0.3), &line("b", 0.1, 0.3)], unit_of).unwrap_err();
    assert_eq!(error.to_string(), "one model has `x` in mm/rev and another in mm/tooth");
}

#[test]
fn models_that_do_not_fit_together_are_refused() {
    let joined = |other: &LinearModel| Space::new([&line("a", 1.0, 2.0), other]).unwrap_err();
    assert_eq!(joined(&line("b", 3.0, 4.0)), AdviceError::NoOverlap("x".into()));
    assert_eq!(joined(&line("a", 1.0, 2.0)), AdviceError::RepeatedResponse("a".into()));
    let labelled = Dataset::new().with_labels("x", labels(&["A", "B"])).with_numbers("b", vec![1.0, 2.0]);
    assert_eq!(joined(&model("b ~ x", &labelled)), AdviceError::DifferentKinds("x".into()));
}

/// Tool B allows f = 0.2 and tool A only 0.15. Along F = 600, f·ap = f·(3 − 5·f) rises as far as f = 0.3.
#[test]
fn the_search_picks_the_better_level_and_respects_a_fixed_one() {
    let space = turning();
    let goal = Goal::maximise(criterion(&space, "f*ap"));
    let limits = [Limit::at_most(criterion(&space, "Ra"), 2.0), Limit::at_most(criterion(&space, "F"), 600.0)];

    let free = search(&space, &[None, None, None], Some(&goal), &limits).unwrap().unwrap();
    assert_eq!(free.point[1], Setting::Level("B".into()));
    assert_eq!(free.binding, [0, 1]);
    assert_near(free.objective.unwrap(), 0.2 * 2.0);

    let tool_a = [None, Some(Setting::Level("A".into())), None];
    let fixed = search(&space, &tool_a, Some(&goal), &limits).unwrap().unwrap();
    assert_near(fixed.objective.unwrap(), 0.15 * 2.25);
}

#[test]
fn a_least_value_lies_at_the_end_of_a_range_that_was_set() {
    let mut space = turning();
    space.set_range("ap", 1.5, 2.5).unwrap();
    let goal = Goal::minimise(criterion(&space, "F"));
    let best = search(&space, &[None, None, None], Some(&goal), []).unwrap().unwrap();
    assert_near(best.objective.unwrap(), 1000.0 * 0.1 + 200.0 * 1.5);
}

/// F ≥ 850 needs f ≥ 0.25, where Ra is 2.5 at best. Ra ≤ 2 allows F = 800 at most.
#[test]
fn conflicting_limits_are_named_with_the_values_that_would_do() {
    let space = turning();
    let limits = [
        Limit::at_most(criterion(&space, "Ra"), 2.0),
        Limit::at_least(criterion(&space, "ap"), 1.2),
        Limit::at_least(criterion(&space, "F"), 850.0),
    ];
    let conflict = search(&space, &[None, None, None], None, &limits).unwrap().unwrap_err();
    assert_eq!(conflict.limits, [0, 2]);
    assert_near(limits[0].relaxed_by(conflict.alone[0].unwrap()), 2.5);
    assert_near(limits[2].relaxed_by(conflict.alone[2].unwrap()), 800.0);
}

/// At x = 0 the means are 10 and 4, with standard errors √2/2 and 2·√2/2 on two degrees of freedom. There
/// t = (2p − 1)/√(2p·(1 − p)), and each of two responses takes half of the risk of 5%.
#[test]
fn a_bounded_difference_takes_opposite_ends_of_its_two_bands() {
    let data = Dataset::new()
        .with_numbers("x", vec![-1.0, -1.0, 1.0, 1.0])
        .with_numbers("a", vec![9.0, 11.0, 9.0, 11.0])
        .with_numbers("b", vec![2.0, 6.0, 2.0, 6.0]);
    let space = Space::new([&model("a ~ x", &data), &model("b ~ x", &data)]).unwrap();
    let t = |p: f64| (2.0 * p - 1.0) / (2.0 * p * (1.0 - p)).sqrt();
    let error_of_a = 2f64.sqrt() / 2.0;
    let bounded = |text: &str| {
        let confidence = Confidence::new(0.95).unwrap();
        Criterion::with_bound(&space, text.parse().unwrap(), Bound::Confidence, confidence).unwrap()
    };
    let reached = |limit: Limit| limit.reached(&[Setting::Number(0.0)]).unwrap();

    assert_near(reached(Limit::at_most(bounded("a"), 0.0)), 10.0 + t(0.95) * error_of_a);
    assert_near(reached(Limit::at_most(bounded("a - b"), 0.0)), 6.0 + t(0.975) * 3.0 * error_of_a);
    assert_near(reached(Limit::at_least(bounded("a - b"), 0.0)), 6.0 - t(0.975) * 3.0 * error_of_a);

    // A goal with a bound counts on the unfavourable end too.
    let at_zero = [Some(Setting::Number(0.0))];
    let best = search(&space, &at_zero, Some(&Goal::maximise(bounded("a"))), []).unwrap().unwrap();
    assert_near(best.objective.unwrap(), 10.0 - t(0.95) * error_of_a);
}

/// ap is the third factor of the space, and the second variable of the model of F.
#[test]
fn a_target_is_solved_for_the_factor_that_it_names() {
    let space = turning();
    let target = Target::new(&space, "F", "ap", Confidence::default()).unwrap();
    let point = space.centred(&[Some(Setting::Number(0.15)), None, None]);
    let found = target.solve(650.0, &point).unwrap();
    assert_eq!(found.solutions.len(), 1);
    assert_near(found.solutions[0].value, 2.5);
}

#[test]
fn a_question_that_has_no_answer_is_an_error() {
    let mut space = turning();
    let confidence = Confidence::default();
    let refused = |text: &str| Criterion::new(&space, text.parse().unwrap()).unwrap_err();
    assert_eq!(refused("vc*f"), AdviceError::UnknownName("vc".into()));
    assert_eq!(refused("2*tool"), AdviceError::NotNumeric("tool".into()));
    assert!(matches!(refused("2"), AdviceError::CriterionSize { .. }));
    assert!(matches!(Target::new(&space, "Ra", "ap", confidence), Err(AdviceError::NotInModel { .. })));

    let nowhere = Goal::maximise(criterion(&space, "log(-f)"));
    assert_eq!(search(&space, &[None, None, None], Some(&nowhere), []), Err(AdviceError::Undefined));
    let too_few = PredictError::WrongCount { expected: 3, found: 1 };
    assert_eq!(search(&space, &[None], None, []), Err(too_few.into()));
    assert!(!Limit::at_most(criterion(&space, "F"), 1e9).is_met(&[]));
    assert_eq!(space.set_range("f", 0.3, 0.1), Err(AdviceError::EmptyRange("f".into())));

    let saturated = Space::new([&line("a", 1.0, 2.0)]).unwrap();
    let bounded = Criterion::with_bound(&saturated, "a".parse().unwrap(), Bound::Prediction, confidence);
    assert_eq!(bounded.unwrap_err(), AdviceError::NoScatter("a".into()));
}
