//! Figures, checked through the SVG and PNG that a caller gets.

mod axes;
mod fields;
mod images;
mod marks;
mod picture;
mod robustness;
mod text;
