//! Instrument files. The samples are synthetic and written here after each format's specification,
//! so the expected values are those put in.

use std::io::Read;

use cavaco_io::{ReadError, ReadOptions, ResponseOptions, ResponseType, SignalOptions, Table};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn read(bytes: impl AsRef<[u8]>) -> Result<Table, ReadError> {
    Table::from_bytes("sample", bytes.as_ref(), &ReadOptions::default())
}

fn record(bytes: impl AsRef<[u8]>, wanted: &str) -> Result<Table, ReadError> {
    let mut options = ReadOptions::default();
    options.sheet = Some(wanted.to_owned());
    Table::from_bytes("sample", bytes.as_ref(), &options)
}

/// The sample rate, and each channel as `name [unit] values`.
fn channels(table: &Table) -> (f64, Vec<String>) {
    let signal = table.signal(&SignalOptions::default()).expect("a signal");
    let unit = |unit: &Option<cavaco_units::Unit>| unit.as_ref().map(ToString::to_string).unwrap_or_default();
    let shown = signal.channels.iter().map(|one| format!("{} [{}] {:?}", one.name, unit(&one.unit), one.values));
    (signal.sample_rate, shown.collect())
}

fn lvm(x_columns: &str, segments: &[String]) -> String {
    let header = "LabVIEW Measurement\t\r\nWriter_Version\t2\r\nSeparator\tTab\r\nDecimal_Separator\t,";
    format!("{header}\r\nX_Columns\t{x_columns}\r\n***End_of_Header***\t\r\n{}", segments.concat())
}

fn segment(start: &str, step: &str, rows: &str) -> String {
    format!(
        "\t\nChannels\t2\t\t\nSamples\t2\t2\t\nY_Unit_Label\tNewtons\tm/s^2\t\nX_Dimension\tTime\tTime\t\n\
         X0\t{start}\t{start}\t\nDelta_X\t{step}\t{step}\t\n***Start_Special***\n9\t9\t9\n***End_Special***\n\
         ***End_of_Header***\t\t\t\nX_Value\tHammer\tTip\tComment\n{rows}"
    )
}

fn two_segments(second_start: &str) -> String {
    let first = segment("0,0", "2,500000E-4", "\t1,500\t2,250\tfirst\\2C hard\n\t3,500\t-4,000\n");
    lvm("No", &[first, segment(second_start, "2,500000E-4", "\t5,000\t6,000\n\t7,000\t8,000\n")])
}

#[test]
fn lvm_segments_that_carry_on_are_one_signal() {
    let table = read(two_segments("5,0E-4")).unwrap();
    let expected = ["Hammer [N] [1.5, 3.5, 5.0, 7.0]", "Tip [m/s²] [2.25, -4.0, 6.0, 8.0]"];
    assert_eq!(channels(&table), (4000.0, expected.map(String::from).to_vec()));
    assert_eq!((table.reading().sample_rate, table.cautions()), (Some(4000.0), &[][..]));
    assert_eq!(table.overview().unwrap().first_rows[0][3].as_deref(), Some("first, hard"));
}

#[test]
fn lvm_segments_that_start_again_are_records() {
    let file = two_segments("0,0");
    let table = read(&file).unwrap();
    assert_eq!(table.reading().records, ["segment 1", "segment 2"]);
    assert!(table.cautions()[0].cause.contains("only the first"));
    let second = record(&file, "2").unwrap();
    assert_eq!((channels(&second).1[0].as_str(), second.cautions()), ("Hammer [N] [5.0, 7.0]", &[][..]));
    assert!(record(&file, "3").unwrap_err().remedy.contains("from 1 to 2"));
}

fn own_times(second_step: &str) -> String {
    let header = "Y_Unit_Label\tN\t\tV\t\n***End_of_Header***\nX_Value\tFx\tX_Value\tMic\tComment";
    lvm("Multi", &[format!("{header}\n0\t1\t0\t3\n0,5\t2\t{second_step}\t4\n")])
}

