//! LabVIEW measurement files, after National Instruments' "Specification for the LabVIEW Measurement File".

mod segment;

use cavaco_units::{Unit, significant};
use segment::{Segment, cell, unescape};

use super::parts::{damaged, evenly, heading, number};
use super::records;
use crate::heading::Heading;
use crate::table::Numbers;
use crate::{Caution, CautionKind, ReadError, ReadOptions, Reading};

/// The channels of a segment that share an abscissa.
struct Record {
    name: String,
    segment: usize,
    /// Their columns in the segment.
    channels: Vec<usize>,
}

pub(super) fn read(text: &str, reading: &mut Reading, options: &ReadOptions) -> Result<Numbers, ReadError> {
    let file = segment::split(text)?;
    let has_abscissa = cell(&file.tags, "X_Columns", 1) != Some("No");
    let segments = join(file.segments, has_abscissa);
    let mut found = Vec::new();
    for (position, segment) in segments.iter().enumerate() {
        let groups = groups(segment, has_abscissa);
        let several = groups.len() > 1;
        for channels in groups {
            let name = match (segments.len() > 1, several) {
                (_, false) => format!("segment {}", position + 1),
                (false, true) => unescape(segment.names[channels[0]]),
                (true, true) => format!("segment {} {}", position + 1, unescape(segment.names[channels[0]])),
            };
            found.push(Record { name, segment: position, channels });
        }
    }
    if found.is_empty() {
        return Err(damaged("the file holds no samples"));
    }
    let names: Vec<String> = found.iter().map(|record| record.name.clone()).collect();
    let [chosen] = options.sheet.as_deref().map_or(Ok(vec![0]), |wanted| records::find(wanted, &names))?[..] else {
        return Err(ReadError::new("these records do not share their times", "choose one with --record"));
    };
    let segment = &segments[found[chosen].segment];
    let mut numbers = numbers(segment, &found[chosen].channels, has_abscissa)?;
    numbers.cautions.extend(records::note(names, &[chosen], options.sheet.is_some(), reading));
    for tag in ["Date", "Time", "Project", "Description", "Notes"] {
        let value = segment.tag(tag, 1).or(cell(&file.tags, tag, 1)).unwrap_or_default();
        reading.note(&tag.to_lowercase(), &unescape(value));
    }
    reading.skipped_rows = file.skipped;
    Ok(numbers)
}

