//! The `escalier` command: arguments to a [`Problem`], and its answer to the terminal.

mod arguments;
mod progress;

use std::io::{Read, Write};
use std::process::ExitCode;

use clap::ArgMatches;

use crate::explain::document::{latex, text};
use crate::notation::{decode, limits};
use crate::task::{Problem, Setting};
use progress::ProgressLine;

const BAD_INPUT: u8 = 2;

pub fn main() -> ExitCode {
    let matches = arguments::parse();
    let Some((task, options)) = matches.subcommand() else { return ExitCode::from(BAD_INPUT) };
    let written =
        run(task, options).and_then(|answer| match std::io::stdout().write_all(answer.as_bytes()) {
            // A reader such as `head` may leave early.
            Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
                Err(format!("The answer could not be written: {error}."))
            }
            _ => Ok(()),
        });
    written.map_or_else(
        |message| {
            eprintln!("error: {message}");
            ExitCode::from(BAD_INPUT)
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run(task: &str, options: &ArgMatches) -> Result<String, String> {
    let mut problem = Problem::new([("task", task)]).map_err(|error| error.to_string())?;
    for setting in arguments::options_of(problem.task) {
        problem.set(setting, &arguments::values(options, setting.name()).concat());
    }
    let files = options.get_many::<String>("file").into_iter().flatten().map(|path| read_file(path));
    let texts: Vec<_> = files
        .chain(arguments::values(options, Setting::Gens.name()).into_iter().map(Ok))
        .collect::<Result<_, _>>()?;
    // The line break ends any comment, and the comma keeps a leading sign from joining two texts.
    problem.set(Setting::Gens, &texts.join("\n,"));

    let mut line = ProgressLine::new();
    let answer = problem.work_out(options.get_flag("steps"), &mut |progress| line.show(progress));
    drop(line);
    let answer = answer.map_err(|error| error.to_string())?;
    Ok(match options.get_one::<String>("format").map(String::as_str) {
        // A mesh with a line for each number would be three times as long.
        Some("json") if problem.task.takes(Setting::Window) => format!("{}\n", answer.json),
        Some("json") => format!("{:#}\n", answer.json),
        Some("latex") => latex::blocks(&answer.blocks),
        _ => text::blocks(&answer.blocks),
    })
}

fn read_file(path: &str) -> Result<String, String> {
    let source: std::io::Result<Box<dyn Read>> = match path {
        "-" => Ok(Box::new(std::io::stdin())),
        _ => std::fs::File::open(path).map(|file| Box::new(file) as _),
    };
    let mut bytes = Vec::new();
    let read = source.and_then(|source| source.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|error| format!("{path} could not be read: {error}."))?;
    let (text, note) = decode(&bytes).map_err(|message| format!("{path}: {message}"))?;
    if let Some(note) = note {
        eprintln!("note: {note}");
    }
    Ok(text)
}
