//! Plotted.
