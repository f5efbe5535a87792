//! The `dotglass` command.
fn main() {}
