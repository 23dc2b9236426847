//! Frequency response functions.

use std::f64::consts::TAU;

use cavaco_units::Unit;

use crate::names::{fold, words};
use crate::table::{Samples, assumed_unit};
use crate::{Caution, CautionKind, ReadError, ResponseType, Table};

const FREQUENCY: &[&str] = &["frequency", "freq", "frequencia", "frecuencia", "frequence", "frequenz"];
const ANGULAR: &[&str] = &["omega", "w", "ω"];
const REAL: &[&str] = &["real", "re", "realteil", "reelle"];
const IMAGINARY: &[&str] = &["imaginary", "imag", "im", "imaginaria", "imaginario", "imaginarteil", "imaginaire"];
const MAGNITUDE: &[&str] = &["magnitude", "mag", "amplitude", "amp", "abs", "modulus", "modulo", "betrag"];
const PHASE: &[&str] = &["phase", "fase", "angle", "angulo", "arg"];

/// Where a table holds a frequency response. Whatever is left at its default is worked out from the file.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct ResponseOptions {
    /// The column of frequencies.
    pub frequency: Option<String>,
    /// The column of real parts.
    pub real: Option<String>,
    /// The column of imaginary parts.
    pub imaginary: Option<String>,
    /// The column of magnitudes, in place of real and imaginary parts.
    pub magnitude: Option<String>,
    /// The column of phases that goes with it.
    pub phase: Option<String>,
    /// The unit of the response. It replaces what the file says.
    pub unit: Option<Unit>,
    /// The type of a response without a unit, which is then taken to be in SI.
    pub response_type: Option<ResponseType>,
}

/// A complex response at two or more rising frequencies, none below zero.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct FrequencyResponse {
    /// In Hz.
    pub frequencies: Vec<f64>,
    /// In the [unit](ResponseType::unit) of the type, or as in the file where there is no type.
    pub real: Vec<f64>,
    /// In the unit of the real parts.
    pub imaginary: Vec<f64>,
    /// Nothing if neither the file nor an option tells.
    pub response_type: Option<ResponseType>,
    /// Doubts about the columns used. Those about the whole file are in [`Table::cautions`].
    pub cautions: Vec<Caution>,
}

/// Real and imaginary parts, or magnitude and phase.
struct Parts<'a> {
    first: Samples<'a>,
    second: Samples<'a>,
    polar: bool,
}

impl<'a> Parts<'a> {
    fn unit(&self) -> Option<&'a Unit> {
        self.first.unit().or(self.second.unit().filter(|_| !self.polar))
    }
}

impl Table {
    /// The frequency response that the table holds.
    ///
    /// ```
    /// use cavaco_io::{ReadOptions, ResponseOptions, ResponseType, Table};
    ///
    /// let file = "f [kHz],Re [um/N],Im [um/N]\n0.5,2,-1\n1,-4,-3\n";
    /// let table = Table::from_bytes("tap.csv", file.as_bytes(), &ReadOptions::default())?;
    /// let response = table.frequency_response(&ResponseOptions::default())?;
    /// assert_eq!(response.response_type, Some(ResponseType::Receptance));
    /// assert_eq!((response.frequencies[1], response.real[1]), (1000.0, -4e-6));
    /// # Ok::<(), cavaco_io::ReadError>(())
    /// ```
    pub fn frequency_response(&self, options: &ResponseOptions) -> Result<FrequencyResponse, ReadError> {
        let mut cautions = Vec::new();
        let parts = self.parts(options, &mut cautions)?;
        let frequencies = self.frequencies(options, &mut cautions)?;
        let unit = options.unit.as_ref().or(parts.unit());
        let response_type = match (unit.map(|unit| (unit, ResponseType::of(unit))), options.response_type) {
            (None, given) => given,
            (Some((unit, None)), given) => {
                let fault = format!("`{unit}` is no motion per force, such as m/N, µm/N, m/s/N, m/s²/N, g/N or in/lbf");
                return Err(parts.first.wrong_unit(&fault, &given.unwrap_or(ResponseType::Receptance).unit()));
            }
            (Some((unit, Some(found))), Some(given)) if found != given => {
                let fault = format!("`{unit}` is a unit of {found}, but the type was given as {given}");
                return Err(parts.first.wrong_unit(&fault, &given.unit()));
            }
            (Some((_, found)), _) => found,
        };
        let si = response_type.map(ResponseType::unit);
        let mut real = parts.first.converted(unit, si.as_ref(), &mut cautions)?;
        let imaginary = if parts.polar {
            if let Some(position) = real.iter().position(|magnitude| *magnitude < 0.0) {
                return Err(parts.first.error_at(position, "is negative", "give linear magnitudes, not decibels"));
            }
            let mut imaginary = radians(parts.second, &mut cautions)?;
            for (magnitude, phase) in real.iter_mut().zip(&mut imaginary) {
                (*magnitude, *phase) = (*magnitude * phase.cos(), *magnitude * phase.sin());
            }
            imaginary
        } else {
            let own = options.unit.as_ref().or(parts.second.unit()).or(unit).or(si.as_ref());
            parts.second.converted(own, si.as_ref(), &mut cautions)?
        };
        Ok(FrequencyResponse { frequencies, real, imaginary, response_type, cautions })
    }

