//! The map of what the limits allow, with the presets and the optimum.

use cavaco_analysis::Record;
use cavaco_report::figure::{Axis, Figure, Layer, Marker, Panel};

use super::wording;
use crate::experiments::advise::compute::domain::{Domain, Mark, Slice};
use crate::experiments::advise::compute::question::Question;
use crate::experiments::advise::phrases::set_at;
use crate::experiments::linear::present::grid;

pub(super) fn draw(record: &mut Record, question: &Question, domain: &Domain) {
    let count = domain.slices.len();
    // In rows of three, a fourth panel would stand alone.
    let columns = if count == 4 { 2 } else { count.min(3) };
    let mut figure = Figure::new("domain", caption(record, question, domain)).columns(columns).shared_y();
    for slice in &domain.slices {
        let mut panel = with_marks(map(question, domain, slice), slice);
        if let (Some(factor), Some(setting)) = (domain.sliced, &slice.at) {
            panel = panel.title(set_at(question.factor(factor), setting));
        }
        figure = figure.panel(panel);
    }
    record.figure(figure);
}

fn caption(record: &Record, question: &Question, domain: &Domain) -> String {
    let shown: Vec<usize> = domain.axes.factors().chain(domain.sliced).collect();
    let held = match wording::settings(question, &domain.base, &shown).as_str() {
        "" => String::new(),
        settings => format!(", at {settings}"),
    };
    if question.limits.is_empty() {
        return format!("The fitted {} over the ranges{held}.", question.response(domain.response).name());
    }
    let assurance = wording::assurance(record, question);
    format!("The feasible domain{held}. Each limit shades what it forbids; the clear part meets each limit{assurance}.")
}

/// A map over two factors; or, of one factor, the response against it.
fn map(question: &Question, domain: &Domain, slice: &Slice) -> Panel {
    let response = wording::response_heading(question.response(domain.response));
    let across = wording::factor_heading(question.factor(domain.axes.across));
    let up = match domain.axes.up {
        Some(factor) => wording::factor_heading(question.factor(factor)),
        None => response.clone(),
    };
    let mut panel = Panel::new(Axis::linear(across), Axis::linear(up));
    // Contours and the shades of limits would hide each other.
    if let Some(fitted) = &slice.fitted
        && question.limits.is_empty()
    {
        panel = panel.layer(Layer::contours(grid(fitted), response));
    }
    for (series, (limit, excess)) in question.limits.iter().zip(&slice.excesses).enumerate() {
        panel = panel.layer(Layer::region(grid(excess)).series(series).label(wording::forbidden(limit)));
    }
    if let Some(curve) = &slice.curve {
        panel = panel.layer(Layer::line(curve.iter().copied()).ink());
    }
    if let (Some(fitted), Some(target)) = (&slice.fitted, &question.target) {
        let label = wording::target(question, target);
        panel = panel.layer(Layer::iso_line(grid(fitted), target.value).dashed().label(label));
    }
    panel
}

fn with_marks(mut panel: Panel, slice: &Slice) -> Panel {
    if let Some(place) = slice.optimum {
        panel = panel.layer(Layer::points([place]).alert().marker(Marker::Star).large().label("optimum"));
    }
    // Either all the marks are presets, or none is.
    if let Some(Mark { preset, .. }) = slice.marks.first() {
        let kind = if preset.is_some() { "preset" } else { "setting" };
        panel = panel.layer(Layer::points(slice.marks.iter().map(|mark| mark.place)).ink().label(kind));
    }
    let named = slice.marks.iter().filter_map(|mark| Some((mark.place, mark.preset.as_deref()?)));
    panel.layer(Layer::labels(named))
}