#[test]
fn lvm_times_may_stand_in_one_column_or_beside_each_channel() {
    let one = read(lvm("One", &[segment("0", "1", "2,0\t1\t2\n2,1\t3\t4\n")])).unwrap();
    assert_eq!((channels(&one).0, one.signal(&SignalOptions::default()).unwrap().start), (10.0, 2.0));
    assert_eq!(channels(&read(own_times("0,5")).unwrap()).1, ["Fx [N] [1.0, 2.0]", "Mic [V] [3.0, 4.0]"]);
    let own = record(own_times("0,25"), "mic").unwrap();
    assert_eq!(channels(&own), (4.0, vec!["Mic [V] [3.0, 4.0]".to_owned()]));
}

#[test]
fn lvm_doubts_and_faults_are_told() {
    let rounded = read(lvm("No", &[segment("0", "0,000977", "\t1\t2\n\t3\t4\n")])).unwrap();
    assert!(rounded.cautions()[0].cause.contains("1023.54 Hz, may be off by 0.05%"));
    let short = read(lvm("No", &[segment("0", "0,001000", "\t1\t2\n")])).unwrap();
    assert_eq!(short.cautions()[0].symptom, "the header announces 2 samples, and there are 1");
    let error = read(lvm("No", &[segment("0", "1", "\t1\t2\n\t3\t4x\n")])).unwrap_err();
    assert_eq!(error.cause, "sample: row 20, column `Tip`: `4x` is not a number");
}

