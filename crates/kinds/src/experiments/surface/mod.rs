//! `surface`: a second-order response surface.

mod figures;
mod shape;

use cavaco_io::Field;
use cavaco_regression::surface::{Design, SurfaceFit, SurfaceOptions};
use cavaco_regression::{Coding, Variable};
use clap::Args;

use super::linear::{self, Fitted};
use cavaco_analysis::Result;
use cavaco_analysis::Unsplit;
use cavaco_analysis::UnsplitKind;
use cavaco_analysis::words;

#[derive(Args)]
pub(super) struct Surface {
    /// The measured column; Ra also means the mean of Ra1, Ra2, …
    #[arg(long, value_name = "COLUMN")]
    response: String,
    /// The numeric columns that were set at three or more levels
    #[arg(long, value_name = "COLUMN", value_delimiter = ',', required = true)]
    factors: Vec<String>,
    /// The column that tells blocks of runs apart
    #[arg(long, value_name = "COLUMN")]
    block: Option<String>,
    /// Drop the terms that are not significant, one at a time, keeping those that others contain
    #[arg(long)]
    reduce: bool,
    /// Analyse each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    by: Vec<String>,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Surface>();

impl UnsplitKind for Surface {
    const NAME: &'static str = "surface";
    const ABOUT: &'static str = "Second-order surface and optimum of a central composite or Box–Behnken design";
    const EXAMPLE: &'static str =
        "cavaco surface data/synthetic-window/roughness.csv --synthetic --response Ra --factors vc,fz,ap";
    const FIGURES: &'static [&'static str] = &["contour", "ridge", "predicted", "residuals"];

    fn title(&self) -> String {
        format!("Response surface of {} over {}", self.response, words::list(&self.factors))
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let table = context.table()?;
        let needs =
            linear::design_needs(&self.response, &self.factors, cavaco_io::Need::numbers, self.block.as_deref());
        context.for_each_group(&table, &self.by, &needs, |context, data| {
            let factors = &data.fields[1..=self.factors.len()];
            let mut options = SurfaceOptions::default();
            (options.confidence, options.reduce) = (context.confidence(), self.reduce);
            options.block = data.fields.get(factors.len() + 1).map(|block| block.name().to_owned());
            let names: Vec<&str> = factors.iter().map(Field::name).collect();
            let dataset = linear::dataset(&data.fields, 0..data.rows.len());
            let surface = SurfaceFit::new(&dataset, data.fields[0].name(), &names, &options)?;
            self.report(context, Analysed { surface: &surface, fitted: Fitted { fit: surface.linear_fit(), data } });
            Ok(())
        })?;
        context.method(
            "Least squares in coded units, with the canonical analysis of Box and Wilson (1951). An axis counts as flat if the \
             interval of its eigenvalue includes zero (Bisgaard and Ankenman, 1996). The ridge path follows Draper (1963). \
             The equations and the saved model average over any blocks, and hold in the tested region only.",
        );
        Ok(())
    }
}

impl Surface {
    fn report(&self, context: &mut Unsplit, analysed: Analysed) {
        let Analysed { surface, fitted } = analysed;
        let (model, unit) = (surface.model(), fitted.response().unit());
        fitted.describe_readings(context);
        describe_design(context, analysed);
        if self.reduce {
            fitted.report_reduction(context, surface.steps());
        }
        fitted.show_coded_equations(context, model);
        figures::draw(context, analysed);
        fitted.draw_diagnostics(context);
        linear::report_coefficients(
            context,
            "Coded coefficients",
            surface.coefficients().iter().map(|it| (it, unit.to_owned())),
        );
        fitted.report_summary(context);
        fitted.report_anova(context);
        shape::report(context, analysed);
        fitted.warn_if_saturated(context);
        fitted.report_diagnostics(context);
        fitted.save(context, model);
    }
}

/// A surface beside its rows: the response, the factors in order, then the block.
#[derive(Clone, Copy)]
struct Analysed<'a> {
    surface: &'a SurfaceFit,
    fitted: Fitted<'a>,
}

impl<'a> Analysed<'a> {
    /// The factors that are in the model, in its order.
    fn factors(self) -> Vec<&'a Field> {
        let field = |variable: &Variable| self.fitted.data.fields.iter().find(|field| field.name() == variable.name);
        self.surface.model().variables().iter().filter_map(field).collect()
    }
}

fn describe_design(context: &mut Unsplit, Analysed { surface, fitted }: Analysed) {
    let (name, detail) = match surface.design() {
        Design::CentralComposite { nearest, farthest } => {
            let (near, far) = (cavaco_units::significant(nearest, 3), cavaco_units::significant(farthest, 3));
            let distance = if near == far { far } else { format!("{near} to {far}") };
            context.quantity("alpha", "", farthest);
            let faces = if distance == "1" { " (face-centred)" } else { "" };
            ("central composite", format!(", with axial points at α = {distance}{faces}"))
        }
        Design::BoxBehnken => ("Box–Behnken", String::new()),
        Design::ThreeLevelFactorial => ("three-level factorial", String::new()),
        _ => ("general second-order", String::new()),
    };
    context.verdict("design", name);
    context.finding(format!("The {} runs form a {name} design{detail}.", fitted.data.rows.len()));
    let mut levels = Vec::new();
    for (field, &Coding { centre, half_range }) in fitted.data.fields[1..].iter().zip(surface.codings()) {
        context.quantity(format!("coding.{}.centre", field.name()), field.unit(), centre);
        context.quantity(format!("coding.{}.half_range", field.name()), field.unit(), half_range);
        let (low, high) = (words::number(centre - half_range), words::amount(centre + half_range, field.unit()));
        levels.push(format!("{} from {low} to {high}", field.name()));
    }
    context.paragraph(format!("The levels coded −1 and +1: {}.", levels.join("; ")));
}
