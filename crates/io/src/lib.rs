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

mod cells;
mod error;
mod grid;
mod heading;
mod instrument;
mod large;
mod layout;
mod names;
mod number;
mod options;
mod read;
mod reading;
mod response;
mod sampling;
mod signal;
mod table;
mod text;
mod workbook;

pub use error::ReadError;
pub use names::{find_name, suggest};
pub use options::{CellRange, DecimalMark, ReadOptions, Separator};
pub use read::read_text;
pub use reading::{Caution, CautionKind, LeftOut, Reading};
pub use response::{FrequencyResponse, ResponseOptions, ResponseType};
pub use signal::{Channel, Signal, SignalOptions};
pub use table::{ColumnKind, ColumnOverview, Condition, Extract, Field, Group, Life, Need, Overview, Table};
