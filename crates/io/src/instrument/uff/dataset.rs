//! The datasets of a universal file: functions (58 and 58b) and units (164).

use super::units::System;
use crate::error::excerpt;
use crate::instrument::parts::{damaged, evenly, number};
use crate::{ReadError, text};

/// The lines of a function before its values.
const HEADER_LINES: usize = 11;

/// One function, with its header as text.
pub(super) struct Function {
    pub(super) header: Vec<String>,
    pub(super) abscissa: Vec<f64>,
    /// The real parts and, if the function is complex, the imaginary ones.
    pub(super) parts: Vec<Vec<f64>>,
    /// The units that the last dataset 164 declared.
    pub(super) system: Option<System>,
}

struct Lines<'a> {
    rest: &'a [u8],
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        let end = self.rest.iter().position(|byte| *byte == b'\n').map_or(self.rest.len(), |end| end + 1);
        let line;
        (line, self.rest) = self.rest.split_at(end);
        (end > 0).then(|| line.trim_ascii_end())
    }
}

/// A value of -1 stands further right, in a wider field.
fn is_delimiter(line: &[u8]) -> bool {
    line.len() <= 6 && line.trim_ascii() == b"-1"
}

/// Every function of the file, and the numbers of the datasets passed over.
pub(super) fn read(bytes: &[u8], encoding: Option<&str>) -> Result<(Vec<Function>, Vec<u32>), ReadError> {
    let mut lines = Lines { rest: bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes) };
    let (mut functions, mut others, mut system) = (Vec::new(), Vec::new(), None);
    while let Some(line) = lines.next() {
        // Some writers fill the last block with zeros or an end-of-file mark.
        if line.iter().all(|byte| matches!(byte, 0 | 0x1a | b' ')) {
            continue;
        }
        let identifier = String::from_utf8_lossy(lines.next().unwrap_or_default());
        let words: Vec<&str> = identifier.split_whitespace().collect();
        let kind = words.first().and_then(|word| word.trim_end_matches(['b', 'B']).parse::<u32>().ok());
        let Some(kind) = kind.filter(|_| is_delimiter(line)) else {
            return Err(damaged(format!("what follows record {} is not a dataset", functions.len())));
        };
        let binary = words[0].ends_with(['b', 'B']).then_some(&words[1..]);
        match kind {
            58 => {
                let found = function(&mut lines, binary, encoding, system).map_err(|mut error| {
                    error.cause = format!("record {}: {}", functions.len() + 1, error.cause);
                    error
                });
                functions.push(found?);
            }
            164 => {
                let body = lines.by_ref().take_while(|line| !is_delimiter(line)).skip(1);
                let factors: Vec<f64> = body.filter_map(numbers).flatten().collect();
                system = Some(System::new(&factors).ok_or_else(|| damaged("dataset 164 gives no unit factors"))?);
            }
            _ => {
                lines.by_ref().find(|line| is_delimiter(line) || binary.is_some() && line.ends_with(b"    -1"));
                others.push(kind);
            }
        }
    }
    others.sort_unstable();
    others.dedup();
    Ok((functions, others))
}

fn function(
    lines: &mut Lines,
    binary: Option<&[&str]>,
    encoding: Option<&str>,
    system: Option<System>,
) -> Result<Function, ReadError> {
    let decode = |line: &[u8]| {
        let printable: Vec<u8> = line.iter().map(|byte| *byte.max(&b' ')).collect();
        text::decode(&printable, encoding).map(|decoded| decoded.text.into_owned())
    };
    let header: Vec<String> = lines.by_ref().take(HEADER_LINES).map(decode).collect::<Result<_, _>>()?;
    let form = header.get(6).filter(|_| header.len() == HEADER_LINES).and_then(|line| numbers(line.as_bytes()));
    let (kind, count, even, start, step) = match form.as_deref() {
        Some(&[kind, count, spacing, start, step, ..])
            if [2.0, 4.0, 5.0, 6.0].contains(&kind) && [0.0, 1.0].contains(&spacing) && count >= 0.0 =>
        {
            (kind as u8, count as usize, spacing == 1.0, start, step)
        }
        _ => return Err(damaged("the header does not say how the values are stored")),
    };
    let (complex, double) = (kind >= 5, matches!(kind, 4 | 6));
    let width = usize::from(!even) + 1 + usize::from(complex);
    let values = match binary {
        Some(words) => binary_values(lines, words, count, width, even, double)?,
        None => text_values(lines)?,
    };
    let (found, padding) = (values.len() / width, values.get(count.saturating_mul(width)..));
    // A last line may be filled up with anything; more than that must be zeros.
    if padding.is_none_or(|padding| padding.len() > 5 && padding.iter().any(|value| *value != 0.0)) {
        return Err(damaged(format!("the header announces {count} values, and there are {found}")));
    }
    let column = |offset: usize| values.iter().skip(offset).step_by(width).take(count).copied().collect::<Vec<f64>>();
    let abscissa = if even { evenly(start, step, count) } else { column(0) };
    Ok(Function { header, abscissa, parts: (usize::from(!even)..width).map(column).collect(), system })
}

