//! The page.

fn main() {
    escalier::run_app();
}
