//! Any text is read or refused, and what is read can be printed and read again.

#![no_main]

use escalier::Problem;

fn terms(vars: &str, field: &str, gens: &str) -> Option<(String, Vec<String>)> {
    let problem = Problem::new([("task", "sort"), ("vars", vars), ("field", field), ("gens", gens)]).ok()?;
    let answer = problem.solve().map_err(|error| error.to_string()).ok()?;
    let list = |key: &str| {
        answer.json()[key]
            .as_array()
            .into_iter()
            .flatten()
            .flat_map(|text| text.as_str())
            .map(String::from)
            .collect::<Vec<_>>()
    };
    Some((list("vars").join(","), list("terms")))
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    // Variables may stand before an @, a ? is a line break, and the length picks the field.
    let (vars, gens) = text.split_once('@').unwrap_or(("", text));
    let (gens, field) = (gens.replace('?', "\n"), ["Q", "Q", "7"][text.len() % 3]);
    if let Some((vars, read)) = terms(vars, field, &gens).filter(|(_, read)| (1..100).contains(&read.len())) {
        assert_eq!(terms(&vars, field, &read.join(", ")), Some((vars, read)));
    }
});
