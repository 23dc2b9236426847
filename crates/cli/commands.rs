//! The commands that work on one file.

use cavaco_study::{Error, Inspection, Predictions, Study};
use clap::ArgMatches;

use crate::arguments::{Command, Inspect, Output, Predict};
use crate::{Status, studies, terminal};

pub(crate) fn dispatch(command: Command) -> Result<Status, Error> {
    match command {
        Command::Run(arguments) => studies::run(&arguments),
        Command::Check(arguments) => Ok(studies::check(&arguments)),
        Command::Inspect(arguments) => inspect(&arguments),
        Command::New(arguments) => crate::new::run(&arguments),
        Command::Plan(arguments) => crate::plan::run(&arguments),
        Command::Predict(arguments) => predict(&arguments),
        Command::Schema => Ok(show(&cavaco_study::schema())),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut crate::arguments::command(), "cavaco", &mut script);
            Ok(show(&String::from_utf8_lossy(&script)))
        }
    }
}

fn show(text: &str) -> Status {
    terminal::print(text);
    Status::Done
}

pub(crate) fn analyse(kind: &str, options: &ArgMatches, output: &Output) -> Result<Status, Error> {
    let results = Study::from_command(kind, options)?.run()?;
    if let Some(folder) = &output.out {
        results.write(folder)?;
    }
    terminal::print(&if output.json { results.to_json() } else { results.summary() });
    terminal::warn(&results.warnings());
    output.out.iter().for_each(|folder| terminal::wrote(&folder.join("report.html")));
    Ok(Status::Done)
}

fn inspect(Inspect { file, json, reading }: &Inspect) -> Result<Status, Error> {
    let inspection = Inspection::of(file, reading)?;
    terminal::print(&if *json { inspection.to_json() } else { inspection.to_text() });
    terminal::warn(&inspection.warnings());
    Ok(Status::Done)
}

fn predict(Predict { model, settings, data, confidence, json, reading }: &Predict) -> Result<Status, Error> {
    let predictions = match data {
        Some(data) => Predictions::over(model, data, reading, confidence)?,
        None => Predictions::at(model, settings, confidence)?,
    };
    terminal::print(&if *json { predictions.to_json() } else { predictions.to_text() });
    terminal::warn(predictions.warnings());
    Ok(Status::Done)
}
