//! From the spectra of a record's frames to its verdict.

use cavaco_units::Frequency;

use super::envelope::{Course, Envelope, amplitude_quantile};
use super::spectrum::{Line, Spectrum};
use super::{Detection, Doubt, Peak, Verdict};

/// The speed may wander by this share without its harmonics leaving their bands.
const WANDER: f64 = 0.002;
/// Below this order lie offset and drift.
const LOWEST_ORDER: f64 = 0.4;
const MOST_CANDIDATES: usize = 12;
const MAINS: [f64; 2] = [50.0, 60.0];

/// The spindle's harmonics in a spectrum of lines `step` Hz apart.
#[derive(Debug, Clone, Copy)]
pub(super) struct Comb {
    pub(super) hz: f64,
    pub(super) teeth: u32,
    pub(super) step: f64,
}

impl Comb {
    /// In Hz. It is capped so that high orders leave room between them.
    pub(super) fn half_width(self, order: f64) -> f64 {
        (1.5 * self.step + WANDER * order * self.hz).min((0.15 * self.hz).max(1.5 * self.step))
    }

    /// The harmonic that a frequency belongs to; zero for drift.
    pub(super) fn order(self, hz: f64) -> Option<u32> {
        let order = (hz / self.hz).round();
        (hz < LOWEST_ORDER * self.hz || (hz - order * self.hz).abs() <= self.half_width(order)).then_some(order as u32)
    }

    /// Whether a frequency is an odd multiple of half the tooth-passing frequency.
    fn doubles_period(self, hz: f64) -> bool {
        let tooth = self.hz * f64::from(self.teeth);
        (hz - ((hz / tooth).floor() + 0.5) * tooth).abs() <= 0.25 * self.step + 2e-4 * hz
    }

    /// The greatest of the chosen harmonics that lasts through three frames, so that a knock does not count.
    fn level(self, frames: &[Spectrum], is_chosen: impl Fn(u32) -> bool) -> f64 {
        let greatest = |frame: &Spectrum| {
            let chosen = frame.lines().filter(|line| self.order(line.hz).is_some_and(|it| it > 0 && is_chosen(it)));
            chosen.map(|line| line.amplitude).fold(0.0, f64::max)
        };
        let levels: Vec<f64> = frames.iter().map(greatest).collect();
        levels.windows(3).map(|it| it[0].min(it[1]).min(it[2])).fold(0.0, f64::max)
    }
}

pub(super) struct Evidence<'a> {
    pub(super) samples: &'a [f64],
    pub(super) rate: f64,
    pub(super) comb: Comb,
    pub(super) frames: &'a [Spectrum],
    /// Whether the speed was found in the record or is to be trusted.
    pub(super) is_speed_known: bool,
}

