//! The figures of `forces`, against a cutter sliced into thin discs.

use std::f64::consts::{PI, TAU};

use super::close::{assert_curve_within, assert_ends, assert_point, assert_values, assert_within, height_at};
use super::plot::{Report, bundled, only};
use super::statistics::integral;

pub(super) const AXES: [&str; 3] = ["Fx", "Fy", "Fz"];
const ANGLE: &str = "angle of the first tooth's tip [deg]";
const DISCS: u32 = 1000;

/// A cut that enters at 0°, with a helix of 30°. Lengths are in mm.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    pub(super) diameter: f64,
    pub(super) teeth: u32,
    pub(super) depth: f64,
    pub(super) feed: f64,
    /// In radians.
    pub(super) exit: f64,
    /// Tangential, radial and axial, in N/mm².
    pub(super) cutting: [f64; 3],
    /// Likewise, in N/mm.
    pub(super) edge: [f64; 3],
}

impl Cut {
    /// Fx, Fy and Fz on a millimetre of edge at an angle from the y axis.
    fn on_edge(&self, angle: f64) -> [f64; 3] {
        let (sine, cosine) = angle.sin_cos();
        let [tangential, radial, axial] = [0, 1, 2].map(|way| self.cutting[way] * self.feed * sine + self.edge[way]);
        [-tangential * cosine - radial * sine, tangential * sine - radial * cosine, axial]
    }

    /// The forces when the tip of the first tooth is at an angle in degrees.
    pub(super) fn force(&self, degrees: f64) -> [f64; 3] {
        let thickness = self.depth / f64::from(DISCS);
        let lag = 2.0 * thickness * (PI / 6.0).tan() / self.diameter;
        let mut sum = [0.0; 3];
        for tooth in 0..self.teeth {
            let tip = degrees.to_radians() + TAU * f64::from(tooth) / f64::from(self.teeth);
            for disc in 0..DISCS {
                let angle = (tip - lag * (f64::from(disc) + 0.5)).rem_euclid(TAU);
                if angle <= self.exit {
                    let [x, y, z] = self.on_edge(angle);
                    sum = [sum[0] + x, sum[1] + y, sum[2] + z];
                }
            }
        }
        sum.map(|force| force * thickness)
    }

    /// Over a revolution every disc of every tooth sweeps the same arc.
    pub(super) fn mean(&self) -> [f64; 3] {
        let edge_length = f64::from(self.teeth) * self.depth;
        [0, 1, 2].map(|axis| edge_length / TAU * integral(self.exit, |angle| self.on_edge(angle)[axis]))
    }

    /// The cut whose axial force is this one's chip area.
    fn of_unit_pressure(&self) -> Self {
        Self { cutting: [0.0, 0.0, 1.0], edge: [0.0; 3], ..*self }
    }

    /// In N: the force on one disc, which may be counted or not at either end of the arc.
    pub(super) fn resolution(&self) -> f64 {
        let [x, y, z] = self.on_edge(PI / 2.0);
        x.hypot(y).hypot(z) * self.depth / f64::from(DISCS)
    }
}

const QUARTER_TURN: Cut = Cut {
    diameter: 18.1,
    teeth: 4,
    depth: 5.08,
    feed: 0.05,
    exit: PI / 2.0,
    cutting: [750.0, 250.0, 100.0],
    edge: [25.0, 30.0, 5.0],
};

fn thesis_slot(teeth: u32) -> Cut {
    Cut { diameter: 16.0, teeth, depth: 6.0, feed: 0.055, exit: PI, ..QUARTER_TURN }
}

/// The synthetic slot, with the coefficients that its study identifies.
pub(super) fn synthetic_slot() -> Cut {
    let identified = |name: &str| Report::bundled("synthetic-forces").value(&format!("identified.{name}"));
    let cutting = ["ktc", "krc", "kac"].map(identified);
    let edge = ["kte", "kre", "kae"].map(identified);
    Cut { diameter: 12.0, teeth: 3, depth: 6.0, feed: 0.08, exit: PI, cutting, edge }
}

