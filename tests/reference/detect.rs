//! Real milling records. They carry no labels, so no verdict is asserted.

use crate::reference_data;
use crate::support::Lab;

/// NumPy's transform of each whole record under a Hann window peaks at 200.00 Hz and 199.98 Hz: the fourth and the
/// second spindle harmonic. The tolerance is half a line of that transform. The speeds are given 2% wrong.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn the_speed_is_recovered_from_real_records() {
    for (file, options, rpm, tolerance) in [
        ("chatter/hurco/SKF_F18IN_T25_D0p125IN_3000RPM_5A_EBI_ON_TABLE.csv", "--speed 3060 --teeth 4", 3000.0, 0.7),
        ("forces/dynoware_slot/6-n6000f600ap3ae25.csv", "--speed 5880 --teeth 2", 5999.4, 15.0),
    ] {
        let found = Lab::new().analyse(&format!("detect \"{}\" {options}", reference_data().join(file).display()));
        found.assert("speed", rpm, tolerance);
        found.assert("tooth_passing_frequency", 200.0, 0.5);
    }
}
