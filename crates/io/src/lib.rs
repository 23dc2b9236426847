//! Lab files in, typed tables out.
