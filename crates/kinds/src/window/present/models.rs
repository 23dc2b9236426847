//! How the window's models were read, and what their scopes say of the whole chart.

use cavaco_analysis::model::setting_cell;
use cavaco_analysis::roles::Role;
use cavaco_analysis::{Record, WarningKind, words};
use cavaco_process::window::{LifeCounts, Model, Origin, Plane, Quantity, Side, Solution};
use cavaco_process::{Operation, Parameter, Remark};

use super::names::{model_name, parameter_key};
use crate::window::compute::{Computed, Finish, LifeTaken, Matched};

pub(super) fn describe(computed: &Computed, record: &mut Record) {
    let Computed { plane, solution, .. } = computed;
    if let Some(finish) = &computed.finish {
        describe_finish(finish, record);
    }
    for &model in &solution.blind_to_size {
        warn_of_blindness(model, plane, record);
    }
    if let Some(LifeTaken { counts, is_of_milling, is_of_this_cutter, .. }) =
        computed.life.filter(|_| plane.operation() == Operation::Milling)
    {
        describe_life_in_milling(counts, plane, record);
        if counts == LifeCounts::Feeding && solution.remarks.iter().any(is_of_single_edge_law) {
            let symptom =
                "the life law is of a single edge, as in turning, and its minutes are taken as those of feeding";
            let cause = "a tooth of a cutter is in the material for only a part of that time";
            record.warn(WarningKind::Assumption, symptom, cause, "give --contact-time, if the tests were in turning");
        }
        if counts == LifeCounts::Contact && is_of_this_cutter && !is_of_milling {
            let symptom =
                "the life law counts minutes as in turning, and its feed in mm/rev is taken to be this cutter's";
            let cause = "in turning one edge takes that whole feed, and here the teeth share it";
            record.warn(
                WarningKind::Assumption,
                symptom,
                cause,
                "write `teeth = 1` in that `taylor`, if its tests were in turning",
            );
        }
        if counts == LifeCounts::Contact && is_of_milling {
            let symptom = "the life law is from tests in milling, and its minutes are taken as those of contact";
            let cause = "such tests usually count the minutes of feeding, and then these lives are too long";
            let remedy = "leave out --contact-time, unless the tested lives count contact alone";
            record.warn(WarningKind::Assumption, symptom, cause, remedy);
        }
    }
    if computed.life.is_some_and(|life| life.rises_with_speed) {
        record.warn(
            WarningKind::PoorFit,
            "the life law has an edge last longer at a higher speed",
            "wear does not do that: the tests scatter too much, or changed feed or depth together with the speed",
            "do not rely on these lives; test several speeds at one feed and depth",
        );
    }
    if computed.life.is_some_and(|life| life.replaces_shops) {
        let symptom = "the typed life law is used in place of the shop's own";
        let cause = "the shop's law, and the ranges of its tests, then play no part";
        record.warn(WarningKind::Assumption, symptom, cause, "leave out --n and --c, to use the shop's law");
    }
    if let Some([of_lobes, of_forces]) = computed.coefficients_apart {
        record.warn(
            WarningKind::UnsafeLimit,
            format!("the lobes are for a tangential coefficient of {of_lobes}, and the force model has {of_forces}"),
            "one material cannot have both, and a larger coefficient chatters at a smaller depth",
            "give `milling-lobes` the coefficients of the force model, with `coefficients-from`",
        );
    }
    if computed.assumes_edge_angle {
        let cause = "the chip's thickness and width depend on it";
        record.warn(WarningKind::Assumption, "the edge angle was taken as 90°", cause, "give --edge-angle");
    }
    if let Some(efficiency) = computed.efficiency {
        efficiency.warn_if_assumed(record);
    }
    if let Some(charted) = computed.lobes_moved_from {
        record.finding(format!(
            "Process damping depends on the diameter, so the lobes charted for {charted} were found again for {}.",
            plane.diameter()
        ));
    }
    for (model, remark) in &solution.remarks {
        record.remarks(model_name(*model), "this window", [remark]);
    }
    warn_of_single_size(plane, solution, record);
}

