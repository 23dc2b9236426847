//! The measured receptance under the fitted one, and the directions of the modes.

use cavaco_analysis::Record;
use cavaco_chatter::Complex;
use cavaco_report::figure::{Axis, Figure, Layer, Panel, Point};
use cavaco_units::Angle;

use super::scale::{MICRO, frequency_axis};
use crate::chatter::modal::compute::TapTest;
use crate::chatter::modal::compute::fitted::{FittedMode, Sample};

/// More measured samples than this merge into a line anyway.
const MOST_POINTS: usize = 600;
const REAL: &str = "Real part [µm/N]";
const IMAGINARY: &str = "Imaginary part [µm/N]";

/// How a frequency in Hz and a receptance in µm/N are placed in a panel.
type View = fn(f64, Complex<f64>) -> Point;

pub(super) fn draw(record: &mut Record, test: &TapTest) {
    let subject = if test.is_total() { "the receptance summed over orthogonal directions" } else { "the receptance" };
    record.figure(parts(test, subject));
    record.figure(magnitude(test, subject));
    record.figure(nyquist(test, subject));
    if let Some(angles) = test.angles_in_plane() {
        record.figure(directions(&test.modes, &angles));
    }
}

fn parts(test: &TapTest, subject: &str) -> Figure {
    let trough = test.quality.measured_trough.map(|trough| {
        Layer::horizontal_rule(trough.real * MICRO).neutral().dashed().label("measured lowest real part")
    });
    let real = panel(test, frequency_axis(&test.fit), Axis::linear(REAL), |hz, value| (hz, value.re));
    let imaginary = panel(test, frequency_axis(&test.fit), Axis::linear(IMAGINARY), |hz, value| (hz, value.im));
    let caption = format!(
        "Real and imaginary parts of {subject}. Each mode is a dip of the imaginary part. The lowest real part sets \
         the limit width of cut, so the fit should reach the dashed line."
    );
    Figure::new("parts", caption).panel(real.layers(trough)).panel(imaginary).columns(1).shared_x()
}

fn magnitude(test: &TapTest, subject: &str) -> Figure {
    let view: View = |hz, value| (hz, value.norm());
    let panel = panel(test, frequency_axis(&test.fit), Axis::log("Magnitude [µm/N]"), view);
    let caption = format!("Magnitude of {subject}. The highest peak is the most flexible mode.");
    Figure::new("magnitude", caption).panel(panel.layers(natural_frequencies(&test.modes, view)))
}

fn nyquist(test: &TapTest, subject: &str) -> Figure {
    let view: View = |_, value| (value.re, value.im);
    let panel = panel(test, Axis::linear(REAL), Axis::linear(IMAGINARY), view);
    let caption = format!("Nyquist plot of {subject}. Each mode draws a loop, clockwise as frequency rises.");
    Figure::new("nyquist", caption).panel(panel.layers(natural_frequencies(&test.modes, view)).equal_scales())
}

fn place(view: View, (frequency, value): Sample) -> Point {
    view(frequency.hz(), value * MICRO)
}

/// The measurement under the fit.
fn panel(test: &TapTest, x: Axis, y: Axis, view: View) -> Panel {
    let samples = test.fit.measured().samples();
    let points = samples.iter().map(|&sample| place(view, sample));
    let measured =
        if samples.len() > MOST_POINTS { Layer::line(points).large() } else { Layer::points(points).small() };
    let fitted = Layer::line(test.curve.iter().map(|&sample| place(view, sample)));
    Panel::new(x, y).layer(measured.series(0).label("measured")).layer(fitted.series(1).label("fitted"))
}

fn natural_frequencies(modes: &[FittedMode], view: View) -> [Layer; 2] {
    let on_curve = |fitted: &FittedMode| place(view, (fitted.mode.frequency(), fitted.fit_at_resonance));
    let labels = modes.iter().map(|fitted| (on_curve(fitted), fitted.mode.frequency().to_string()));
    [Layer::points(modes.iter().map(on_curve)).ink().label("natural frequency"), Layer::labels(labels).ink()]
}

fn directions(modes: &[FittedMode], angles: &[Angle]) -> Figure {
    let spokes = modes.iter().zip(angles).enumerate().map(|(series, (fitted, angle))| {
        let reach = fitted.peak * MICRO;
        let (sin, cos) = angle.radians().sin_cos();
        let ends = [-reach, reach].map(|end| (end * cos, end * sin));
        Layer::line(ends).series(series).large().label(fitted.mode.frequency().to_string())
    });
    let panel = Panel::new(Axis::linear("Along the surface normal, 0° [µm/N]"), Axis::linear("Along 90° [µm/N]"));
    let caption = "The line along which each mode moves. It reaches as far as the mode's receptance at resonance.";
    Figure::new("directions", caption).panel(panel.layers(spokes).equal_scales())
}
