fn main() -> std::process::ExitCode {
    evaldiff::command_line()
}
