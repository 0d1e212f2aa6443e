//! Arguments, messages, progress and exit codes.

mod args;
mod chain;
mod failure;
mod input;
mod new;
mod run;
mod summary;
mod terminal;
mod verify;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::prove;
use args::{Cli, Command};
use failure::{Exit, Result};

/// Enough for every recursive pass over the deepest program that the parser admits. Only what is used takes memory.
const STACK_BYTES: usize = 256 << 20;

/// Runs the `il2coq` command on the arguments of this process.
pub fn main() -> ExitCode {
    let cli = Cli::parse();
    let exit = match rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build() {
        Ok(threads) => threads.install(|| execute(cli)).unwrap_or_else(|failure| {
            terminal::show(&failure.diagnostics, &failure.sources);
            failure.exit
        }),
        Err(error) => {
            terminal::tell(&format!("error: cannot start a thread: {error}"));
            Exit::Environment
        }
    };
    ExitCode::from(exit as u8)
}

fn execute(cli: Cli) -> Result<Exit> {
    match cli.command {
        None => chain::write(&cli.chain, cli.output.as_deref()),
        Some(Command::Check { chain, output, options }) => chain::check(&chain, output.as_deref(), &options),
        Some(Command::Run(arguments)) => run::run(&arguments),
        Some(Command::Verify { folder, options }) => verify::verify(&folder, &options),
        Some(Command::New { folder }) => new::new(&folder),
        Some(Command::Rules) => terminal::print(&rules()).map(|()| Exit::Success),
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "il2coq", &mut script);
            terminal::print(&String::from_utf8_lossy(&script)).map(|()| Exit::Success)
        }
    }
}

fn rules() -> String {
    let entries = prove::RULES.each_ref().map(|rule| {
        format!("{}\n  from  {}\n  to    {}\n  if    {}\n", rule.name, rule.from, rule.to, rule.conditions)
    });
    entries.join("\n")
}
