//! The best speeds in sentences, tables, figures and a calculator.

mod calculator;
mod figures;
mod findings;
mod names;
mod quantities;
mod sweep;
mod table;
mod warnings;

use cavaco_analysis::{Record, words};
use cavaco_report::{Equation, Math};
use cavaco_units::CuttingSpeed;

use super::compute::{EconomicSpeeds, Setup, Source};
use super::options::Economics;

pub(super) fn present(options: &Economics, speeds: &EconomicSpeeds, record: &mut Record) {
    let named_laws = &options.source.law;
    record.each_group(&speeds.sources, |record, source| {
        if let Source::Fitted { x, .. } = *source {
            record.quantity("x", "", x);
        }
        warnings::about_source(record, source);
    });
    record.each_group(&speeds.groups, |record, group| {
        quantities::of_group(record, group);
        findings::best_speeds(record, &group.solution);
        record.remarks("the life law", "this cut", &group.solution.remarks);
        findings::breaks(record, &group.breaks, named_laws);
        warnings::about_speeds(record, group, options.inputs.price.is_some());
        record.calculator(calculator::of(group));
    });
    describe_shop(record, &speeds.setup);
    table::show(record, &speeds.groups);
    figures::draw(record, &speeds.groups, named_laws);
    record.each_group(&speeds.sweeps, |record, all_swept| {
        for (sweep, swept) in options.sweep.iter().zip(all_swept) {
            sweep::present(record, sweep, swept);
        }
    });
    record.method(method(speeds, options.source.seed));
}

fn method(speeds: &EconomicSpeeds, seed: u64) -> String {
    let mut note =
        "Time and cost follow Vilella and Ferraresi, with cutting time falling as 1/v and each edge used for \
                    the life that the law gives. On one law, production peaks where T = (x − 1)·tft, and cost is least \
                    where T = (x − 1)·(tft + 60·K/S)."
            .to_owned();
    if let Some(resampling) = speeds.groups.values().find_map(|group| group.resampling) {
        note += &format!(
            " Intervals are percentiles of {} resamples of the fitted law (a studentised parametric bootstrap, seed {seed}). \
             They assume lognormal lives, and take the shop's times and costs as exact.",
            resampling.resamples,
        );
    }
    note
}

fn describe_shop(record: &mut Record, setup: &Setup) {
    let [slowest, fastest] = setup.operation.limits().map(|limit| limit.map(CuttingSpeed::m_per_min));
    record.quantity("lowest_speed", CuttingSpeed::UNIT, slowest);
    record.quantity("highest_speed", CuttingSpeed::UNIT, fastest);
    record.quantity("machine_rate", "1/h", setup.machine_rate);
    let Some(costs) = setup.costs else { return };
    record.quantity("rate", "1/h", costs.rate);
    record.quantity("edge_cost", "", costs.edge);
    let label = format!(
        "Cost of a piece that takes t min, tc of them cutting, with S = {} an hour, K = {} an edge and a tool change of {}",
        words::number(costs.rate),
        words::number(costs.edge),
        setup.operation.shop().tool_change()
    );
    let time = Math::product([Math::variable("t"), Math::variable("S")]).over(Math::Number(60.0));
    let edges = Math::product([Math::variable("K"), Math::variable("t").subscript("c")]).over(Math::variable("T"));
    let cost = Math::Row(vec![time, Math::Operator("+"), edges]);
    record.equation(Equation::new(label, Math::Text("machining cost".to_owned()), cost));
}
