//! What the caller asks of an axis.

#[derive(Debug, Clone, PartialEq)]
pub(super) enum AxisKind {
    Linear,
    Log,
    Categories(Vec<String>),
}

/// One axis of a panel. Its range follows the data unless it is set.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Axis {
    pub(super) title: String,
    pub(super) kind: AxisKind,
    pub(super) range: Option<(f64, f64)>,
    pub(super) included: Vec<f64>,
    pub(super) ticks: Option<Vec<(f64, String)>>,
    pub(super) integers: bool,
}

impl Axis {
    fn of_kind(title: impl Into<String>, kind: AxisKind) -> Self {
        Self { title: title.into(), kind, range: None, included: Vec::new(), ticks: None, integers: false }
    }

    /// An evenly divided axis.
    pub fn linear(title: impl Into<String>) -> Self {
        Self::of_kind(title, AxisKind::Linear)
    }

    /// A logarithmic axis. Points that are not positive are skipped; bars and bands that reach
    /// down to zero run to the frame.
    pub fn log(title: impl Into<String>) -> Self {
        Self::of_kind(title, AxisKind::Log)
    }

    /// Named positions 0, 1, 2 and so on. On a y axis the first name is on top.
    pub fn categories(title: impl Into<String>, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self::of_kind(title, AxisKind::Categories(names.into_iter().map(Into::into).collect()))
    }

    /// Fixes both ends; data beyond them is clipped. An end that is not finite follows the data.
    pub fn range(mut self, low: f64, high: f64) -> Self {
        self.range = Some(if low > high { (high, low) } else { (low, high) });
        self
    }

    /// Extends the range to a value. If the data lies to one side of it, the axis ends exactly there.
    pub fn including(mut self, value: f64) -> Self {
        self.included.push(value);
        self
    }

    /// Replaces the ticks by `(position, label)` pairs. Labels that would collide are left out.
    pub fn ticks(mut self, ticks: impl IntoIterator<Item = (f64, impl Into<String>)>) -> Self {
        self.ticks = Some(ticks.into_iter().map(|(position, label)| (position, label.into())).collect());
        self
    }

    /// Puts ticks at whole numbers only.
    pub fn integers(mut self) -> Self {
        self.integers = true;
        self
    }
}
