//! The product through its command line.

#[path = "../support/mod.rs"]
mod support;

mod factorial;
mod predict;
mod regress;
mod studies;

const ROUGHNESS: &str = "data/kanenobu-rossi-2004/roughness-factorial.csv";
