//! Reading files, through the public interface.
mod dialects;
mod instruments;
mod large;
mod layouts;
mod memory;
mod signals;
mod workbook_faults;
mod workbooks;
