//! Machines, or workpieces, side by side on the conditions that they share.

use cavaco_chatter::cutting_test::{Comparison, CuttingTest};
use cavaco_report::{Cell, Table, row};

use super::factors::Factor;
use super::sheet::{MACHINE, Sheet};
use super::tables::{LIMIT, limit_cells};
use super::{in_words, record_limit};
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::{Prominence, interval_cells};
use cavaco_analysis::{WarningKind, words};

pub(super) const RATIO: [&str; 7] = ["of", "over", "shared conditions", "ratio", "lower", "upper", "difference"];

fn warn_unshared(context: &mut Unsplit, what: &str) {
    context.warn(
        WarningKind::NotComputed,
        format!("{what} cannot be compared"),
        "they share no condition, or too few of the shared tests chattered",
        "test them at the same settings; if their speeds differ only slightly, raise --speed-tolerance",
    );
}

/// Two levels of a factor, on the conditions that these two share.
pub(super) fn pair(
    context: &mut Unsplit,
    sheet: &Sheet,
    tests: &[CuttingTest],
    factor: usize,
    pair: [usize; 2],
) -> Option<Comparison> {
    let tests: Vec<CuttingTest> = tests.iter().filter(|test| pair.contains(&test.level(factor))).cloned().collect();
    let comparison = Comparison::on_shared_conditions(&tests, factor, context.confidence());
    if comparison.is_none() {
        warn_unshared(context, &sheet.factors[factor].describe_all(&pair));
    }
    comparison
}

fn verdict(comparison: &Comparison, [level, base]: [usize; 2]) -> &'static str {
    if comparison.exceeds(level, base) || comparison.exceeds(base, level) {
        "beyond scatter"
    } else if comparison.ratio(level, base).is_none() {
        "undecided, as there is only a lower bound"
    } else if comparison.significance().is_none() {
        "undecided, as the scatter is unknown"
    } else {
        "within scatter"
    }
}

pub(super) fn ratio_in_words(factor: &Factor, comparison: &Comparison, pair: [usize; 2]) -> String {
    let [of, over] = pair.map(|level| factor.describe(level));
    let what = match comparison.ratio(pair[0], pair[1]) {
        Some(ratio) => format!("{of} takes {} times the width of {over}", words::estimate(ratio, "")),
        None => words::list(
            comparison
                .limits()
                .iter()
                .map(|&(level, limit)| format!("{} takes {}", factor.describe(level), in_words(limit))),
        ),
    };
    let shared = words::count(comparison.blocks(), "shared condition");
    format!("on {shared}, {what}; the difference is {}", verdict(comparison, pair))
}

pub(super) fn ratio_cells(factor: &Factor, comparison: &Comparison, pair: [usize; 2]) -> Vec<Cell> {
    let ratio = comparison.ratio(pair[0], pair[1]);
    let ([of, over], [lower, upper]) = (pair.map(|level| factor.labels[level].as_str()), interval_cells(ratio));
    row![of, over, comparison.blocks(), ratio.map(|ratio| ratio.value), lower, upper, verdict(comparison, pair)]
}

/// Ranks the machines, or compares them in pairs if no condition is shared by all.
pub(super) fn report(context: &mut Unsplit, sheet: &Sheet) -> Option<Comparison> {
    let machines = &sheet.factors[MACHINE];
    let count = Some(machines.labels.len()).filter(|count| *count > 1)?;
    let all = Comparison::on_shared_conditions(&sheet.tests, MACHINE, context.confidence());
    match &all {
        Some(all) => rank(context, machines, all),
        None => warn_unshared(context, "all the machines together"),
    }
    let mut table = Table::new("machine-ratios", "Ratios of b_lim between machines", RATIO);
    for levels in (0..count).flat_map(|base| (base + 1..count).map(move |level| [level, base])) {
        let own = (all.is_none() && count > 2).then(|| pair(context, sheet, &sheet.tests, MACHINE, levels)).flatten();
        if let Some(own) = &own {
            context.finding(format!("Without a ranking: {}.", ratio_in_words(machines, own, levels)));
        }
        let Some(comparison) = all.as_ref().or(own.as_ref()) else { continue };
        let name = levels.map(|level| machines.labels[level].as_str()).join(".");
        context.quantity(format!("ranking.ratio.{name}"), "", comparison.ratio(levels[0], levels[1]));
        context.verdict(format!("ranking.difference.{name}"), verdict(comparison, levels));
        table.push(ratio_cells(machines, comparison, levels));
    }
    context.show(table, Prominence::Summary);
    all
}

fn rank(context: &mut Unsplit, machines: &Factor, comparison: &Comparison) {
    let ranking = comparison.ranking();
    let shared = words::count(comparison.blocks(), "shared condition");
    let columns = ["rank", machines.name.as_str()].into_iter().chain(LIMIT);
    let mut table = Table::new("ranking", format!("Machines on {shared}, the most stable first"), columns);
    let (mut places, mut doubts) = (Vec::new(), Vec::new());
    for (place, &(level, limit)) in ranking.iter().enumerate() {
        let label = machines.labels[level].as_str();
        context.quantity(format!("ranking.rank.{label}"), "", place + 1);
        record_limit(context, "ranking.b_lim", &format!(".{label}"), limit);
        table.push([row![place + 1, label], limit_cells(limit)].concat());
        places.push(format!("{label} with {}", in_words(limit)));
        for &(next, _) in ranking[place + 1..].iter().filter(|(next, _)| !comparison.exceeds(level, *next)) {
            doubts.push(format!(
                "between {label} and {} is {}",
                machines.labels[next],
                verdict(comparison, [level, next])
            ));
        }
    }
    context.quantity("ranking.conditions", "", comparison.blocks());
    context.quantity("ranking.f", "", comparison.significance().map(|test| test.f));
    context.quantity("ranking.p", "", comparison.significance().map(|test| test.p));
    let doubts = match doubts.is_empty() {
        true => "Every difference is beyond scatter".to_owned(),
        false => format!("The difference {}", words::list(doubts)),
    };
    context.finding(format!("By mean b_lim on {shared}, the machines rank {}. {doubts}.", places.join(", then ")));
    context.show(table, Prominence::Summary);
}
