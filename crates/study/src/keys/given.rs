//! The keys of one analysis, with their values.

use serde::Deserialize;
use toml::{Table, Value};

/// The keys of an analysis as a study file has them, less `id` and `kind`. They are checked when they are used.
///
/// They can also be deserialised, from a JSON object for one.
///
/// ```
/// let keys = cavaco_study::Keys::new()
///     .with("data", "trials.csv")
///     .with("factors", ["vf", "N"])
///     .with("confidence", 0.9)
///     .with("validate", true);
/// ```
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(transparent)]
pub struct Keys {
    pub(super) table: Table,
}

impl Keys {
    /// No key yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets a key, in place of any value that it had.
    pub fn with(mut self, key: &str, value: impl Into<KeyValue>) -> Self {
        let KeyValue(value) = value.into();
        self.table.insert(key.to_owned(), value);
        self
    }

    pub(crate) fn of_table(table: Table) -> Self {
        Self { table }
    }
}

/// The value of a key: a text, a number, a switch or a list, each made by `From`.
#[derive(Debug, Clone, PartialEq)]
pub struct KeyValue(Value);

macro_rules! plain_values {
    ($($plain:ty),*) => {$(
        impl From<$plain> for KeyValue {
            fn from(value: $plain) -> Self {
                Self(value.into())
            }
        }
    )*};
}

plain_values!(&str, String, f64, i32, i64, u32, bool);

impl<T: Into<KeyValue>> From<Vec<T>> for KeyValue {
    fn from(items: Vec<T>) -> Self {
        Self(Value::Array(items.into_iter().map(Into::into).map(|KeyValue(value)| value).collect()))
    }
}

impl<T: Into<KeyValue>, const N: usize> From<[T; N]> for KeyValue {
    fn from(items: [T; N]) -> Self {
        Vec::from(items).into()
    }
}
