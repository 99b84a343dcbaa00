use super::*;
use crate::task::Problem;

fn cards(lesson: &Lesson) -> impl Iterator<Item = &Card> {
    lesson.parts.iter().filter_map(|part| if let Part::Card(card) = part { Some(card) } else { None })
}

fn prose(lesson: &Lesson) -> String {
    lesson
        .parts
        .iter()
        .filter_map(|part| if let Part::Prose(prose) = part { Some(prose.as_str()) } else { None })
        .collect()
}

#[test]
fn every_value_that_a_lesson_states_is_recomputed() {
    let mut mistakes = Vec::new();
    for (name, title) in LESSONS {
        let text = library::text(name).unwrap();
        let lesson = Lesson::read(text);
        mistakes.extend(lesson.mistakes.iter().map(|mistake| format!("{name}: {mistake:?}")));
        assert!(text.contains(&format!("\n# {title}\n")) && text.contains("> **"), "{name}");
        assert!(
            text.lines()
                .all(|line| !line.starts_with("show:") && !line.starts_with("find:") || line.contains('=')),
            "{name}"
        );
        let exercises = cards(&lesson).filter(|card| card.is_exercise).count();
        assert!(
            !lesson.mistakes.is_empty() || exercises >= 2 && cards(&lesson).count() >= exercises + 2,
            "{name}"
        );
    }
    assert!(mistakes.is_empty(), "{}", mistakes.join("\n"));
}

#[test]
fn the_sample_of_version_1_opens_whole() {
    let lesson = Lesson::read(include_str!("../../../tests/formats/lesson-v1.md"));
    assert_eq!(lesson.mistakes, []);
    assert_eq!(
        cards(&lesson).map(|card| (card.is_exercise, card.facts.len())).collect::<Vec<_>>(),
        [(false, 2), (true, 1), (true, 2)]
    );
}

#[test]
fn a_mistake_is_reported_with_its_line() {
    for (text, line, words) in [
        ("a\n\nb $\\frac{1$ c", 3, "cannot be read"),
        ("---\nversion: 2\n---\n", 2, "version"),
        ("\n```example\ntask: nothing\n```", 3, "no task"),
        ("```example\ngens: x,\n  y +* 2\n```", 3, ""),
        ("```example\ngens: x\nx^2\n```", 3, "colon"),
        ("```example\ngens: x\ngens: y\n```", 3, "twice"),
        ("```example\ngens: x\npoly: y\n```", 3, "takes no poly"),
        ("```example\ngens: x\nstep: 90\n```", 3, "last step"),
        ("```example\ngens: x^2, x + 1\n\nshow: basis = x\n```", 4, "finds 1"),
        ("```example\ngens: x\nshow: colour\n```", 3, "It has: added, basis"),
        ("```exercise\ngens: x\n```", 1, "needs a line"),
        ("```example\ngens: x\ntext: $\\nothing$\n```", 3, "cannot be read"),
        ("- a\n  ```example\n  gens: x\n  ```", 2, "inside a list"),
        ("a\n\n```excercise\ngens: x\n```", 3, "example or exercise"),
        ("a\n\\(f \\in I\\)", 2, "between $"),
        ("```exercise\ntask: hilbert\ngens: x^2, xy\nfind: vector_space_dimension\n```", 4, "infinite"),
        ("a\r\n\r\n![b](https://example.org/b.png)", 3, "no images"),
        (&format!("${}$", "{".repeat(5_000) + &"}".repeat(5_000)), 1, "longer"),
    ] {
        let mistakes = Lesson::read(text).mistakes;
        assert!(
            matches!(&mistakes[..], [one] if one.line == line && one.message.contains(words)),
            "{text}: {mistakes:?}"
        );
    }
}

