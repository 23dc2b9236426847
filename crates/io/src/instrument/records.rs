//! Choosing among the records of one file.

use crate::{Caution, CautionKind, ReadError, Reading, find_name, suggest};

/// The positions of the records that `wanted` means: one name, or names and positions between commas.
pub(super) fn find(wanted: &str, names: &[String]) -> Result<Vec<usize>, ReadError> {
    let one = |wanted: &str| {
        let position = wanted.trim().parse::<usize>().ok().filter(|position| (1..=names.len()).contains(position));
        position.map(|position| position - 1).or_else(|| find_name(wanted, names)).ok_or_else(|| {
            let remedy =
                format!("give its position, from 1 to {}, or its name; {}", names.len(), suggest(wanted, names));
            ReadError::new(format!("there is no single record `{wanted}`"), remedy)
        })
    };
    one(wanted).map(|position| vec![position]).or_else(|_| wanted.split(',').map(one).collect())
}

/// Notes which records there are and which were read, with a caution if some were left unasked.
pub(super) fn note(names: Vec<String>, read: &[usize], chosen: bool, reading: &mut Reading) -> Option<Caution> {
    if names.len() < 2 {
        return None;
    }
    let positions: Vec<String> = read.iter().map(|position| (position + 1).to_string()).collect();
    let caution = (!chosen && read.len() < names.len()).then(|| {
        Caution::new(
            CautionKind::AssumedLayout,
            format!("the file holds {} records", names.len()),
            match read {
                [_] => format!("only the first, `{}`, was read", names[0]),
                _ => format!("only records {} were read", crate::error::excerpt(&positions.join(", "))),
            },
            "choose with --record, by position or name; `cavaco inspect` lists them",
        )
    });
    reading.records_read = read.iter().map(|position| position + 1).collect();
    reading.records = names;
    caution
}
