//! Seeded random problems, whose answers Singular checks. `scripts/test` installs it and runs these.

use std::io::Write;
use std::process::{Command, Stdio};

use escalier::Problem;
use fastrand::Rng;
use serde_json::Value;

const PRELUDE: &str = r#"
LIB "primdec.lib"; LIB "elim.lib"; LIB "rootsmr.lib";
proc same(ideal a, ideal b) { return(size(reduce(a, std(b))) == 0 && size(reduce(b, std(a))) == 0); }
proc among(ideal p, list l) { for (int k = 1; k <= size(l); k++) { if (same(p, l[k][2])) { return(1); } } return(0); }
proc alike(poly a, poly b) { return(simplify(a, 1) == simplify(b, 1)); }
proc saturated(ideal a, ideal b) { ideal c = std(a); ideal d = std(quotient(c, b)); while (!same(c, d)) { c = d; d = std(quotient(c, b)); } return(c); }
"#;

/// A script in which each claim prints a line.
#[derive(Default)]
struct Script {
    text: String,
    claims: usize,
}

struct Case {
    random: Rng,
    field: &'static str,
    variables: &'static [&'static str],
}

impl Case {
    fn new(seed: u64) -> Case {
        let mut random = Rng::with_seed(seed);
        let variables = &["x", "y", "z"][..random.usize(2..=3)];
        Case { field: random.choice(["0", "0", "0", "2", "7", "32003"]).unwrap(), variables, random }
    }

    fn polynomial(&mut self, terms: usize, degree: usize) -> String {
        let mut term = || {
            let powers: String = (0..self.random.usize(..=degree))
                .map(|_| format!("*{}", self.random.choice(self.variables).unwrap()))
                .collect();
            format!("({}){powers}", self.random.choice([-3, -1, 1, 1, 2, 5]).unwrap())
        };
        format!("({})", (0..terms).map(|_| term()).collect::<Vec<_>>().join("+"))
    }

    /// Products, so that factors and components are common.
    fn ideal(&mut self, generators: usize) -> String {
        let product = |case: &mut Case| format!("{}*{}", case.polynomial(2, 2), case.polynomial(2, 1));
        (0..generators).map(|_| product(self)).collect::<Vec<_>>().join(", ")
    }

    fn ask(&self, task: &str, generators: &str, more: &[(&str, &str)]) -> (String, Result<Value, String>) {
        let variables = self.variables.join(",");
        let settings = [("task", task), ("gens", generators), ("vars", &variables), ("field", self.field)];
        let problem = Problem::new(settings.iter().chain(more).copied()).unwrap();
        (
            problem.to_link(),
            problem.solve().map(|answer| answer.json().clone()).map_err(|error| error.to_string()),
        )
    }
}

/// A JSON value as Singular reads it.
fn written(value: &Value) -> String {
    match value {
        Value::String(text) => format!("({text})"),
        Value::Array(list) => {
            format!("ideal(0{})", list.iter().map(|f| format!(", {}", written(f))).collect::<String>())
        }
        Value::Bool(is_so) => u8::from(*is_so).to_string(),
        other => other.to_string(),
    }
}

impl Script {
    fn begin(&mut self, case: &Case, order: &str, definitions: &str) {
        self.text += &format!(
            "ring r{} = {}, ({}), {order}; {definitions}\n",
            self.claims,
            case.field,
            case.variables.join(",")
        );
    }

    /// In the claim, `@key@` stands for that value of the answer.
    fn claim(&mut self, (link, answer): &(String, Result<Value, String>), claim: &str) {
        let answer = answer.as_ref().unwrap_or_else(|error| panic!("{link}: {error}"));
        let claim: String = claim
            .split('@')
            .enumerate()
            .map(|(i, part)| if i % 2 == 1 { written(&answer[part]) } else { part.into() })
            .collect();
        self.text += &format!("if ({claim}) {{ print(\"holds\"); }} else {{ print(\"{link}\"); }}\n");
        self.claims += 1;
    }

