//! What a report says of its study.

#[derive(Debug, Clone, Default)]
pub(crate) struct About {
    /// What the report's folder is called.
    pub(crate) name: String,
    pub(crate) title: String,
    pub(crate) source: Option<String>,
    pub(crate) description: Option<String>,
    /// Whether it is a study file, rather than one analysis on its own.
    pub(crate) is_study: bool,
    /// Whether its options were typed as flags, rather than written as keys.
    pub(crate) is_command: bool,
}
