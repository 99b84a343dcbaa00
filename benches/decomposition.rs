//! Primary decomposition beside Singular's primdecGTZ, on ten ideals. Needs Singular on the path.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

use escalier::Problem;

const RUNS: u32 = 3;

const IDEALS: [(&str, &str, &str); 10] = [
    ("cyclic-4", "a,b,c,d", "a+b+c+d, a*b+b*c+c*d+d*a, a*b*c+b*c*d+c*d*a+d*a*b, a*b*c*d-1"),
    (
        "cyclic-5",
        "a,b,c,d,e",
        "a+b+c+d+e, a*b+b*c+c*d+d*e+e*a, a*b*c+b*c*d+c*d*e+d*e*a+e*a*b, a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e-1",
    ),
    (
        "katsura-4",
        "a,b,c,d,e",
        "a+2*b+2*c+2*d+2*e-1, a^2+2*b^2+2*c^2+2*d^2+2*e^2-a, 2*a*b+2*b*c+2*c*d+2*d*e-b, b^2+2*a*c+2*b*d+2*c*e-c, 2*b*c+2*a*d+2*b*e-d",
    ),
    ("adjacent minors, 2 by 4", "a,b,c,d,e,f,g,h", "a*f-b*e, b*g-c*f, c*h-d*g"),
    ("adjacent minors, 3 by 3", "a,b,c,d,e,f,g,h,k", "a*e-b*d, b*f-c*e, d*h-e*g, e*k-f*h"),
    ("permanents, 2 by 3", "a,b,c,d,e,f", "a*e+b*d, a*f+c*d, b*f+c*e"),
    ("nilpotent matrices, 2 by 2", "a,b,c,d", "a^2+b*c, a*b+b*d, a*c+c*d, b*c+d^2"),
    (
        "square of a space curve",
        "x,y,z",
        "(x*z-y^2)^2, (x^3-y*z)^2, (x^2*y-z^2)^2, (x*z-y^2)*(x^3-y*z), (x*z-y^2)*(x^2*y-z^2), (x^3-y*z)*(x^2*y-z^2)",
    ),
    ("three quadrics with double points", "x,y,z", "x^2+y+z-1, x+y^2+z-1, x+y+z^2-1"),
    (
        "singular points of Steiner's surface",
        "x,y,z",
        "x^2*y^2+y^2*z^2+z^2*x^2-x*y*z, 2*x*y^2+2*x*z^2-y*z, 2*x^2*y+2*y*z^2-x*z, 2*y^2*z+2*z*x^2-x*y",
    ),
];

/// The number of components, and the milliseconds of one run, without starting up or loading the library.
fn singular(variables: &str, generators: &str) -> std::io::Result<(String, f64)> {
    let script = format!(
        "LIB \"primdec.lib\"; system(\"--ticks-per-sec\", 1000000); ring r = 0, ({variables}), dp; list found; int start = rtimer; \
         for (int n = 0; n < {RUNS}; n++) {{ found = primdecGTZ(ideal({generators})); }} print(string(size(found), \" \", rtimer - start)); quit;"
    );
    let mut child = Command::new("Singular")
        .args(["-q", "--no-warn"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    child.stdin.take().expect("it is piped").write_all(script.as_bytes())?;
    let output = String::from_utf8_lossy(&child.wait_with_output()?.stdout).into_owned();
    let (count, ticks) = output.trim().rsplit_once(' ').expect("a count and a time");
    Ok((count.into(), ticks.parse::<f64>().expect("microseconds") / 1000.0 / f64::from(RUNS)))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut totals = [0.0; 2];
    println!("{:38} {:>10} {:>10} {:>6}", "ideal", "ours, ms", "GTZ, ms", "ratio");
    for (name, variables, generators) in IDEALS {
        let problem = Problem::new([
            ("task", "decompose"),
            ("order", "grevlex"),
            ("vars", variables),
            ("gens", generators),
        ])?;
        let start = Instant::now();
        let answers = (0..RUNS).map(|_| problem.solve()).collect::<Result<Vec<_>, _>>()?;
        let ours = start.elapsed().as_secs_f64() * 1000.0 / f64::from(RUNS);
        let (count, theirs) = singular(variables, generators)?;
        assert_eq!(
            answers[0].json()["primes"].as_array().map(|primes| primes.len().to_string()),
            Some(count),
            "{name}"
        );
        println!("{name:38} {ours:10.1} {theirs:10.1} {:6.2}", ours / theirs);
        totals = [totals[0] + ours, totals[1] + theirs];
    }
    println!("{:38} {:10.1} {:10.1} {:6.2}", "all ten", totals[0], totals[1], totals[0] / totals[1]);
    Ok(())
}
