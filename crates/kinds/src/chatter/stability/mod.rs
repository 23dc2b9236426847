//! What `turning-lobes`, `milling-lobes` and `window` share: options, best speeds, and the limit that is passed on.

pub(super) mod best;
pub(super) mod files;
pub(super) mod speeds;
pub(super) mod typed_mode;
pub(super) mod uncertainty;