/// Data type and unit label.
type Axis = (u8, &'static str);
const UNUSED: Axis = (0, "NONE");

/// `form` is the ordinate's type, the count and the spacing; the step is 0.25.
fn uff(identifier: &str, (kind, node): (u8, u8), form: [usize; 3], axes: [Axis; 2], values: &[u8]) -> Vec<u8> {
    let axis = |(data_type, unit): Axis| format!("{data_type:10}    0    0    0 {:20} {unit:20}\n", "NONE");
    let header = format!(
        "    -1\n    {identifier}\nTap \u{e0} vide\nNONE\nNONE\nNONE\nNONE\n\
         {kind:5}{0:10}{0:5}{0:10} {1:10}{node:10}{2:4} {1:10}{2:10}{3:4}\n\
         {4:10}{5:10}{6:10}  0.00000E+00  2.50000E-01  0.00000E+00\n{7}",
        0,
        "NONE",
        1,
        -3,
        form[0],
        form[1],
        form[2],
        [(if kind == 1 { 17 } else { 18 }, "NONE"), axes[0], axes[1], UNUSED].map(axis).concat(),
    );
    let latin1: Vec<u8> = header.chars().map(|c| c as u8).collect();
    [&latin1, values, b"    -1\n"].concat()
}

const RECEPTANCE: [Axis; 2] = [(8, "m"), (13, "N")];
const TWO_VALUES: &[u8] = b"  1.00000E+00 -2.00000E+00  3.00000E+00  4.00000E+00\n";

fn binary(order: u8, double: bool, even: bool, wide_abscissa: bool) -> Vec<u8> {
    let mut bytes = Vec::new();
    for (position, value) in [0.0, 1.0, -2.0, 0.25, 3.0, 4.0_f64].into_iter().enumerate() {
        let is_wide = double && (position % 3 > 0 || wide_abscissa);
        let mut field = if is_wide { value.to_le_bytes().to_vec() } else { (value as f32).to_le_bytes().to_vec() };
        if order == 2 {
            field.reverse();
        }
        bytes.extend(field.into_iter().filter(|_| position % 3 > 0 || !even));
    }
    let identifier = format!("58b{order:6}     2          11{:12}", bytes.len());
    uff(&identifier, (4, 1), [5 + usize::from(double), 2, usize::from(even)], RECEPTANCE, &bytes)
}

#[test]
fn every_storage_of_a_uff_function_gives_the_same_response() {
    let text = |form, values: &str| uff("58", (4, 1), form, RECEPTANCE, values.as_bytes());
    let mut files = vec![
        text([5, 2, 1], "  1.00000E+00 -2.00000E+00  3.00000E+00  4.00000E+00  0.00000E+00  0.00000E+00\n"),
        text([5, 2, 1], "1.000000E+000-2.00000E+0003.000000E+0004.000000E+000\r\n"),
        text([5, 2, 1], " 1.00000E+000-2.00000E+000            3 4.00000E+000\n"),
        text([5, 2, 0], "  0.00000E+00  1.00000E+00 -2.00000E+00  2.50000E-01  3.00000E+00  4.00000E+00\n"),
        text([6, 2, 0], "  0.0E+00  1.000000000000D+00 -2.0D+00\n  2.50000E-01  3.000000000000D+00  4.0D+00\n"),
    ];
    files.extend((0..16).map(|bits| binary(1 + bits % 2, bits & 2 > 0, bits & 4 > 0, bits & 8 > 0)));
    for (case, file) in files.iter().enumerate() {
        let table = read(file).unwrap();
        let found = table.frequency_response(&ResponseOptions::default()).unwrap();
        assert_eq!([found.frequencies, found.real, found.imaginary], [[0.0, 0.25], [1.0, 3.0], [-2.0, 4.0]], "{case}");
        assert_eq!((table.reading().response_type, table.cautions()), (Some(ResponseType::Receptance), &[][..]));
        assert!(table.reading().facts().contains(&("title".to_owned(), "Tap à vide".to_owned())));
    }
}

/// An inch is 0.0254 m, a pound-force 4.4482216 N and g 9.80665 m/s² (NIST Special Publication 811).
#[test]
fn uff_units_come_from_labels_or_from_dataset_164() {
    let inches = "    -1\n   164\n         7Inch (pound f)               2\n  3.93700787401574810D+01  \
        2.24808943099710480D-01  1.80000000000000000D+00\n  4.59670000000000000D+02\n    -1\n";
    for (system, axes, kind, factor, cautions) in [
        (inches, [(8, "NONE"), (13, "NONE")], ResponseType::Receptance, 0.0254 / 4.4482216, 0),
        (inches, [(12, "g"), (13, "lbf")], ResponseType::Accelerance, 9.80665 / 4.4482216, 1),
        ("", [(11, "NONE"), (13, "N")], ResponseType::Mobility, 1.0, 1),
        ("", [(1, "(1/N)*(m/s²)"), UNUSED], ResponseType::Accelerance, 1.0, 0),
        ("", [(8, "µm/N"), (13, "N")], ResponseType::Receptance, 1e-6, 0),
    ] {
        let table = read([system.as_bytes(), &uff("58", (4, 1), [5, 2, 1], axes, TWO_VALUES)].concat()).unwrap();
        let found = table.frequency_response(&ResponseOptions::default()).unwrap();
        assert_eq!((found.response_type, table.cautions().len()), (Some(kind), cautions), "{axes:?}");
        assert!((found.real[0] / factor - 1.0).abs() < 1e-7, "{axes:?}: {}", found.real[0]);
    }
}

fn hammer_test() -> Vec<u8> {
    [
        b"    -1\n    15\n         1         0         0         8  0.0 0.0 0.0\n    -1\n".to_vec(),
        uff("58", (1, 1), [2, 4, 1], [(13, "N"), UNUSED], TWO_VALUES),
        uff("58", (1, 2), [2, 4, 1], [(12, "g"), UNUSED], TWO_VALUES),
        binary(1, false, true, false),
        uff("58", (3, 2), [5, 2, 1], RECEPTANCE, TWO_VALUES),
    ]
    .concat()
}

#[test]
fn uff_records_that_share_their_times_are_columns_and_the_rest_are_chosen() {
    let (file, options) = (hammer_test(), ResponseOptions::default());
    let table = read(&file).unwrap();
    let expected = ["force [N] [1.0, -2.0, 3.0, 4.0]", "acceleration [g] [1.0, -2.0, 3.0, 4.0]"];
    assert_eq!(channels(&table), (4.0, expected.map(String::from).to_vec()));
    assert_eq!(table.cautions()[0].cause, "only records 1, 2 were read");
    assert_eq!(record(&file, "2,1").unwrap().names(), ["time", "acceleration", "force"]);
    let response = record(&file, "frequency response 1X+/1Z-").unwrap();
    assert_eq!((response.frequency_response(&options).unwrap().real, response.cautions()), (vec![1.0, 3.0], &[][..]));
    assert!(record(&file, "4").unwrap().frequency_response(&options).unwrap_err().cause.contains("cross spectrum"));
    assert!(record(&file, "1,3").unwrap_err().cause.contains("read together"));
}

#[test]
fn fortran_drops_the_letter_from_a_long_exponent() {
    let table = read(uff("58", (1, 1), [2, 2, 1], [(13, "N"), UNUSED], b"  1.00000-100-2.000000E+00\n")).unwrap();
    assert_eq!(channels(&table).1, ["force [N] [1e-100, -2.0]"]);
}

#[test]
fn a_uff_count_that_the_values_belie_is_refused() {
    let error = read(uff("58", (4, 1), [5, 999_999_999, 1], RECEPTANCE, TWO_VALUES)).unwrap_err();
    assert_eq!(error.cause, "sample: record 1: the header announces 999999999 values, and there are 2");
    assert!(read(uff("58", (4, 1), [5, 1, 1], RECEPTANCE, &TWO_VALUES.repeat(2))).is_err());
    assert_eq!(read("    -1\n    58\n    12\n     7\n").unwrap().reading().format, "text table");
}

/// Two channels at 8 kHz, after a chunk of odd length.
fn wav(tag: u16, width: u16, data: &[u8]) -> Vec<u8> {
    let words = [tag, 2, 8000, 0, 16000 * width, 0, 2 * width, 8 * width].map(u16::to_le_bytes).concat();
    let length = (data.len() as u32).to_le_bytes();
    [b"RIFF\0\0\0\0WAVELIST\x01\0\0\0x\0fmt \x10\0\0\0", &words[..], b"data", &length, data].concat()
}

fn wavs() -> Vec<Vec<u8>> {
    let fractions = [0.5, -1.0, -0.25, 0.0_f32];
    let top_bytes = |width: usize| {
        let words = fractions.map(|fraction| ((fraction * 2_f32.powi(31)) as i32).to_le_bytes());
        words.iter().flat_map(|word| word[4 - width..].to_vec()).collect::<Vec<u8>>()
    };
    let mut files = vec![wav(1, 1, &[192, 0, 96, 128]), wav(3, 4, &fractions.map(f32::to_le_bytes).concat())];
    files.extend([2, 3, 4].map(|width| wav(1, width, &top_bytes(width.into()))));
    let sample_format = hound::SampleFormat::Int;
    let spec = hound::WavSpec { channels: 2, sample_rate: 8000, bits_per_sample: 24, sample_format };
    let mut extensible = std::io::Cursor::new(Vec::new());
    let mut writer = hound::WavWriter::new(&mut extensible, spec).expect("a writer");
    fractions.iter().for_each(|fraction| writer.write_sample((fraction * 8_388_608.0) as i32).expect("a sample"));
    writer.finalize().expect("a file");
    files.push(extensible.into_inner());
    files
}

#[test]
fn wav_samples_of_any_width_are_fractions_of_full_scale() {
    for file in wavs() {
        let expected = ["channel1 [FS] [0.5, -0.25]", "channel2 [FS] [-1.0, 0.0]"];
        assert_eq!(channels(&read(&file).unwrap()), (8000.0, expected.map(String::from).to_vec()));
        assert!(read(&file[..file.len() - 1]).unwrap().cautions()[0].symptom.contains("ends after 1 samples"));
    }
    assert!(read(wav(2, 2, &[0; 8])).unwrap_err().remedy.contains("uncompressed"));
}

const DYNOWARE: &str = "DynoWare,Version 3.1\nFilename:,slot.dwd\nSampling rate [Hz]:,2000\nSamples per channel:,50001\n\
    Cycle No:,1\nTime,Fx,Fy\ns,N,N\n8,1.5,-2.25\n8.0005,3.5,4.25\n8.001,5.5,6.25\n";

fn gzip(text: &str) -> Vec<u8> {
    let mut packed = Vec::new();
    flate2::read::GzEncoder::new(text.as_bytes(), flate2::Compression::fast()).read_to_end(&mut packed).expect("gzip");
    packed
}

#[test]
fn dynoware_exports_read_alike_in_any_locale_and_compressed() {
    let brazilian = DYNOWARE.replace(',', ";").replace('.', ",");
    for file in [DYNOWARE.into(), brazilian.into(), gzip(DYNOWARE)] {
        let table = read(file).unwrap();
        let expected = ["Fx [N] [1.5, 3.5, 5.5]", "Fy [N] [-2.25, 4.25, 6.25]"];
        assert_eq!(channels(&table), (2000.0, expected.map(String::from).to_vec()));
        assert!(table.reading().format.starts_with("Kistler DynoWare"));
    }
    assert_ne!(read(gzip(DYNOWARE)).unwrap().reading().sha256, read(DYNOWARE).unwrap().reading().sha256);
    assert!(read(&gzip(DYNOWARE)[..40]).unwrap_err().cause.contains("cannot be unpacked"));
    let thinned = DYNOWARE.replace(",2000", ",4000");
    assert_eq!(read(thinned).unwrap().reading().sample_rate, Some(2000.0));
}

const CUTPRO: &str = "  0.0e+00\t2.0e-07\t0.0e+00\tFreq\tHz\tReal\tm/N\tImag\tReal\t\n  1.0e+00\t3.0e-07\t-5.0e-11\t\n";

#[test]
fn cutpro_labels_follow_the_first_numbers() {
    let found = read(CUTPRO).unwrap().frequency_response(&ResponseOptions::default()).unwrap();
    assert_eq!([found.frequencies, found.real, found.imaginary], [[0.0, 1.0], [2e-7, 3e-7], [0.0, -5e-11]]);
    assert_eq!((found.response_type, found.cautions), (Some(ResponseType::Receptance), vec![]));
}

#[test]
fn an_editor_may_change_encoding_and_line_ends() {
    let function = uff("58", (4, 1), [5, 2, 1], RECEPTANCE, TWO_VALUES).into_iter().map(char::from).collect();
    for text in [function, own_times("0,5").replace('\r', ""), CUTPRO.to_owned()] {
        let rows = |bytes: Vec<u8>| read(bytes).unwrap().overview().unwrap().first_rows;
        let utf16 = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let expected = rows(text.clone().into());
        assert_eq!([rows(utf16), rows(text.replace('\n', "\r").into())], [expected.clone(), expected]);
    }
}

#[test]
fn a_big_instrument_file_is_not_taken_for_a_plain_table() {
    let rows: String = (2..50_000).map(|frequency| format!("  {frequency}.0\t3.0e-07\t-5.0e-11\t\n")).collect();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, CUTPRO.to_owned() + &rows).unwrap();
    let table = Table::open(file.path(), "big.frf", &ReadOptions::default()).unwrap();
    assert_eq!((table.len(), table.reading().response_type), (50_000, Some(ResponseType::Receptance)));
}

