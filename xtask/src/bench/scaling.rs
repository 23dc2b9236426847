//! How the cost grows with the number of studies and of rows.

use std::fmt::Write;
use std::fs;

use super::Bench;
use crate::workspace::Result;

const STUDY: &str = "format = 1\nsynthetic = true\n[[analysis]]\nkind = 'regress'\ndata = 'runs.csv'\nmodel = 'y ~ a'\nfigures = 'fit'\n";

pub(super) fn run(bench: &Bench) -> Result<()> {
    for study in 0..1000 {
        let folder = bench.scratch.join(format!("studies/{study}"));
        fs::create_dir_all(&folder)?;
        fs::write(folder.join("study.toml"), STUDY)?;
        fs::write(folder.join("runs.csv"), runs(12 + study % 10)?)?;
    }
    let studies = |count: u32| {
        let mut command = bench.cavaco("run --out studies/reports");
        command.args((0..count).map(|study| format!("studies/{study}")));
        command
    };
    bench.scaling("a thousand studies, with their reports", studies(1000), studies(100))?;
    fs::remove_dir_all(bench.scratch.join("studies"))?;

    let regression = |rows: u64| -> Result<_> {
        fs::write(bench.scratch.join(format!("rows-{rows}.csv")), runs(rows)?)?;
        Ok(bench.cavaco(&format!("regress rows-{rows}.csv --model y~a*b+c+c^2 --synthetic --out rows-{rows}")))
    };
    bench.scaling("regression on a million rows, with its report", regression(1_000_000)?, regression(100_000)?)?;
    let page = fs::metadata(bench.scratch.join("rows-1000000/report.html"))?.len();
    bench.limit("its page", page as f64 / 1e6, 5.0, "MB");
    Ok(())
}

/// Synthetic: a quadratic in three factors, with scatter.
fn runs(rows: u64) -> Result<String> {
    let mut text = "a,b,c,y\n".to_owned();
    for row in 1..=rows {
        let [a, b, c, scatter] = [2.0, 3.0, 5.0, 7.0].map(|prime: f64| (row as f64 * prime.sqrt()).fract());
        writeln!(text, "{a:.5},{b:.5},{c:.5},{:.5}", 3.0 + a + 2.0 * a * b - c * c + scatter)?;
    }
    Ok(text)
}
