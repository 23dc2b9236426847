//! Which measured force lies along each of the model's axes.

use std::str::FromStr;

use cavaco_analysis::flags::assignment;
use cavaco_forces::identify::AxisMap;
use cavaco_io::find_name;

const AXES: [&str; 3] = ["x", "y", "z"];
pub(crate) const FORCES: [&str; 3] = ["Fx", "Fy", "Fz"];

/// The channels along the model's x, y and z.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Axes {
    pub(crate) channels: [Channel; 3],
}

/// One of a dynamometer's forces.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Channel {
    pub(crate) column: String,
    is_reversed: bool,
}

impl Channel {
    /// From `Fy` or `-Fy`.
    fn new(text: &str) -> Self {
        let column = text.trim_start_matches(['-', '+']).trim();
        Self { column: column.to_owned(), is_reversed: text.starts_with('-') }
    }

    /// A recorded force, with the sign that it has in the model.
    pub(crate) fn signed(&self, force: f64) -> f64 {
        if self.is_reversed { -force } else { force }
    }
}

impl Default for Axes {
    fn default() -> Self {
        Self { channels: FORCES.map(Channel::new) }
    }
}

impl FromStr for Axes {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut axes = Self::default();
        let mut named = Vec::new();
        for part in text.split(',') {
            let (axis, channel) = assignment(&part.replace('−', "-"))?;
            let axis = find_name(&axis, &AXES).filter(|axis| !named.contains(axis));
            let axis = axis.ok_or("name each of x, y and z at most once, as in x=Fy,y=Fx,z=-Fz")?;
            named.push(axis);
            axes.channels[axis] = Channel::new(&channel);
        }
        Ok(axes)
    }
}

impl Axes {
    /// The axes that apply `map` on top of these.
    pub(crate) fn followed_by(&self, map: AxisMap) -> Self {
        let channels = map.sources().map(|(source, reverses)| {
            let channel = &self.channels[source];
            // Two reversals cancel.
            Channel { column: channel.column.clone(), is_reversed: channel.is_reversed != reverses }
        });
        Self { channels }
    }

    /// As the option takes them: `x=Fy,y=Fx,z=-Fz`.
    pub(crate) fn as_typed(&self) -> String {
        let parts = AXES.iter().zip(&self.channels).map(|(axis, channel)| {
            let sign = if channel.is_reversed { "-" } else { "" };
            format!("{axis}={sign}{}", channel.column)
        });
        parts.collect::<Vec<_>>().join(",")
    }
}
