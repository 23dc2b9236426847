//! Evenly sampled channels.

use cavaco_units::{Unit, significant};

use crate::names::words;
use crate::sampling::Sampling;
use crate::table::Samples;
use crate::{Caution, CautionKind, ReadError, Table, find_name};

const TIME_NAMES: [&str; 7] = ["time", "tempo", "tiempo", "temps", "zeit", "timestamp", "seconds"];

/// Below this rate, in Hz, a nameless first column is as likely a frequency or a counter as a time.
const SURELY_A_SIGNAL: f64 = 100.0;

/// What to take from a table as a signal. By default: every column of numbers, timed by the time column.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct SignalOptions {
    /// The column of times.
    pub time: Option<String>,
    /// Samples per second. It replaces what the file says.
    pub sample_rate: Option<f64>,
    /// The columns to take, each with the unit wanted of it, if any.
    pub channels: Vec<(String, Option<Unit>)>,
}

impl SignalOptions {
    /// Also takes the column `name`, in its own unit or that unit's metric twin.
    pub fn channel(mut self, name: &str) -> Self {
        self.channels.push((name.to_owned(), None));
        self
    }

    /// Also takes the column `name`, converted to `unit`.
    pub fn channel_in(mut self, name: &str, unit: &Unit) -> Self {
        self.channels.push((name.to_owned(), Some(unit.clone())));
        self
    }
}

/// At least one channel, each with the same two or more finite samples, taken at an even rate.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Signal {
    /// Samples per second.
    pub sample_rate: f64,
    /// The time of the first sample, in seconds.
    pub start: f64,
    /// In the order asked for, or else in that of the file.
    pub channels: Vec<Channel>,
    /// Doubts about the columns used. Those about the whole file are in [`Table::cautions`].
    pub cautions: Vec<Caution>,
}

/// One measured quantity over time.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Channel {
    /// The name as the file spells it.
    pub name: String,
    /// The unit of the values, if one is known.
    pub unit: Option<Unit>,
    /// The samples.
    pub values: Vec<f64>,
}

impl Signal {
    /// The number of samples in each channel.
    pub fn sample_count(&self) -> usize {
        self.channels.first().map_or(0, |channel| channel.values.len())
    }

    /// The time of the sample at `position`, in seconds.
    pub fn time(&self, position: usize) -> f64 {
        self.start + position as f64 / self.sample_rate
    }

    /// The channel that `name` means, matched as column names are.
    pub fn channel(&self, name: &str) -> Option<&Channel> {
        let names: Vec<&str> = self.channels.iter().map(|channel| channel.name.as_str()).collect();
        self.channels.get(find_name(name, &names)?)
    }
}

