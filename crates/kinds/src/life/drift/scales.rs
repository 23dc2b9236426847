//! The names and units of the measurement and of what it drifts along.

use cavaco_io::{Need, Table};
use cavaco_units::{Length, Measure, Time, Unit};

use cavaco_analysis::words;
use cavaco_analysis::{Error, Result};

const PIECES: &str = "pieces";

pub(super) struct Scales {
    pub(super) response: String,
    pub(super) unit: String,
    pub(super) along: String,
    /// `min`, `pieces`, or the column's own unit, as of a length of cut.
    pub(super) life_unit: String,
}

impl Scales {
    /// The scales, and the needs that read the two columns in them.
    pub(super) fn read(table: &Table, response: &str, along: &str, is_length: bool) -> Result<(Self, [Need; 2])> {
        let [mut values, mut positions] = [Need::readings(response), Need::numbers(along)];
        let found = table.extract(&[values.clone(), positions.clone()])?.fields;
        let (mut unit, mut life_unit) = (found[0].unit(), found[1].unit());
        if is_length && unit.is_empty() {
            (values, unit) = (values.in_unit(Length::UNIT), Length::UNIT);
        }
        let name = found[1].name().to_lowercase();
        let is_named_time = name == "t" || ["time", "tempo", "minut"].iter().any(|word| name.contains(word));
        let is_time = Unit::or_label(life_unit).conversion_to(&Unit::or_label(Time::UNIT)).is_ok();
        if if life_unit.is_empty() { is_named_time } else { is_time } {
            (positions, life_unit) = (positions.in_unit(Time::UNIT), Time::UNIT);
        } else if ["", "pcs", "peças"].contains(&life_unit) {
            life_unit = PIECES;
        }
        let [response, unit, along, life_unit] = [found[0].name(), unit, found[1].name(), life_unit].map(str::to_owned);
        Ok((Self { response, unit, along, life_unit }, [values, positions]))
    }

    pub(super) fn in_pieces(&self) -> bool {
        self.life_unit == PIECES
    }

    /// `1.5 µm`, with the digits that a limit on a diameter needs.
    pub(super) fn amount(&self, limit: f64) -> String {
        format!("{} {}", limit_name(limit), self.unit).trim_end().to_owned()
    }

    /// `21 pieces`.
    pub(super) fn life(&self, position: f64) -> String {
        words::amount(position, &self.life_unit)
    }

    pub(super) fn along_heading(&self) -> String {
        words::heading(&self.along, if self.in_pieces() { "" } else { &self.life_unit })
    }

    /// One unit of the measurement, which `option` needs to be a length.
    pub(super) fn unit_length(&self, option: &str) -> Result<Length> {
        let length = Unit::or_label(&self.unit).convert(1.0, &Unit::or_label(Length::UNIT));
        let cause = format!("{option} needs a length, and {} is in {}", self.response, self.unit);
        length.map(Length::from_mm).map_err(|_| Error::new(cause, "choose a column of wear or of size"))
    }
}

/// A limit as the names of quantities spell it.
pub(super) fn limit_name(limit: f64) -> String {
    cavaco_units::significant(limit, 9)
}

/// The value of `option` in the unit of a column, which may have none.
pub(crate) fn value_in(value: &Measure, unit: &str, option: &str) -> Result<f64> {
    if let Some(own) = value.unit().filter(|_| unit.is_empty()) {
        let cause = format!("{option} is in {own}, and the column has no unit");
        return Err(Error::new(cause, "give the column its unit with --unit COLUMN=UNIT, or write a bare number"));
    }
    let remedy = format!("give it in {unit}, or in a unit of the same kind");
    value.value_in(&Unit::or_label(unit)).map_err(|error| Error::new(format!("{option}: {error}"), remedy))
}
