//! What `turning-lobes` and `milling-lobes` share.

pub(super) mod compute;
pub(super) mod options;