impl Table {
    /// The table's columns as evenly sampled channels.
    ///
    /// ```
    /// use cavaco_io::{ReadOptions, SignalOptions, Table};
    ///
    /// let file = "Time [ms],Fx [kN],Fy [kN]\n0,0.5,1\n2,0.25,1\n4,0.75,1\n";
    /// let table = Table::from_bytes("cut.csv", file.as_bytes(), &ReadOptions::default())?;
    /// let signal = table.signal(&SignalOptions::default().channel_in("fx", &"N".parse()?))?;
    /// assert_eq!(signal.sample_rate, 500.0);
    /// assert_eq!(signal.channels[0].values, [500.0, 250.0, 750.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn signal(&self, options: &SignalOptions) -> Result<Signal, ReadError> {
        if let Some(rate) = options.sample_rate.filter(|rate| !(rate.is_normal() && *rate > 0.0)) {
            return Err(ReadError::new(format!("a sample rate of {rate} Hz is impossible"), "give one above zero"));
        }
        if self.len() < 2 {
            return Err(self.error("a signal needs at least two samples", "check the export and any --where"));
        }
        let mut cautions = Vec::new();
        let named: Vec<_> = options
            .channels
            .iter()
            .map(|(name, unit)| Ok((self.samples(name)?, unit.clone())))
            .collect::<Result<_, ReadError>>()?;
        let time = match &options.time {
            Some(name) => Some(self.samples(name)?),
            None => self.named_time().or_else(|| self.nameless_time(options.sample_rate, &mut cautions)),
        };
        let (start, sample_rate) = match (time, options.sample_rate) {
            (Some(time), None) => self.timing(time, &mut cautions)?,
            (time, Some(rate)) => (self.start_at_given_rate(time, rate, &mut cautions)?, rate),
            (None, None) => {
                let remedy = "name it with --time, or give the rate with --sample-rate";
                let stated = self.reading().sample_rate.ok_or_else(|| self.error("there is no time column", remedy))?;
                (self.start_at_given_rate(None, stated, &mut cautions)?, stated)
            }
        };
        let is_channel =
            |column: &Samples| column.is_numeric() && time.is_none_or(|time| time.position != column.position);
        let all = self.all_samples().filter(is_channel).map(|column| (column, None));
        let mut channels = Vec::new();
        for (column, unit) in if named.is_empty() { all.collect() } else { named } {
            let unit = unit.or_else(|| column.unit().map(Unit::metric));
            let values = column.converted(column.unit(), unit.as_ref(), &mut cautions)?;
            channels.push(Channel { name: column.name().to_owned(), unit, values });
        }
        if channels.is_empty() {
            return Err(self.error("there is no column of numbers beside the time", "see `cavaco inspect`"));
        }
        Ok(Signal { sample_rate, start, channels, cautions })
    }

    /// The rate of an evenly spaced time column, if there surely is one.
    pub(crate) fn evident_sample_rate(&self) -> Option<f64> {
        let rate = |time: Samples| Some(self.timing(time.pieces().and(Some(time))?, &mut Vec::new()).ok()?.1);
        let nameless = || rate(self.all_samples().next().filter(|_| self.is_headerless())?);
        let found = self.named_time().map_or_else(|| nameless().filter(|rate| *rate >= SURELY_A_SIGNAL), rate);
        found.filter(|_| self.len() > 2)
    }

    /// A capital `T` is a temperature or a tool life, so it counts only by its unit.
    fn named_time(&self) -> Option<Samples<'_>> {
        let is_called_time = |column: &Samples| {
            column.name() == "t" || words(column.name()).iter().any(|word| TIME_NAMES.contains(&word.as_str()))
        };
        let timed = || self.all_samples().filter(|column| column.measures("s"));
        let called = || self.all_samples().filter(is_called_time).filter(|column| column.unit().is_none());
        (timed().find(is_called_time))
            .or_else(|| called().find(|column| column.is_numeric()))
            .or_else(|| timed().next())
    }

    /// The first column of a file without a header, if it rises nearly throughout: one with a gap is
    /// still the time, and is refused as such. Beside a given rate it must rise evenly.
    fn nameless_time(&self, given_rate: Option<f64>, cautions: &mut Vec<Caution>) -> Option<Samples<'_>> {
        let first = self.all_samples().next().filter(|_| self.is_headerless() && self.names().len() > 1)?;
        let pieces = first.pieces()?;
        let values = || pieces.iter().copied().flatten();
        let rises = values().zip(values().skip(1)).filter(|(before, after)| after > before).count();
        let steady = rises * 10 >= (self.len() - 1) * 9 && (given_rate.is_none() || Sampling::of(&pieces).is_ok());
        steady.then(|| {
            cautions.push(Caution::new(
                CautionKind::AssumedLayout,
                "the file has no header",
                "its first column rises steadily and was taken for the time",
                format!("pass --time {} to confirm it", first.name()),
            ));
            first
        })
    }

    /// The start in seconds and the rate in Hz.
    fn timing(&self, time: Samples, cautions: &mut Vec<Caution>) -> Result<(f64, f64), ReadError> {
        let second = Unit::or_label("s");
        let seconds = time.unit().map_or(Ok(1.0), |unit| unit.convert(1.0, &second));
        let seconds = seconds.map_err(|error| time.wrong_unit(&error, &second))?;
        let sampling = Sampling::of(&time.whole()?).map_err(|uneven| {
            let remedy = "a signal needs evenly spaced samples: keep an even stretch with --where, or, if only the \
                printed times are too coarse, give the rate with --sample-rate";
            time.error_at(uneven.position, &uneven.fault, remedy)
        })?;
        let (start, rate) = (sampling.start * seconds, sampling.rate(seconds, self.reading().sample_rate));
        if !(start.is_finite() && rate.is_normal()) {
            return Err(time.error_at(0, "gives no sample rate", "check the times and their unit"));
        }
        cautions.extend(time.cautions());
        cautions.extend(time.unit().is_none().then(|| crate::table::assumed_unit(time.name(), &second)));
        Ok((start, rate))
    }

    /// A given rate overrules the times, but not silently; and no row may have dropped out.
    fn start_at_given_rate(
        &self,
        time: Option<Samples>,
        rate: f64,
        cautions: &mut Vec<Caution>,
    ) -> Result<f64, ReadError> {
        let timing = time.map(|time| self.timing(time, &mut Vec::new()));
        if !matches!(timing, Some(Ok(_))) {
            let rows = self.file_rows();
            let usual = rows.windows(2).map(|pair| pair[1].abs_diff(pair[0])).min();
            if let Some(pair) = rows.windows(2).find(|pair| Some(pair[1].abs_diff(pair[0])) != usual) {
                let cause = format!("samples are missing between rows {} and {}", pair[0], pair[1]);
                return Err(self.error(cause, "fill them in, or keep a stretch without gaps with --range"));
            }
        }
        let (start, symptom) = match timing {
            None => return Ok(0.0),
            Some(Ok((start, own))) if (own / rate - 1.0).abs() < 1e-3 => return Ok(start),
            Some(Ok((start, own))) => (start, format!("the times give a sample rate of {} Hz", significant(own, 6))),
            Some(Err(error)) => (time.and_then(first_time).unwrap_or(0.0), error.cause),
        };
        cautions.push(Caution::new(
            CautionKind::AssumedLayout,
            symptom,
            format!("the samples were taken to follow each other at the given {} Hz", significant(rate, 6)),
            "check the rate, and that no sample was lost",
        ));
        Ok(start)
    }
}

/// In seconds.
fn first_time(time: Samples) -> Option<f64> {
    let first = *time.pieces()?.into_iter().flatten().next()?;
    let seconds = time.unit().map_or(Ok(first), |unit| unit.convert(first, &Unit::or_label("s")));
    seconds.ok().filter(|seconds| seconds.is_finite())
}
