//! Loading a long dynamometer record.

use std::io::{BufWriter, Write};
use std::path::Path;

use super::{Bench, Peer};
use crate::workspace::Result;

const POLARS: Peer = Peer { name: "Python's polars", script: "load.py", packages: "polars" };

pub(super) fn run(bench: &Bench) -> Result<()> {
    let size = write_record(&bench.scratch.join("long.csv"), 10_000_000)?;
    write_record(&bench.scratch.join("short.csv"), 1_000_000)?;
    let name = format!("load 10 million rows ({:.0} MB)", size / 1e6);
    let ours = bench.compare(&name, bench.cavaco("inspect long.csv"), &POLARS, &["long.csv"], 1.0 / 1.5)?;
    bench.limit("its memory", ours.megabytes * 1e6 / size, 3.0, "times the file");
    bench.scaling("its growth", bench.cavaco("inspect long.csv"), bench.cavaco("inspect short.csv"))?;
    Ok(["long.csv", "short.csv"].iter().try_for_each(|name| std::fs::remove_file(bench.scratch.join(name)))?)
}

/// Synthetic forces at 10 kHz; gives the file's size.
fn write_record(path: &Path, rows: u64) -> Result<f64> {
    let mut file = BufWriter::new(std::fs::File::create(path)?);
    writeln!(file, "Time,Fx,Fy,Fz\ns,N,N,N")?;
    for row in 0..rows {
        let force = |step: u64, offset: i64| (row * step % 799_999) as i64 - offset;
        let [x, y, z] = [force(7919, 400_000), force(104_729, 700_000), force(1_299_709, 0)];
        write!(file, "{}.{:04}", row / 10_000, row % 10_000)?;
        [x, y, z].iter().try_for_each(|milli| write!(file, ",{}.{:03}", milli / 1000, milli.abs() % 1000))?;
        writeln!(file)?;
    }
    Ok(file.into_inner()?.metadata()?.len() as f64)
}
