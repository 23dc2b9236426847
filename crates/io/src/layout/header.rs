//! The rows above the data that name its columns.

use std::collections::{BTreeMap, BTreeSet};

use super::survey::{Shape, Survey};
use crate::heading::{Heading, unit_cell};
use crate::{Caution, CautionKind};

/// Positions, in the grid, of the header's rows.
#[derive(Debug, Default)]
pub(super) struct Zone {
    /// Names of groups of columns, as a merged cell gives them.
    groups: Option<usize>,
    pub(super) names: Option<usize>,
    pub(super) units: Option<usize>,
    pub(super) data_start: usize,
}

impl Zone {
    pub(super) fn find(survey: &Survey) -> Self {
        let Some(mut names) = lowest_header_row(survey) else { return Self::headerless(survey) };
        while names > 0 && survey.is_names(names - 1) && continues_header(survey, names) {
            names -= 1;
        }
        let mut zone = Self::under(survey, names);
        if zone.groups.is_none() && names > 0 && is_group_row(survey, names - 1) {
            zone.groups = Some(names - 1);
        }
        zone
    }

    /// The header whose first row is `names`.
    pub(super) fn under(survey: &Survey, names: usize) -> Self {
        let mut zone = Self { names: Some(names), data_start: names + 1, ..Self::default() };
        if names + 1 < survey.rows.len() && is_subheader(survey, names + 1) {
            zone = Self { groups: Some(names), names: Some(names + 1), units: None, data_start: names + 2 };
        }
        if zone.data_start < survey.rows.len() && is_unit_row(survey, zone.data_start) {
            zone.units = Some(zone.data_start);
            zone.data_start += 1;
        }
        zone
    }

    pub(super) fn headerless(survey: &Survey) -> Self {
        let starts_data = |row: &usize| survey.is_record(*row) || survey.fills_most(*row) && !survey.is_key(*row);
        Self { data_start: (0..survey.rows.len()).find(starts_data).unwrap_or(0), ..Self::default() }
    }

    pub(super) fn name_rows(&self) -> impl Iterator<Item = usize> {
        self.groups.into_iter().chain(self.names)
    }

    pub(super) fn holds(&self, row: usize) -> bool {
        [self.groups, self.names, self.units].contains(&Some(row))
    }

    /// A distinct heading for each column that has a name or a value.
    pub(super) fn headings(
        &self,
        survey: &Survey,
        data: &[usize],
        cautions: &mut Vec<Caution>,
    ) -> Vec<(usize, Heading)> {
        let text = |row: Option<usize>, column| row.map(|row| survey.rows[row].cell(column).text()).unwrap_or_default();
        let rows = || self.names.iter().chain(data).map(|&row| &survey.rows[row]);
        let width = rows().map(|row| row.extent()).max().unwrap_or(0);
        let used: Vec<usize> = (0..width).filter(|&column| rows().any(|row| !row.cell(column).is_blank())).collect();
        let mut repeats = BTreeMap::<_, usize>::new();
        used.iter().for_each(|&column| *repeats.entry(text(self.names, column)).or_default() += 1);
        let mut headings = Vec::new();
        for (position, &column) in used.iter().enumerate() {
            let written = text(self.names, column);
            let mut heading = Heading::parse(written.strip_prefix("# ").filter(|_| position == 0).unwrap_or(&written));
            // A merged cell leaves its text in the first of its columns.
            let spanning = (0..=column).rev().map(|left| text(self.groups, left)).find(|group| !group.is_empty());
            if let Some(group) = spanning.filter(|group| *group != written) {
                heading = within_group(heading, Heading::parse(&group), repeats[&written] > 1);
            }
            let unit = text(self.units, column);
            heading.unit = heading.unit.or_else(|| unit_cell(&unit).0.filter(|_| unit != written));
            if heading.name.is_empty() {
                heading.name = format!("column{}", position + 1);
            }
            headings.push((column, heading));
        }
        number_repeats(&mut headings, cautions);
        headings
    }
}

fn within_group(own: Heading, group: Heading, repeated: bool) -> Heading {
    let joined = format!("{} {}", group.name, own.name);
    let unit = own.unit.or(group.unit);
    if own.name.is_empty() {
        Heading { unit, ..group }
    } else if own.name.parse::<u32>().is_ok() {
        Heading { name: format!("{}{}", group.name, own.name), unit, aliases: vec![joined] }
    } else if repeated {
        Heading { name: joined, unit, aliases: Vec::new() }
    } else {
        Heading { unit, aliases: [own.aliases, vec![joined]].concat(), name: own.name }
    }
}

fn number_repeats(headings: &mut [(usize, Heading)], cautions: &mut Vec<Caution>) {
    let mut places = BTreeMap::<String, Vec<usize>>::new();
    for (position, (_, heading)) in headings.iter().enumerate() {
        places.entry(heading.name.clone()).or_default().push(position);
    }
    for (name, positions) in places.iter().filter(|(_, positions)| positions.len() > 1) {
        let free = (1..).map(|copy| format!("{name}_{copy}")).filter(|numbered| !places.contains_key(numbered));
        positions.iter().zip(free).for_each(|(&position, numbered)| headings[position].1.name = numbered);
        cautions.push(Caution::new(
            CautionKind::AssumedLayout,
            format!("{} columns are called `{name}`", positions.len()),
            format!("they were numbered from `{name}_1` on; as a response, `{name}` is their mean"),
            "give each column its own name",
        ));
    }
}

