//! Swapping and reversing a dynamometer's axes.

/// For each of the model's x, y and z, which of three measured forces it is, and with what sign.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct AxisMap([(usize, bool); 3]);

impl AxisMap {
    /// The eight ways to lay x and y on the table.
    pub(super) fn about_z(reverse_z: bool) -> impl Iterator<Item = Self> {
        (0..8_usize).map(move |bits| Self([(bits & 1, bits & 2 != 0), (1 - (bits & 1), bits & 4 != 0), (2, reverse_z)]))
    }

    /// For x, y and z: the position of the measured force, from 0, and whether it is reversed.
    pub fn sources(self) -> [(usize, bool); 3] {
        self.0
    }

    /// Measured forces in the model's axes.
    pub fn apply(self, measured: [f64; 3]) -> [f64; 3] {
        self.0.map(|(source, is_reversed)| if is_reversed { -measured[source] } else { measured[source] })
    }
}