    pub(crate) fn evident_response_type(&self) -> Option<ResponseType> {
        ResponseType::of(self.parts(&ResponseOptions::default(), &mut Vec::new()).ok()?.unit()?)
    }

    /// The column given, or else the one with a word of `names` in its name.
    fn part(&self, given: Option<&String>, names: &[&str]) -> Result<Option<Samples<'_>>, ReadError> {
        if let Some(name) = given {
            return self.samples(name).map(Some);
        }
        let is_called = |column: &Samples| words(column.name()).iter().any(|word| names.contains(&word.as_str()));
        let found: Vec<Samples> = self.all_samples().filter(is_called).collect();
        if let [first, second, ..] = found[..] {
            let cause = format!("both `{}` and `{}` may be the {} column", first.name(), second.name(), names[0]);
            return Err(self.error(cause, format!("choose one with --{}", names[0])));
        }
        Ok(found.first().copied())
    }

    fn parts(&self, options: &ResponseOptions, cautions: &mut Vec<Caution>) -> Result<Parts<'_>, ReadError> {
        let remedy = "name the columns with --real and --imaginary, or with --magnitude and --phase";
        let cartesian = options.real.is_some() || options.imaginary.is_some();
        let polar = options.magnitude.is_some() || options.phase.is_some();
        if cartesian && polar {
            return Err(ReadError::new(
                "a response has either real and imaginary parts or magnitude and phase",
                remedy,
            ));
        }
        if let Some(function) = self.reading().other_function.filter(|_| !cartesian && !polar) {
            let cause = format!("the record is no frequency response: its function type is `{function}`");
            return Err(self.error(cause, "choose another with --record; `cavaco inspect` lists them"));
        }
        let pair = |first, first_names, second, second_names, polar| {
            let found = self.part(first, first_names)?.zip(self.part(second, second_names)?);
            Ok::<_, ReadError>(found.map(|(first, second)| Parts { first, second, polar }))
        };
        let mut found = None;
        if !polar {
            found = pair(options.real.as_ref(), REAL, options.imaginary.as_ref(), IMAGINARY, false)?;
        }
        if !cartesian && found.is_none() {
            found = pair(options.magnitude.as_ref(), MAGNITUDE, options.phase.as_ref(), PHASE, true)?;
        }
        let columns: Vec<Samples> = self.all_samples().take(3).collect();
        match (found, &columns[..]) {
            (Some(parts), _) => Ok(parts),
            (None, &[_, first, second]) if self.is_headerless() && !cartesian && !polar => {
                cautions.push(Caution::new(
                    CautionKind::AssumedLayout,
                    "the file has no header",
                    "its first three columns were taken for frequency, real part and imaginary part",
                    remedy,
                ));
                Ok(Parts { first, second, polar: false })
            }
            _ => Err(self.error(format!("no frequency response was found among {}", listed(self)), remedy)),
        }
    }

    fn frequencies(&self, options: &ResponseOptions, cautions: &mut Vec<Caution>) -> Result<Vec<f64>, ReadError> {
        let is_angular = |column: &Samples| ANGULAR.contains(&fold(column.name()).as_str());
        let column = (self.part(options.frequency.as_ref(), FREQUENCY)?)
            .or_else(|| self.all_samples().find(|column| column.measures("Hz") || column.measures("rad/s")))
            .or_else(|| self.all_samples().find(|column| fold(column.name()) == "f" || is_angular(column)))
            .or_else(|| self.all_samples().next().filter(|_| self.is_headerless()))
            .ok_or_else(|| self.error("there is no frequency column", "name it with --frequency"))?;
        let angular = column.measures("rad/s") || column.unit().is_none() && is_angular(&column);
        let unit = Unit::or_label(if angular { "rad/s" } else { "Hz" });
        let mut frequencies = column.converted(column.unit(), Some(&unit), cautions)?;
        if angular {
            frequencies.iter_mut().for_each(|frequency| *frequency /= TAU);
        }
        let remedy = "keep one response, with each frequency once and in rising order";
        if let Some(before) = frequencies.windows(2).position(|pair| pair[1] <= pair[0]) {
            let repeated = frequencies[before] == frequencies[before + 1];
            let fault = if repeated { "repeats the frequency before" } else { "is below the frequency before" };
            return Err(column.error_at(before + 1, fault, remedy));
        }
        match frequencies[..] {
            [] | [_] => Err(self.error("a frequency response needs at least two frequencies", "check the export")),
            [first, ..] if first < 0.0 => Err(column.error_at(0, "is negative", "keep the frequencies from zero up")),
            _ => Ok(frequencies),
        }
    }
}

fn listed(table: &Table) -> String {
    format!("the columns {}", crate::error::excerpt(&table.names().join(", ")))
}

/// Phases without a unit are degrees if any goes beyond a full turn in radians.
fn radians(phase: Samples, cautions: &mut Vec<Caution>) -> Result<Vec<f64>, ReadError> {
    let beyond_a_turn = phase.whole()?.into_iter().flatten().any(|angle| angle.abs() > TAU);
    let assumed = Unit::or_label(if beyond_a_turn { "deg" } else { "rad" });
    cautions.extend(phase.unit().is_none().then(|| assumed_unit(phase.name(), &assumed)));
    phase.converted(phase.unit().or(Some(&assumed)), Some(&Unit::or_label("rad")), cautions)
}
