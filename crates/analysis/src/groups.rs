//! Results for each of several groups of rows, some of which may have failed.

use crate::error::{Error, Result};

/// What a group of rows is called.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct GroupName {
    /// In the names of quantities, such as `F1P1`. Empty when there are no groups.
    pub key: String,
    /// In sentences and legends, such as `tool F1P1`.
    pub label: String,
}

/// A result for each group. At least one group has one, unless there is no group at all.
///
/// One group's failure does not stop the others: [`Record::each_group`](crate::Record::each_group) turns it
/// into a warning.
#[derive(Debug, Clone)]
pub struct Groups<T> {
    all: Vec<(GroupName, Result<T>)>,
}

impl<T> Groups<T> {
    /// The one result of an analysis without groups.
    pub fn single(value: T) -> Self {
        Self { all: vec![(GroupName::default(), Ok(value))] }
    }

    /// Fails, with every group's reason, only if all groups failed.
    pub fn new(results: impl IntoIterator<Item = (GroupName, Result<T>)>) -> Result<Self> {
        let all: Vec<_> = results.into_iter().collect();
        if all.iter().any(|(_, result)| result.is_ok()) {
            return Ok(Self { all });
        }
        let failures = all.into_iter().map(|(name, result)| result.map_err(|error| error.within(&name.label)));
        Error::collect(failures).map(|_| Self { all: Vec::new() })
    }

    /// A further step for each group that has come this far.
    pub fn and_then<U>(self, mut step: impl FnMut(T) -> Result<U>) -> Result<Groups<U>> {
        Groups::new(self.all.into_iter().map(|(name, result)| (name, result.and_then(&mut step))))
    }

    /// The groups that have a result.
    pub fn iter(&self) -> impl Iterator<Item = (&GroupName, &T)> + Clone {
        self.all.iter().filter_map(|(name, result)| Some((name, result.as_ref().ok()?)))
    }

    pub fn values(&self) -> impl Iterator<Item = &T> + Clone {
        self.iter().map(|(_, value)| value)
    }

    /// Every group, in order, whether it failed or not.
    pub(crate) fn all(&self) -> &[(GroupName, Result<T>)] {
        &self.all
    }
}

impl<T> From<Vec<(GroupName, T)>> for Groups<T> {
    fn from(values: Vec<(GroupName, T)>) -> Self {
        Self { all: values.into_iter().map(|(name, value)| (name, Ok(value))).collect() }
    }
}
