//! Cutting tests beside the prediction.

use cavaco_analysis::{Prominence, Record, Result, WarningKind, words};
use cavaco_report::{Table, row};
use cavaco_units::{Frequency, SpindleSpeed};

use crate::chatter::turning_lobes::compute::tested::{
    ComparedTest, Comparison, Denial, Labels, Reconciliation, Shortfall,
};

/// The coefficient that brings the lobes to the tests.
pub(super) fn coefficient(record: &mut Record, reconciliation: &Result<Reconciliation>) {
    let Reconciliation { found, used, left_out } = match reconciliation {
        Ok(reconciliation) => reconciliation,
        Err(error) => {
            let (cause, remedy) = error.cause_and_remedy();
            record.warn(WarningKind::NotComputed, "the tests give no cutting coefficient", cause, remedy);
            return;
        }
    };
    record.headline("reconciled_ks", "N/mm²", found.coefficient);
    record.quantity("tests", "", *used);
    record.quantity("test_scatter", "", found.scatter);
    let scatter = found.scatter.map(words::percent);
    record.finding(format!(
        "A cutting coefficient of {} reconciles the dynamics with {}.{}",
        words::estimate(found.coefficient, "N/mm²"),
        words::count(*used, "cutting test"),
        scatter.map(|scatter| format!(" They scatter by {scatter} around the prediction.")).unwrap_or_default()
    ));
    if *left_out > 0 {
        record.warn(
            WarningKind::Censored,
            format!("the cutting coefficient leaves out {} without chatter", words::count(*left_out, "test")),
            "such a test is only a lower bound; without it the coefficient errs high, on the safe side",
            "repeat with wider cuts",
        );
    }
}

pub(super) fn denial(record: &mut Record, Denial { lobes, factor }: &Denial) {
    record.warn(
        WarningKind::UnsafeLimit,
        format!("these limits are {factor:.1} times as high as the cutting tests show"),
        format!(
            "the tests need a cutting coefficient of {}, and later analyses get the limits of that one",
            lobes.cutting().coefficient()
        ),
        "leave out --ks, unless the tests are of another set-up",
    );
}

pub(super) fn shortfall(record: &mut Record, Shortfall { labels, factor, .. }: &Shortfall) {
    let place = if labels.is_empty() { String::new() } else { format!(" at {}", set_up(labels)) };
    record.warn(
        WarningKind::UnsafeLimit,
        format!("the tests{place} chattered at only {} of the predicted limit", words::percent(factor.recip())),
        "one cutting coefficient stands for all the tests, and cannot follow their feed, speed or position",
        "choose the tests nearest to your cut with --tests-where, or keep that far below the limit",
    );
}

fn set_up(labels: &Labels) -> String {
    let labels: Vec<String> = labels.iter().map(|(column, label)| format!("{column} {label}")).collect();
    labels.join(", ")
}

pub(super) fn comparison(record: &mut Record, comparison: &Comparison) {
    let columns = ["test", "speed [rpm]", "tested [mm]", "outcome", "predicted [mm]", "tested [Hz]", "predicted [Hz]"];
    let rows = comparison.tests.iter().map(|ComparedTest { test, predicted }| {
        row![
            set_up(&test.labels),
            test.spindle_speed.map(SpindleSpeed::rpm),
            test.width.mm(),
            if test.is_lower_bound { "no chatter" } else { "chatter" },
            predicted.map(|limit| limit.width.mm()),
            test.frequency.map(Frequency::hz),
            predicted.map(|limit| limit.frequency.hz())
        ]
    });
    let table = Table::new("tests", "Cutting tests against the prediction", columns);
    record.show(table.with_rows(rows), Prominence::Folded);
    if comparison.suggests_another_mode {
        record.warn(
            WarningKind::PoorFit,
            "most tests chattered more than 15% away from the predicted frequency",
            "another mode limits them, so their cutting coefficient means little",
            "compare tests and dynamics of the same machine, workpiece and position",
        );
    }
    if comparison.unplaced > 0 {
        record.warn(
            WarningKind::Assumption,
            format!("the absolute limit stands in for the lobes in {}", words::count(comparison.unplaced, "test")),
            "a test without a spindle speed has no place on the chart",
            "name their speeds with `speed` in `blim`, and give --diameter if those are cutting speeds",
        );
    }
}
