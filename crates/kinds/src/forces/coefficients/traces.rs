//! Reading the traces that a table lists, and saying what was done with each.

use cavaco_forces::identify::{SpeedSource, SteadyCut, Trace, Zeroing};
use cavaco_io::{Extract, ReadOptions, SignalOptions};
use cavaco_report::{Table, row};
use cavaco_units::{Frequency, Length, SpindleSpeed, Time, Unit};

use super::columns::{Axes, FORCES};
use super::{Coefficients, figures};
use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::{RecordTime, Span};
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

/// A part of the window whose mean force is off by more than this share is not steady.
const UNSTEADY: f64 = 0.1;
/// Fewer revolutions than this average out little.
const FEW_REVOLUTIONS: usize = 5;

/// One listed trace, in the model's axes.
pub(super) struct Record {
    pub(super) name: String,
    /// Its position among the table's rows, from 1.
    pub(super) number: u32,
    pub(super) feed: Length,
    pub(super) trace: Trace,
    pub(super) steady: SteadyCut,
}

/// How to read each trace.
pub(super) struct Source<'a> {
    pub(super) options: &'a Coefficients,
    pub(super) reading: &'a ReadOptions,
    pub(super) axes: &'a Axes,
    pub(super) teeth: u32,
}

impl Source<'_> {
    /// `data` holds the feed, the file and perhaps the window.
    pub(super) fn read_all(
        &self,
        context: &mut Unsplit,
        data: &Extract,
        feeds: impl Iterator<Item = Length>,
    ) -> Result<Vec<Record>> {
        Error::collect(feeds.enumerate().map(|(row, feed)| {
            let written = data.fields.get(2).and_then(|field| field.labels().get(row)).filter(|text| !text.is_empty());
            let window = written.map(|text| {
                let cause = format!("row {}: `{text}` is not a window", data.rows[row]);
                text.parse::<Span<RecordTime>>().map_err(|remedy| Error::new(cause, remedy))
            });
            let window = window.transpose()?.or(self.options.window).map(|span| (span.low.0, span.high.0));
            let (name, trace) = self.read(context, &data.fields[1].labels()[row])?;
            let steady = trace.steady_cut(self.teeth, self.options.speed, window);
            let steady = steady.map_err(|error| Error::from(error).within(&name))?;
            Ok(Record { name, number: data.records[row], feed, trace, steady })
        }))
    }

    fn read(&self, context: &mut Unsplit, file: &str) -> Result<(String, Trace)> {
        let table = context.listed_table(file, self.reading)?;
        let (columns, newton) = (self.axes.columns(&table, None)?, Unit::or_label("N"));
        let mut wanted = columns.iter().fold(SignalOptions::default(), |wanted, name| wanted.channel_in(name, &newton));
        wanted.time.clone_from(&self.options.time);
        wanted.sample_rate = self.options.sample_rate.map(Frequency::hz);
        let signal = table.signal(&wanted)?;
        context.record_input(table.reading(), &signal.cautions);
        let forces = [0, 1, 2]
            .map(|axis| signal.channels[axis].values.iter().map(|&force| self.axes.signed(axis, force)).collect());
        let trace = Trace::new(forces, Frequency::from_hz(signal.sample_rate), Time::from_seconds(signal.start));
        let name = table.reading().file.clone();
        Ok((name.clone(), trace.map_err(|error| Error::from(error).within(&name))?))
    }
}

