//! Seeded properties: a table written in any dialect reads back equal, and no bytes cause a panic.

use cavaco_io::{Need, ReadOptions, Table};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

#[derive(Debug, Clone)]
struct Dialect {
    separator: &'static str,
    decimal_comma: bool,
    thousands: bool,
    line_end: &'static str,
    encoding: &'static str,
    /// Quotes everywhere, a title, a unit row, a trailing separator, a blank row, a summary, the Unicode minus.
    habits: [bool; 7],
}

fn dialect() -> impl Strategy<Value = Dialect> {
    let separators = select(&[",", ";", "\t", "|", "   "][..]);
    let encodings = select(&["utf-8", "bom", "utf-16le", "utf-16be", "windows-1252"][..]);
    (separators, any::<[bool; 2]>(), select(&["\n", "\r\n", "\r"][..]), encodings, any::<[bool; 7]>()).prop_map(
        |(separator, [decimal_comma, thousands], line_end, encoding, habits)| Dialect {
            separator,
            decimal_comma,
            thousands,
            line_end,
            encoding,
            habits,
        },
    )
}

impl Dialect {
    fn number(&self, hundredths: i64) -> String {
        let (mark, gap) = if self.decimal_comma { (',', '.') } else { ('.', ',') };
        let (whole, cents) = (hundredths.abs() / 100, hundredths.abs() % 100);
        let whole = if self.thousands && whole >= 1000 {
            format!("{}{gap}{:03}", whole / 1000, whole % 1000)
        } else {
            whole.to_string()
        };
        let minus = if self.habits[6] && self.encoding != "windows-1252" { "−" } else { "-" };
        format!("{}{whole}{mark}{cents:02}", if hundredths < 0 { minus } else { "" })
    }

    fn write(&self, rows: &[(&str, i64, i64)]) -> Vec<u8> {
        let [quote_all, title, unit_row, trailing, blank, summary, _] = self.habits;
        let line = |cells: &[&str]| {
            let needs_quotes = |cell: &str| {
                quote_all || cell.contains([&self.separator[..1], "\""].concat().chars().collect::<Vec<_>>().as_slice())
            };
            let cells =
                cells.iter().map(|cell| if needs_quotes(cell) { format!("\"{cell}\"") } else { (*cell).to_owned() });
            cells.collect::<Vec<_>>().join(self.separator) + if trailing { self.separator } else { "" }
        };
        let mut lines = if title { vec!["Ensaio de fresamento, março".to_owned(), String::new()] } else { Vec::new() };
        match unit_row {
            true => lines.extend([line(&["peça", "Ra", "força"]), line(&["-", "µm", "N"])]),
            false => lines.push(line(&["peça", "Ra [µm]", "força (N)"])),
        }
        for (position, (label, a, b)) in rows.iter().enumerate() {
            lines.extend((blank && position == 1).then(String::new));
            lines.push(line(&[label, &self.number(*a), &self.number(*b)]));
        }
        lines.extend(summary.then(|| line(&["Total", &self.number(1), &self.number(2)])));
        let text = lines.join(self.line_end);
        let utf16 = |bytes: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect();
        match self.encoding {
            "bom" => format!("\u{feff}{text}").into_bytes(),
            "utf-16le" => utf16(u16::to_le_bytes),
            "utf-16be" => utf16(u16::to_be_bytes),
            "windows-1252" => text.chars().map(|c| c as u8).collect(),
            _ => text.into_bytes(),
        }
    }
}

fn rows() -> impl Strategy<Value = Vec<(&'static str, i64, i64)>> {
    let labels = select(&["A", "aço 1020", "nova, afiada", "x;y", "F1P1"][..]);
    proptest::collection::vec((labels, -999..999i64, -99_999_999..99_999_999i64), 2..12)
}

proptest! {
    #![proptest_config(Config { cases: 600, rng_seed: RngSeed::Fixed(1988), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_dialect_reads_back_equal(dialect in dialect(), rows in rows()) {
        let bytes = dialect.write(&rows);
        let needs = [Need::labels("peca"), Need::numbers("Ra"), Need::numbers("forca")];
        let extract = Table::from_bytes("t", &bytes, &ReadOptions::default()).and_then(|table| table.extract(&needs));
        let fields = extract.map_err(|error| TestCaseError::fail(format!("{error}\n{}", String::from_utf8_lossy(&bytes))))?.fields;
        let found: Vec<_> = (0..fields[0].labels().len()).map(|row| (&*fields[0].labels()[row], fields[1].numbers()[row], fields[2].numbers()[row])).collect();
        prop_assert_eq!(found, rows.iter().map(|(label, a, b)| (*label, *a as f64 / 100.0, *b as f64 / 100.0)).collect::<Vec<_>>());
        prop_assert_eq!([fields[1].unit(), fields[2].unit()], ["µm", "N"]);
    }

    #[test]
    fn a_garbled_file_is_read_or_refused_with_a_remedy(
        dialect in dialect(),
        rows in rows(),
        damage in proptest::collection::vec((any::<usize>(), select(&b"\"\n,;\t -#0e[(\xff\0"[..])), 0..25),
        kept in any::<usize>(),
    ) {
        let mut bytes = dialect.write(&rows);
        let length = bytes.len();
        damage.into_iter().for_each(|(at, byte)| bytes[at % length] = byte);
        bytes.truncate(kept % (2 * length));
        match Table::from_bytes("t", &bytes, &ReadOptions::default()).and_then(|table| table.overview()) {
            Ok(overview) => prop_assert!(overview.reading.data_rows > 0 && !overview.columns.is_empty()),
            Err(error) => prop_assert!(!error.remedy.is_empty() && !error.remedy.contains("bug"), "{error}"),
        }
    }
}
