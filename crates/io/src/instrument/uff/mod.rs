//! The Universal File Format's dataset 58, "Function at Nodal DOF", as the University of Cincinnati's
//! Structural Dynamics Research Laboratory publishes it.

mod dataset;
mod units;

use dataset::Function;
use units::{Axis, Scale};

use super::records;
use crate::grid::MAX_COLUMNS;
use crate::heading::Heading;
use crate::table::Numbers;
use crate::{Caution, CautionKind, ReadError, ReadOptions, Reading, ResponseType};

const GENERAL: i32 = 0;
const TIME_RESPONSE: i32 = 1;
const FREQUENCY_RESPONSE: i32 = 4;
const SPECTRUM: i32 = 12;

/// A column of numbers may start with -1 too, but not in six places over a dataset's number.
pub(super) fn is_uff(head: &str) -> bool {
    let mut lines = head.lines().map(str::trim_end).skip_while(|line| line.is_empty());
    let (first, second) = (lines.next().unwrap_or_default(), lines.next().unwrap_or_default());
    let kind = second.split_whitespace().next().unwrap_or_default();
    let is_known = ["58", "58b", "151", "164"].contains(&kind);
    let is_dataset = first == "    -1" && second.len() == 6 && kind.parse::<u32>().is_ok_and(|kind| kind >= 15);
    first.trim() == "-1"
        && (is_known || is_dataset)
        && lines.next().is_none_or(|line| line.trim().parse::<f64>().is_err())
}

pub(super) fn read(bytes: &[u8], reading: &mut Reading, options: &ReadOptions) -> Result<Numbers, ReadError> {
    // Binary values forbid decoding a whole file, but one that an editor saved as UTF-16 or with bare
    // carriage returns has none.
    let is_resaved = bytes.iter().take(4).any(|byte| *byte == 0) || !bytes.iter().take(256).any(|byte| *byte == b'\n');
    let encoding = options.encoding.as_deref();
    let (functions, others) = if is_resaved {
        dataset::read(crate::text::decode(bytes, encoding)?.text.as_bytes(), None)?
    } else {
        dataset::read(bytes, encoding)?
    };
    let others = others.iter().map(u32::to_string).collect::<Vec<_>>().join(", ");
    let Some(first) = functions.first() else {
        let cause = format!("the universal file holds no measured function (dataset 58); other datasets: {others}");
        return Err(ReadError::new(cause, "export the functions, not only the geometry or the modes"));
    };
    let names: Vec<String> = functions.iter().map(Function::name).collect();
    let chosen = match &options.sheet {
        Some(wanted) => records::find(wanted, &names)?,
        None => {
            (0..functions.len()).filter(|&at| at == 0 || first.goes_with(&functions[at])).take(MAX_COLUMNS).collect()
        }
    };
    let first = &functions[chosen[0]];
    if !chosen[1..].iter().all(|&at| first.goes_with(&functions[at])) {
        let cause = "only real records of one kind, with the same times or frequencies, can be read together";
        return Err(ReadError::new(cause, "choose one with --record"));
    }
    let mut numbers = Numbers::default();
    numbers.columns.push(first.abscissa_column(&mut numbers.cautions));
    let quantities: Vec<String> = chosen.iter().map(|&at| functions[at].quantity()).collect();
    for (&at, quantity) in chosen.iter().zip(&quantities) {
        let function = &functions[at];
        let scale = function.ordinate_scale(&mut numbers.cautions);
        let is_shared = quantities.iter().filter(|other| *other == quantity).nth(1).is_some();
        let own = if is_shared { &names[at] } else { quantity };
        let column_names = if function.parts.len() == 2 { vec!["real", "imaginary"] } else { vec![own.as_str()] };
        for (name, values) in column_names.into_iter().zip(&function.parts) {
            let (mut heading, values) = column(name, values, &scale);
            heading.aliases.extend((function.parts.len() == 1).then(|| names[at].clone()));
            numbers.columns.push((heading, values));
        }
    }
    numbers.cautions.extend(records::note(names, &chosen, options.sheet.is_some(), reading));
    reading.other_function = (![GENERAL, FREQUENCY_RESPONSE].contains(&first.kind())).then(|| first.kind_name());
    reading.note("function", first.kind_name());
    if chosen.len() == 1 {
        reading.note("title", &stated(&first.header[0]).unwrap_or_default());
        reading.note("measured at", &first.points().unwrap_or_default());
    }
    reading.note("date", &stated(&first.header[2]).unwrap_or_default());
    reading.note("passed over", &if others.is_empty() { others } else { format!("dataset {others}") });
    Ok(numbers)
}

fn column(name: &str, values: &[f64], (unit, factor): &Scale) -> (Heading, Vec<f64>) {
    let heading = Heading { name: name.to_owned(), unit: unit.clone(), aliases: Vec::new() };
    (heading, values.iter().map(|value| value * factor).collect())
}

