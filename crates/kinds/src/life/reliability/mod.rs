//! `reliability`: the scatter of tool life, and when to change a tool.

mod conditions;
mod figures;
mod fitted;
mod lives;
mod sample;

use cavaco_regression::censored::Distribution;
use cavaco_report::figure::Figure;
use cavaco_report::{Cell, Table};
use cavaco_tool_life::reliability::ChangeCosts;
use clap::Args;

use crate::experiments::linear;
use cavaco_analysis::UnsplitKind;
use cavaco_analysis::flags;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{GroupName, Unsplit};
use fitted::Fitted;
use sample::Columns;

const DISTRIBUTIONS: [Distribution; 3] = [Distribution::Weibull, Distribution::Lognormal, Distribution::Normal];
const MOST_PANELS: usize = 6;

#[derive(Args)]
pub(super) struct Reliability {
    #[command(flatten)]
    columns: Columns,
    /// What life depends on, as in "log(v) + cat(tool)"
    #[arg(long, value_name = "TERMS")]
    terms: Option<String>,
    /// weibull, lognormal or normal
    #[arg(long, value_name = "NAME", default_value = "weibull", value_parser = distribution)]
    distribution: Distribution,
    /// Fit each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    by: Vec<String>,
    /// Where to give lives, as in v=150,v=200; a predictor left out takes its tested values
    #[arg(long, value_name = "NAME=VALUE", value_delimiter = ',', value_parser = flags::assignment)]
    at: Vec<(String, String)>,
    /// Also give the life that this share of tools reaches, as a fraction or with %
    #[arg(long, value_name = "FRACTION", value_parser = share)]
    reliability: Option<f64>,
    /// Whole cost of one planned tool change, in any currency
    #[arg(long, value_name = "MONEY", requires = "failure_cost", value_parser = flags::finite)]
    planned_cost: Option<f64>,
    /// Whole cost of one change after a failure, scrap included
    #[arg(long, value_name = "MONEY", requires = "planned_cost", value_parser = flags::finite)]
    failure_cost: Option<f64>,
}

fn distribution(text: &str) -> std::result::Result<Distribution, &'static str> {
    let found = DISTRIBUTIONS.into_iter().find(|known| known.to_string().eq_ignore_ascii_case(text.trim()));
    found.ok_or("write weibull, lognormal or normal")
}

fn share(text: &str) -> std::result::Result<f64, &'static str> {
    flags::fraction(text).ok().filter(|share| *share > 0.0 && *share < 1.0).ok_or("write a share such as 0.95 or 95%")
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Reliability>();

impl UnsplitKind for Reliability {
    const NAME: &'static str = "reliability";
    const ABOUT: &'static str = "Fit the scatter of tool life: B10, and the change interval of least cost";
    const EXAMPLE: &'static str = r#"cavaco reliability data/vilella-1988/piece-counts.csv --life "pieces per edge" --cutting-time "cutting time" --where case=2,part=1,tool=F1P1 --terms "log(v)""#;
    const FIGURES: &'static [&'static str] = &["probability", "survival", "life", "cost"];

    fn title(&self) -> String {
        format!("Reliability: {} life", self.distribution)
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let costs =
            self.planned_cost.zip(self.failure_cost).map(|(planned, failure)| ChangeCosts::new(planned, failure));
        let costs = costs.transpose()?;
        if self.terms.is_none() && !self.at.is_empty() {
            return Err(Error::new("--at is given, but life depends on nothing", "name the predictors with --terms"));
        }
        let table = context.table()?;
        let response = cavaco_regression::Formula::quote(self.columns.response());
        let formula = linear::formula(&format!("{response} ~ {}", self.terms.as_deref().unwrap_or("1")), &table)?;
        let needs = self.columns.needs(&formula);
        // Bad cells stop everything, whatever group they are in.
        self.columns.sample(&table.extract(&needs)?, &formula)?;
        let mut legend = figures::Legend::default();
        let groups = context.for_each_group(&table, &self.by, &needs, |context, data| {
            let fitted = Fitted::new(self.columns.sample(data, &formula)?, &formula, self.distribution, context)?;
            let conditions = fitted.conditions(context, &self.at)?;
            let [lives, changes] =
                lives::report(context, &fitted, &conditions, self.reliability, costs, !self.by.is_empty());
            let [coefficients, distributions] = fitted.report(context, &formula);
            let panels = figures::panels(&fitted, &conditions, costs, &mut legend);
            Ok(([lives, changes, coefficients, distributions], panels))
        })?;
        for (index, (id, caption)) in figures::captions(&context.level()).into_iter().enumerate() {
            let panels = groups
                .iter()
                .flat_map(|(name, (_, panels))| panels[index].iter().map(|panel| panel.clone().title(&name.label)));
            for (page, panels) in panels.collect::<Vec<_>>().chunks(MOST_PANELS).enumerate() {
                let id = if page == 0 { id.to_owned() } else { format!("{id}.{}", page + 1) };
                context.figure(panels.iter().cloned().fold(Figure::new(id, &caption), Figure::panel));
            }
        }
        for index in 0..4 {
            if let Some(table) = combined(groups.iter().map(|(name, (tables, _))| (name, &tables[index]))) {
                context.show(table, Prominence::Summary);
            }
        }
        context.method(
            "Maximum likelihood, with a tool that did not fail counted as a lower bound. The scatter is taken to be the same \
             at every condition. Intervals come from the observed information, widened by Student's t on the number of \
             failures. Planned changes follow the age replacement model of Barlow and Proschan.",
        );
        Ok(())
    }
}

/// The groups' tables, which have the same columns, as one.
fn combined<'a>(tables: impl Iterator<Item = (&'a GroupName, &'a Table)> + Clone) -> Option<Table> {
    let (_, first) = tables.clone().next()?;
    let columns = std::iter::once("group".to_owned()).chain(first.columns().iter().cloned());
    let rows = tables.flat_map(|(name, table)| {
        table.rows().iter().map(|row| std::iter::once(label_cell(&name.key)).chain(row.iter().cloned()).collect())
    });
    Some(Table::new(first.id(), first.title(), columns).with_rows(rows))
}

/// A text, or an empty cell, so that a column of nothing is dropped.
fn label_cell(text: &str) -> Cell {
    if text.is_empty() { None::<f64>.into() } else { text.into() }
}
