//! Deciding each column's decimal mark from the whole file's evidence.

use crate::number::Numeral;
use crate::{Caution, CautionKind, DecimalMark, Separator};

/// What the cells of a column say about its decimal mark.
#[derive(Debug, Default, Clone)]
pub(super) struct Evidence {
    points: usize,
    commas: usize,
    /// The first cell such as `1.500` for each mark it may show, and its text.
    ambiguous: Vec<(DecimalMark, String)>,
    /// The largest size among the cells that can be read in one way only.
    largest_plain: f64,
}

impl Evidence {
    pub(super) fn add(&mut self, numeral: &Numeral, text: &str) {
        match numeral.ambiguous_mark() {
            Some(mark) if self.ambiguous.iter().any(|(seen, _)| *seen == mark) => {}
            Some(mark) => self.ambiguous.push((mark, text.to_owned())),
            None => {
                let mark = numeral.proves();
                self.points += usize::from(mark == Some(DecimalMark::Point));
                self.commas += usize::from(mark == Some(DecimalMark::Comma));
                self.add_plain(numeral.value(mark.unwrap_or(DecimalMark::Point)).unwrap_or(0.0));
            }
        }
    }

    pub(super) fn add_plain(&mut self, value: f64) {
        self.largest_plain = self.largest_plain.max(value.abs());
    }

    /// The mark that most cells prove, if any proves one.
    fn proven(&self) -> Option<DecimalMark> {
        (self.points + self.commas > 0).then_some(if self.commas > self.points {
            DecimalMark::Comma
        } else {
            DecimalMark::Point
        })
    }

    /// Whether the column has a decimal mark at all.
    pub(super) fn shows_mark(&self) -> bool {
        self.proven().is_some() || !self.ambiguous.is_empty()
    }

    /// `5.555` among `5,5` is likelier a slip than five thousand, so it is refused rather than read.
    pub(super) fn is_slip(&self, numeral: &Numeral, mark: DecimalMark) -> bool {
        let as_thousands = numeral.ambiguous_mark() == Some(mark.other());
        self.proven().is_some() && as_thousands && self.largest_plain < 30.0
    }
}

/// The mark that all columns with proof agree on.
pub(super) fn of_file(columns: &[Evidence]) -> Option<DecimalMark> {
    let mut proven = columns.iter().filter_map(Evidence::proven);
    proven.next().filter(|first| proven.all(|mark| mark == *first))
}

/// A column's mark, and a caution if some of its values rest on an assumption.
pub(super) fn decide(
    name: &str,
    column: &Evidence,
    file: Option<DecimalMark>,
    separator: Option<Separator>,
) -> (DecimalMark, Option<Caution>) {
    let by_separator = (separator == Some(Separator::Comma)).then_some(DecimalMark::Point);
    let shown = column.ambiguous.first().map(|(mark, _)| *mark);
    let settled = column.proven().or(file).or(by_separator);
    let mark = settled.or(shown).unwrap_or(DecimalMark::Point);
    let as_thousands = column.ambiguous.iter().find(|(shown, _)| *shown != mark);
    let doubtful = match settled {
        None => as_thousands.or(column.ambiguous.first()),
        // Among hundreds, a thousand is no surprise.
        Some(_) => as_thousands.filter(|_| column.proven().is_none() || column.largest_plain < 100.0),
    };
    let caution = doubtful.map(|(_, text)| {
        let value = |mark| Numeral::parse(text).and_then(|numeral| numeral.value(mark)).unwrap_or(0.0);
        let cause = match (file, settled) {
            _ if column.proven().is_some() => format!("the other cells of the column have a decimal {mark}"),
            (Some(_), _) => format!("the column does not show its decimal mark, and the other columns use the {mark}"),
            (None, Some(_)) => "a file separated by commas usually has decimal points".to_owned(),
            (None, None) => format!("nothing in the file settles the decimal mark, so the {mark} was assumed"),
        };
        Caution::new(
            CautionKind::AssumedDecimalMark,
            format!("`{text}` in column `{name}` was read as {}, not {}", value(mark), value(mark.other())),
            cause,
            format!("pass --decimal {mark} to confirm it, or --decimal {} to change it", mark.other()),
        )
    });
    (mark, caution)
}
