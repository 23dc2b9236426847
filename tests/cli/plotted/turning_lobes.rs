//! The figures of `turning-lobes`, from the modes that the tap tests of machine A give.

use std::f64::consts::{PI, TAU};

use super::close::{assert_close, assert_curve, assert_ends, assert_point, assert_points, assert_within};
use super::close::{highest_point, lowest_point};
use super::cutting_tests::{tests_of, width};
use super::dynamics::{Complex, Mode, Onset, onset, regeneration};
use super::plot::{Report, bundled, only};
use super::sheet::Row;

/// In N/mm².
const KS: f64 = 2000.0;
const FORCE_ANGLE: f64 = 70.0;
/// In N/m.
const PROCESS_DAMPING: f64 = 6e5;
/// In m.
const DIAMETER: f64 = 0.122;

fn fitted_modes() -> [Mode; 2] {
    [1, 2].map(|number| {
        let value = |name: &str| Report::bundled("artioli-1975").value(&format!("modes.mode.{number}.{name}"));
        let stiffness = value("stiffness") / 1e6;
        Mode { hz: value("frequency"), damping: value("damping"), stiffness, direction: value("direction") }
    })
}

/// Movement along the normal, in µm/N, for a force at an angle: each mode counts by cos θ·cos(β − θ).
fn oriented(modes: [Mode; 2], force_angle: f64, hz: f64) -> Complex {
    let share = |mode: Mode| mode.direction.to_radians().cos() * (force_angle - mode.direction).to_radians().cos();
    let [first, second] = modes.map(|mode| mode.receptance(hz).scaled(share(mode)));
    first.plus(second)
}

/// −1/(2·Ks·G_min) in mm, by a scan in steps of 0.02 Hz.
fn absolute_limit(modes: [Mode; 2]) -> f64 {
    let real_parts = (5000..10_000).map(|step| oriented(modes, FORCE_ANGLE, 0.02 * f64::from(step)).real);
    -1e3 / (2.0 * KS * real_parts.fold(0.0, f64::min))
}

/// Process damping adds a force of C·b/v times the velocity along the normal (Tyler and Schmitz).
fn limit_at(modes: [Mode; 2], rpm: f64) -> Onset {
    let cutting_speed = PI * DIAMETER * rpm / 60.0;
    onset([110.0, 200.0], |hz| {
        // Both are in N/mm², so that the gain is for a width of 1 mm.
        let cutting = regeneration(hz, 60.0 / rpm).scaled(KS);
        let rubbing = Complex { real: 0.0, imaginary: 1e-6 * PROCESS_DAMPING * TAU * hz / cutting_speed };
        cutting.times(oriented(modes, FORCE_ANGLE, hz)).plus(rubbing.times(oriented(modes, 0.0, hz))).scaled(1e-3)
    })
}

#[test]
fn the_lobes_solve_the_characteristic_equation_with_process_damping() {
    let [limits, frequencies] = bundled("artioli-1975/lobes.lobes");
    assert_eq!(limits.axes(), ["spindle speed [rpm]", "width of cut [mm]"]);
    assert_eq!(frequencies.axes(), ["spindle speed [rpm]", "chatter frequency [Hz]"]);
    let modes = fitted_modes();
    let line = limits.line("limit");
    let predicted = &frequencies.point_sets("")[0];
    assert_ends(&line, 90.0, 300.0);
    for (&(rpm, width), &frequency) in line.iter().zip(predicted).step_by(10) {
        let expected = limit_at(modes, rpm);
        assert_close(width, expected.width);
        assert_point(frequency, (rpm, expected.hz));
    }

    let floor = only(limits.horizontal_rules("absolute limit"));
    assert_within(floor, absolute_limit(modes), 1e-4);
    // The generator's own modes give 1.705946 mm.
    assert_within(floor, 1.705946, 0.01);
    let (best_speed, best_width) = limits.point("best speeds");
    let (_, highest) = highest_point(&line);
    assert_within(best_width, limit_at(modes, best_speed).width, 1e-4);
    assert!(best_width >= highest);

    // The taps fix damping and stiffness to a few parts in a hundred, and the limit is proportional to both.
    let band = limits.band("95% band");
    assert_eq!(band.len(), line.len());
    for (extent, (rpm, width)) in band.into_iter().zip(line) {
        assert_eq!(extent.at, rpm);
        assert!(extent.low < width && width < extent.high, "{extent:?}");
        assert!((0.005..0.1).contains(&((extent.high - extent.low) / width)), "{extent:?}");
    }
}

/// The tachometer gives 7 V for 1,000 rpm.
#[test]
fn the_cutting_tests_stand_on_the_chart_at_their_measured_speeds() {
    let [limits, frequencies] = bundled("artioli-1975/lobes.lobes");
    let mut tests = tests_of("A");
    tests.retain(|test| test.text("workpiece") == "1" && test.number("position") >= 4.0);
    let rpm = |test: &Row| test.number("tachometer") * 1000.0 / 7.0;
    assert_points(&limits.points("test: limit"), tests.iter().map(|test| (rpm(test), width(test))));
    assert_points(&frequencies.point_sets("")[1], tests.iter().map(|test| (rpm(test), test.number("frequency"))));
}

#[test]
fn the_oriented_receptance_is_marked_where_its_real_part_is_least() {
    let [panel] = bundled("artioli-1975/lobes.receptance");
    assert_eq!(panel.axes(), ["frequency [Hz]", "oriented receptance [µm/N]"]);
    let modes = fitted_modes();
    assert_curve(&panel.line("real part, G"), |hz| oriented(modes, FORCE_ANGLE, hz).real);
    assert_curve(&panel.line("imaginary part, H"), |hz| oriented(modes, FORCE_ANGLE, hz).imaginary);
    let (hz, least) = panel.point("sets the absolute limit");
    assert_within(-1e3 / (2.0 * KS * least), absolute_limit(modes), 1e-4);
    // With the generator's own modes, chatter starts at 124.741 Hz.
    assert_within(hz, 124.741, 0.1);
}

/// Turning the tool one way is turning the modes the other.
#[test]
fn the_orientation_plot_gives_the_absolute_limit_as_the_tool_turns() {
    let [panel] = bundled("artioli-1975/lobes.orientation");
    assert!(panel.data.is_polar);
    assert_eq!(panel.axes(), ["turn of the tool [deg]", "absolute limit [mm]"]);
    let modes = fitted_modes();
    let limit = |turn: f64| absolute_limit(modes.map(|mode| Mode { direction: mode.direction - turn, ..mode }));
    let line = panel.line("");
    assert_ends(&line, -90.0, 270.0);
    let marks = ["worst", "best", "as set"].map(|label| panel.point(label));
    for &(turn, width) in line.iter().step_by(7).chain(&marks) {
        assert_within(width, limit(turn), 1e-4 * width);
    }
    let [(_, worst), (_, best), (as_set, _)] = marks;
    let (_, lowest) = lowest_point(&line);
    let (_, highest) = highest_point(&line);
    assert!(worst <= lowest && highest <= best && as_set == 0.0);
}
