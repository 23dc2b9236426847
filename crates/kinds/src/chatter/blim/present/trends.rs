//! How b_lim goes with each factor, on one machine and workpiece.

use cavaco_analysis::{Record, WarningKind, words};
use cavaco_chatter::cutting_test::Extreme;
use cavaco_units::Frequency;

use super::levels::{self, describe, describe_all};
use super::limit;
use crate::chatter::blim::compute::factor::{Factor, Role};
use crate::chatter::blim::compute::machine::Workpiece;
use crate::chatter::blim::compute::sheet::Sheet;
use crate::chatter::blim::compute::trends::{Series, Sought, Trend};

/// How quantities and sentences say which tests they are about.
#[derive(Clone, Default)]
struct Place {
    /// After a quantity's name: `.workpiece=A.plan=2`.
    suffix: String,
    /// At the start of a sentence: `on workpiece A, `.
    on_workpiece: String,
    /// After what is sought: ` at position 4 and 5`.
    at_positions: String,
}

impl Place {
    fn of_workpiece(workpiece: &Workpiece, sheet: &Sheet) -> Self {
        let Some((factor, level)) = levels::of_workpiece(workpiece, sheet) else { return Self::default() };
        Self {
            suffix: levels::suffix(factor, level),
            on_workpiece: format!("on {}, ", describe(factor, level)),
            at_positions: String::new(),
        }
    }

    /// Narrowed to one plan of several.
    fn in_plan(&self, number: usize, name: &str) -> Self {
        Self {
            suffix: format!("{}.plan={number}", self.suffix),
            on_workpiece: self.on_workpiece.clone(),
            at_positions: format!(" at {name}"),
        }
    }
}

/// Records a workpiece's trends, and gives the clause that tells of them, if there is anything to tell.
pub(super) fn workpiece(workpiece: &Workpiece, sheet: &Sheet, record: &mut Record) -> Option<String> {
    let whole = Place::of_workpiece(workpiece, sheet);
    let frequency = workpiece.frequency.map(Frequency::hz);
    record.quantity(format!("chatter_frequency{}", whole.suffix), "Hz", frequency);
    record.quantity(format!("plans{}", whole.suffix), "", workpiece.series.len());

    let mut clauses = Vec::new();
    for (number, series) in (1..).zip(&workpiece.series) {
        let in_plan = whole.in_plan(number, &levels::plan_name(series, workpiece, sheet));
        anova(series, if workpiece.series.len() > 1 { &in_plan } else { &whole }, sheet, record);
        for trend in &series.trends {
            let factor = &sheet.factors[trend.factor];
            // The plan is named only where another one varies the same factor.
            let place = if plans_that_vary(trend.factor, workpiece) > 1 { &in_plan } else { &whole };
            // A position belongs to one plan, so it needs no more to tell it apart.
            means(trend, factor, if factor.role == Role::Position { &whole } else { place }, record);
            if let Some((sought, found)) = &trend.extreme
                && let Some(clause) = extreme(*sought, found, factor, place, record)
            {
                clauses.push(clause);
            }
        }
    }
    if let Some(hz) = frequency {
        clauses.push(format!("chatter is near {}", words::amount(hz, "Hz")));
    }
    (!clauses.is_empty()).then(|| format!("{}{}", whole.on_workpiece, clauses.join("; ")))
}

fn plans_that_vary(factor: usize, workpiece: &Workpiece) -> usize {
    workpiece.series.iter().filter(|series| series.plan.varied().contains(&factor)).count()
}

fn anova(series: &Series, place: &Place, sheet: &Sheet, record: &mut Record) {
    for &(term, test) in &series.anova {
        let term = levels::term_name(term, sheet);
        record.quantity(format!("anova.{term}.f{}", place.suffix), "", test.f);
        record.quantity(format!("anova.{term}.p{}", place.suffix), "", test.p);
    }
}

fn means(trend: &Trend, factor: &Factor, place: &Place, record: &mut Record) {
    let Some(comparison) = &trend.comparison else {
        record.warn(
            WarningKind::NotComputed,
            format!("{}b_lim is not given against {}", place.on_workpiece, factor.name),
            "it changed only together with another factor, or too few of its tests chattered",
            "vary it with the other settings held, in cuts wide enough to chatter",
        );
        return;
    };
    for &(level, width) in comparison.limits() {
        let suffix = format!("{}{}", place.suffix, levels::suffix(factor, level));
        limit::quantity("mean_b_lim", &suffix, width, record);
    }
}

/// Records a factor's extreme, and gives the clause that tells of it.
fn extreme(sought: Sought, extreme: &Extreme, factor: &Factor, place: &Place, record: &mut Record) -> Option<String> {
    let (name, noun) = match sought {
        Sought::LeastStableSpeed => ("least_stable_speed", "least stable speed"),
        Sought::MostStableFeed => ("most_stable_feed", "most stable feed"),
        Sought::WeakestPosition => ("weakest_position", "weakest position"),
    };
    let Place { suffix, on_workpiece, at_positions } = place;
    let level = describe(factor, extreme.level);
    limit::quantity(&format!("{name}.b_lim"), suffix, extreme.limit, record);
    record.quantity(format!("{name}.rivals{suffix}"), "", extreme.rivals.len());
    // Positions are labels, and have no edge to go beyond.
    let Some(&value) = factor.values.get(extreme.level) else {
        record.verdict(format!("{name}{suffix}"), &factor.labels[extreme.level]);
        return extreme.rivals.is_empty().then(|| format!("{level} is the weakest of its plan"));
    };
    record.quantity(format!("{name}{suffix}"), &factor.unit, value);
    record.verdict(format!("{name}.at_edge{suffix}"), if extreme.is_at_edge { "yes" } else { "no" });

    let subject = format!("the {noun}{at_positions}");
    let mut clause = format!("{subject} is {level}, with b_lim {}", limit::in_words(extreme.limit));
    if extreme.is_at_edge {
        clause += ", at the edge of what was tested";
        record.warn(
            WarningKind::EdgeOfRange,
            format!("{on_workpiece}{subject}, {level}, is at the edge of what was tested"),
            "the true one may lie beyond it",
            format!("test a {} beyond that one", factor.name),
        );
    }
    if !extreme.rivals.is_empty() {
        clause += &format!(", though the tests cannot tell it from {}", describe_all(factor, &extreme.rivals));
    }
    Some(clause)
}
