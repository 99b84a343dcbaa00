//! The smaller worker that a first visit loads. It steps through the textbook's algorithms, and draws.

fn main() {
    escalier::run_starter();
}
