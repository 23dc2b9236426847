//! The section of `forces`.

mod figures;
mod geometry;
mod loads;
mod material;
mod power;

use cavaco_analysis::Record;

use super::compute::Prediction;

pub(super) fn prediction(prediction: &Prediction, record: &mut Record) {
    material::coefficients(&prediction.material, record);
    loads::summary(prediction, record);
    power::torque_and_power(prediction, record);
    geometry::engagement(&prediction.cut, record);
    geometry::chips(&prediction.chips, record);
    loads::at_angles(prediction, record);
    record.figure(figures::forces(prediction));
    record.figure(figures::polar(prediction));
    record.figure(figures::chip_area(prediction));
    loads::revolution(prediction, record);
    record.method(
        "The mechanistic model of chapter 4 of Kanenobu and Rossi (2004), with edge forces added. x is the feed \
         direction, angles run from the y axis, and the forces act on the cutter. The integral along each flute \
         is in closed form, and peaks are located on it, not on a grid. The cutter is rigid and does not vibrate.",
    );
}
