//! The analysis of variance of the S/N ratio, and the table of the settings.

use cavaco_analysis::{Prominence, Record};
use cavaco_io::Field;
use cavaco_regression::{LinearFit, Variation};
use cavaco_report::{Cell, Table, row};

use crate::experiments::linear::present::Source;
use crate::experiments::taguchi::compute::Analysed;

pub(super) fn report_ratio_anova(record: &mut Record, fit: &LinearFit) {
    let columns = ["source", "df", "sequential SS [dB²]", "contribution [%]", "mean square [dB²]", "F", "p"];
    let mut table = Table::new("sn-anova", "Analysis of variance of the S/N ratio", columns).with_note(
        "The residual holds the pooled factors and the interactions. Mean square, F and p are adjusted for the other \
         factors.",
    );
    let residual = Source::pooled("residual", fit.anova().residual);
    for source in Source::terms(fit).chain([residual, Source::total(fit)]) {
        let Variation { df, sum_of_squares, .. } = source.sequential;
        let share = source.contribution(fit);
        let p = Cell::probability(source.p());
        table.push(row![source.label, df, sum_of_squares, share, source.mean_square(), source.f(), p]);

        let key = format!("sn.{}", source.key);
        record.quantity(format!("{key}.df"), "", df);
        record.quantity(format!("{key}.sum_of_squares"), "dB²", sum_of_squares);
        record.quantity(format!("{key}.contribution"), "%", share);
        record.quantity(format!("{key}.f"), "", source.f());
        record.quantity(format!("{key}.p"), "", source.p());
    }
    record.show(table, Prominence::Summary);
}

pub(super) fn report_trials(record: &mut Record, analysed: &Analysed) {
    let mut columns: Vec<String> = analysed.factors().iter().map(Field::heading).collect();
    columns.extend(["readings".to_owned(), format!("mean {}", analysed.response().heading()), "S/N [dB]".to_owned()]);
    let mut table = Table::new("trials", "Mean and S/N ratio at each setting", columns);
    for trial in analysed.fit.trials() {
        let levels = analysed.fit.factors().iter().zip(&trial.levels);
        let mut cells: Vec<Cell> = levels.map(|(factor, &level)| factor.levels[level].as_str().into()).collect();
        cells.extend(row![trial.readings, trial.mean, trial.ratio]);
        table.push(cells);
    }
    record.show(table, Prominence::Folded);
}