/// The characters of a fixed-width line from `from` up to `to`, trimmed.
fn field(line: &str, from: usize, to: usize) -> String {
    line.chars().take(to).skip(from).collect::<String>().trim().to_owned()
}

fn stated(text: &str) -> Option<String> {
    Some(text.trim().to_owned()).filter(|text| !text.is_empty() && !text.eq_ignore_ascii_case("none"))
}

impl Function {
    fn integer(&self, from: usize, to: usize) -> i32 {
        field(&self.header[5], from, to).parse().unwrap_or(0)
    }

    fn kind(&self) -> i32 {
        self.integer(0, 5)
    }

    fn kind_name(&self) -> &'static str {
        match self.kind() {
            GENERAL => "general",
            TIME_RESPONSE => "time response",
            2 => "auto spectrum",
            3 => "cross spectrum",
            FREQUENCY_RESPONSE => "frequency response",
            5 => "transmissibility",
            6 | 21 | 26 => "coherence",
            7 | 8 => "correlation",
            9 | 10 => "spectral density",
            SPECTRUM => "spectrum",
            _ => "other",
        }
    }

    /// The response's point and, unless this is a time response, the reference's: `3X+/1Z-`.
    fn points(&self) -> Option<String> {
        let point = |from: usize| {
            let (node, direction) = (self.integer(from + 11, from + 21), self.integer(from + 21, from + 25));
            let axis = ["", "X", "Y", "Z", "RX", "RY", "RZ"].get(direction.unsigned_abs() as usize).unwrap_or(&"");
            let sign = ["-", "", "+"][(direction.signum() + 1) as usize];
            let numbered = (node != 0).then(|| format!("{node}{axis}{sign}"));
            numbered.or_else(|| stated(&field(&self.header[5], from, from + 11)))
        };
        let reference = point(55).filter(|_| self.kind() != TIME_RESPONSE);
        point(30).map(|response| reference.map_or(response.clone(), |reference| format!("{response}/{reference}")))
    }

    fn name(&self) -> String {
        let what = if self.kind() == TIME_RESPONSE { self.quantity() } else { self.kind_name().to_owned() };
        let place = self.points().or_else(|| stated(&self.header[0]));
        place.map_or(what.clone(), |place| format!("{what} {place}"))
    }

    fn ordinate(&self) -> Axis {
        Axis::parse(&self.header[8], self.integer(51, 55))
    }

    fn quantity(&self) -> String {
        let ordinate = self.ordinate();
        let by_type = ordinate.quantity().filter(|_| self.kind() == TIME_RESPONSE).map(|(name, ..)| name);
        ordinate.label.unwrap_or_else(|| by_type.unwrap_or(self.kind_name()).to_owned())
    }

    fn goes_with(&self, other: &Self) -> bool {
        let both_real = self.parts.len() == 1 && other.parts.len() == 1;
        let same_axis = self.header[7] == other.header[7] && self.abscissa == other.abscissa;
        both_real && self.kind() == other.kind() && same_axis
    }

    fn abscissa_column(&self, cautions: &mut Vec<Caution>) -> (Heading, Vec<f64>) {
        let axis = Axis::parse(&self.header[7], 0);
        let by_kind = match self.kind() {
            TIME_RESPONSE => "time",
            FREQUENCY_RESPONSE => "frequency",
            _ => "abscissa",
        };
        let name = axis.quantity().map(|(name, ..)| name).or(axis.label.as_deref()).unwrap_or(by_kind);
        column(name, &self.abscissa, &axis.scale(self.system, cautions))
    }

    fn ordinate_scale(&self, cautions: &mut Vec<Caution>) -> Scale {
        let ordinate = self.ordinate();
        let scale = match self.kind() {
            TIME_RESPONSE | SPECTRUM => ordinate.scale(self.system, cautions),
            GENERAL | FREQUENCY_RESPONSE => {
                ordinate.scale_over(&Axis::parse(&self.header[9], self.integer(76, 80)), self.system, cautions)
            }
            // The data types do not say whether a spectrum is squared, or taken per hertz.
            _ => ordinate.as_labelled(),
        };
        let called = ordinate.label.and_then(|label| label.parse::<ResponseType>().ok());
        if let Some((called, unit)) = called.zip(scale.0.as_ref())
            && let Some(found) = ResponseType::of(unit).filter(|found| *found != called)
        {
            cautions.push(Caution::new(
                CautionKind::AssumedUnit,
                format!("the record is labelled {called}, but {unit} is a unit of {found}"),
                "the unit was followed",
                format!("if the label is right, pass --unit real={0},imaginary={0}", called.unit()),
            ));
        }
        scale
    }
}
