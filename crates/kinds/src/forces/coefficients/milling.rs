//! The six coefficients of milling.

use cavaco_forces::identify::{Identification, Implausible};
use cavaco_forces::milling::Cutter;
use cavaco_io::{Extract, Need};
use cavaco_report::{Equation, Math, Table, row};
use cavaco_units::{Angle, Length};

use super::columns::{Axes, FORCES};
use super::{Coefficients, figures, overlay, refuse, traces, warn_of_two_cuts};
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::{Prominence, interval_cells};
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};
use cavaco_regression::spacing;

/// Each coefficient's symbol, meaning and unit.
const SYMBOLS: [(&str, &str, &str); 6] = [
    ("Ktc", "tangential, cutting", "N/mm²"),
    ("Krc", "radial, cutting", "N/mm²"),
    ("Kac", "axial, cutting", "N/mm²"),
    ("Kte", "tangential, edge", "N/mm"),
    ("Kre", "radial, edge", "N/mm"),
    ("Kae", "axial, edge", "N/mm"),
];
/// Mean forces usually follow their lines much more closely than this R².
const POOR_LINE: f64 = 0.9;

/// A feed per tooth, and the mean Fx, Fy and Fz in N.
pub(super) type Mean = (Length, [f64; 3]);

pub(super) fn run(options: &Coefficients, context: &mut Unsplit) -> Result<()> {
    let missing = |what, flag| Error::new(format!("the {what} is not given"), format!("give {flag}"));
    let teeth = options.teeth.ok_or_else(|| missing("number of teeth", "--teeth, or --operation turning"))?;
    let depth = options.depth.ok_or_else(|| missing("axial depth of cut", "--depth"))?;
    let engagement = options.engagement.resolve(options.diameter)?;
    // What is given of the cutter is checked even if it is not enough to predict a revolution.
    let cutter =
        Cutter::new(options.diameter.unwrap_or(depth), teeth, options.helix.unwrap_or(Angle::from_degrees(0.0)))?;
    let cutter = options.diameter.and(options.helix).map(|_| cutter);
    let axes = options.axes.clone().unwrap_or_default();

    let (table, reading) = context.listing("file")?;
    let (feed, need, factor) = options.feed_need(&table, "fz", teeth)?;
    let (mut needs, has_traces) = (vec![need], table.spelling("file").is_some());
    if has_traces {
        needs.push(Need::labels("file"));
        needs.extend(table.spelling("window").map(|_| Need::labels("window").optional()));
    } else {
        refuse(&options.trace_flags(), "traces", "drop it, or list traces in a column `file`")?;
        needs.extend(axes.columns(&table, Some(&feed))?.map(|name| Need::numbers(&name).in_unit("N")));
    }
    context.for_each_group(&table, &options.by, &needs, |context, data: &Extract| {
        let feeds = data.fields[0].numbers().iter().map(|feed| Length::from_mm(feed * factor));
        let source = traces::Source { options, reading: &reading, axes: &axes, teeth };
        let records = if has_traces { source.read_all(context, data, feeds.clone())? } else { Vec::new() };
        let mean = |row: usize| match records.get(row) {
            Some(record) => record.steady.mean,
            None => [0, 1, 2].map(|axis| axes.signed(axis, data.fields[1 + axis].numbers()[row])),
        };
        let means: Vec<Mean> = feeds.enumerate().map(|(row, feed)| (feed, mean(row))).collect();
        let fit = Identification::fit(teeth, depth, engagement, &means, context.confidence())?;
        report(context, &fit, &means);
        doubt_axes(context, &fit, &axes);
        context.figure(figures::means(&fit, &means, &context.level()));
        if has_traces {
            traces::report(context, &records, options.speed);
            overlay::report(context, &records, cutter.as_ref(), (engagement, depth), &fit.coefficients())?;
        }
        Ok(())
    })?;
    context.method(
        "The mean force over a revolution is a straight line in the feed per tooth, whatever the helix. Its slope gives the \
         cutting coefficients and its intercept the edge coefficients (Budak, Altintas and Armarego, 1996). Each interval \
         uses Student's t on the scatter between cuts, which may differ between the axes. x is the feed direction. The \
         coefficients hold for this tool, material and speed, over the tested feeds.",
    );
    Ok(())
}

