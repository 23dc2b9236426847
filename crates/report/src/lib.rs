//! Documents of sections, tables and figures, as HTML, SVG and PNG.