fn text_values(lines: &mut Lines) -> Result<Vec<f64>, ReadError> {
    let mut values = Vec::new();
    for line in lines {
        if is_delimiter(line) {
            return Ok(values);
        }
        let fault = || damaged(format!("`{}` is not a line of numbers", excerpt(&String::from_utf8_lossy(line))));
        values.extend(numbers(line).ok_or_else(fault)?);
    }
    Err(damaged("the values end without the closing -1"))
}

/// The numbers of a line. Those that fill their fields touch: a sign then starts the next, or
/// else only the fields' width tells them apart.
fn numbers(line: &[u8]) -> Option<Vec<f64>> {
    let line = std::str::from_utf8(line).ok().filter(|line| line.is_ascii())?;
    let by_signs = || {
        let mut spaced = String::with_capacity(line.len() + 8);
        for (position, character) in line.char_indices() {
            if matches!(character, '+' | '-') && !spaced.ends_with(['e', 'E', 'd', 'D']) {
                // Fortran prints 1.0E-100 as 1.0-100.
                let digits = line[position + 1..].split([' ', '+', '-']).next().unwrap_or_default();
                let is_exponent = digits.len() == 3 && digits.bytes().all(|byte| byte.is_ascii_digit());
                spaced.push(if is_exponent && spaced.ends_with(|c: char| c.is_ascii_digit()) { 'E' } else { ' ' });
            }
            spaced.push(character);
        }
        spaced.split_whitespace().map(number).collect::<Option<Vec<f64>>>()
    };
    let by_widths = |widths: &[usize]| {
        let (mut rest, mut values) = (line, Vec::new());
        for width in widths.iter().cycle() {
            if rest.is_empty() {
                break;
            }
            let field;
            (field, rest) = rest.split_at_checked(*width)?;
            values.push(number(field)?);
        }
        Some(values)
    };
    by_signs().or_else(|| [&[13][..], &[20], &[13, 20], &[13, 20, 20]].into_iter().find_map(by_widths))
}

/// `words` are the byte order, the number format, the count of header lines and the count of bytes.
fn binary_values(
    lines: &mut Lines,
    words: &[&str],
    count: usize,
    width: usize,
    even: bool,
    double: bool,
) -> Result<Vec<f64>, ReadError> {
    let &[order @ ("1" | "2"), format, _, stated, ..] = words else {
        return Err(damaged("the header does not say how the binary values are stored"));
    };
    if format != "2" {
        return Err(ReadError::new("the values are DEC or IBM numbers, not IEEE 754", "export the file as ASCII"));
    }
    let mut sizes = vec![if double { 8 } else { 4 }; width];
    let length = |sizes: &[usize]| count.saturating_mul(sizes.iter().sum());
    let closes = |at: usize| {
        let mut after = Lines { rest: lines.rest.get(at..)? };
        after.find(|line| !line.is_empty()).filter(|line| is_delimiter(line)).map(|_| after.rest)
    };
    // The standard keeps an uneven abscissa in single precision; some writers widen it with the rest.
    if !even && closes(length(&sizes)).is_none() {
        sizes[0] = 4;
    }
    let padded = || stated.parse().ok().filter(|stated| *stated > length(&sizes)).and_then(closes);
    let rest = closes(length(&sizes)).or_else(padded);
    let rest = rest.ok_or_else(|| damaged(format!("the binary data is not the {count} values announced")))?;
    let mut data = &std::mem::replace(&mut lines.rest, rest)[..length(&sizes)];
    let mut values = Vec::with_capacity(count * width);
    for &size in sizes.iter().cycle().take(count * width) {
        let field;
        (field, data) = data.split_at(size);
        let append = |bits: u64, byte: &u8| bits << 8 | u64::from(*byte);
        let bits = if order == "1" { field.iter().rev().fold(0, append) } else { field.iter().fold(0, append) };
        values.push(if size == 8 { f64::from_bits(bits) } else { f64::from(f32::from_bits(bits as u32)) });
    }
    Ok(values)
}
