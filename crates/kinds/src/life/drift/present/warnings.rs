//! The reasons to doubt one tool's lives.

use cavaco_analysis::{Record, WarningKind, words};
use cavaco_tool_life::wear::{Crossing, Curve, Direction};

use crate::life::drift::compute::{AtLimit, Scales, Tool};

pub(super) fn warn(record: &mut Record, tool: &Tool, scales: &Scales) {
    about_choices(record, tool, scales);
    about_course(record, tool, scales);
    about_fit(record, tool);
    about_limits(record, tool, scales);
    about_service(record, tool, scales);
}

/// What was decided in the user's place.
fn about_choices(record: &mut Record, tool: &Tool, scales: &Scales) {
    if let Some((curve, error)) = &tool.refused_curve {
        let symptom = format!("a straight line stands in for the {} curve", curve.name());
        record.warn(WarningKind::FewData, symptom, error.to_string(), error.remedy());
    }
    if tool.is_assumed_to_fall {
        let limits = scales.limit_list(tool.at_limits.iter().map(|at| at.limit));
        record.warn(
            WarningKind::Assumption,
            format!("life is taken to end when {} falls to {limits}", scales.response),
            "the readings start above that, and fall",
            "confirm it with --direction falling; for an upper limit, use --direction rising",
        );
    }
}

fn about_course(record: &mut Record, tool: &Tool, scales: &Scales) {
    let response = &scales.response;
    let curve = tool.fit.curve();
    // A jump leaves runs too, and is the better explanation.
    if let Some(jump) = tool.jump {
        let size = words::amount(jump.size, &scales.unit);
        record.quantity("jump.position", &scales.life_unit, jump.position);
        record.quantity("jump.size", &scales.unit, jump.size);
        record.warn(
            WarningKind::Jump,
            format!("{response} jumps by {size} at {}, and stays there", scales.life(jump.position)),
            "the edge may have chipped, or the setup changed; a smooth curve hides the step and misplaces lives near it",
            "look at the edge, and use --curve interpolation, or fit one side of the step with --where",
        );
    } else if tool.has_runs {
        record.warn(
            WarningKind::LackOfFit,
            format!("the readings stay on one side of the {} curve for long runs", curve.name()),
            "the curve misses part of their course, so the intervals are too narrow",
            if curve == Curve::ThreeStage { "compare with --curve interpolation" } else { "try --curve three-stage" },
        );
    }
    if tool.lacks_trend() {
        let way = if tool.direction == Direction::Rising { "rise" } else { "fall" };
        record.warn(
            WarningKind::NoTrend,
            format!("{response} does not clearly {way}"),
            "a flat line fits about as well, or the readings move away from the limit, so no life is extrapolated",
            "cut for longer, or measure more often; check --direction",
        );
    }
}

fn about_fit(record: &mut Record, Tool { fit, .. }: &Tool) {
    if fit.curve() != Curve::Interpolation && fit.scatter().is_none() {
        let cause = "a line passes through any two readings, which leaves no scatter to judge by";
        record.warn(WarningKind::FewData, "there are no intervals", cause, "measure the tool more often");
    }
    if !fit.is_converged() {
        record.warn(
            WarningKind::NotConverged,
            "the search for the curve ran out of steps",
            "many shapes fit almost equally well",
            "use a simpler --curve",
        );
    }
}

fn about_limits(record: &mut Record, tool: &Tool, scales: &Scales) {
    let limits_where = |holds: fn(&AtLimit) -> bool| {
        let limits = tool.at_limits.iter().filter(|at| holds(at)).map(|at| at.limit);
        Some(scales.limit_list(limits)).filter(|listed| !listed.is_empty())
    };
    if let Some(limits) = limits_where(|at| at.crossing == Crossing::FromTheStart) {
        record.warn(
            WarningKind::OverLimit,
            format!("{} is beyond {limits} from the start", scales.response),
            "the curve is past the limit at the first reading, so it gives no life there",
            "check the limit and its unit, measure sooner, or change the cutting conditions",
        );
    }
    if let Some(limits) = limits_where(AtLimit::is_extrapolated) {
        let (_, last) = tool.fit.readings().range();
        record.warn(
            WarningKind::Extrapolation,
            format!("the life at {limits} lies beyond the last reading, at {}", scales.life(last)),
            "wear often speeds up late, and the interval does not allow for a change of course",
            "run the tool up to the limit before you rely on that life",
        );
    }
    if let Some(limits) = limits_where(AtLimit::is_unbounded) {
        record.warn(
            WarningKind::WideInterval,
            format!("the life at {limits} has no upper bound"),
            "the readings also allow a curve that never reaches the limit",
            "rely on the lower bound alone, or take more readings",
        );
    }
}

/// Where the life that later analyses take is not the curve's.
fn about_service(record: &mut Record, tool: &Tool, scales: &Scales) {
    let Some((service, at)) = tool.service.zip(tool.at_limits.first()) else { return };
    let limit = scales.limit(at.limit);
    if service.censored {
        let (_, last) = tool.fit.readings().range();
        record.warn(
            WarningKind::Censored,
            format!("the readings end within {limit}, at {}", scales.life(last)),
            "the tool's life is only known to be longer, and later analyses take it as censored there",
            "run the tool up to the limit to measure its life",
        );
    } else if at.life().is_none() || at.is_extrapolated() {
        record.warn(
            WarningKind::LackOfFit,
            format!("the readings reach {limit} after {}, and the curve does not", scales.life(service.life)),
            "the curve misses them there, so later analyses take the life from the readings",
            "try --curve three-stage or --curve interpolation",
        );
    }
}