/// Makes one of the segments that carry on from each other, as a running acquisition writes them.
fn join(segments: Vec<Segment<'_>>, has_abscissa: bool) -> Vec<Segment<'_>> {
    let mut joined: Vec<Segment> = Vec::new();
    for mut next in segments {
        match joined.last_mut().filter(|last| continues(last, &next, has_abscissa)) {
            Some(last) => {
                last.columns.iter_mut().zip(&mut next.columns).for_each(|(column, more)| column.append(more));
                last.lines.append(&mut next.lines);
                last.comments.append(&mut next.comments);
            }
            None => joined.push(next),
        }
    }
    joined
}

fn continues(last: &Segment, next: &Segment, has_abscissa: bool) -> bool {
    let same = |tag| last.tags.get(tag) == next.tags.get(tag);
    if last.names != next.names || !same("Y_Unit_Label") || !same("X_Dimension") || !same("X_Unit_Label") {
        return false;
    }
    if has_abscissa {
        return next.columns[0].first() > last.columns[0].last();
    }
    let Some((step, rounding)) = step(last, 1).filter(|_| same("Delta_X")) else { return false };
    let count = last.lines.len() as f64;
    let is_due = |tag, value: fn(&str) -> Option<f64>| {
        let starts = last.tag(tag, 1).and_then(value).zip(next.tag(tag, 1).and_then(value));
        let allowed = step / 2.0 + count * rounding;
        starts.is_some_and(|(first, second)| second > first && (second - first - count * step).abs() <= allowed)
    };
    let clock = |text: &str| text.split(':').try_fold(0.0, |sum, part| Some(sum * 60.0 + number(part)?));
    is_due("X0", number) || same("Date") && is_due("Time", clock)
}

/// A channel's `Delta_X`, and half of its last printed digit.
fn step(segment: &Segment, column: usize) -> Option<(f64, f64)> {
    let text = segment.tag("Delta_X", column)?;
    let step = number(text).filter(|step| step.is_normal() && *step > 0.0)?;
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let decimals = digits.split_once(['.', ',']).map_or(0, |(_, decimals)| decimals.len());
    Some((step, 0.5 * 10_f64.powf(number(exponent)? - decimals as f64)))
}

/// The column of the abscissa that the channel in `column` goes with.
fn abscissa_column(segment: &Segment, column: usize) -> usize {
    segment.names[..column].iter().rposition(|name| *name == "X_Value").unwrap_or(0)
}

fn groups(segment: &Segment, has_abscissa: bool) -> Vec<Vec<usize>> {
    let share = |one: usize, other: usize| {
        let (ones, others) = (abscissa_column(segment, one), abscissa_column(segment, other));
        let bits = |column: usize| segment.columns[column].iter().map(|value| value.to_bits());
        let same = |tag: &&str| segment.tag(tag, one) == segment.tag(tag, other);
        if has_abscissa { ones == others || bits(ones).eq(bits(others)) } else { ["X0", "Delta_X"].iter().all(same) }
    };
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for column in (0..segment.names.len()).filter(|&column| segment.names[column] != "X_Value") {
        match groups.iter_mut().find(|group| share(group[0], column)) {
            Some(group) => group.push(column),
            None => groups.push(vec![column]),
        }
    }
    groups
}

fn numbers(segment: &Segment, channels: &[usize], has_abscissa: bool) -> Result<Numbers, ReadError> {
    let (first, mut cautions) = (channels[0], Vec::new());
    let filled = |&column: &usize| segment.columns[column].iter().rposition(|value| !value.is_nan());
    let count = channels.iter().filter_map(filled).max().map_or(0, |last| last + 1);
    let dimension = segment.tag("X_Dimension", first).unwrap_or("Time").to_lowercase();
    let customary = [("time", "s"), ("frequency", "Hz")].into_iter().find(|(name, _)| *name == dimension);
    let axis = heading(&dimension, segment.tag("X_Unit_Label", first).or(customary.map(|(_, unit)| unit)));
    let abscissa = if has_abscissa {
        segment.columns[abscissa_column(segment, first)][..count].to_vec()
    } else {
        let (step, rounding) = step(segment, first).ok_or_else(|| damaged("there is no X column and no Delta_X"))?;
        cautions.extend(rounded_step(step, rounding).filter(|_| axis == heading("time", Some("s"))));
        evenly(segment.tag("X0", first).and_then(number).unwrap_or(0.0), step, count)
    };
    if let Some(stated) = segment.tag("Samples", first).and_then(number).filter(|stated| *stated > count as f64) {
        cautions.push(Caution::new(
            CautionKind::AssumedLayout,
            format!("the header announces {stated} samples, and there are {count}"),
            "the file may be cut short; what is there was read",
            "check that the recording covers the whole test",
        ));
    }
    let mut columns = vec![(Heading { aliases: vec!["X_Value".to_owned()], ..axis }, abscissa)];
    for &column in channels {
        let written = unescape(segment.names[column]);
        let mut channel = Heading::parse(&if written.is_empty() { format!("channel{column}") } else { written });
        channel.unit = segment.tag("Y_Unit_Label", column).map(Unit::or_label).or(channel.unit);
        columns.push((channel, segment.columns[column][..count].to_vec()));
    }
    let (lines, comments) = (Some(segment.lines[..count].to_vec()), segment.comments[..count].to_vec());
    Ok(Numbers { columns, lines, comments, cautions })
}

/// LabVIEW often prints the step to six decimals: 1/1024 s becomes 0.000977, and 1/51200 s becomes 0.000020.
fn rounded_step(step: f64, rounding: f64) -> Option<Caution> {
    let (rate, doubt) = (1.0 / step, rounding / step);
    let is_round = (rate / rate.round() - 1.0).abs() < 1e-9;
    (step < 0.1 && doubt > if is_round { 1e-2 } else { 1e-4 }).then(|| {
        Caution::new(
            CautionKind::AssumedLayout,
            format!("the file gives the time step only as {step} s"),
            format!("the sample rate, {} Hz, may be off by {}%", significant(rate, 6), significant(100.0 * doubt, 1)),
            "give the true rate with --sample-rate",
        )
    })
}
