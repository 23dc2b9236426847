//! The section of `detect`.

mod figures;
mod onset;
mod verdict;

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_chatter::detection::Detection;
use cavaco_report::{Table, row};

use super::compute::Diagnosis;
use super::options::Detect;

pub(super) fn diagnosis(diagnosis: &Diagnosis, options: &Detect, record: &mut Record) {
    for (name, fault) in &diagnosis.channels.left_out {
        let symptom = format!("channel {name} is left out");
        record.warn(WarningKind::DoubtfulRecord, symptom, fault.to_string(), fault.remedy());
    }
    let decisive = diagnosis.channels.decisive();
    verdict::verdict(decisive, options, record);
    verdict::channels(diagnosis, record);
    if let Some(growth) = &diagnosis.growth {
        onset::growth(growth, decisive.unit_symbol(), record);
    } else if options.taper.is_some() {
        record.finding("No chatter was established, so the taper gives no limit depth.");
    }
    speeds_to_try(diagnosis, record);
    record.figure(figures::spectrum(decisive));
    record.figure(figures::record(diagnosis));
    record.method(format!(
        "The speed is refined within {} from the comb of its harmonics, which are all set aside. In frames of up \
         to 32 revolutions, chatter is a line between them that is {} times the spectrum around it, at least {} of \
         the greatest harmonic, and grows or holds. From {} it is inconclusive. The thresholds are conventions: \
         any strong, steady tone from another source passes them too, so confirm on the machined surface.",
        words::percent(options.speed_tolerance),
        Detection::PROMINENCE,
        words::percent(Detection::CHATTER_STRENGTH),
        words::percent(Detection::DOUBTFUL_STRENGTH),
    ));
}

fn speeds_to_try(diagnosis: &Diagnosis, record: &mut Record) {
    let Some((_, nearest)) = diagnosis.speeds_to_try.first() else { return };
    record.finding(format!("Try {nearest} next: it puts a tooth-passing harmonic on the chatter frequency."));

    let recorded = diagnosis.channels.decisive().detection.speed();
    let columns = ["speed [rpm]", "waves per tooth", "change [%]"];
    let mut table = Table::new("speeds", "Speeds to try, nearest first", columns);
    for (number, &(waves, speed)) in (1_usize..).zip(&diagnosis.speeds_to_try) {
        let change = speed.rpm() / recorded.rpm() - 1.0;
        record.quantity(format!("try.{number}.speed"), "rpm", speed.rpm());
        table.push(row![speed.rpm(), waves as usize, 100.0 * change]);
    }
    let note =
        "N = 60·fc/(z·k). These are true speeds. Fewer waves give a wider stable pocket; record again after a change.";
    record.show(table.with_note(note), Prominence::Summary);
}
