//! Judging each channel, and choosing the one that decides.

use std::ops::Range;

use cavaco_chatter::detection::{Detection, DetectionError, Spindle};
use cavaco_io::Signal;
use cavaco_units::{Frequency, Unit};

pub(crate) struct Channels {
    /// At least one.
    pub(crate) judged: Vec<JudgedChannel>,
    /// The place among them of the one that decides.
    decisive: usize,
    /// The name of each dead channel, and what is wrong with it.
    pub(crate) left_out: Vec<(String, DetectionError)>,
}

pub(crate) struct JudgedChannel {
    pub(crate) name: String,
    pub(crate) unit: Option<Unit>,
    /// Its position among the signal's channels, dead ones included.
    pub(crate) position: usize,
    pub(crate) detection: Detection,
}

impl JudgedChannel {
    pub(crate) fn unit_symbol(&self) -> &str {
        self.unit.as_ref().map_or("", Unit::symbol)
    }
}

impl Channels {
    /// A dead channel among live ones is left out.
    pub(super) fn judge(signal: &Signal, window: Range<usize>, spindle: &Spindle) -> Result<Self, DetectionError> {
        let sample_rate = Frequency::from_hz(signal.sample_rate);
        let mut judged = Vec::new();
        let mut left_out = Vec::new();
        for (position, channel) in signal.channels.iter().enumerate() {
            let name = channel.name.clone();
            match Detection::new(&channel.values[window.clone()], sample_rate, spindle) {
                Ok(detection) => judged.push(JudgedChannel { name, unit: channel.unit.clone(), position, detection }),
                Err(dead @ DetectionError::Constant) => left_out.push((name, dead)),
                Err(error) => return Err(error),
            }
        }
        let detections = judged.iter().map(|channel| &channel.detection);
        // With none to decide, every channel is dead.
        let decisive = Detection::decisive(detections).ok_or(DetectionError::Constant)?;
        Ok(Self { judged, decisive, left_out })
    }

    pub(crate) fn decisive(&self) -> &JudgedChannel {
        &self.judged[self.decisive]
    }
}