#[test]
fn the_forces_over_a_revolution_are_the_sum_over_the_discs() {
    let figures = [
        ("kanenobu-rossi-2004/type-one.forces", QUARTER_TURN),
        ("kanenobu-rossi-2004/two-teeth.forces", thesis_slot(2)),
        ("kanenobu-rossi-2004/four-teeth.forces", thesis_slot(4)),
        ("kanenobu-rossi-2004/six-teeth.forces", thesis_slot(6)),
        ("kanenobu-rossi-2004/eight-teeth.forces", thesis_slot(8)),
        ("synthetic-forces/slot.forces", synthetic_slot()),
    ];
    for (figure, cut) in figures {
        let [panel] = bundled(figure);
        assert_eq!(panel.axes(), [ANGLE, "force [N]"]);
        assert_values(&panel.horizontal_rules(""), &cut.mean());
        let lines = AXES.map(|axis| panel.line(axis));
        let resultant = panel.line("resultant");
        assert_ends(&resultant, 0.0, 360.0);
        for (step, (angle, size)) in resultant.into_iter().enumerate().step_by(7) {
            let [x, y, z] = cut.force(angle);
            assert_within(size, x.hypot(y).hypot(z), cut.resolution());
            for (line, expected) in lines.iter().zip([x, y, z]) {
                let (own_angle, force) = line[step];
                assert_eq!(own_angle, angle);
                assert_within(force, expected, cut.resolution());
            }
        }
    }
}

/// The values come from a separate integration, at 20° and 75°.
#[test]
fn the_curves_pass_through_the_worked_values() {
    let figures = [
        ("kanenobu-rossi-2004/six-teeth.forces", [[-512.27, 582.45, 151.08], [-471.98, 622.88, 150.37]]),
        ("kanenobu-rossi-2004/type-one.forces", [[-189.36, -128.85, 30.10], [-312.87, 186.65, 48.45]]),
    ];
    for (figure, worked) in figures {
        let [panel] = bundled(figure);
        for (angle, forces) in [20.0, 75.0].into_iter().zip(worked) {
            for (axis, force) in AXES.into_iter().zip(forces) {
                assert_within(height_at(&panel.line(axis), angle), force, 0.02);
            }
        }
    }
}

#[test]
fn the_polar_plot_is_the_direction_and_size_of_fx_and_fy() {
    let polar = |x: f64, y: f64| (y.atan2(x).to_degrees().rem_euclid(360.0), x.hypot(y));
    let assert_figure = |figure: &str, cut: Cut| {
        let [panel] = bundled(figure);
        assert!(panel.data.is_polar);
        assert_eq!(panel.axes(), ["direction from the feed [deg]", "force in the xy plane [N]"]);
        let [mean_x, mean_y, _] = cut.mean();
        assert_point(panel.point("mean"), polar(mean_x, mean_y));

        let [forces] = bundled(&figure.replace("polar", "forces"));
        let components = forces.line("Fx").into_iter().zip(forces.line("Fy"));
        let loop_points = panel.line("over a revolution");
        assert_eq!(loop_points.len(), components.len());
        for (point, ((_, x), (_, y))) in loop_points.into_iter().zip(components) {
            assert_point(point, polar(x, y));
        }
    };
    assert_figure("kanenobu-rossi-2004/type-one.polar", QUARTER_TURN);
    assert_figure("synthetic-forces/slot.polar", synthetic_slot());
}

#[test]
fn the_chip_area_is_the_chip_thickness_summed_over_the_depth() {
    let figures = [
        ("kanenobu-rossi-2004/type-one.chip-area", QUARTER_TURN.of_unit_pressure()),
        ("synthetic-forces/slot.chip-area", synthetic_slot().of_unit_pressure()),
    ];
    for (figure, cut) in figures {
        let [panel] = bundled(figure);
        let area = |[_, _, axial]: [f64; 3]| axial;
        assert_eq!(panel.axes(), [ANGLE, "chip area [mm²]"]);
        assert_ends(&panel.line("all teeth"), 0.0, 360.0);
        assert_curve_within(&panel.line("all teeth"), cut.resolution(), |angle| area(cut.force(angle)));
        assert_within(only(panel.horizontal_rules("mean")), area(cut.mean()), 1e-9);
    }
}