fn report(context: &mut Unsplit, fit: &Identification, means: &[Mean]) {
    let feeds = || means.iter().map(|mean| mean.0.mm());
    let (least, greatest) = spacing::extent(feeds());
    let estimates = fit.estimates();
    if estimates[0].value > 0.0 {
        context.finding(format!(
            "Ktc is {} and Krc is {}, from {} at {} to {} per tooth.",
            words::estimate(estimates[0], "N/mm²"),
            words::estimate(estimates[1], "N/mm²"),
            words::count(means.len(), "cut"),
            words::number(least),
            words::amount(greatest, "mm"),
        ));
        context
            .offer(cavaco_analysis::handover::MillingForces { coefficients: fit.coefficients(), illustrative: false });
    } else {
        context.finding("These coefficients cannot be used: Ktc is not above zero, which no real cut gives.");
    }
    for (axis, direction) in ["Tangential", "Radial", "Axial"].into_iter().enumerate() {
        let label = format!("{direction} force on 1 mm of depth, in N, with the chip thickness h in mm");
        let terms = [(estimates[axis].value, vec![Math::variable("h")]), (estimates[axis + 3].value, Vec::new())];
        context.equation(Equation::sum(label, Math::variable("F").subscript(direction[..1].to_lowercase()), terms));
    }
    let columns = ["coefficient", "meaning", "value", "standard error", "lower", "upper", "unit"];
    let mut table = Table::new("coefficients", format!("Coefficients, with {} intervals", context.level()), columns);
    for ((symbol, meaning, unit), estimate) in SYMBOLS.into_iter().zip(estimates) {
        let [lower, upper] = interval_cells(estimate);
        table.push(row![symbol, meaning, estimate.value, estimate.standard_error, lower, upper, unit]);
        context.quantity(symbol.to_lowercase(), unit, estimate);
    }
    context.show(table, Prominence::Summary);
    let rows = means.iter().map(|&(feed, [x, y, z])| row![feed.mm(), x, y, z]);
    let table = Table::new("means", "Mean forces in the model's axes", ["fz [mm]", "Fx [N]", "Fy [N]", "Fz [N]"]);
    context.show(table.with_rows(rows), Prominence::Page);
    context.quantity("cuts", "", means.len());
    context.quantity("feed.least", "mm", least);
    context.quantity("feed.greatest", "mm", greatest);
    let mut poor = Vec::new();
    for (force, r_squared) in FORCES.into_iter().zip(fit.r_squared()) {
        context.quantity(format!("r_squared.{}", force.to_lowercase()), "", r_squared);
        poor.extend(
            r_squared.filter(|&r| r < POOR_LINE).map(|r| format!("{force} (R² {})", cavaco_units::significant(r, 2))),
        );
    }
    if !poor.is_empty() {
        context.warn(
            WarningKind::PoorFit,
            format!("a straight line in the feed explains little of the mean {}", words::list(poor)),
            "the force bends or scatters, or hardly changes with feed in this engagement",
            "look at the figure of the means, and heed the intervals",
        );
    }
    warn_of_two_cuts(context, means.len());
}

fn doubt_axes(context: &mut Unsplit, fit: &Identification, axes: &Axes) {
    let Some(doubt) = fit.implausible() else { return };
    let shown = |position: usize| words::amount(fit.estimates()[position].value, "N/mm²");
    let usual = "the dynamometer's axes are probably not the model's, in which x is the feed direction";
    let (symptom, cause) = match doubt {
        Implausible::NegativeTangential => (format!("Ktc is {}, and must be positive", shown(0)), usual),
        Implausible::NegativeRadial => (format!("Krc is negative, {}", shown(1)), usual),
        Implausible::NegativeAxial => {
            (format!("Kac is negative, {}", shown(2)), "z is reversed, unless the helix is left-handed")
        }
        _ => (format!("Krc, {}, is above Ktc, which is rare with a sharp tool", shown(1)), usual),
    };
    let better = fit.better_axes();
    let choices = better.iter().map(|(map, coefficients)| {
        let [tangential, radial, ..] = coefficients.to_array().map(words::number);
        format!("--axes {} (Ktc {tangential}, Krc {radial} N/mm²)", axes.followed_by(*map))
    });
    let choices: Vec<String> = choices.collect();
    let remedy = if let Some((map, _)) = better.first() {
        context.verdict("suggested_axes", axes.followed_by(*map));
        format!("if it matches the set-up, use {}", choices.join(" or "))
    } else {
        "no swap or reversal of the axes mends it: check the entry and exit angles, and the feeds".to_owned()
    };
    context.warn(WarningKind::AxesMismatch, symptom, cause, remedy);
}
