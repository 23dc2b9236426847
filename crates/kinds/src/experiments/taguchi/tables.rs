//! Response tables, their figures, and the analysis of variance of the S/N ratio.

use cavaco_io::Field;
use cavaco_regression::Variation;
use cavaco_regression::taguchi::{FactorEffect, Responses, TaguchiFit, Trial};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Cell, Table, row};

use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::words;

/// The S/N ratio or the mean.
pub(super) struct Measure<'a> {
    /// Starts the names of its quantities.
    pub(super) key: &'static str,
    pub(super) name: String,
    pub(super) unit: &'a str,
    pub(super) of_factor: fn(&FactorEffect) -> &Responses,
    pub(super) of_trial: fn(&Trial) -> f64,
}

impl Measure<'_> {
    pub(super) fn report(&self, context: &mut Unsplit, fit: &TaguchiFit) {
        let (key, heading) = (self.key, words::heading(&self.name, self.unit));
        let most = fit.factors().iter().map(|factor| factor.levels.len()).max().unwrap_or(0);
        let columns = ["factor".to_owned(), "levels".to_owned()]
            .into_iter()
            .chain((1..=most).map(|level| format!("level {level}")));
        let mut table = Table::new(
            format!("{key}-response"),
            format!("Response table of {heading}"),
            columns.chain(["delta".into(), "rank".into()]),
        );
        for factor in fit.factors() {
            let (name, Responses { averages, delta, rank, .. }) = (&factor.name, (self.of_factor)(factor));
            let mut cells = row![&**name, factor.levels.join(", ")];
            cells.extend((0..most).map(|level| Cell::from(averages.get(level).copied())).chain(row![*delta, *rank]));
            table.push(cells);
            for (level, &average) in factor.levels.iter().zip(averages) {
                context.quantity(format!("{key}.level.{name}[{level}]"), self.unit, average);
            }
            context.quantity(format!("{key}.delta.{name}"), self.unit, *delta);
            context.quantity(format!("{key}.rank.{name}"), "", *rank);
        }
        context.show(table, Prominence::Summary);
    }

    pub(super) fn draw(&self, context: &mut Unsplit, fit: &TaguchiFit, fields: &[Field]) {
        let overall = fit.trials().iter().map(self.of_trial).sum::<f64>() / fit.trials().len() as f64;
        let panels = fit.factors().iter().zip(fields).map(|(factor, field)| {
            let averages = &(self.of_factor)(factor).averages;
            let points = || averages.iter().enumerate().map(|(level, &average)| (level as f64, average));
            let best = factor
                .best
                .map(|level| Layer::points([(level as f64, averages[level])]).series(1).large().label("best S/N"));
            Panel::new(
                Axis::categories(field.heading(), factor.levels.iter().cloned()),
                Axis::linear(words::heading(&self.name, self.unit)),
            )
            .layer(Layer::horizontal_rule(overall).dashed().label("overall average"))
            .layers([Layer::line(points()), Layer::points(points())].map(|layer| layer.label("level average")))
            .layers(best)
        });
        let caption = format!(
            "Main effects on {}: its average at each level. The steeper the line, the more the factor matters.",
            self.name
        );
        let figure = Figure::new(format!("{}-effects", self.key), caption).shared_y();
        context.figure(panels.take(16).fold(figure, Figure::panel).columns(if fields.len() == 4 {
            4
        } else {
            fields.len().min(3)
        }));
    }
}

pub(super) fn report_ratio_anova(context: &mut Unsplit, fit: &TaguchiFit) {
    let anova = fit.ratio_fit().anova();
    let columns = ["source", "df", "sequential SS [dB²]", "contribution [%]", "mean square [dB²]", "F", "p"];
    let mut table = Table::new("sn-anova", "Analysis of variance of the S/N ratio", columns).with_note(
        "The residual holds the pooled factors and the interactions. Mean square, F and p are adjusted for the other factors.",
    );
    let terms =
        anova.terms.iter().map(|term| (&*term.name, format!("sn.anova.{}", term.name), term.sequential, term.adjusted));
    let rest = [
        ("residual", "sn.residual".into(), anova.residual, Some(anova.residual)),
        ("total", "sn.total".into(), anova.total, None),
    ];
    for (label, key, Variation { df, sum_of_squares, .. }, tested) in terms.chain(rest) {
        let share = 100.0 * sum_of_squares / anova.total.sum_of_squares;
        let (mean_square, f, p) = tested.map_or((None, None, None), |it| (it.mean_square, it.f, it.p));
        table.push(row![label, df, sum_of_squares, share, mean_square, f, Cell::probability(p)]);
        let values = [
            ("df", "", Some(df as f64)),
            ("sum_of_squares", "dB²", Some(sum_of_squares)),
            ("contribution", "%", Some(share)),
            ("f", "", f),
            ("p", "", p),
        ];
        values.into_iter().for_each(|(name, unit, value)| context.quantity(format!("{key}.{name}"), unit, value));
    }
    context.show(table, Prominence::Summary);
}

pub(super) fn report_trials(context: &mut Unsplit, fit: &TaguchiFit, response: &Field, factors: &[Field]) {
    let last = ["readings".to_owned(), format!("mean {}", response.heading()), "S/N [dB]".to_owned()];
    let rows = fit.trials().iter().map(|trial| {
        let levels = fit.factors().iter().zip(&trial.levels).map(|(factor, &level)| Cell::from(&*factor.levels[level]));
        levels.chain(row![trial.readings, trial.mean, trial.ratio]).collect()
    });
    let table =
        Table::new("trials", "Mean and S/N ratio at each setting", factors.iter().map(Field::heading).chain(last));
    context.show(table.with_rows(rows), Prominence::Folded);
}