#[test]
fn html_stays_text_wherever_it_stands() {
    let tag = "<img src=x onerror=alert(1)>";
    for place in [
        "@",
        "a @ b",
        "# @",
        "`@`",
        "```\n@\n```",
        "```\"@\n```",
        "$@$",
        "$\\text{@}$",
        "$\\operatorname{@}$",
        "$\\mathrm{@}$",
        "$\\color{@}x$",
        "$$\\begin{align}x\\tag{@}\\end{align}$$",
        "$\\begin{@}$",
        "[a](#\"@)",
        "[a](# \"@\")",
        "|@|\n|-|\n|@|",
        "![@](a)",
        "<script>\n@\n</script>",
    ] {
        let html = prose(&Lesson::read(&place.replace('@', tag)));
        assert!(!html.contains("<img") && !html.contains("<script"), "{html}");
    }
    assert_eq!(prose(&Lesson::read("[a](javascript:alert(1)) b")), "<p>a b</p>\n");
}

#[test]
fn an_answer_is_marked_by_what_it_means() {
    let fault = |link: &str, key: &str, answer: &str| {
        check(&Problem::from_link(link).unwrap(), key, answer).unwrap().unwrap_or_default()
    };
    let conics = "task=basis&gens=2x^2+3y^2-11,x^2-y^2-3";
    assert_eq!(fault(conics, "basis", "(y-1)(y+1), x²=4"), "");
    assert!(fault(conics, "basis", "2y^2-2, x^2-4").contains("leading coefficient 1"));
    assert!(fault(conics, "basis", "y^2-1, x^2-4, 0").contains("Leave out 0"));
    assert!(fault(conics, "basis", "x^2-4, x^2-y^2-3").contains("right ideal"));
    assert!(fault(conics, "basis", "x^2-4").contains("missing"));
    assert!(fault(conics, "basis", "x^2-4, y^2+1").contains("1 of your 2"));
    assert_eq!(fault("task=decompose&gens=xz,yz", "primes", "(x+y, y); z"), "");
    assert!(fault("task=sort&gens=y+x", "terms", "y, x").contains("Number 1"));
    assert!(fault("task=spoly&gens=xy-1,y^2-1", "s", "y-x").contains("constant factor"));
    assert!(!fault("task=solve&field=2&gens=x^3+x+1", "count", "1").is_empty());
    assert_eq!(fault("task=member&gens=x^2&poly=x", "member", " No"), "");

    let division = "task=divide&gens=y^2-1,xy+1&poly=xy^2-x";
    assert_eq!(fault(division, "remainder", "-x-y"), "That is not it.");
    assert!(fault(division, "remainder", "q").contains("does not belong"));
    let cubic = "task=factor&gens=x^3-x^2-x+1";
    assert!(fault(cubic, "factors", "x-1,x+1,x+1").contains("twice"));
    assert!(fault(cubic, "factors", "(x-1)^2(x+1)").contains("one by one"));
    assert!(fault("task=solve&gens=x^2-2", "count", "x").contains("whole numbers"));

    let (axes, corners) = ("task=decompose&gens=xy,xz,yz", "task=staircase&gens=x^3,xy,x^2y,y^4");
    for (link, key, answer) in [
        (cubic, "factors", "1+x, 1-x"),
        (axes, "primes", "(x,y);(x,z);(y,z);"),
        (axes, "primes", "(x,y), <x,z>, ⟨y,z⟩"),
        (axes, "primes", "{(x,y); (x,z); (y,z)}"),
        (axes, "primes", "(x,y) ∩ (x,z) \\cap (y,z)"),
        (corners, "generators", "(3,0), (1, 1),(0,4)"),
        ("task=sort&gens=1-y-2x", "terms", "-2x - y + 1"),
        ("task=sort&gens=1-y-2x", "terms", "-2x > -y > 1"),
        ("task=square-free&gens=4x^2+4x+1", "square_free", "2x+1"),
        ("task=implicitize&gens=x=t^2,y=t^3", "basis", "y^2 = x^3"),
        ("task=solve&gens=x^2-2", "count", "2 solutions"),
    ] {
        assert_eq!(fault(link, key, answer), "", "{answer}");
    }
}
