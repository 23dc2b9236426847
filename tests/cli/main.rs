//! The product through its command line.

#[path = "../support/mod.rs"]
mod support;

mod factorial;
mod locales;
mod new;
mod predict;
mod regress;
mod studies;
mod workbooks;

const ROUGHNESS: &str = "data/kanenobu-rossi-2004/roughness-factorial.csv";
