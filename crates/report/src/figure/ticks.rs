//! Round numbers for axes and contour levels.

use super::Axis;
use super::layer::Direction;
use super::scale::Scale;
use super::text::{self, LEADING};

/// The number `digits × 10^exponent`, kept exact so that its label never shows rounding noise.
#[derive(Debug, Clone, Copy)]
struct Round {
    digits: i64,
    exponent: i32,
}

impl Round {
    fn value(self) -> f64 {
        format!("{}e{}", self.digits, self.exponent).parse().unwrap_or(f64::NAN)
    }

    fn trimmed(mut self) -> Self {
        while self.digits != 0 && self.digits % 10 == 0 {
            self = Self { digits: self.digits / 10, exponent: self.exponent + 1 };
        }
        self
    }

    fn sign(self) -> &'static str {
        if self.digits < 0 { "−" } else { "" }
    }

    fn plain(self) -> String {
        let decimals = (-self.exponent).max(0) as usize;
        format!("{}{:.decimals$}", self.sign(), self.value().abs())
    }

    /// The power of ten of the leading digit.
    fn magnitude(self) -> Option<i32> {
        Some(self.exponent + self.digits.unsigned_abs().checked_ilog10()? as i32)
    }

    /// Written as a multiple of a power of ten.
    fn scientific(self, power: i32) -> String {
        if self.digits == 0 {
            return "0".to_owned();
        }
        let raised = |sign: char| sign.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize));
        let superscript: String = power.to_string().chars().map(|sign| raised(sign).unwrap_or('⁻')).collect();
        format!("{}×10{superscript}", Self { exponent: self.exponent - power, ..self }.plain())
    }
}

/// A position on an axis and its label.
pub(super) type Tick = (f64, String);

/// Labels in plain digits, unless powers of ten are clearly shorter.
fn labelled(numbers: &[Round], log: bool) -> Vec<Tick> {
    // The labels of a linear axis share one power, so that they can be compared at a glance.
    let common = numbers.iter().filter_map(|number| number.magnitude()).max().unwrap_or(0);
    let with_power = |number: Round| {
        if !log {
            return number.scientific(common);
        }
        let label = number.scientific(number.magnitude().unwrap_or(0));
        label.strip_prefix("1×").unwrap_or(&label).to_owned()
    };
    let plain: Vec<Tick> = numbers.iter().map(|&number| (number.value(), number.plain())).collect();
    let scientific: Vec<Tick> = numbers.iter().map(|&number| (number.value(), with_power(number))).collect();
    let longest = |ticks: &Vec<Tick>| ticks.iter().map(|tick| tick.1.trim_start_matches('−').chars().count()).max();
    let comfortable = if log { 5 } else { 6 };
    if longest(&plain) <= longest(&scientific).max(Some(comfortable)) { plain } else { scientific }
}

/// Steps of 1, 2 and 5 times a power of ten, from fine to coarse, that suit a span.
fn steps(span: f64) -> impl Iterator<Item = Round> {
    let magnitude = span.log10().floor().clamp(-320.0, 308.0) as i32;
    (magnitude - 2..=magnitude)
        .flat_map(|exponent| [1, 2, 5].map(|digits| Round { digits, exponent }))
        .filter(move |step| span / step.value() <= 30.0)
}

/// The multiples of a step between two values or, with `cover`, just beyond them.
fn multiples(step: Round, low: f64, high: f64, cover: bool) -> Vec<Round> {
    let (low, high) = (low / step.value(), high / step.value());
    let slack = 1e-9 + low.abs() * 4.0 * f64::EPSILON;
    let (low, high) = if cover {
        ((low + slack).floor(), (high - slack).ceil())
    } else {
        ((low - slack).ceil(), (high + slack).floor())
    };
    (low as i64..=high as i64)
        .take(40)
        .map(|count| Round { digits: count.saturating_mul(step.digits), ..step })
        .collect()
}

/// Round levels that cover a range with at most fourteen bands.
pub(super) fn levels(low: f64, high: f64) -> Vec<Tick> {
    let mut choices = steps(high - low).map(|step| multiples(step, low, high, true));
    labelled(&choices.find(|levels| levels.len() <= 15).unwrap_or_default(), false)
}

/// Each of the leading digits, in tenths, in every `stride`-th decade of a logarithmic scale.
fn in_decades(scale: &Scale, tenths: &[i64], stride: i32) -> Vec<Round> {
    (scale.low.floor() as i32..=scale.high.ceil() as i32)
        .filter(|decade| decade % stride == 0)
        .flat_map(|decade| tenths.iter().map(move |&digits| Round { digits, exponent: decade - 1 }.trimmed()))
        .filter(|number| is_on(scale, number.value()))
        .collect()
}

