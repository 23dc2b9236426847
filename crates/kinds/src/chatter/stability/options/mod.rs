//! The options that both kinds of lobes have.

mod files;
mod speeds;
mod typed_mode;
mod uncertainty;

pub(crate) use files::FileFlags;
pub(crate) use speeds::{SpeedFlags, Speeds, spindle_speed};
pub(crate) use typed_mode::TypedMode;
pub(crate) use uncertainty::uncertainty;
