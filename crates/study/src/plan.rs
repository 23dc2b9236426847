//! Run sheets: a planned experiment as a file that the analyses read back.

mod factor;

use std::io::Write;
use std::path::Path;

use cavaco_analysis::{Error, Result, words};
use cavaco_regression::plan::{Design, Plan, PlanOptions};
use cavaco_report::{Cell, Table};
use clap::Args;

use factor::Factor;

/// The flags that describe a planned experiment.
#[derive(Debug, Clone, Args)]
pub struct PlanFlags {
    /// factorial (two levels), ccd (central composite), bbd (Box–Behnken), full (any levels), taguchi (the smallest
    /// array that fits), or L4, L8, L9, L12, L16, L18, L25, L27, L32
    #[arg(value_name = "DESIGN")]
    design: String,
    /// A factor's range or levels, as in vf=25..78mm/min, ap=1,2,4mm or tool=A,B,C; repeat it for each
    #[arg(long = "factor", value_name = "NAME=LEVELS", required = true)]
    factors: Vec<String>,
    /// The empty columns to measure into, as in "Ra [µm]"
    #[arg(long = "response", value_name = "HEADING", value_delimiter = ',', default_value = "y")]
    responses: Vec<String>,
    /// Readings of each response in a run; 3 gives the columns Ra1, Ra2 and Ra3
    #[arg(long, value_name = "N", default_value = "1", value_parser = clap::value_parser!(u8).range(1..=50))]
    readings: u8,
    /// Runs in a fraction of a factorial, or in the cube of a ccd [default: the whole factorial; the smallest cube]
    #[arg(long, value_name = "N")]
    runs: Option<usize>,
    /// Even levels to divide each range into, for full and for arrays [default: 3, or what the array has]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(2..))]
    levels: Option<u8>,
    /// Coded distance of a ccd's axial points; 1 keeps them within the ranges [default: rotatable]
    #[arg(long, value_name = "NUMBER")]
    alpha: Option<f64>,
    /// Centre points in each block [default: 3 for ccd and bbd, else 0]
    #[arg(long, value_name = "N", alias = "center-points")]
    centre_points: Option<usize>,
    /// How many times to run the design
    #[arg(long, value_name = "N", default_value = "1")]
    replicates: usize,
    /// Blocks in all, each of whole replicates or of an equal part of one
    #[arg(long, value_name = "N", default_value = "1")]
    blocks: usize,
    /// Fixes the random order of the runs
    #[arg(long, value_name = "N", default_value = "1")]
    seed: u64,
}

/// The runs of an experiment in random order, with empty columns for the results.
#[derive(Debug, Clone)]
pub struct RunSheet {
    csv: String,
    summary: String,
    kind: &'static str,
    options: Vec<String>,
}

impl PlanFlags {
    /// The design, and the kind that analyses it. Gives each factor the levels that the design needs.
    fn design(&self, given: &mut [Factor]) -> Result<(Design, &'static str)> {
        let (name, factors, runs) = (self.design.to_lowercase(), given.len(), self.runs);
        let array = name.strip_prefix('l').and_then(|size| size.parse::<usize>().ok());
        let (design, kind) = match name.as_str() {
            "factorial" => (Design::TwoLevel { factors, runs }, "factorial"),
            "ccd" | "central-composite" => (Design::CentralComposite { factors, runs, alpha: self.alpha }, "surface"),
            "bbd" | "box-behnken" => (Design::BoxBehnken { factors }, "surface"),
            _ if name == "full" || name == "taguchi" || array.is_some() => {
                let usual = match array {
                    Some(4 | 8 | 12 | 16 | 32) => 2,
                    Some(25) => 5,
                    _ => 3,
                };
                let levels = given.iter_mut().map(|it| it.divide(self.levels.map_or(usual, usize::from))).collect();
                (
                    if name == "full" { Design::Full { levels } } else { Design::Array { levels, runs: array } },
                    "taguchi",
                )
            }
            _ => {
                let remedy = "use factorial, ccd, bbd, full, taguchi or an array such as L9";
                return Err(Error::new(format!("unknown design `{}`", self.design), remedy));
            }
        };
        let is_composite = matches!(design, Design::CentralComposite { .. });
        let misplaced = [
            ("--runs", runs.is_some() && !is_composite && kind != "factorial"),
            ("--alpha", self.alpha.is_some() && !is_composite),
            ("--levels", self.levels.is_some() && kind != "taguchi"),
        ];
        if let Some((flag, _)) = misplaced.iter().find(|(_, is_misplaced)| *is_misplaced) {
            return Err(Error::new(format!("{flag} does not apply to the design `{}`", self.design), "leave it out"));
        }
        Ok((design, kind))
    }

