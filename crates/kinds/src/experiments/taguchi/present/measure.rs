//! A response table and its figure, of the S/N ratio or of the mean.

use cavaco_analysis::{Prominence, Record, words};
use cavaco_io::Field;
use cavaco_regression::taguchi::{FactorEffect, Responses};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Cell, Table, row};

use crate::experiments::taguchi::compute::Analysed;

const MOST_PANELS: usize = 16;

/// The S/N ratio or the mean.
pub(super) struct Measure<'a> {
    /// Starts the names of its quantities.
    key: &'static str,
    name: String,
    unit: &'a str,
    of_factor: fn(&FactorEffect) -> &Responses,
    overall: f64,
}

impl<'a> Measure<'a> {
    pub(super) fn ratio(analysed: &Analysed) -> Self {
        Self {
            key: "sn",
            name: "S/N ratio".to_owned(),
            unit: "dB",
            of_factor: |factor| &factor.ratio,
            overall: analysed.overall_ratio,
        }
    }

    pub(super) fn mean(analysed: &'a Analysed) -> Self {
        Self {
            key: "mean",
            name: format!("mean {}", analysed.response().name()),
            unit: analysed.response().unit(),
            of_factor: |factor| &factor.mean,
            overall: analysed.overall_mean,
        }
    }

    fn heading(&self) -> String {
        words::heading(&self.name, self.unit)
    }

    pub(super) fn report(&self, record: &mut Record, analysed: &Analysed) {
        let key = self.key;
        let factors = analysed.fit.factors();
        let most_levels = factors.iter().map(|factor| factor.levels.len()).max().unwrap_or(0);
        let mut columns = vec!["factor".to_owned(), "levels".to_owned()];
        columns.extend((1..=most_levels).map(|level| format!("level {level}")));
        columns.extend(["delta".to_owned(), "rank".to_owned()]);
        let mut table = Table::new(format!("{key}-response"), format!("Response table of {}", self.heading()), columns);

        for factor in factors {
            let name = factor.name.as_str();
            let Responses { averages, delta, rank, .. } = (self.of_factor)(factor);
            let mut cells = row![name, factor.levels.join(", ")];
            // A factor with fewer levels leaves its last cells empty.
            cells.extend((0..most_levels).map(|level| Cell::from(averages.get(level).copied())));
            cells.extend(row![*delta, *rank]);
            table.push(cells);

            for (level, &average) in factor.levels.iter().zip(averages) {
                record.quantity(format!("{key}.level.{name}[{level}]"), self.unit, average);
            }
            record.quantity(format!("{key}.delta.{name}"), self.unit, *delta);
            record.quantity(format!("{key}.rank.{name}"), "", *rank);
        }
        record.show(table, Prominence::Summary);
    }

    pub(super) fn draw(&self, record: &mut Record, analysed: &Analysed) {
        let fields = analysed.factors();
        let caption = format!(
            "Main effects on {}: its average at each level. The steeper the line, the more the factor matters.",
            self.name
        );
        let mut figure = Figure::new(format!("{}-effects", self.key), caption).shared_y();
        for (factor, field) in analysed.fit.factors().iter().zip(fields).take(MOST_PANELS) {
            figure = figure.panel(self.panel(factor, field));
        }
        // In rows of three, a fourth panel would stand alone.
        let columns = if fields.len() == 4 { 4 } else { fields.len().min(3) };
        record.figure(figure.columns(columns));
    }

    fn panel(&self, factor: &FactorEffect, field: &Field) -> Panel {
        let averages = &(self.of_factor)(factor).averages;
        let point = |level: usize| (level as f64, averages[level]);
        let points = || (0..averages.len()).map(point);
        let best = factor.best.map(|level| Layer::points([point(level)]).series(1).large().label("best S/N"));
        let levels = Axis::categories(field.heading(), factor.levels.iter().cloned());
        Panel::new(levels, Axis::linear(self.heading()))
            .layer(Layer::horizontal_rule(self.overall).dashed().label("overall average"))
            .layer(Layer::line(points()).label("level average"))
            .layer(Layer::points(points()).label("level average"))
            .layers(best)
    }
}
