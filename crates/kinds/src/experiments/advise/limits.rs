//! Expressions of factors and responses, and limits on them.

use cavaco_regression::optimise::{Band, Bound, Expression};
use cavaco_regression::{Confidence, Setting};
use cavaco_units::Measure;

use super::space::{Space, find};
use cavaco_analysis::{Error, Result};

/// Each doubles the work of finding the worst case.
const MOST_RESPONSES: usize = 6;

/// An expression whose names are known.
pub(super) struct Criterion {
    pub(super) text: String,
    /// Known only for a single name.
    pub(super) unit: String,
    expression: Expression,
    /// Where each name is among those of the space.
    positions: Vec<usize>,
    /// The band of each name that is a response.
    bands: Vec<Option<Band>>,
}

pub(super) struct Limit {
    pub(super) criterion: Criterion,
    /// 1 for a ceiling, and −1 for a floor.
    pub(super) sign: f64,
    pub(super) value: f64,
}

impl Criterion {
    /// With a `bound`, the responses in it share the risk that `confidence` leaves, on one side.
    pub(super) fn new(space: &Space, text: &str, bound: Bound, confidence: Confidence) -> Result<Self> {
        let (text, names) = (text.trim(), space.names());
        let is_name = cavaco_io::find_name(text, &names).is_some();
        let expression: Expression = if is_name { format!("`{text}`").parse()? } else { text.parse()? };
        let position = |name: &String| {
            let position = find(name, &names, "factor or response")?;
            space.factors.get(position).map_or(Ok(position), |_| space.numeric_factor(name))
        };
        let positions = Error::collect(expression.names().iter().map(position))?;
        let response = |position: &usize| space.responses.get(position.checked_sub(space.factors.len())?);
        let count = positions.iter().filter_map(response).count();
        if positions.is_empty() || count > MOST_RESPONSES {
            let cause = format!("`{text}` must hold a factor or a response, and at most {MOST_RESPONSES} responses");
            return Err(Error::new(cause, "write it as in vf*ap, and a limit as in \"Ra<=2\""));
        }
        let band = |position| {
            let Some(response) = response(position) else { return Ok(None) };
            if bound == Bound::Mean {
                return Ok(Some(Band::mean(&response.linear.model)));
            }
            let two_sided = Confidence::new(1.0 - 2.0 * (1.0 - confidence.level()) / count as f64)
                .map_err(|_| Error::new("a bound needs a confidence above 50%", "raise --confidence"))?;
            Band::new(&response.linear.model, bound, two_sided).map(Some).ok_or_else(|| {
                let cause = format!("the model of {} has as many coefficients as runs, so no bounds", response.name());
                Error::new(cause, "drop a term, add runs, or use --bound mean")
            })
        };
        let bands = positions.iter().map(band).collect::<Result<_>>()?;
        let unit = match positions[..] {
            [position] if is_name => space.owner(position).unit(names[position]),
            _ => "",
        };
        Ok(Self { text: text.to_owned(), unit: unit.to_owned(), expression, positions, bands })
    }

    /// Its greatest (`sign` 1) or least (−1) value, with each response at either end of its band.
    pub(super) fn extreme(&self, space: &Space, point: &[Setting], sign: f64) -> Option<f64> {
        let mut ends = Vec::with_capacity(self.positions.len());
        let mut bit = 1;
        for (&position, band) in self.positions.iter().zip(&self.bands) {
            ends.push(match (band, point.get(position)) {
                (Some(band), _) => {
                    let [lower, _, upper] = band.at(&space.responses[position - point.len()].settings(point))?;
                    bit *= 2;
                    (bit / 2, [lower, upper])
                }
                (None, Some(&Setting::Number(value))) => (0, [value; 2]),
                _ => return None,
            });
        }
        let at = |corner: usize| self.expression.value(&|name| ends[name].1[usize::from(corner & ends[name].0 != 0)]);
        (0..bit).try_fold(f64::NEG_INFINITY, |most, corner| Some(most.max(sign * at(corner)?))).map(|most| sign * most)
    }
}

impl Limit {
    pub(super) fn new(space: &Space, text: &str, bound: Bound, confidence: Confidence) -> Result<Self> {
        let plain = text.replace("<=", "<").replace(">=", ">").replace('≤', "<").replace('≥', ">");
        let [left, right] = plain.split(['<', '>']).map(str::trim).collect::<Vec<_>>()[..] else {
            let remedy = "write it in quotes with one <= or >=, as in \"Ra<=2\"; give a range as two limits";
            return Err(Error::new(format!("`{text}` is not a limit"), remedy));
        };
        let sign = if plain.contains('<') { 1.0 } else { -1.0 };
        let (left, right, sign) = if left.parse::<f64>().is_ok() { (right, left, -sign) } else { (left, right, sign) };
        let criterion = Criterion::new(space, left, bound, confidence)?;
        let value = match right.parse::<Expression>() {
            Ok(other) if other.names().is_empty() => other.value(&|_| 0.0),
            Ok(_) => {
                let criterion = Criterion::new(space, &format!("{left} - ({right})"), bound, confidence)?;
                return Ok(Self { criterion, sign, value: 0.0 });
            }
            Err(_) if !criterion.unit.is_empty() && right.parse::<Measure>().is_ok() => {
                let position = criterion.positions[0];
                Some(space.owner(position).number(space.names()[position], right)?)
            }
            Err(error) => return Err(Error::from(error).within(text)),
        };
        let value = value.filter(|value| value.is_finite());
        let value = value.ok_or_else(|| Error::new(format!("`{right}` has no value"), "give a finite limit"))?;
        Ok(Self { criterion, sign, value })
    }

    /// Zero or less where it is met.
    pub(super) fn excess(&self, space: &Space, point: &[Setting]) -> Option<f64> {
        Some(self.sign * (self.criterion.extreme(space, point, self.sign)? - self.value))
    }

    pub(super) fn is_met(&self, space: &Space, point: &[Setting]) -> bool {
        self.excess(space, point).is_some_and(|excess| excess <= 1e-9 * self.value.abs())
    }

    /// `Ra ≤ 2 µm`.
    pub(super) fn text(&self) -> String {
        self.written(if self.sign > 0.0 { '≤' } else { '≥' }, self.value)
    }

    /// `Ra > 2 µm`.
    pub(super) fn broken(&self) -> String {
        self.written(if self.sign > 0.0 { '>' } else { '<' }, self.value)
    }

    /// The limit eased by `amount`, and rounded outwards so that what is printed suffices.
    pub(super) fn eased(&self, amount: f64) -> String {
        let outwards = self.sign * self.value + amount;
        let digit = 10f64.powf(outwards.abs().max(1e-300).log10().floor() - 3.0);
        let value = self.sign * (outwards / digit - 1e-6).ceil() * digit;
        self.written(if self.sign > 0.0 { '≤' } else { '≥' }, value)
    }

    fn written(&self, relation: char, value: f64) -> String {
        let number = cavaco_units::significant(value + 0.0, 8);
        format!("{} {relation} {number} {}", self.criterion.text, self.criterion.unit).trim_end().to_owned()
    }
}
