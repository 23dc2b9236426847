//! The distribution of each group's lives in sentences, tables and figures.

mod figures;
mod lives;
mod model;
mod warnings;
mod wording;

use cavaco_analysis::{Groups, Prominence, Record};
use cavaco_report::{Cell, Table};

use super::compute::LifeScatter;
use super::options::Reliability;
use wording::text_cell;

pub(super) fn present(options: &Reliability, groups: &Groups<LifeScatter>, record: &mut Record) {
    record.each_group(groups, |record, group| {
        lives::findings(record, group, !options.by.is_empty());
        lives::quantities(record, group);
        model::describe(record, group);
        warnings::warn(record, group);
    });
    figures::draw(record, groups);
    let level = record.level();
    show(record, groups, |group| lives::table(group, &level));
    show(record, groups, |group| lives::changes_table(group, &level));
    show(record, groups, |group| model::coefficients_table(&group.fitted, &level));
    show(record, groups, |group| model::comparison_table(&group.comparison));
    record.method(
        "Maximum likelihood, with a tool that did not fail counted as a lower bound. The scatter is taken to be the same \
         at every condition. Intervals come from the observed information, widened by Student's t on the number of \
         failures. Planned changes follow the age replacement model of Barlow and Proschan.",
    );
}

/// The groups' tables, which have the same columns, as one.
fn show(record: &mut Record, groups: &Groups<LifeScatter>, table_of: impl Fn(&LifeScatter) -> Table) {
    let tables: Vec<(Cell, Table)> =
        groups.iter().map(|(name, group)| (text_cell(&name.key), table_of(group))).collect();
    let Some((_, first)) = tables.first() else { return };
    let columns = ["group".to_owned()].into_iter().chain(first.columns().iter().cloned());
    let mut combined = Table::new(first.id(), first.title(), columns);
    for (key, table) in &tables {
        for row in table.rows() {
            combined.push([std::slice::from_ref(key), row].concat());
        }
    }
    record.show(combined, Prominence::Summary);
}