fn is_on(scale: &Scale, value: f64) -> bool {
    (-1e-9..=1.0 + 1e-9).contains(&scale.fraction(value))
}

/// The unlabelled ticks that show an axis to be logarithmic.
pub(super) fn minor(scale: &Scale, length: f64) -> Vec<f64> {
    if !scale.log || length / scale.span() < 110.0 {
        return Vec::new();
    }
    in_decades(scale, &[10, 20, 30, 40, 50, 60, 70, 80, 90], 1).into_iter().map(Round::value).collect()
}

/// The room that an axis has for its labels.
#[derive(Debug, Clone, Copy)]
pub(super) struct Room {
    pub(super) direction: Direction,
    pub(super) length: f64,
    pub(super) type_size: f64,
}

impl Room {
    fn are_apart(&self, scale: &Scale, first: &Tick, second: &Tick, gap: f64) -> bool {
        let needed = match self.direction {
            Direction::Horizontal => {
                (text::width(&first.1, self.type_size) + text::width(&second.1, self.type_size)) / 2.0
            }
            Direction::Vertical => self.type_size * (LEADING - 0.4),
        };
        (scale.fraction(first.0) - scale.fraction(second.0)).abs() * self.length >= needed + gap * self.type_size
    }

    /// Keeps each tick that is on the axis and clear of those before it.
    pub(super) fn without_collisions(&self, scale: &Scale, ticks: &[Tick]) -> Vec<Tick> {
        let mut kept: Vec<Tick> = Vec::new();
        for tick in ticks.iter().filter(|tick| is_on(scale, tick.0)) {
            if kept.iter().all(|other| self.are_apart(scale, tick, other, 0.45)) {
                kept.push(tick.clone());
            }
        }
        kept
    }
}

fn candidates(axis: &Axis, scale: &Scale) -> Vec<Vec<Round>> {
    let (low, high) =
        if scale.log { (10_f64.powf(scale.low), 10_f64.powf(scale.high)) } else { (scale.low, scale.high) };
    let mut choices = Vec::new();
    if !scale.log || scale.span() < 0.8 {
        let unit = (axis.integers && high - low < 1.0).then_some(Round { digits: 1, exponent: 0 });
        let steps = steps(high - low).filter(|step| !axis.integers || step.exponent >= 0).chain(unit);
        choices.extend(steps.map(|step| multiples(step, low, high, false)));
    }
    if scale.log && (0.5..2.9).contains(&scale.span()) {
        let patterns: [&[i64]; 4] = [&[10, 20, 50], &[10, 30], &[10, 20, 30, 50], &[10, 15, 20, 30, 40, 50, 70]];
        let usable = if scale.span() < 1.1 {
            4
        } else if scale.span() < 1.6 {
            3
        } else {
            2
        };
        choices.extend(patterns[..usable].iter().map(|tenths| in_decades(scale, tenths, 1)));
    }
    if scale.log {
        let strides =
            [1, 2, 3, 5, 10, 20, 50, 100, 200].into_iter().filter(|&stride| scale.span() / f64::from(stride) < 30.0);
        choices.extend(strides.map(|stride| in_decades(scale, &[10], stride)));
    }
    if axis.integers {
        choices.iter_mut().for_each(|numbers| numbers.retain(|number| number.trimmed().exponent >= 0));
    }
    choices
}

/// The labelled ticks of a numeric axis: the round set, free of collisions, whose count suits its length best.
pub(super) fn choose(axis: &Axis, scale: &Scale, room: Room) -> Vec<Tick> {
    if let Some(ticks) = &axis.ticks {
        return room.without_collisions(scale, ticks);
    }
    let pitch = if room.direction == Direction::Horizontal { 5.5 } else { 3.6 } * room.type_size;
    let wanted = (room.length / pitch).clamp(4.5, 6.5);
    let penalty = |ticks: &Vec<Tick>| {
        let crowded = !ticks.windows(2).all(|pair| room.are_apart(scale, &pair[0], &pair[1], 0.7));
        let too_few = [100.0, 20.0, 1.0].get(ticks.len()).copied().unwrap_or(0.0);
        (ticks.len().max(1) as f64 / wanted).ln().abs() + too_few + if crowded { 10.0 } else { 0.0 }
    };
    let choices = candidates(axis, scale).into_iter().map(|numbers| labelled(&numbers, scale.log));
    let best = choices.map(|ticks| (penalty(&ticks), ticks)).min_by(|a, b| a.0.total_cmp(&b.0));
    room.without_collisions(scale, &best.unwrap_or_default().1)
}
