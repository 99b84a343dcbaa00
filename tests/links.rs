//! Links, through the library's public interface.

use escalier::Problem;

/// Each line of a sample is a link, a key of its answer, and the value of that key.
#[test]
fn every_sample_of_version_1_opens() {
    for line in include_str!("formats/links-v1.txt").lines() {
        let [link, key, wanted] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let answer = Problem::from_link(link).unwrap().solve().unwrap();
        assert_eq!(answer.json()[key], serde_json::json!(wanted.split(',').collect::<Vec<_>>()), "{link}");
    }
}

#[test]
fn any_text_survives_a_link_and_json() {
    let problem =
        Problem::new([("task", "divide"), ("gens", "a+b & 100% #1 \\λ\n=\"<x>\""), ("poly", " ")]).unwrap();
    assert_eq!(Problem::from_link(&problem.to_link()).as_ref(), Ok(&problem));
    assert_eq!(serde_json::from_value::<Problem>(serde_json::to_value(&problem).unwrap()).unwrap(), problem);
}

#[test]
fn a_damaged_link_is_refused_with_its_cause() {
    for (link, cause) in [
        ("#gens=x%2", "cut short"),
        ("#gens=x%C2", "cut short"),
        ("#gens=x&y", "has no value"),
        ("#gens=x&gens=y", "twice"),
        ("#task=buchbe", "no task “buchbe”"),
        ("#gens=x&step=-1", "not a number"),
        ("#gens=x&v=2", "version"),
    ] {
        assert!(Problem::from_link(link).unwrap_err().to_string().contains(cause), "{link}");
    }
}
