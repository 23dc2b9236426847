//! Public instrument files, by their values. Those expected are what pyuff, lvm_read and numpy's
//! `loadtxt` read from the same files. Both sides parse the same digits, so only the order of a
//! sum differs: hence 1e-10.

use cavaco_io::{ReadOptions, ResponseOptions, ResponseType, SignalOptions, Table};

fn open(file: &str, record: Option<&str>) -> Table {
    let mut options = ReadOptions::default();
    options.sheet = record.map(str::to_owned);
    Table::open(&crate::reference_data().join(file), file, &options).expect("the file is read")
}

fn assert_close(found: f64, expected: f64, file: &str) {
    assert!((found - expected).abs() <= 1e-10 * expected.abs(), "{file}: {found}, not {expected}");
}

/// The last value, and the sum of all magnitudes.
type Digest = (f64, f64);

fn assert_values(values: &[f64], count: usize, (last, sum): Digest, file: &str) {
    assert_eq!(values.len(), count, "{file}");
    assert_close(values[count - 1], last, file);
    assert_close(values.iter().map(|value| value.abs()).sum(), sum, file);
}

fn assert_signal(file: &str, (start, rate, count): (f64, f64, usize), channels: &[(&str, Digest)]) {
    let table = open(file, None);
    let signal = table.signal(&SignalOptions::default()).expect("a signal");
    assert_close(signal.sample_rate, rate, file);
    assert_eq!((signal.start, table.reading().sample_rate), (start, Some(signal.sample_rate)), "{file}");
    assert_eq!(signal.channels.len(), channels.len(), "{file}");
    for (channel, (unit, digest)) in signal.channels.iter().zip(channels) {
        assert_eq!(channel.unit.as_ref().map_or("", |unit| unit.symbol()), *unit, "{file}");
        assert_values(&channel.values, count, *digest, file);
    }
}

#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn dynamometer_traces() {
    for (feed, start, digests) in [
        (300, 8.0, [(85.968, 865734.4020072), (-210.205, 717095.1008144), (88.0737, 559047.5555821)]),
        (600, 5.0, [(276.947, 1466855.9801267), (34.2407, 1139832.9310284), (94.2078, 709173.06162)]),
        (900, 3.0, [(336.639, 1849296.5049387), (-140.076, 1442659.8925357), (107.391, 825823.33562)]),
        (1200, 2.0, [(313.66, 2235043.8698689), (148.407, 1731357.8024521), (107.117, 852353.86628)]),
        (1500, 2.0, [(316.498, 2839769.8204171), (60.9741, 2077032.275951), (45.7764, 836127.6846027)]),
    ] {
        let file = format!("forces/dynoware_slot/6-n6000f{feed}ap3ae25.csv");
        assert_signal(&file, (start, 10_000.0, 10_001), &digests.map(|digest| ("N", digest)));
        assert_eq!(open(&file, None).reading().format, "Kistler DynoWare export");
    }
}

#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn vibration_records() {
    assert_signal(
        "chatter/hurco/SKF_F18IN_T25_D0p125IN_3000RPM_5A_EBI_ON_TABLE.csv",
        (0.0, 2048.0, 22_323),
        &[("m/s²", (0.28889469, 13857.06502755)), ("m/s²", (0.84877101, 24717.45755367))],
    );
    assert_signal(
        "frf/hammer_time/Point1_Channel1_CH1.txt.gz",
        (0.0, 51_200.0, 51_200),
        &[("", (0.0, 8342.728449778)), ("", (0.002647492, 92441.48391239))],
    );
    assert_signal(
        "frf/lvm/long_single_header_multi_ch.lvm",
        (0.0, 1.0 / 0.000977, 16_384),
        &[("g", (0.052073, 955.363009)), ("m/s²", (0.235689, 4094.257186732)), ("m/s²", (0.263686, 4395.672261458))],
    );
    let short = [("N", (0.680572, 6.917138)), ("m/s²", (1.212775, 12.138708))];
    assert_signal("frf/lvm/short.lvm", (0.0, 25_600.0, 10), &short);
    let force = [("N", (-0.139475, 935.8831036449))];
    assert_signal("frf/uff58/dataset58_time.unv", (0.0, 1.0 / 4.88281e-4, 4096), &force);
    let touching = [("V²", (-0.000548363, 0.0347614219))];
    assert_signal("frf/uff58/dataset58_nospacing.uff", (0.0, 1.0 / 4.99942e-4, 66), &touching);
}

#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn frequency_responses() {
    use ResponseType::{Accelerance, Mobility, Receptance};
    let check = |file: &str, record, kind, (count, top), real: Digest, imaginary: Digest| {
        let found = open(&format!("frf/{file}"), record).frequency_response(&ResponseOptions::default()).unwrap();
        assert_eq!(found.response_type, kind, "{file}");
        assert_values(&found.frequencies, count, (top, top * count as f64 / 2.0), file);
        assert_values(&found.real, count, real, file);
        assert_values(&found.imaginary, count, imaginary, file);
    };
    let (real, imaginary) = ((-1.941091e-8, 0.78652751894383), (-5.539914e-9, 0.0030160124253853));
    check("tool_tap/Point_1_Channel_1_CH1.txt", None, None, (5001, 5000.0), real, imaginary);
    let (real, imaginary) = ((-2.663661795342e-9, 5.37503407828568e-4), (-1.97286905251e-9, 3.01839133383496e-4));
    check("cutpro_format_SYNTHETIC/FRFX.frf", None, Some(Receptance), (8001, 8000.0), real, imaginary);
    let (real, imaginary) = ((-5.35654, 3816.61334328), (2.12743, 2941.4209397216));
    check("uff58/dataset58_FRF.unv", None, Some(Mobility), (1600, 799.5), real, imaginary);
    let (real, imaginary) = ((3.75037, 6.3457344), (2.93363, 4.859419085));
    check("uff58/non_ascii_header.uff", None, Some(Accelerance), (6, 0.976565), real, imaginary);
    let (real, imaginary) = ((5.128739940119e-5, 0.017643705734529), (-4.269209966878e-5, 0.016919786414799));
    check("uff58/dataset58_ufb.ufb", None, Some(Accelerance), (801, 200.0), real, imaginary);
    let (real, imaginary) = ((2.791119914036e-5, 0.013761068080661), (1.197779965878e-6, 0.012698241210897));
    check("uff58/dataset58_ufb.ufb", Some("2"), Some(Accelerance), (801, 200.0), real, imaginary);
    assert!(open("frf/uff58/dataset58_FRF.unv", None).cautions()[0].symptom.contains("labelled receptance"));
}

/// A process log and a list of cuts: tables, but no signals. The values are read by eye.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn unevenly_timed_files_are_tables_only() {
    for (file, column, rows, range, fault) in [
        ("frf/lvm/with_comments.lvm", "Pressão ABS.", 9, (1.52022, 1.89337), "advances by"),
        ("forces/turning_vs_feed/Datos.csv", "Fz", 4, (212.562, 725.633), "in row 3, `time` goes backwards"),
    ] {
        let table = open(file, None);
        let found = table.overview().unwrap().columns.into_iter().find(|found| found.name == column).unwrap();
        assert_eq!((table.len(), found.min.zip(found.max)), (rows, Some(range)));
        assert!(table.signal(&SignalOptions::default()).unwrap_err().cause.contains(fault), "{file}");
    }
}
