//! The functions that people type, none of which a polynomial has.

use super::report::quoted;

#[rustfmt::skip]
pub const FUNCTIONS: [&str; 24] = [
    "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "sqrt", "cbrt", "floor", "ceil", "root", "diff", "sin", "cos", "tan",
    "cot", "sec", "csc", "exp", "log", "abs", "max", "min", "ln",
];

pub fn is_function(name: &str) -> bool {
    FUNCTIONS.contains(&name)
}

pub fn function_message(name: &str) -> String {
    let mend = match name {
        "sqrt" => "Give the root a variable of its own: for sqrt(2), use s and add the generator s^2 - 2.",
        "sin" | "cos" => {
            "Use variables s and c for the sine and cosine, and add the generator s^2 + c^2 - 1."
        }
        _ => "Use only numbers, variables, sums, products and whole powers.",
    };
    format!("{} is a function, and polynomials have none. {mend}", quoted(name))
}
