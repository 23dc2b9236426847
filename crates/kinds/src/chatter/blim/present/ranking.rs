//! The machines in order, or in pairs if no condition is shared by all.

use cavaco_analysis::{Prominence, Record, words};
use cavaco_report::{Table, row};

use super::{limit, pair};
use crate::chatter::blim::compute::factor::Factor;
use crate::chatter::blim::compute::ranking::{DoubtfulLead, Order, Ranking};

pub(super) fn ranking(ranking: &Ranking, machines: &Factor, record: &mut Record) {
    match &ranking.order {
        Some(found) => order(found, machines, record),
        None => pair::warn_of_nothing_shared("all the machines together", record),
    }
    let mut table = Table::new("machine-ratios", "Ratios of b_lim between machines", pair::COLUMNS);
    for two in &ranking.pairs {
        let Some(contrast) = pair::contrast_or_warn(two, machines, record) else { continue };
        if ranking.order.is_none() {
            record.finding(format!("Without a ranking: {}.", pair::in_words(two, contrast, machines)));
        }
        let name = format!("{}.{}", machines.labels[two.level], machines.labels[two.base]);
        record.quantity(format!("ranking.ratio.{name}"), "", contrast.ratio);
        record.verdict(format!("ranking.difference.{name}"), pair::verdict(contrast.difference));
        table.push(pair::cells(two, contrast, machines));
    }
    record.show(table, Prominence::Summary);
}

fn order(order: &Order, machines: &Factor, record: &mut Record) {
    let shared = words::count(order.shared_conditions, "shared condition");
    let columns = ["rank", machines.name.as_str()].into_iter().chain(limit::COLUMNS);
    let mut table = Table::new("ranking", format!("Machines on {shared}, the most stable first"), columns);
    let mut places = Vec::new();
    for (rank, &(level, width)) in (1_usize..).zip(&order.places) {
        let label = machines.labels[level].as_str();
        record.quantity(format!("ranking.rank.{label}"), "", rank);
        limit::quantity("ranking.b_lim", &format!(".{label}"), width, record);
        table.push([row![rank, label], limit::cells(width)].concat());
        places.push(format!("{label} with {}", limit::in_words(width)));
    }
    record.quantity("ranking.conditions", "", order.shared_conditions);
    record.quantity("ranking.f", "", order.significance.map(|test| test.f));
    record.quantity("ranking.p", "", order.significance.map(|test| test.p));
    let doubts = doubts_in_words(&order.doubts, machines);
    record.finding(format!("By mean b_lim on {shared}, the machines rank {}. {doubts}.", places.join(", then ")));
    record.show(table, Prominence::Summary);
}

fn doubts_in_words(doubts: &[DoubtfulLead], machines: &Factor) -> String {
    if doubts.is_empty() {
        return "Every difference is beyond scatter".to_owned();
    }
    let clauses = doubts.iter().map(|doubt| {
        let higher = &machines.labels[doubt.higher];
        let lower = &machines.labels[doubt.lower];
        format!("between {higher} and {lower} is {}", pair::verdict(doubt.difference))
    });
    format!("The difference {}", words::list(clauses))
}
