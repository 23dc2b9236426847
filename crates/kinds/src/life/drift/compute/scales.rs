//! The names and units of the measurement and of what it drifts along.

use cavaco_analysis::roles::{Match, Role};
use cavaco_analysis::{Error, Result};
use cavaco_io::{Field, Need, Table};
use cavaco_units::{Length, Time, Unit};

use crate::life::columns::{Column, Needs};
use crate::life::drift::options::Drift;

const PIECES: &str = "pieces";

pub(crate) struct Scales {
    pub(crate) response: String,
    pub(crate) unit: String,
    pub(crate) along: String,
    /// `min`, `pieces`, or the column's own unit, as of a length of cut.
    pub(crate) life_unit: String,
}

/// The two columns, read in the units of the [`Scales`].
pub(super) struct ReadingColumns {
    pub(super) value: Column,
    pub(super) position: Column,
}

impl Scales {
    /// Looks at the two columns, and adds them to `needs`. With `is_length`, a response without a unit is in mm.
    pub(super) fn read(
        table: &Table,
        options: &Drift,
        is_length: bool,
        needs: &mut Needs,
    ) -> Result<(Self, ReadingColumns)> {
        let mut values = Need::readings(&options.response);
        let mut positions = Need::numbers(&options.along);
        let mut as_written = Needs::default();
        let response = as_written.add(values.clone());
        let along = as_written.add(positions.clone());
        let data = table.extract(as_written.all())?;
        let response = response.of(&data);
        let along = along.of(&data);

        let mut unit = response.unit();
        if is_length && unit.is_empty() {
            unit = Length::UNIT;
            values = values.in_unit(unit);
        }
        let mut life_unit = along.unit();
        if is_time(along) {
            life_unit = Time::UNIT;
            positions = positions.in_unit(life_unit);
        } else if life_unit.is_empty() || Role::Pieces.is_usual_in(life_unit) {
            life_unit = PIECES;
        }
        let scales = Self {
            response: response.name().to_owned(),
            unit: unit.to_owned(),
            along: along.name().to_owned(),
            life_unit: life_unit.to_owned(),
        };
        Ok((scales, ReadingColumns { value: needs.add(values), position: needs.add(positions) }))
    }

    pub(crate) fn in_pieces(&self) -> bool {
        self.life_unit == PIECES
    }

    pub(super) fn in_minutes(&self) -> bool {
        self.life_unit == Time::UNIT
    }

    /// One unit of the measurement, which `option` needs to be a length.
    pub(super) fn unit_length(&self, option: &str) -> Result<Length> {
        let length = Unit::or_label(&self.unit).convert(1.0, &Unit::or_label(Length::UNIT));
        let cause = format!("{option} needs a length, and {} is in {}", self.response, self.unit);
        length.map(Length::from_mm).map_err(|_| Error::new(cause, "choose a column of wear or of size"))
    }
}

/// By its unit or, if it has none, by its name.
fn is_time(column: &Field) -> bool {
    match column.unit() {
        "" => Role::Time.matches(column.name(), Match::Hint),
        unit => Role::Time.fits(unit),
    }
}
