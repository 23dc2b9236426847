//! The measured receptance under the fitted one, and the hits behind it.

use cavaco_chatter::Complex;
use cavaco_chatter::modal::ModalFit;
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_units::{Angle, Frequency};

use super::Tapped;
use super::input::Taps;
use super::report::MICRO;
use cavaco_analysis::Unsplit;

/// How a frequency in Hz and a receptance in µm/N are placed in a panel.
type Place = fn(f64, Complex<f64>) -> (f64, f64);

fn frequency_axis(fit: &ModalFit) -> Axis {
    Axis::linear("Frequency [Hz]").range(fit.band().start().hz(), fit.band().end().hz())
}

pub(super) fn fit(context: &mut Unsplit, Tapped { fit, measured, directions }: &Tapped, is_total: bool) {
    let samples = measured.samples();
    // Extra points across each resonance keep its Nyquist circle round.
    let across = fit.modes().into_iter().flat_map(|mode| {
        (-60..=60).map(move |step| mode.frequency().hz() * (1.0 + mode.damping() * (f64::from(step) / 42.0).tan()))
    });
    let mut grid: Vec<f64> = samples.iter().map(|(frequency, _)| frequency.hz()).chain(across).collect();
    grid.retain(|hz| fit.band().contains(&Frequency::from_hz(*hz)));
    grid.sort_by(f64::total_cmp);
    let fitted = |place: Place, hz: f64| place(hz, fit.receptance(Frequency::from_hz(hz)) * MICRO);
    let panel = |x: Axis, y: Axis, place: Place| {
        let measured = samples.iter().map(|(frequency, value)| place(frequency.hz(), value * MICRO));
        let measured =
            if samples.len() > 600 { Layer::line(measured).large() } else { Layer::points(measured).small() };
        Panel::new(x, y)
            .layer(measured.series(0).label("measured"))
            .layer(Layer::line(grid.iter().map(|hz| fitted(place, *hz))).series(1).label("fitted"))
    };
    let marks = |place: Place| {
        let modes =
            || fit.modes().into_iter().map(|mode| (fitted(place, mode.frequency().hz()), mode.frequency().to_string()));
        [Layer::points(modes().map(|(point, _)| point)).ink().label("natural frequency"), Layer::labels(modes()).ink()]
    };
    let subject = if is_total { "the receptance summed over orthogonal directions" } else { "the receptance" };
    let (real, imaginary) = (|| Axis::linear("Real part [µm/N]"), || Axis::linear("Imaginary part [µm/N]"));
    let trough = fit
        .measured_trough()
        .map(|it| Layer::horizontal_rule(it.real * MICRO).neutral().dashed().label("measured lowest real part"));
    let caption = format!(
        "Real and imaginary parts of {subject}. Each mode is a dip of the imaginary part. The lowest real part sets \
         the limit width of cut, so the fit should reach the dashed line."
    );
    context.figure(
        Figure::new("parts", caption)
            .panel(panel(frequency_axis(fit), real(), |hz, value| (hz, value.re)).layers(trough))
            .panel(panel(frequency_axis(fit), imaginary(), |hz, value| (hz, value.im)))
            .columns(1)
            .shared_x(),
    );
    let place: Place = |hz, value| (hz, value.norm());
    let caption = format!("Magnitude of {subject}. The highest peak is the most flexible mode.");
    context.figure(
        Figure::new("magnitude", caption)
            .panel(panel(frequency_axis(fit), Axis::log("Magnitude [µm/N]"), place).layers(marks(place))),
    );
    let place: Place = |_, value| (value.re, value.im);
    let caption = format!("Nyquist plot of {subject}. Each mode draws a loop, clockwise as frequency rises.");
    context.figure(
        Figure::new("nyquist", caption).panel(panel(real(), imaginary(), place).layers(marks(place)).equal_scales()),
    );
    if let Some(directions) = directions {
        spokes(context, fit, directions);
    }
}

fn spokes(context: &mut Unsplit, fit: &ModalFit, directions: &[Angle]) {
    let spokes = fit.modes().into_iter().zip(directions).enumerate().map(|(index, (mode, angle))| {
        let (peak, (sin, cos)) = (mode.receptance(mode.frequency()).norm() * MICRO, angle.radians().sin_cos());
        Layer::line([-peak, peak].map(|end| (end * cos, end * sin)))
            .series(index)
            .large()
            .label(mode.frequency().to_string())
    });
    let panel = Panel::new(Axis::linear("Along the surface normal, 0° [µm/N]"), Axis::linear("Along 90° [µm/N]"));
    let caption = "The line along which each mode moves. It reaches as far as the mode's receptance at resonance.";
    context.figure(Figure::new("directions", caption).panel(panel.layers(spokes).equal_scales()));
}

pub(super) fn hits(context: &mut Unsplit, Taps { records, averaged, unit, .. }: &Taps, fit: &ModalFit, suffix: &str) {
    let longest = averaged.hits.iter().map(|hit| hit.pulse.end - hit.samples.start).max().unwrap_or(0);
    let mut forces = Panel::new(Axis::linear("Time [ms]"), Axis::linear("Force [N]"));
    let mut responses = Panel::new(Axis::linear("Time [ms]"), Axis::linear(format!("Response [{unit}]")));
    for hit in &averaged.hits {
        let record = &records[hit.record];
        let trace = |values: &[f64], count: usize| {
            let shown = values[hit.samples.clone()].iter().take(count).enumerate();
            let line = Layer::line(shown.map(|(at, value)| (1e3 * at as f64 / record.sample_rate, *value))).thin();
            match hit.rejection {
                Some(_) => line.alert().dashed().label("rejected"),
                None => line.series(0).label("used"),
            }
        };
        forces = forces.layer(trace(&record.force, 2 * longest));
        responses = responses.layer(trace(&record.response, usize::MAX));
    }
    let caption = "Each hit's force and response. A sound hit is one smooth pulse, and its response dies away.";
    context.figure(Figure::new(format!("hits{suffix}"), caption).panel(forces).panel(responses).columns(1));
    if let Some(coherence) = &averaged.coherence {
        let lines = averaged.receptance.samples().iter().zip(coherence).map(|((at, _), value)| (at.hz(), *value));
        let modes = fit
            .modes()
            .into_iter()
            .map(|mode| Layer::vertical_rule(mode.frequency().hz()).neutral().dashed().label("mode"));
        let panel = Panel::new(frequency_axis(fit), Axis::linear("Coherence").range(0.0, 1.05));
        let caption = "Coherence between the hits. It should be near 1 at every mode; dips between modes are harmless.";
        context.figure(
            Figure::new(format!("coherence{suffix}"), caption)
                .panel(panel.layers(modes).layer(Layer::line(lines).series(0))),
        );
    }
}
