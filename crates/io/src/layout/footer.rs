//! Rows under the header that are not data: summaries, notes, repeated headers, a second table.

use std::collections::BTreeMap;

use super::header::Zone;
use super::survey::{Shape, Survey};
use crate::DecimalMark;
use crate::grid::Cell;
use crate::names::fold;
use crate::number::Numeral;

pub(super) const OTHER_TABLE: &str = "another table";
const SUMMARY: &str = "a summary";

const SUMMARY_WORDS: &[&str] = &[
    "mean",
    "average",
    "avg",
    "median",
    "mediana",
    "total",
    "totals",
    "totais",
    "subtotal",
    "grand total",
    "total geral",
    "sum",
    "soma",
    "sd",
    "std",
    "stdev",
    "std dev",
    "standard deviation",
    "desvio",
    "desvio padrao",
    "desv pad",
    "variance",
    "variancia",
    "count",
    "promedio",
    "mittelwert",
    "summe",
    "moyenne",
];
/// These also name levels of a factor: a hardness may be "média", a flow "max".
const DOUBTFUL_WORDS: &[&str] = &["media", "medias", "medio", "min", "max", "minimum", "maximum", "minimo", "maximo"];

/// Each row from the zone's data on that is something else, with what it is.
pub(super) fn non_data(survey: &Survey, zone: &Zone) -> BTreeMap<usize, &'static str> {
    let mut found = BTreeMap::new();
    let repeats_header = |row| zone.name_rows().chain(zone.units).any(|header| survey.same_cells(header, row));
    let opens_table = |&row: &usize| {
        let set_apart = survey.rows[row].after_blank || survey.rows[row - 1].after_blank && survey.values(row - 1) == 0;
        set_apart
            && survey.values(row) == 0
            && survey.is_names(row)
            && survey.values(row + 1) > 0
            && !repeats_header(row)
    };
    let last = survey.rows.len().saturating_sub(1);
    let end = (survey.run.end.max(zone.data_start + 1)..last).find(opens_table).unwrap_or(survey.rows.len());
    found.extend((end..survey.rows.len()).map(|row| (row, OTHER_TABLE)));
    for row in zone.data_start..end {
        let first = survey.rows[row].filled().next().map(|(_, cell)| cell.text()).unwrap_or_default();
        if repeats_header(row) {
            found.insert(row, "the header again");
        } else if (first.starts_with("# ") || first.starts_with("```")) && !survey.is_record(row) {
            found.insert(row, "a comment");
        } else if is_summary(survey, zone.data_start..row, end, &found) {
            found.insert(row, SUMMARY);
        }
    }
    if !survey.numeric.is_empty() {
        let last_record = (zone.data_start..end).rev().find(|row| !found.contains_key(row) && is_data(survey, *row));
        let mut set_apart = false;
        for row in last_record.map_or(end, |last| last + 1)..end {
            set_apart |= survey.rows[row].after_blank || found.contains_key(&row);
            if set_apart || is_note(survey, row) {
                found.entry(row).or_insert("a note below the table");
            }
        }
    }
    found
}

/// A record, or the start of one that was never filled in.
fn is_data(survey: &Survey, row: usize) -> bool {
    survey.is_record(row)
        || survey.rows[row].filled().next().is_some_and(|(column, _)| survey.shape(row, column) == Shape::Value)
}

/// Text right under the data is a note unless it may be a failed run, such as `T5, broke`.
fn is_note(survey: &Survey, row: usize) -> bool {
    let Some((column, cell)) = survey.rows[row].filled().next() else { return false };
    let labelled_run =
        survey.core.contains(&column) && !survey.numeric.contains(&column) && survey.rows[row].filled().count() > 1;
    let sentence = cell.text().split(' ').count() > 2;
    survey.shape(row, column) == Shape::Text
        && (survey.is_key(row) || sentence || !labelled_run && !survey.fills_most(row))
}

/// Whether the row after `above` sums up the rows in it.
fn is_summary(survey: &Survey, above: std::ops::Range<usize>, end: usize, found: &BTreeMap<usize, &str>) -> bool {
    let row = above.end;
    let Some((column, cell)) = survey.rows[row].filled().next().filter(|(at, _)| survey.shape(row, *at) == Shape::Text)
    else {
        return false;
    };
    if above.is_empty() || survey.numeric.is_empty() || cell.text().len() > 24 {
        return false;
    }
    let Some(wording) = Wording::of(&cell.text()) else { return false };
    if survey.numeric.contains(&column) || !survey.core.contains(&column) {
        return true;
    }
    // Among labels the word may be one more label. Then it must sum up its group, or be new and close the table.
    let group = found.range(..row).next_back().map_or(above.start, |(last, _)| last + 1)..row;
    if wording != Wording::AlsoALevel && group.len() > 1 && sums_up(survey, group, row) {
        return true;
    }
    let is_data = |earlier: &usize| !found.contains_key(earlier);
    if end - row > 8 || above.clone().filter(is_data).any(|earlier| survey.rows[earlier].cell(column) == cell) {
        return false;
    }
    let closes = (row + 1..end).all(|later| {
        let label = survey.rows[later].cell(column);
        label != cell && Wording::of(&label.text()).is_some() || !survey.is_record(later)
    });
    let set_apart = survey.rows[row].after_blank || found.get(&(row - 1)) == Some(&SUMMARY);
    closes && (wording == Wording::Plain || set_apart || above.len() > 2 && sums_up(survey, above, row))
}

/// How surely a label names a summary.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Wording {
    Plain,
    /// It starts like one, as `Mean Ra` and `Média geral` do, and as `Total flood` does.
    Starts,
    AlsoALevel,
}

impl Wording {
    fn of(label: &str) -> Option<Self> {
        let words = fold(&label.replace(['.', ':', '-', '_'], " "));
        let first = words.split(' ').next().unwrap_or_default();
        match () {
            () if SUMMARY_WORDS.contains(&words.as_str()) => Some(Self::Plain),
            () if DOUBTFUL_WORDS.contains(&words.as_str()) => Some(Self::AlsoALevel),
            () => ["mean", "average", "media", "total", "soma"].contains(&first).then_some(Self::Starts),
        }
    }
}

/// Whether every number in `row` is its column's mean or sum, as far as it was printed.
fn sums_up(survey: &Survey, above: std::ops::Range<usize>, row: usize) -> bool {
    let number = |cell: &Cell| match cell {
        Cell::Number(value) => Some(*value),
        _ => Numeral::parse(&cell.text()).and_then(|numeral| {
            numeral.value(numeral.proves().or(numeral.ambiguous_mark()).unwrap_or(DecimalMark::Point))
        }),
    };
    let printed = survey.numeric.iter().filter_map(|&column| Some((column, number(survey.rows[row].cell(column))?)));
    let agreements: Vec<bool> = printed
        .map(|(column, printed)| {
            let values: Vec<f64> =
                survey.rows[above.clone()].iter().filter_map(|row| number(row.cell(column))).collect();
            let decimals = printed.to_string().split_once('.').map_or(0, |(_, decimals)| decimals.len().min(9));
            let sum: f64 = values.iter().sum();
            [sum, sum / values.len() as f64]
                .iter()
                .any(|value| (value - printed).abs() <= 0.501 * 0.1f64.powi(decimals as i32))
        })
        .collect();
    !agreements.is_empty() && agreements.iter().all(|agrees| *agrees)
}
