//! Kienzle's law of turning.

use cavaco_forces::kienzle::{Kienzle, TurningCut};
use cavaco_io::Need;
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Equation, Math, Table, row};
use cavaco_units::{Angle, CuttingSpeed, Length};

use super::figures::curve;
use super::{Coefficients, warn_of_two_cuts};
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::{Prominence, interval_cells};
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

pub(super) fn run(options: &Coefficients, context: &mut Unsplit) -> Result<()> {
    let table = context.table()?;
    let (feed, need, factor) = options.feed_need(&table, "f", 1)?;
    let force = options.force.as_deref().unwrap_or("Fc");
    let force = table.spelling(force).filter(|name| *name != feed).ok_or_else(|| {
        let remedy = format!(
            "name the force along the cutting speed with --force; the columns are {}",
            table.names().join(", ")
        );
        Error::new(format!("there is no force column `{force}`"), remedy).within(&table.reading().place())
    })?;
    let mut needs = vec![need, Need::readings(&force).in_unit("N").positive()];
    if options.depth.is_none() {
        let column = options.depth_column.clone().or_else(|| table.spelling("ap"));
        let column =
            column.ok_or_else(|| Error::new("the depth of cut is not given", "give --depth or --depth-column"))?;
        needs.push(Need::numbers(&column).in_unit("mm").positive());
    }
    let speed = options
        .cutting_speed
        .or(options.speed.zip(options.diameter).map(|(speed, diameter)| speed.cutting_speed(diameter)));
    context.for_each_group(&table, &options.by, &needs, |context, data| {
        let cuts = (0..data.rows.len()).map(|row| {
            let value = |field: usize| data.fields[field].numbers()[row];
            let depth = options.depth.unwrap_or_else(|| Length::from_mm(value(2)));
            TurningCut::new(Length::from_mm(value(0) * factor), depth, value(1))
        });
        let cuts: Vec<TurningCut> = cuts.collect();
        let law = Kienzle::fit(&cuts, options.edge_angle.unwrap_or(Angle::from_degrees(90.0)), context.confidence())?;
        report_law(context, &law, cuts.len());
        context.figure(figure(&law, &cuts, &context.level()));
        report_cuts(context, &law, &cuts, speed);
        context.offer(law);
        Ok(())
    })?;
    if options.edge_angle.is_none() {
        let cause = "kc1.1 depends on it; mc, and the forces and power at the same angle, do not";
        context.warn(WarningKind::Assumption, "the edge angle was taken as 90°", cause, "give --edge-angle");
    }
    if speed.is_none() {
        let remedy = "give --cutting-speed, or --speed and --diameter";
        context.warn(WarningKind::NotComputed, "the power is left out", "it needs the cutting speed", remedy);
    }
    context.method(
        "Least squares of ln kc on ln h, where kc = Fc/(f·ap) and h = f·sin κ (Kienzle, 1952). Intervals use Student's t and \
         assume equal relative scatter. kc1.1 is the line's height at h = 1 mm, usually beyond the tests; the law itself \
         holds over the tested feeds. The power is that at the tool, Fc·v, without the machine's losses.",
    );
    Ok(())
}

fn report_law(context: &mut Unsplit, law: &Kienzle, cuts: usize) {
    let (unit_force, exponent, (least, greatest)) = (law.unit_force(), law.exponent(), law.tested_feeds());
    context.finding(format!(
        "kc1.1 is {} and mc is {}, for feeds from {} to {greatest}.",
        words::estimate(unit_force, "N/mm²"),
        words::estimate(exponent, ""),
        words::number(least.mm()),
    ));
    let factors = [Math::Number(unit_force.value), Math::variable("b"), Math::variable("h").pow(1.0 - exponent.value)];
    let label = "Cutting force in N, with the chip's width b and thickness h in mm";
    context.equation(Equation::new(label, Math::variable("F").subscript("c"), Math::product(factors)));
    context.headline("kc11", "N/mm²", unit_force);
    context.headline("mc", "", exponent);
    context.quantity("r_squared", "", law.r_squared());
    context.quantity("cuts", "", cuts);
    context.quantity("feed.least", "mm", least.mm());
    context.quantity("feed.greatest", "mm", greatest.mm());
    warn_of_two_cuts(context, cuts);
    if !(-1e-9..0.6).contains(&exponent.value) {
        context.warn(
            WarningKind::PoorFit,
            format!("mc is {}, and metals mostly give 0.1 to 0.4", words::number(exponent.value)),
            "the column may hold the feed force or the passive force, or a zero offset",
            "check --force and the dynamometer's zero",
        );
    }
}

fn report_cuts(context: &mut Unsplit, law: &Kienzle, cuts: &[TurningCut], speed: Option<CuttingSpeed>) {
    let power = |cut: &TurningCut| law.power(cut.feed, cut.depth, speed?);
    let rows = cuts.iter().map(|cut| {
        let ([lower, upper], fitted) =
            (interval_cells(power(cut)), law.force(cut.feed, cut.depth).map(|force| force.value));
        row![cut.feed.mm(), cut.depth.mm(), cut.force, fitted, power(cut).map(|power| power.value), lower, upper]
    });
    let columns = ["f [mm]", "ap [mm]", "Fc [N]", "fitted Fc [N]", "power [kW]", "lower [kW]", "upper [kW]"];
    context.show(Table::new("cuts", "The cuts and the law", columns).with_rows(rows), Prominence::Summary);
    let heaviest =
        cuts.iter().filter_map(|cut| Some((cut, power(cut)?))).max_by(|a, b| a.1.value.total_cmp(&b.1.value));
    if let Some(((cut, power), speed)) = heaviest.zip(speed) {
        let needs = words::estimate(power, "kW");
        context.finding(format!(
            "At {speed}, the heaviest cut (feed {}, depth {}) needs {needs} at the tool.",
            cut.feed, cut.depth
        ));
        context.quantity("power", "kW", power);
    }
}

fn figure(law: &Kienzle, cuts: &[TurningCut], level: &str) -> Figure {
    let feeds = (law.tested_feeds().0.mm(), law.tested_feeds().1.mm());
    let thickness = |feed: f64| law.chip_thickness(Length::from_mm(feed)).mm();
    let force =
        Panel::new(Axis::linear("Feed [mm/rev]"), Axis::linear("Cutting force over depth [N/mm]").including(0.0))
            .layers(curve(feeds, |feed| Some((feed, law.force(Length::from_mm(feed), Length::from_mm(1.0))?))))
            .layer(Layer::points(cuts.iter().map(|cut| (cut.feed.mm(), cut.force / cut.depth.mm()))));
    let specific = Panel::new(Axis::log("Chip thickness h [mm]"), Axis::log("Specific force kc [N/mm²]"))
        .layers(curve(feeds, |feed| Some((thickness(feed), law.specific_force(Length::from_mm(feed))?))))
        .layer(Layer::points(
            cuts.iter().map(|cut| (thickness(cut.feed.mm()), cut.force / (cut.feed.mm() * cut.depth.mm()))),
        ));
    let caption = format!(
        "The measured cuts and Kienzle's law, with its {level} band. On logarithmic scales the specific force is a line of \
         slope −mc that reaches kc1.1 at h = 1 mm."
    );
    Figure::new("kienzle", caption).columns(2).panel(force).panel(specific)
}
