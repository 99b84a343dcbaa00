//! The command line.

fn main() -> std::process::ExitCode {
    escalier::run_command()
}
