fn main() -> std::process::ExitCode {
    pailfit::run_command_line()
}
