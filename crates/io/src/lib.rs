//! Lab files in, typed tables out.
//!
//! Reading never guesses silently: every decision is kept in a [`Reading`], a doubtful one raises
//! a [`Caution`], and what cannot be decided is a [`ReadError`] that names the option to settle it.
//!
//! ```
//! use cavaco_io::{Need, ReadOptions, Table};
//!
//! let file = "Trial 3\nrun;Ra1 [um];Ra2 [um]\n1;1,10;1,30\n2;2,00;2,50\n";
//! let table = Table::from_bytes("trial.csv", file.as_bytes(), &ReadOptions::default())?;
//! let extract = table.extract(&[Need::readings("ra")])?;
//! assert_eq!(extract.fields[0].heading(), "Ra [µm]");
//! assert_eq!(extract.fields[0].numbers()[1], 2.25);
//! # Ok::<(), cavaco_io::ReadError>(())
//! ```
//!
//! Files come from a [`Source`]: the [`Disk`], or [`Memory`], which also takes tables made by a [`TableBuilder`].
//!
//! The default feature `polars` reads large text tables on all cores, up to 4 GiB. Without it they are read cell by
//! cell, as small ones are, up to 256 MiB.

mod cells;
mod digest;
mod error;
mod grid;
mod heading;
mod instrument;
#[cfg(feature = "polars")]
mod large;
mod layout;
mod limits;
mod names;
mod number;
mod options;
mod read;
mod reading;
mod response;
mod response_type;
mod sampling;
mod signal;
mod source;
mod table;
mod text;
mod text_table;
mod workbook;

pub use cells::Life;
pub use error::ReadError;
pub use names::{find_name, suggest};
pub use options::{CellRange, DecimalMark, ReadOptions, Separator};
pub use read::{read_text, read_text_from};
pub use reading::{Caution, CautionKind, LeftOut, Reading};
pub use response::{FrequencyResponse, ResponseOptions};
pub use response_type::ResponseType;
pub use signal::{Channel, Signal, SignalOptions};
pub use source::{Content, Disk, Memory, Source};
pub use table::{ColumnKind, ColumnOverview, Condition, Extract, Field, Group, Need, Overview, Table, TableBuilder};
