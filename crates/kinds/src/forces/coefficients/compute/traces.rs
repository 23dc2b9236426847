//! Reading the traces that a table lists, and finding the steady cut in each.

use cavaco_analysis::flags::{RecordTime, Span};
use cavaco_analysis::{Context, Error, Result};
use cavaco_forces::identify::{SpeedSource, SteadyCut, Trace, Zeroing};
use cavaco_io::{Extract, Field, Need, ReadOptions, SignalOptions, Table};
use cavaco_units::{Frequency, Length, Time, Unit};

use super::columns;
use crate::forces::coefficients::axes::Axes;
use crate::forces::coefficients::options::Coefficients;

/// The column that lists the traces.
pub(super) const FILE: &str = "file";
/// The column that gives each trace a window of its own.
const WINDOW: &str = "window";

/// A part of the window whose mean force is off by more than this share is not steady.
pub(crate) const UNSTEADY: f64 = 0.1;
/// Fewer revolutions than this average out little.
pub(crate) const FEW_REVOLUTIONS: usize = 5;

pub(crate) struct Traces {
    pub(crate) cuts: Vec<RecordedCut>,
    /// Each doubt that arose, with the files that it concerns.
    pub(crate) doubts: Vec<(TraceDoubt, Vec<String>)>,
}

/// One listed trace, in the model's axes.
pub(crate) struct RecordedCut {
    pub(crate) file: String,
    /// Its position among the table's rows, from 1.
    pub(crate) number: u32,
    pub(crate) feed: Length,
    pub(crate) trace: Trace,
    pub(crate) steady: SteadyCut,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum TraceDoubt {
    NotZeroed,
    DriftLeftIn,
    SpeedEstimated,
    /// The signal shows no sign of the stated speed.
    SpeedUnconfirmed,
    Unsteady,
    FewRevolutions,
    Clipped,
}

impl TraceDoubt {
    const ALL: [Self; 7] = [
        Self::NotZeroed,
        Self::DriftLeftIn,
        Self::SpeedEstimated,
        Self::SpeedUnconfirmed,
        Self::Unsteady,
        Self::FewRevolutions,
        Self::Clipped,
    ];

    fn applies_to(self, steady: &SteadyCut) -> bool {
        match self {
            Self::NotZeroed => steady.zeroing == Zeroing::Nothing,
            Self::DriftLeftIn => steady.zeroing == Zeroing::Offset,
            Self::SpeedEstimated => steady.speed_source == SpeedSource::Estimated,
            Self::SpeedUnconfirmed => steady.speed_source == SpeedSource::Stated,
            Self::Unsteady => steady.unsteadiness > UNSTEADY,
            Self::FewRevolutions => steady.revolutions < FEW_REVOLUTIONS,
            Self::Clipped => steady.is_clipped,
        }
    }
}

impl Traces {
    fn new(cuts: Vec<RecordedCut>) -> Self {
        let mut doubts = Vec::new();
        for doubt in TraceDoubt::ALL {
            let concerned = cuts.iter().filter(|cut| doubt.applies_to(&cut.steady));
            let files: Vec<String> = concerned.map(|cut| cut.file.clone()).collect();
            if !files.is_empty() {
                doubts.push((doubt, files));
            }
        }
        Self { cuts, doubts }
    }
}

/// The files, then their windows if the table has any.
pub(super) fn needs(table: &Table) -> Vec<Need> {
    let mut needs = vec![Need::labels(FILE)];
    if table.spelling(WINDOW).is_some() {
        needs.push(Need::labels(WINDOW).optional());
    }
    needs
}

/// How to read each trace.
pub(super) struct Source<'a> {
    pub(super) options: &'a Coefficients,
    pub(super) reading: &'a ReadOptions,
    pub(super) axes: &'a Axes,
    pub(super) teeth: u32,
}

impl Source<'_> {
    /// The fields of `data` are those of [`needs`]. Every trace is tried, so that one run names every fault.
    pub(super) fn read_all(&self, context: &mut Context, data: &Extract, feeds: &[Length]) -> Result<Traces> {
        let files = data.fields[0].labels();
        let windows = data.fields.get(1).map_or(&[][..], Field::labels);
        let cuts = feeds.iter().enumerate().map(|(row, &feed)| {
            let window = self.window(windows.get(row), data.rows[row])?;
            let (file, trace) = self.read(context, &files[row])?;
            let steady = trace.steady_cut(self.teeth, self.options.speed, window);
            let steady = steady.map_err(|error| Error::from(error).within(&file))?;
            Ok(RecordedCut { file, number: data.records[row], feed, trace, steady })
        });
        Error::collect(cuts).map(Traces::new)
    }

    /// The window `written` in a row of the table, or else that of the options.
    fn window(&self, written: Option<&String>, row_number: u32) -> Result<Option<(Time, Time)>> {
        let span = match written {
            Some(text) if !text.is_empty() => {
                let refusal = |remedy| Error::new(format!("row {row_number}: `{text}` is not a window"), remedy);
                Some(text.parse::<Span<RecordTime>>().map_err(refusal)?)
            }
            _ => self.options.window,
        };
        Ok(span.map(|Span { low: RecordTime(from), high: RecordTime(to) }| (from, to)))
    }

    /// What reports call the file, and its trace.
    fn read(&self, context: &mut Context, listed: &str) -> Result<(String, Trace)> {
        let table = context.listed_table(listed, self.reading)?;
        let signal = table.signal(&self.signal_options(&table)?)?;
        context.record_input(table.reading(), &signal.cautions);

        let forces = [0, 1, 2].map(|axis| {
            let channel = &self.axes.channels[axis];
            signal.channels[axis].values.iter().map(|&force| channel.signed(force)).collect()
        });
        let file = table.reading().file.clone();
        let trace = Trace::new(forces, Frequency::from_hz(signal.sample_rate), Time::from_seconds(signal.start));
        let trace = trace.map_err(|error| Error::from(error).within(&file))?;
        Ok((file, trace))
    }

    fn signal_options(&self, table: &Table) -> Result<SignalOptions> {
        let newton = Unit::or_label("N");
        let mut wanted = SignalOptions::default();
        for column in &columns::milling_forces(table, self.axes, None)? {
            wanted = wanted.channel_in(column, &newton);
        }
        wanted.time.clone_from(&self.options.time);
        wanted.sample_rate = self.options.sample_rate.map(Frequency::hz);
        Ok(wanted)
    }
}
