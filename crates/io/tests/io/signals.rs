//! Signals and frequency responses from text tables. The data is synthetic; expected values are those
//! put in, or follow from the definitions of the units.

use cavaco_io::{FrequencyResponse, ReadError, ReadOptions, ResponseOptions, ResponseType, SignalOptions, Table};
use cavaco_units::Unit;

fn table(text: &str) -> Table {
    Table::from_bytes("t.csv", text.as_bytes(), &ReadOptions::default()).expect("a table")
}

fn trace(times: impl Iterator<Item = f64>) -> Table {
    table(&times.fold("Tempo [s],Fx [N]\n".to_owned(), |text, time| format!("{text}{time:.6},1.5\n")))
}

fn at_rate(rate: f64) -> SignalOptions {
    let mut options = SignalOptions::default();
    options.sample_rate = Some(rate);
    options
}

#[test]
fn the_time_is_found_by_name_by_unit_or_by_place() {
    for (header, rate, cautions) in
        [("Zeit [ms],a,b\n", 2000.0, 0), ("clock [s],a,b\n", 2.0, 0), ("t,T,b\n", 2.0, 1), ("", 2.0, 2)]
    {
        let signal = table(&format!("{header}1.0,7,1\n1.5,9,2\n2.0,8,3\n")).signal(&SignalOptions::default()).unwrap();
        assert_eq!((signal.sample_rate, signal.cautions.len()), (rate, cautions), "{header}");
        assert_eq!((signal.channels.len(), signal.sample_count(), signal.time(2)), (2, 3, 4.0 / rate));
    }
    let untimed = table("T,b\n1,7\n2,9\n3,8\n");
    assert!(untimed.signal(&SignalOptions::default()).unwrap_err().remedy.contains("--sample-rate"));
    assert_eq!(untimed.signal(&at_rate(50.0)).unwrap().channel("B").unwrap().values, [7.0, 9.0, 8.0]);
    assert!(untimed.signal(&at_rate(0.0)).is_err());
    let mut options = SignalOptions::default();
    options.time = Some("T".to_owned());
    assert_eq!(untimed.signal(&options).unwrap().channels.len(), 1);
}

#[test]
fn rounded_times_give_the_true_rate() {
    for rate in [51_200.0, 44_100.0, 2048.0, 300_000.0] {
        let table = trace((0..3000).map(|sample| 3.0 + f64::from(sample) / rate));
        assert_eq!(table.signal(&SignalOptions::default()).unwrap().sample_rate, rate);
        assert_eq!(table.reading().sample_rate, Some(rate));
    }
}

#[test]
fn uneven_times_are_refused_by_row() {
    type Clock = fn(f64) -> f64;
    let clocks: [(Clock, &str); 4] = [
        (|n| if n < 50.0 { n } else { n + 1.0 }, "in row 52, `Tempo` advances by 0.002, where its usual step is 0.001"),
        (|n| if n < 50.0 { n } else { n - 1.0 }, "in row 52, `Tempo` repeats the time before"),
        (|n| n % 50.0, "in row 52, `Tempo` goes backwards"),
        (|n| if n < 50.0 { n } else { 1.2 * n - 10.0 }, "in row 52, `Tempo` changes its pace"),
    ];
    for (clock, fault) in clocks {
        let table = trace((0..100).map(|sample| clock(f64::from(sample)) / 1000.0));
        assert_eq!(table.signal(&SignalOptions::default()).unwrap_err().cause, format!("t.csv: {fault}"));
        assert_eq!(table.reading().sample_rate, None);
        assert!(table.signal(&at_rate(1000.0)).unwrap().cautions[0].symptom.contains(fault));
    }
}

#[test]
fn a_missing_sample_is_refused_by_cell() {
    let table = table("t [s],Fx [kN],Fy [N]\n0,1,1\n1,2,\n2,3,3\n3,4,OVL\n4,5,5\n");
    let details = table.signal(&SignalOptions::default()).unwrap_err().details;
    assert_eq!(details[0], "row 3, column `Fy` (cell C3): the value is missing");
    assert_eq!(details[1], "row 5, column `Fy` (cell C5): `OVL` is not a number");
    let in_unit = |unit| table.signal(&SignalOptions::default().channel_in("Fx", &Unit::or_label(unit)));
    assert_eq!(in_unit("N").unwrap().channels[0].values[1], 2000.0);
    assert!(in_unit("mm").unwrap_err().cause.contains("a length is needed"));
    let blank_line = self::table("a\n1\n2\n\n4\n5\n").signal(&at_rate(10.0)).unwrap_err();
    assert_eq!(blank_line.cause, "t.csv: samples are missing between rows 3 and 5");
}