impl Evidence<'_> {
    pub(super) fn judge(&self) -> Detection {
        let whole = Spectrum::mean(self.frames);
        // Without any harmonic, the floor keeps the ratio finite.
        let floor = 1e-6 * whole.amplitudes.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let forced = self.comb.level(self.frames, |_| true).max(floor);
        let mut found = Detection {
            verdict: Verdict::Stable,
            peak: None,
            hum: Vec::new(),
            forced,
            comb: self.comb,
            is_speed_known: self.is_speed_known,
            spectrum: whole,
        };
        let mut lines = self.free_lines(Detection::DOUBTFUL_STRENGTH * forced);
        for _ in 0..MOST_CANDIDATES {
            let Some(&(frame, line)) = lines.first() else { break };
            let same;
            (same, lines) = lines.into_iter().partition(|it| (it.1.hz - line.hz).abs() <= 2.0 * self.comb.step);
            let envelope = Envelope::new(self.samples, self.rate, line.hz, self.comb.hz);
            let verdict = match envelope.course() {
                _ if envelope.is_level() && self.is_hum(line.hz) => {
                    found.hum.push(Frequency::from_hz(line.hz));
                    continue;
                }
                Course::Passing => continue,
                Course::Unsteady if line.amplitude < Detection::CHATTER_STRENGTH * forced => continue,
                Course::Unsteady => Verdict::Inconclusive(Doubt::Unsteady),
                _ if line.amplitude < Detection::CHATTER_STRENGTH * forced => Verdict::Inconclusive(Doubt::Weak),
                _ if self.is_alias(line.hz) => Verdict::Inconclusive(Doubt::Alias),
                Course::Sustained => Verdict::Chatter,
            };
            if found.peak.is_none() || verdict == Verdict::Chatter {
                let envelope = if verdict == Verdict::Chatter { self.follow(frame, line) } else { envelope };
                let loud = same.iter().filter(|it| it.1.amplitude >= 0.5 * line.amplitude);
                found.spectrum = Spectrum::mean(loud.map(|it| &self.frames[it.0]));
                (found.verdict, found.peak) = (verdict, Some(self.peak(line, forced, Some(envelope))));
            }
            if verdict == Verdict::Chatter {
                break;
            }
        }
        if found.verdict == Verdict::Stable {
            self.look_under_the_harmonics(&mut found);
        }
        // A turning tool need not excite any harmonic, but teeth must; and a low order may be the spindle's own.
        let is_low = found.peak.as_ref().is_some_and(|peak| peak.frequency.hz() < 4.5 * self.comb.hz);
        if !self.is_speed_known && (self.comb.teeth > 1 || is_low) {
            found.verdict = Verdict::Inconclusive(Doubt::Speed);
        }
        found
    }

    /// Chatter's frequency moves as the cut deepens, so its amplitude is read along its path through the frames.
    fn follow(&self, frame: usize, line: Line) -> Envelope {
        let (comb, last) = (self.comb, self.frames.len() - 1);
        let mut path = vec![line.hz; last + 1];
        for (from, to) in (0..frame).rev().map(|to| (to + 1, to)).chain((frame..last).map(|from| (from, from + 1))) {
            let is_near = |it: &Line| (it.hz - path[from]).abs() <= 3.0 * comb.step && comb.order(it.hz).is_none();
            let next = self.frames[to].lines().filter(is_near).max_by(|a, b| a.amplitude.total_cmp(&b.amplitude));
            path[to] = next.filter(|it| it.amplitude >= 0.02 * line.amplitude).map_or(path[from], |it| it.hz);
        }
        // A harmonic too faint to matter needs no null, and the shorter window then places the onset better.
        let order = (line.hz / comb.hz).round();
        let bin = (order * comb.hz / comb.step).round() as usize;
        let levels: Vec<f64> = self.frames.iter().filter_map(|it| it.amplitudes.get(bin).copied()).collect();
        let nearest = path.iter().map(|hz| (hz / comb.hz - order).abs()).fold(0.5, f64::min);
        let distance = nearest.max(if amplitude_quantile(&levels, 0.25) < 0.01 * line.amplitude { 0.25 } else { 0.04 });
        let hz = |share: f64| {
            let place = share * last as f64;
            let before = (place as usize).min(last - 1);
            path[before] + (place - before as f64) * (path[before + 1] - path[before])
        };
        Envelope::following(self.samples, self.rate, hz, comb.hz, distance)
    }

    /// The narrow lines between the harmonics with their frames, strongest first.
    fn free_lines(&self, least: f64) -> Vec<(usize, Line)> {
        let mut lines = Vec::new();
        for (position, frame) in self.frames.iter().enumerate() {
            let free = frame.lines().filter(|line| line.amplitude >= least && self.comb.order(line.hz).is_none());
            lines.extend(free.filter(|&line| frame.stands_out(line, Detection::PROMINENCE)).map(|it| (position, it)));
        }
        lines.sort_by(|a, b| b.1.amplitude.total_cmp(&a.1.amplitude));
        lines
    }

    fn peak(&self, line: Line, forced: f64, envelope: Option<Envelope>) -> Peak {
        Peak {
            frequency: Frequency::from_hz(line.hz),
            amplitude: line.amplitude,
            strength: line.amplitude / forced,
            doubles_period: self.comb.doubles_period(line.hz),
            envelope,
        }
    }

    /// Grids hold their frequency to about 0.3%.
    fn is_near(&self, hz: f64, mains: f64) -> bool {
        (hz - mains).abs() <= 0.003 * mains + 0.05 * self.comb.step
    }

    fn is_hum(&self, hz: f64) -> bool {
        MAINS.iter().any(|mains| [1.0, 2.0, 3.0, 5.0, 7.0].iter().any(|multiple| self.is_near(hz, multiple * mains)))
    }

    /// Whether a tooth-passing harmonic above half the sample rate folds onto this frequency.
    fn is_alias(&self, hz: f64) -> bool {
        let (unfolded, tooth) = (self.rate - hz, self.comb.hz * f64::from(self.comb.teeth));
        self.is_speed_known && (unfolded - (unfolded / tooth).round() * tooth).abs() <= 0.1 * self.comb.step
    }

    /// Chatter may hide on a harmonic that the teeth do not drive, or on a multiple of the mains.
    fn look_under_the_harmonics(&self, found: &mut Detection) {
        let (comb, whole) = (self.comb, &found.spectrum);
        let is_driven =
            |order: u32| if comb.teeth == 1 { order <= 4 } else { order == 1 || order.is_multiple_of(comb.teeth) };
        let driven = comb.level(self.frames, is_driven).max(1e-6 * found.forced);
        let is_suspect = |line: &Line| {
            let share = if comb.doubles_period(line.hz) { 0.5 } else { 1.0 };
            comb.order(line.hz).is_some_and(|order| order > 0 && !is_driven(order))
                && line.amplitude >= share * driven
                && whole.stands_out(*line, Detection::PROMINENCE)
                && !self.is_hum(line.hz)
        };
        // One tooth that cuts in and out drives every harmonic, so there only a lone line is suspect.
        let is_lone = |line: &Line| {
            let is_neighbour = |it: &Line| ((it.hz - line.hz).abs() - comb.hz).abs() < comb.step;
            comb.teeth > 1 || whole.lines().filter(is_neighbour).all(|it| it.amplitude < 0.1 * line.amplitude)
        };
        let is_mains = |hum: &Frequency| MAINS.iter().any(|&mains| self.is_near(hum.hz(), mains));
        let suspect = whole.lines().filter(is_suspect).max_by(|a, b| a.amplitude.total_cmp(&b.amplitude));
        if let Some(line) = suspect.filter(is_lone) {
            // A line this strong is placed well enough to tell it from the harmonic whose band it shares.
            let distance = (line.hz - (line.hz / comb.hz).round() * comb.hz).abs();
            let is_beside = self.is_speed_known && distance > 0.5 * comb.step + WANDER * line.hz;
            let envelope = is_beside.then(|| Envelope::new(self.samples, self.rate, line.hz, comb.hz));
            let envelope = envelope.filter(|it| it.course() == Course::Sustained && !self.is_alias(line.hz));
            found.verdict =
                if envelope.is_some() { Verdict::Chatter } else { Verdict::Inconclusive(Doubt::OnHarmonic) };
            (found.forced, found.peak) = (driven, Some(self.peak(line, driven, envelope)));
        } else if !found.hum.is_empty() && !found.hum.iter().any(is_mains) {
            found.verdict = Verdict::Inconclusive(Doubt::Hum);
        }
    }
}