fn samples() -> Vec<Vec<u8>> {
    let texts = [two_segments("5,0E-4"), own_times("0,25"), DYNOWARE.to_owned(), CUTPRO.to_owned()];
    [texts.map(Vec::from).to_vec(), wavs(), vec![hammer_test(), binary(2, true, false, false), gzip(DYNOWARE)]].concat()
}

/// Whatever is read must be finite, and no larger than its file.
fn use_fully(bytes: &[u8]) {
    for table in [read(bytes), record(bytes, "2")].into_iter().flatten() {
        assert!(table.len() <= bytes.len() && table.overview().is_ok());
        if let Ok(signal) = table.signal(&SignalOptions::default()) {
            assert!(signal.sample_rate.is_normal() && signal.sample_rate > 0.0);
            assert!(signal.channels.iter().flat_map(|channel| &channel.values).all(|value| value.is_finite()));
        }
        if let Ok(found) = table.frequency_response(&ResponseOptions::default()) {
            assert!([found.frequencies, found.real, found.imaginary].concat().iter().all(|value| value.is_finite()));
        }
    }
}

#[test]
fn truncated_files_never_panic() {
    for sample in samples() {
        (0..sample.len()).for_each(|length| use_fully(&sample[..length]));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 300, rng_seed: RngSeed::Fixed(58), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn garbled_files_never_panic(
        changes in prop::collection::vec(
            (any::<prop::sample::Index>(), prop_oneof![any::<u8>(), prop::sample::select(&b"09-e \t\n\0\xff"[..])]),
            1..5,
        ),
    ) {
        for mut sample in samples() {
            changes.iter().for_each(|(place, byte)| *place.get_mut(&mut sample) = *byte);
            use_fully(&sample);
        }
    }
}