fn response(text: &str, response_type: Option<ResponseType>) -> Result<FrequencyResponse, ReadError> {
    let mut options = ResponseOptions::default();
    options.response_type = response_type;
    table(text).frequency_response(&options)
}

/// The factors have eight digits (NIST Special Publication 811).
#[test]
fn a_response_is_typed_by_its_unit_and_given_in_si() {
    for (unit, kind, factor) in [
        ("µm/N", ResponseType::Receptance, 1e-6),
        ("in/lbf", ResponseType::Receptance, 0.0254 / 4.4482216),
        ("(mm/s)/N", ResponseType::Mobility, 1e-3),
        ("g/N", ResponseType::Accelerance, 9.80665),
    ] {
        let found = response(&format!("w [rad/s],Real [{unit}],Imag\n0,1,2\n6.2831853,3,4\n"), None).unwrap();
        assert_eq!((found.response_type, found.cautions.len()), (Some(kind), 0));
        for ratio in [found.frequencies[1], found.real[1] / (3.0 * factor), found.imaginary[1] / (4.0 * factor)] {
            assert!((ratio - 1.0).abs() < 1e-7, "{unit}: {ratio}");
        }
    }
}

#[test]
fn magnitude_and_phase_become_real_and_imaginary_parts() {
    for (phase, cautions) in [("Phase [deg]", 0), ("Fase", 1)] {
        let found = response(&format!("Freq [Hz],Mag [m/N],{phase}\n1,1,0\n2,2,-30\n"), None).unwrap();
        assert!((found.real[1] - 3_f64.sqrt()).abs() < 1e-14 && (found.imaginary[1] + 1.0).abs() < 1e-14);
        assert_eq!(found.cautions.len(), cautions);
    }
}

#[test]
fn a_headerless_response_has_no_type_unless_given_one() {
    let text = "0.0\t1e-7\t-2e-8\n1.0\t3e-7\t-4e-8\n2.0\t5e-7\t-6e-8\n";
    let found = response(text, None).unwrap();
    assert_eq!((found.response_type, found.imaginary), (None, vec![-2e-8, -4e-8, -6e-8]));
    assert!(found.cautions[0].cause.contains("first three columns"));
    assert_eq!(table(text).reading().sample_rate, None);
    assert_eq!(response(text, "mobility".parse().ok()).unwrap().response_type, Some(ResponseType::Mobility));
    let mut options = ResponseOptions::default();
    options.unit = Some(Unit::or_label("mm/N"));
    assert!((table(text).frequency_response(&options).unwrap().imaginary[0] / -2e-11 - 1.0).abs() < 1e-14);
}

#[test]
fn a_doubtful_response_is_refused_with_its_reason() {
    for (text, kind, fault) in [
        ("f,re,im\n1,1,1\n3,1,1\n2,1,1\n", None, "in row 4, `f` is below the frequency before"),
        ("f,re,im\n1,1,1\n1,1,1\n", None, "in row 3, `f` repeats"),
        ("f,re [V/N],im\n1,1,1\n2,1,1\n", None, "`V/N` is no motion per force"),
        ("f,re [g/N],im\n1,1,1\n2,1,1\n", Some(ResponseType::Receptance), "is a unit of accelerance"),
        ("f,Re X,Im X,Re Y,Im Y\n1,1,1,1,1\n2,1,1,1,1\n", None, "choose one with --real"),
        ("f,mag,phase\n1,-60,1\n2,-70,1\n", None, "not decibels"),
        ("f,a,b\n1,1,1\n2,1,1\n", None, "no frequency response was found"),
    ] {
        let message = response(text, kind).unwrap_err().to_string();
        assert!(message.contains(fault), "{message}");
    }
}
