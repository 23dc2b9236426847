//! How b_lim goes with each factor, on one machine and workpiece.

use cavaco_chatter::cutting_test::{Comparison, Extreme, Plan, Significance, anova};

use super::factors::{Factor, Role};
use super::sheet::Sheet;
use super::{in_words, record_limit};
use cavaco_analysis::Unsplit;
use cavaco_analysis::{WarningKind, words};

/// The tests of one workpiece on one plan.
pub(super) struct Series {
    /// The factor and its level.
    pub(super) workpiece: Option<(usize, usize)>,
    /// Such as `position 1, 2 and 3`; empty if the workpiece has one plan.
    pub(super) place: String,
    pub(super) plan: Plan,
    pub(super) anova: Vec<(Option<usize>, Significance)>,
    /// By factor.
    pub(super) trends: Vec<(usize, Comparison)>,
}

pub(super) fn report(
    context: &mut Unsplit,
    sheet: &Sheet,
    workpiece: Option<(usize, usize)>,
    plans: Vec<Plan>,
    frequency: Option<f64>,
) -> Vec<Series> {
    let suffix = workpiece.map(|(factor, level)| sheet.factors[factor].suffix(level)).unwrap_or_default();
    let on =
        workpiece.map(|(factor, level)| format!("on {}, ", sheet.factors[factor].describe(level))).unwrap_or_default();
    context.quantity(format!("chatter_frequency{suffix}"), "Hz", frequency);
    context.quantity(format!("plans{suffix}"), "", plans.len());
    let (mut all, mut clauses) = (Vec::new(), Vec::new());
    for (number, plan) in (1..).zip(&plans) {
        let place = sheet.find(Role::Position).filter(|_| plans.len() > 1).map(|factor| {
            let mut levels: Vec<usize> = plan.tests().iter().map(|test| test.level(factor)).collect();
            levels.dedup();
            sheet.factors[factor].describe_all(&levels)
        });
        let mut series = Series {
            workpiece,
            place: place.unwrap_or_default(),
            plan: plan.clone(),
            anova: anova(plan),
            trends: Vec::new(),
        };
        let in_plan = if plans.len() > 1 { format!("{suffix}.plan={number}") } else { suffix.clone() };
        for (term, test) in &series.anova {
            let term = term.map_or("interactions", |factor| &sheet.factors[factor].name);
            context.quantity(format!("anova.{term}.f{in_plan}"), "", test.f);
            context.quantity(format!("anova.{term}.p{in_plan}"), "", test.p);
        }
        for &index in plan.varied() {
            let factor = &sheet.factors[index];
            let Some(trend) = Comparison::new(plan.tests(), index, context.confidence()) else {
                context.warn(
                    WarningKind::NotComputed,
                    format!("{on}b_lim is not given against {}", factor.name),
                    "it changed only together with another factor, or too few of its tests chattered",
                    "vary it with the other settings held, in cuts wide enough to chatter",
                );
                continue;
            };
            let is_ambiguous = plans.iter().filter(|plan| plan.varied().contains(&index)).count() > 1;
            let own = if is_ambiguous { &in_plan } else { &suffix };
            for &(level, limit) in trend.limits() {
                let own = if factor.role == Role::Position { &suffix } else { own };
                record_limit(context, "mean_b_lim", &format!("{own}{}", factor.suffix(level)), limit);
            }
            let place = if is_ambiguous { format!(" at {}", series.place) } else { String::new() };
            clauses.extend(extreme(context, factor, &trend, own, (&on, &place)));
            series.trends.push((index, trend));
        }
        all.push(series);
    }
    clauses.extend(frequency.map(|hz| format!("chatter is near {}", words::amount(hz, "Hz"))));
    if !clauses.is_empty() {
        sheet.tell(context, &format!("{on}{}.", clauses.join("; ")));
    }
    all
}

/// What is sought of a factor: its name among the quantities, and the level.
fn sought(factor: &Factor, trend: &Comparison) -> Option<(&'static str, Extreme)> {
    match factor.role {
        Role::Speed => Some(("least_stable_speed", trend.least_stable()?)),
        Role::Feed => Some(("most_stable_feed", trend.most_stable()?)),
        Role::Position => Some(("weakest_position", trend.least_stable()?)),
        _ => None,
    }
}

/// Records a factor's extreme, and gives the clause that tells of it.
fn extreme(
    context: &mut Unsplit,
    factor: &Factor,
    trend: &Comparison,
    suffix: &str,
    (on, place): (&str, &str),
) -> Option<String> {
    let (name, extreme) = sought(factor, trend)?;
    record_limit(context, &format!("{name}.b_lim"), suffix, extreme.limit);
    context.quantity(format!("{name}.rivals{suffix}"), "", extreme.rivals.len());
    let Some(&value) = factor.values.get(extreme.level) else {
        context.verdict(format!("{name}{suffix}"), &factor.labels[extreme.level]);
        return extreme
            .rivals
            .is_empty()
            .then(|| format!("{} is the weakest of its plan", factor.describe(extreme.level)));
    };
    context.quantity(format!("{name}{suffix}"), &factor.unit, value);
    context.verdict(format!("{name}.at_edge{suffix}"), if extreme.is_at_edge { "yes" } else { "no" });
    let what = format!("the {}{place}", name.replace('_', " "));
    let mut clause = format!("{what} is {}, with b_lim {}", factor.describe(extreme.level), in_words(extreme.limit));
    if extreme.is_at_edge {
        clause += ", at the edge of what was tested";
        context.warn(
            WarningKind::EdgeOfRange,
            format!("{on}{what}, {}, is at the edge of what was tested", factor.describe(extreme.level)),
            "the true one may lie beyond it",
            format!("test a {} beyond that one", factor.name),
        );
    }
    if !extreme.rivals.is_empty() {
        clause += &format!(", though the tests cannot tell it from {}", factor.describe_all(&extreme.rivals));
    }
    Some(clause)
}