/// Walks up from the surest data to the row that names it. A row of text with more of the same
/// table above it is a failed run or a repeated header, not the top of the table.
fn lowest_header_row(survey: &Survey) -> Option<usize> {
    if survey.numeric.is_empty() {
        let fullest = survey.rows.iter().map(|row| row.filled().count()).max()?;
        return survey.rows.iter().position(|row| row.filled().count() * 2 > fullest);
    }
    let (mut found, mut top, mut crossed_data) = (None, 0, false);
    for row in (0..survey.run.start).rev() {
        if survey.is_names(row) {
            if found.is_none() || crossed_data {
                (found, crossed_data) = (Some(row), false);
            }
        } else if let (Some(header), true) = (found, survey.values(row) > 0 && !crossed_data) {
            let set_apart = survey.rows[top..=header].iter().any(|row| row.after_blank);
            let repeated = (0..row).any(|above| survey.same_cells(above, header));
            if !survey.is_record(row) || set_apart && !repeated {
                break;
            }
            crossed_data = true;
        }
        top = row;
    }
    // A header with a number among its names is part of the run; so is one without a name over each column.
    let within_run = || {
        let first = survey.run.clone().take(100).find(|&row| survey.fills_most(row) && !survey.is_key(row))?;
        let alone = |column: &usize| {
            survey.shape(first, *column) == Shape::Text
                && survey
                    .run
                    .clone()
                    .skip_while(|&row| row <= first)
                    .all(|row| survey.shape(row, *column) != Shape::Text)
        };
        (survey.is_names(first) || survey.numeric.first().is_some_and(alone)).then_some(first)
    };
    let sparse = || {
        let above = survey.run.start.checked_sub(1)?;
        let filled = survey.rows[above].filled().count();
        (filled >= 2 && !survey.is_key(above) && !survey.rows[survey.run.start].after_blank).then_some(above)
    };
    found.or_else(within_run).or_else(sparse)
}

/// Whether `row`, which looks like names, belongs to the names above it rather than replacing them.
fn continues_header(survey: &Survey, row: usize) -> bool {
    let distinct = |row: usize, columns: &[usize]| {
        let texts = columns.iter().filter(|&&column| survey.shape(row, column) == Shape::Text);
        texts.map(|&column| survey.rows[row].cell(column).text()).collect::<BTreeSet<_>>().len() == columns.len()
    };
    let has_unit = survey.rows[row].filled().any(|(_, cell)| Heading::parse(&cell.text()).unit.is_some());
    let surely_names = has_unit || survey.numeric.len() > 1 && distinct(row, &survey.numeric);
    let failed_run = !surely_names && survey.core.len() > 1 && distinct(row - 1, &survey.core);
    is_unit_row(survey, row) || survey.same_cells(row - 1, row) || failed_run && !survey.rows[row].after_blank
}

fn is_unit_row(survey: &Survey, row: usize) -> bool {
    let own = survey.rows[row].filled().filter(|(column, cell)| {
        survey.shape(row, *column) != Shape::Missing && *cell != survey.rows[row - 1].cell(*column)
    });
    let cells: Vec<(usize, bool)> = own.map(|(column, cell)| (column, unit_cell(&cell.text()).1)).collect();
    let sure = cells.iter().filter(|(column, sure)| *sure && survey.shape(row + 1, *column) != Shape::Text).count();
    let numbers =
        survey.rows[row].filled().any(|(column, cell)| survey.shape(row, column) == Shape::Value && cell.text() != "1");
    sure > 0 && sure * 2 >= cells.len() && !numbers
}

/// `Fx, Fy, Fz` or `1, 2, 3` under one name that spans them.
fn is_subheader(survey: &Survey, row: usize) -> bool {
    let (above, below) = (&survey.rows[row - 1], &survey.rows[row]);
    let own: Vec<usize> =
        below.filled().filter(|(column, cell)| *cell != above.cell(*column)).map(|(at, _)| at).collect();
    let spanned = |column: usize| column > 0 && above.cell(column).is_blank() && own.contains(&(column - 1));
    let mut expected = 0;
    let counts_up = own.iter().all(|&column| {
        expected = if spanned(column) { expected + 1 } else { 1 };
        below.cell(column).text() == expected.to_string() && (spanned(column) || spanned(column + 1))
    });
    let all_text = own.iter().all(|&column| survey.shape(row, column) == Shape::Text);
    own.iter().any(|&column| spanned(column)) && (counts_up || all_text) && !is_unit_row(survey, row)
}

/// A row over the names is part of the header when it tells columns apart or gives their unit.
fn is_group_row(survey: &Survey, row: usize) -> bool {
    let (groups, names) = (&survey.rows[row], &survey.rows[row + 1]);
    let is_title = groups.filled().all(|(column, _)| Some(&column) <= survey.core.first());
    let distinct: BTreeSet<_> = survey.core.iter().map(|&column| names.cell(column).text()).collect();
    let needed = distinct.len() < survey.core.len() || distinct.contains("");
    let has_unit = groups.filled().any(|(_, cell)| Heading::parse(&cell.text()).unit.is_some());
    (needed || has_unit) && !is_title && !names.after_blank && survey.values(row) == 0 && !survey.is_key(row)
}
