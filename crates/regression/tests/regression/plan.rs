//! Planned designs have the properties that define them.

use std::collections::BTreeMap;

use cavaco_regression::plan::{Design, Plan, PlanOptions};

fn plan(design: &Design) -> Plan {
    Plan::new(design, &PlanOptions::default()).expect("a plan")
}

#[test]
fn every_pair_of_columns_of_an_array_is_balanced() {
    let full =
        [(4, 2, 3), (8, 2, 7), (9, 3, 4), (12, 2, 11), (16, 2, 15), (16, 4, 5), (25, 5, 6), (27, 3, 13), (32, 2, 15)];
    let arrays = full.map(|(runs, levels, factors)| (runs, vec![levels; factors]));
    for (runs, levels) in arrays.into_iter().chain([(18, vec![3, 3, 2, 3, 3, 3, 3, 3])]) {
        let plan = plan(&Design::Array { levels: levels.clone(), runs: Some(runs) });
        for (a, b) in (0..levels.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let mut counts = BTreeMap::<_, usize>::new();
            plan.runs()
                .iter()
                .for_each(|run| *counts.entry([a, b].map(|it| run.settings[it] as usize)).or_default() += 1);
            let cells = levels[a] * levels[b];
            assert_eq!(
                counts.into_values().collect::<Vec<_>>(),
                vec![runs / cells; cells],
                "L{runs}, columns {a} and {b}"
            );
        }
    }
}

/// Box, Hunter and Hunter, *Statistics for Experimenters*, the table of two-level fractions.
#[test]
fn fractions_reach_the_published_resolution() {
    let published: [(usize, &[usize]); 5] = [
        (8, &[4, 3, 3, 3]),
        (16, &[5, 4, 4, 4, 3, 3, 3]),
        (32, &[6, 4, 4, 4, 4, 4]),
        (64, &[7, 5, 4, 4, 4]),
        (128, &[8, 6, 5, 5]),
    ];
    for (runs, resolutions) in published {
        for (factors, &resolution) in (runs.ilog2() as usize + 1..).zip(resolutions) {
            assert_eq!(
                plan(&Design::TwoLevel { factors, runs: Some(runs) }).resolution(),
                Some(resolution),
                "{factors} in {runs}"
            );
        }
    }
}

/// The same book's table of blocking arrangements.
#[test]
fn blocks_hide_the_highest_interactions() {
    for (factors, blocks, order) in [(3, 2, 3), (3, 4, 2), (4, 2, 4), (5, 4, 3), (6, 4, 4), (6, 8, 3)] {
        let mut options = PlanOptions::default();
        options.blocks = blocks;
        let plan = Plan::new(&Design::TwoLevel { factors, runs: None }, &options).unwrap();
        assert_eq!(plan.confounded_order(), Some(order), "{factors} in {blocks}");
    }
}

/// A design is rotatable if Σx₁⁴ = 3·Σx₁²x₂² (Box and Hunter, 1957), as are Box and Behnken's for 4 and 7 factors.
#[test]
fn second_order_designs_are_rotatable() {
    let composite = (2..=10).map(|factors| Design::CentralComposite { factors, runs: None, alpha: None });
    for design in composite.chain([4, 7].map(|factors| Design::BoxBehnken { factors })) {
        let plan = plan(&design);
        let moment =
            |other: usize| plan.runs().iter().map(|run| (run.settings[0] * run.settings[other]).powi(2)).sum::<f64>();
        assert!(
            (moment(0) - 3.0 * moment(1)).abs() < 1e-10 && plan.resolution().is_none_or(|it| it >= 5),
            "{design:?}"
        );
    }
}
