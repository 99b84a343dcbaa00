//! How the time to read a polynomial grows with its length, and how soon too much is refused.

use divan::{AllocProfiler, Bencher};
use escalier::Problem;

#[global_allocator]
static ALLOCATOR: AllocProfiler = AllocProfiler::system();

fn main() {
    divan::main();
}

/// Dividing 0 is no work, so all the time goes into reading the divisor.
fn reading(text: &str) -> Problem {
    Problem::new([("task", "divide"), ("poly", "0"), ("gens", text)]).expect("known settings")
}

/// Distinct terms in three variables, in no order.
fn sum(terms: usize, write: fn(usize, [usize; 3]) -> String) -> String {
    let term = |n: usize| write(n % 997 + 2, [1, 47, 47 * 47].map(|unit| n * 7919 % 103_823 / unit % 47));
    (0..terms).map(term).collect::<Vec<_>>().join(" + ")
}

#[divan::bench(args = [10_000, 100_000], sample_count = 10)]
fn plain(bencher: Bencher, terms: usize) {
    let problem = reading(&sum(terms, |c, [i, j, k]| format!("{c}*x^{i}*y^{j}*z^{k}")));
    bencher.bench(|| problem.solve().expect("within the limits"));
}

#[divan::bench(args = [10_000, 100_000], sample_count = 10)]
fn latex(bencher: Bencher, terms: usize) {
    let problem =
        reading(&sum(terms, |c, [i, j, k]| format!("\\frac{{{c}}}{{7}}x^{{{i}}}y^{{{j}}}z^{{{k}}}")));
    bencher.bench(|| problem.solve().expect("within the limits"));
}

#[divan::bench(args = ["power", "product", "many variables", "fractions", "bytes", "symbols", "brackets"], sample_count = 3)]
fn refusal(bencher: Bencher, excess: &str) {
    let numbered =
        |count: usize, write: fn(usize) -> String| (1..=count).map(write).collect::<Vec<_>>().join("+");
    let problem = reading(&match excess {
        "power" => "(x + y + 1)^1000000".into(),
        "product" => "(x + y + z + 1)^25 (x + y + z + 2)^25 (x + 1)^99".into(),
        "many variables" => format!("({})^9", numbered(128, |n| format!("x{n}"))),
        "fractions" => numbered(200_000, |n| format!("1/{n}")),
        "bytes" => "x + ".repeat(2_000_000),
        "symbols" => "(x+y)".repeat(790_000),
        _ => "(".repeat(1_000_000),
    });
    bencher.bench(|| problem.solve().expect_err("past a limit"));
}