    /// Each column's name and unit.
    fn columns(&self, factors: &[Factor]) -> Result<Vec<(String, String)>> {
        let own = ["run", "standard_order", "block"].into_iter().take(2 + usize::from(self.blocks > 1));
        let mut columns: Vec<(String, String)> = own.map(|name| (name.to_owned(), String::new())).collect();
        columns.extend(factors.iter().map(|factor| (factor.name.clone(), factor.unit.clone())));
        let mut names: Vec<String> = columns.iter().map(|(name, _)| name.clone()).collect();
        for (name, unit) in self.responses.iter().map(|heading| factor::name_and_unit(heading)) {
            names.push(name.to_owned());
            if self.readings == 1 || name.is_empty() {
                columns.push((name.to_owned(), unit.to_owned()));
                continue;
            }
            for numbered in (1..=self.readings).map(|reading| format!("{name}{reading}")) {
                names.push(numbered.clone());
                columns.push((numbered, unit.to_owned()));
            }
        }
        match names.iter().enumerate().find(|(place, name)| name.is_empty() || names[..*place].contains(name)) {
            Some((_, name)) => Err(Error::new(
                format!("the column name `{name}` is empty or taken"),
                "give each factor and response its own name",
            )),
            None => Ok(columns),
        }
    }
}

impl RunSheet {
    /// The same flags always give the same sheet.
    pub fn new(flags: &PlanFlags) -> Result<Self> {
        let mut factors = Error::collect(flags.factors.iter().map(|text| Factor::parse(text)))?;
        let (design, kind) = flags.design(&mut factors)?;
        let columns = flags.columns(&factors)?;
        let mut options = PlanOptions::default();
        (options.centre_points, options.seed) = (flags.centre_points, flags.seed);
        (options.replicates, options.blocks) = (flags.replicates, flags.blocks);
        let plan = Plan::new(&design, &options)?;

        let mut table = Table::new("plan", "Run sheet", columns.iter().map(|(name, unit)| words::heading(name, unit)));
        for (place, run) in plan.runs().iter().enumerate() {
            let mut cells: Vec<Cell> = vec![(place + 1).into(), run.standard_order.into()];
            cells.extend((flags.blocks > 1).then(|| run.block.into()));
            for (factor, &setting) in factors.iter().zip(&run.settings) {
                cells.push(if kind == "taguchi" {
                    factor.level(setting as usize)
                } else {
                    factor.at_coded(setting)?
                });
            }
            cells.resize(columns.len(), None::<f64>.into());
            table.push(cells);
        }

        let response = flags.responses.first().map_or("", |heading| factor::name_and_unit(heading).0);
        let names = factors.iter().map(|factor| factor.name.as_str()).collect::<Vec<_>>().join(",");
        let mut options = vec!["--response", response, "--factors", &names];
        options.extend((flags.blocks > 1).then_some(["--block", "block"]).into_iter().flatten());
        options.extend((kind == "taguchi").then_some(["--goal", "smaller"]).into_iter().flatten());
        Ok(Self {
            csv: String::from_utf8_lossy(&table.to_csv()).into_owned(),
            summary: summary(&plan, flags),
            kind,
            options: options.into_iter().map(String::from).collect(),
        })
    }

    /// The sheet.
    pub fn to_csv(&self) -> &str {
        &self.csv
    }

    /// What was planned, in a line.
    pub fn summary(&self) -> &str {
        &self.summary
    }

    /// The command that analyses the filled sheet, and the words that follow the file's name.
    pub fn analysis(&self) -> (&str, &[String]) {
        (self.kind, &self.options)
    }

    /// Writes a new file, and never over an old one: that may hold measurements.
    pub fn write(&self, path: &Path) -> Result<()> {
        std::fs::File::create_new(path).and_then(|mut file| file.write_all(self.csv.as_bytes())).map_err(|error| {
            match error.kind() {
                std::io::ErrorKind::AlreadyExists => {
                    Error::new("it exists already, and may hold results", "choose another name")
                }
                _ => Error::new(format!("it cannot be written: {error}"), "check the folder and its permissions"),
            }
            .within(&path.display().to_string())
        })
    }
}

fn summary(plan: &Plan, flags: &PlanFlags) -> String {
    let within = if flags.blocks > 1 { format!(" within {} blocks", flags.blocks) } else { String::new() };
    let mut parts = vec![format!("{} runs in random order{within} (seed {})", plan.runs().len(), flags.seed)];
    parts.extend(plan.resolution().map(|resolution| format!("the fraction has resolution {resolution}")));
    parts.extend(
        plan.confounded_order().map(|order| format!("the blocks hide interactions of {order} or more factors")),
    );
    parts.join("; ")
}