    fn check(self) {
        let mut singular = Command::new("Singular")
            .args(["-q", "--no-warn"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .expect("Singular is installed");
        let mut input = singular.stdin.take().unwrap();
        std::thread::spawn(move || input.write_all(format!("{PRELUDE}{}quit;", self.text).as_bytes()));
        let output = String::from_utf8(singular.wait_with_output().unwrap().stdout).unwrap();
        let (holding, others): (Vec<_>, Vec<_>) =
            output.lines().filter(|line| !line.starts_with("//")).partition(|line| *line == "holds");
        assert!(others.is_empty() && holding.len() == self.claims, "{}", others.join("\n"));
    }
}

#[test]
#[ignore = "needs Singular"]
fn singular_agrees_on_bases_membership_and_operations() {
    let mut script = Script::default();
    for mut case in (0..40).map(Case::new) {
        let (i, j, f, g) =
            (case.ideal(2), case.ideal(1) + ", x", case.polynomial(3, 2), case.polynomial(2, 2));
        let (order, theirs) =
            case.random.choice([("lex", "lp"), ("grlex", "Dp"), ("grevlex", "dp")]).unwrap();
        script.begin(&case, theirs, &format!("ideal i = {i}; ideal j = {j}; poly f = {f}; option(redSB);"));
        let ask =
            |task: &str| case.ask(task, &i, &[("order", order), ("with", &j), ("poly", &f), ("drop", "x")]);
        script.claim(
            &ask("basis"),
            "string(sort(simplify(@basis@, 2))[1]) == string(sort(simplify(std(i), 1))[1])",
        );
        for (task, wanted) in [
            ("sum", "i + j"),
            ("product", "i * j"),
            ("power", "i^2"),
            ("intersect", "intersect(i, j)"),
            ("quotient", "quotient(i, j)"),
            ("saturate", "saturated(i, j)"),
            ("eliminate", "eliminate(i, x)"),
        ] {
            script.claim(&ask(task), &format!("same(@basis@, {wanted})"));
        }
        script.claim(&ask("hilbert"), "@dimension@ == dim(std(i))");
        script.claim(&ask("member"), "@normal_form@ == reduce(f, std(i))");
        script.claim(&ask("in-radical"), "@member@ == (reduce(f, std(radical(i))) == 0)");
        script.claim(
            &ask("residue"),
            "@unit@ == (std(i + f)[1] == 1) && same(@annihilator@ + i, quotient(i, f))",
        );
        let member = format!("{f}*{} + {g}*{}", i.split(", ").next().unwrap(), i.split(", ").last().unwrap());
        script.claim(
            &case.ask("member", &i, &[("poly", &member)]),
            &format!("@cofactors@[2] * i[1] + @cofactors@[3] * i[2] == {member}"),
        );
        script.claim(
            &case.ask("gcd", &format!("{f}*{g}, {g}*{}", i.split(", ").next().unwrap()), &[]),
            &format!("alike(@gcd@, gcd(f * {g}, {g} * i[1]))"),
        );
        script.claim(
            &case.ask("resultant", &format!("x^3 + {f}, y*x^3 + {g}"), &[]),
            &format!("@resultant@ == resultant(x^3 + f, y*x^3 + {g}, x)"),
        );
    }
    script.check();
}

#[test]
#[ignore = "needs Singular"]
fn singular_finds_the_same_bases_in_every_order_and_field() {
    let mut script = Script::default();
    for seed in 0..400 {
        let field = ["0", "0", "0", "2", "3", "32003", "65537", "2147483647"][seed % 8];
        let (order, theirs) = [
            ("lex", "lp"),
            ("grlex", "Dp"),
            ("grevlex", "dp"),
            ("weight:3,0,2,1", "(a(3,0,2,1),lp)"),
            ("elim:2", "(dp(2),dp(2))"),
        ][seed % 5];
        let mut case = Case { random: Rng::with_seed(seed as u64), field, variables: &["w", "x", "y", "z"] };
        let (count, degree) = (case.random.usize(2..=5), if order.starts_with("gr") { 3 } else { 2 });
        let i = (0..count).map(|_| case.polynomial(7, degree)).collect::<Vec<_>>().join(", ");
        script.begin(&case, theirs, &format!("ideal i = {i}; option(redSB); option(redTail);"));
        script.claim(
            &case.ask("basis", &i, &[("order", order)]),
            "string(sort(simplify(@basis@, 2))[1]) == string(sort(simplify(std(i), 1))[1])",
        );
    }
    script.check();
}

#[test]
#[ignore = "needs Singular"]
fn singular_counts_the_same_solutions() {
    let (mut script, mut finite) = (Script::default(), 0);
    for mut case in (100..180).map(Case::new) {
        let i = case.ideal(case.variables.len());
        script.begin(&case, "dp", &format!("ideal i = std(ideal({i}));"));
        let asked = case.ask("solve", &i, &[]);
        script.claim(&asked, "@dimension@ == dim(i)");
        if let Some(answer) = asked.1.as_ref().ok().filter(|answer| answer["dimension"] == 0) {
            finite += 1;
            script.claim(&asked, "@count_with_multiplicity@ == vdim(i) && @count@ == vdim(std(radical(i)))");
            script.claim(
                &asked,
                &match answer["real"].as_array() {
                    Some(real) => format!("nrRootsDeterm(i) == {}", real.len()),
                    None if case.field.len() > 1 => "@all_points@".into(),
                    None => {
                        let equations: Vec<_> =
                            case.variables.iter().map(|x| format!("{x}^{} - {x}", case.field)).collect();
                        format!(
                            "vdim(std(i + ideal({}))) == {}",
                            equations.join(", "),
                            answer["points"].as_array().unwrap().len()
                        )
                    }
                },
            );
        }
    }
    assert!(finite > 20);
    script.check();
}

#[test]
#[ignore = "needs Singular"]
fn singular_finds_the_same_factors_and_primes() {
    let mut script = Script::default();
    for mut case in (200..270).map(Case::new) {
        let (f, i) =
            (case.ideal(2).replace(", ", "*"), case.ideal(2) + &format!("*{}", case.polynomial(1, 2)));
        script.begin(
            &case,
            "dp",
            &format!("ideal i = {i}; list found = primdecSY(i); ideal factors = factorize({f}, 1);"),
        );
        let factored = case.ask("factor", &f, &[]);
        let count = factored.1.as_ref().unwrap()["factors"].as_array().unwrap().len();
        script.claim(&factored, &format!("{count} == size(factors) || deg({f}) < 1"));
        script.claim(&case.ask("radical", &i, &[]), "same(@basis@, radical(i))");
        let decomposed = case.ask("decompose", &i, &[]);
        let answer = decomposed.1.as_ref().unwrap_or_else(|error| panic!("{}: {error}", decomposed.0));
        let primaries: Vec<_> = answer["primary"].as_array().unwrap().iter().map(written).collect();
        script.claim(
            &decomposed,
            &format!(
                "same(i, intersect(ideal(1), {}))",
                [primaries.join(", "), "ideal(1)".into()].join(", ").trim_start_matches(", ")
            ),
        );
        script.claim(&decomposed, &format!("size(found) == {} || std(i)[1] == 1", primaries.len()));
        for (prime, primary) in answer["primes"].as_array().unwrap().iter().zip(&primaries) {
            script.claim(
                &decomposed,
                &format!(
                    "among({0}, found) && size(primdecSY({primary})) == 1 && same(radical({primary}), {0})",
                    written(prime)
                ),
            );
        }
    }
    script.check();
}