fn describe_finish(Finish { linear, variables }: &Finish, record: &mut Record) {
    if Role::Life.fits(linear.unit(linear.response())) {
        record.warn(
            WarningKind::Assumption,
            format!("`{}` is a time, and is taken as the roughness", linear.response()),
            "a limit of roughness is a greatest value, and one of tool life a least",
            "name a model of the finish; a law of tool life goes in a study, under `life`",
        );
    }
    let mut readings = Vec::new();
    for (variable, matched) in linear.model.variables().iter().zip(variables) {
        let name = &variable.name;
        match matched {
            Matched::Fixed { setting, is_untested, looks_like } => {
                if *is_untested {
                    let symptom = format!("`{name}` is fixed outside the tested {}", linear.tested(variable));
                    record.warn(WarningKind::Extrapolation, symptom, "no run shows the roughness there", "test it");
                }
                if let Some(parameter) = looks_like {
                    let symptom = format!("`{name}` is fixed, though it looks like the {}", parameter.name());
                    let cause = "the roughness then ignores that setting of the chart";
                    record.warn(WarningKind::Assumption, symptom, cause, "leave it out of --fix, if it is");
                }
                readings.push(format!("{name} is fixed at {}", setting_cell(setting).display()));
            }
            Matched::Follows { parameter, unit } => {
                record.verdict(format!("variable.{name}"), parameter_key(*parameter));
                let in_unit = if unit.is_empty() { String::new() } else { format!(" in {unit}") };
                readings.push(format!("{name} is the {}{in_unit}", parameter.name()));
            }
        }
    }
    if !readings.is_empty() {
        record.finding(format!("In the roughness model, {}.", words::list(readings)));
    }
}

fn warn_of_blindness(model: Model, plane: &Plane, record: &mut Record) {
    let varied = plane.varied().name();
    if model == Model::Life {
        record.warn(
            WarningKind::Assumption,
            format!("tool life is taken not to depend on the {varied}"),
            "the law has no term for it, so heavy cuts may wear the tool sooner than shown",
            "fit `taylor` to tests that vary it, and name that analysis with --life",
        );
    } else {
        record.warn(
            WarningKind::Assumption,
            format!("the roughness is taken not to depend on the {varied}"),
            "no variable of its model follows the feed, which usually matters most",
            "fit a model with the feed to tests that vary it",
        );
    }
}

fn is_of_single_edge_law((model, remark): &(Model, Remark)) -> bool {
    let Remark::Outside { tested, .. } = remark else { return false };
    *model == Model::Life && tested.parameter == Parameter::Teeth && tested.range.high == 1.0
}

fn describe_life_in_milling(counts: LifeCounts, plane: &Plane, record: &mut Record) {
    let feeding = "Tool life counts the minutes that the cutter feeds through the work";
    record.finding(match counts {
        LifeCounts::Feeding => format!("{feeding}, and the law is taken to count the same."),
        LifeCounts::Contact => {
            format!(
                "{feeding}; the law counts the {} of them that a tooth cuts.",
                words::percent(plane.contact_share())
            )
        }
    });
}

/// A model that was tested at one depth or feed leaves the chart a single line.
fn warn_of_single_size(plane: &Plane, solution: &Solution, record: &mut Record) {
    let is_up_the_chart = |quantity| match quantity {
        Quantity::Parameter(other) => other == plane.varied() || (other.is_feed() && plane.varied().is_feed()),
        _ => false,
    };
    // The two ends of a tested range stand side by side.
    for (least, greatest) in solution.limits.iter().zip(solution.limits.iter().skip(1)) {
        let Origin::Tested(model) = least.origin else { continue };
        let are_ends =
            least.side == Side::AtLeast && (least.quantity, least.origin) == (greatest.quantity, greatest.origin);
        if are_ends && is_up_the_chart(least.quantity) && greatest.bound / least.bound < 1.0 + 1e-9 {
            let varied = plane.varied().name();
            record.warn(
                WarningKind::Constrained,
                format!("{} was tested at one {varied} only, so the window has no other", model_name(model)),
                format!("nothing shows how the {varied} changes what it gives"),
                format!("test at another {varied}, or give --extrapolate to take it as having no effect"),
            );
        }
    }
}