pub(super) fn report(context: &mut Unsplit, records: &[Record], stated: Option<SpindleSpeed>) {
    let columns = ["file", "fz [mm]", "from [s]", "to [s]", "revolutions", "speed [rpm]", "removed"];
    let mut windows = Table::new("traces", "What was averaged in each trace", columns);
    let columns = ["file", "force", "zero [N]", "drift [N/s]"];
    let mut zeros = Table::new("zeros", "The zero in the middle of each window, from the idle stretches", columns);
    for Record { name, number, feed, steady, .. } in records {
        let (from, to) = (steady.window.0.seconds(), steady.window.1.seconds());
        let removed = match steady.zeroing {
            Zeroing::OffsetAndDrift => "offset and drift",
            Zeroing::Offset => "offset",
            _ => "nothing",
        };
        windows.push(row![&**name, feed.mm(), from, to, steady.revolutions as f64, steady.speed.rpm(), removed]);
        context.quantity(format!("trace.{number}.from"), "s", from);
        context.quantity(format!("trace.{number}.to"), "s", to);
        context.quantity(format!("trace.{number}.revolutions"), "", steady.revolutions);
        context.quantity(format!("trace.{number}.speed"), "rpm", steady.speed.rpm());
        for (axis, force) in FORCES.into_iter().enumerate() {
            context.quantity(format!("trace.{number}.mean.{}", force.to_lowercase()), "N", steady.mean[axis]);
            if steady.zeroing != Zeroing::Nothing {
                let drift = (steady.zeroing == Zeroing::OffsetAndDrift).then_some(steady.drift[axis]);
                zeros.push(row![&**name, force, steady.zero[axis], drift]);
            }
        }
    }
    context.figure(figures::traces(records));
    context.show(windows, Prominence::Summary);
    context.show(zeros, Prominence::Folded);
    warn(context, records, stated);
}

fn warn(context: &mut Unsplit, records: &[Record], stated: Option<SpindleSpeed>) {
    let mut warn = |applies: fn(&SteadyCut) -> bool, kind, symptom: &str, cause: &str, remedy: &str| {
        let names: Vec<&str> =
            records.iter().filter(|record| applies(&record.steady)).map(|record| &*record.name).collect();
        if !names.is_empty() {
            let place = if names.len() == records.len() { "every trace".to_owned() } else { words::list(names) };
            context.warn(kind, format!("in {place}, {symptom}"), cause, remedy);
        }
    };
    warn(
        |cut| cut.zeroing == Zeroing::Nothing,
        WarningKind::Assumption,
        "no idle stretch was found, so no zero offset or drift was removed",
        "the recorded zero is taken as true; an offset would go into the edge coefficients",
        "record some revolutions before and after the cut",
    );
    warn(
        |cut| cut.zeroing == Zeroing::Offset,
        WarningKind::Assumption,
        "the zero offset was removed, but no drift",
        "there is one short idle stretch, at one end of the record",
        "record some revolutions both before and after the cut",
    );
    warn(
        |cut| cut.speed_source == SpeedSource::Estimated,
        WarningKind::Assumption,
        "the spindle speed was estimated from the tooth-passing frequency",
        "strong runout or vibration can pass for that frequency",
        "check the speeds in the table, or give --speed",
    );
    warn(
        |cut| cut.speed_source == SpeedSource::Stated,
        WarningKind::DoubtfulRecord,
        &format!("the teeth leave no mark within 3% of {}", stated.unwrap_or_default()),
        "the speed or the number of teeth is wrong, or the force is nearly constant; the speed was used as given",
        "check --speed and --teeth",
    );
    warn(
        |cut| cut.unsteadiness > UNSTEADY,
        WarningKind::DoubtfulRecord,
        &format!("the mean force changes by over {} within the window", words::percent(UNSTEADY)),
        "the window takes in the entry, the exit or idle time",
        "look at the figure of the traces, and choose a steady stretch with --window",
    );
    warn(
        |cut| cut.revolutions < FEW_REVOLUTIONS,
        WarningKind::DoubtfulRecord,
        &format!("fewer than {FEW_REVOLUTIONS} revolutions were averaged"),
        "the steady cut or the window is short",
        "cut for longer, or widen --window",
    );
    warn(
        |cut| cut.is_clipped,
        WarningKind::DoubtfulRecord,
        "a force rests at its extreme value",
        "the amplifier may have saturated, which lowers the mean",
        "measure again in a wider range",
    );
}
