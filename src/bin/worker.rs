//! The worker, in which the page has all its computing done.

fn main() {
    escalier::run_worker();
}
