fn main() -> std::process::ExitCode {
    il2coq::main()
}
