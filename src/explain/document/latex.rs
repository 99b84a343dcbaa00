//! LaTeX, for the body of a document that loads `amsmath` and `amssymb`.

use super::{Atom, Block, Branch, Formula, IdealRow, Inline, Mark, Sentence, Tableau, TableauLine};
use crate::algebra::{Field, Polynomial, Variable};
use crate::notation::{Signed, greek_name};

/// A displayed polynomial starts a new line after this many terms.
const TERMS_IN_A_LINE: usize = 6;

/// Any text, so that it prints as itself.
fn escape(text: &str) -> String {
    let character = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '<' | '>' | '|' => format!("${c}$"),
        '“' => "``".into(),
        '”' => "''".into(),
        '’' => "'".into(),
        '…' => "\\dots{}".into(),
        '−' => "$-$".into(),
        'ö' => "\\\"o".into(),
        'é' => "\\'e".into(),
        ' '..='~' => c.to_string(),
        _ => greek_name(c).map_or("?".into(), |name| format!("$\\{name}$")),
    };
    text.chars().map(character).collect()
}

fn variable(Variable { stem, subscript, .. }: &Variable) -> String {
    let letters = |text: &str| {
        text.chars()
            .map(|c| greek_name(c).map_or(c.to_string(), |name| format!("{{\\{name}}}")))
            .collect::<String>()
    };
    let stem =
        if stem.chars().count() > 1 { format!("\\mathit{{{}}}\\,", letters(stem)) } else { letters(stem) };
    if subscript.is_empty() {
        stem
    } else {
        format!("{}_{{{}}}", stem.trim_end_matches("\\,"), letters(subscript))
    }
}

/// `line_break` goes in after every few terms.
fn polynomial(f: &Polynomial, mark: Mark, line_break: &str) -> String {
    let mut text = String::new();
    for (i, term) in f.terms().iter().enumerate() {
        let Signed { negative, numerator, denominator, powers } = Signed::new(term, f.ring());
        let mut body = match (numerator, denominator) {
            (Some(top), Some(bottom)) => format!("\\tfrac{{{top}}}{{{bottom}}}"),
            (top, _) => top.unwrap_or_default(),
        };
        for (name, exponent) in powers {
            let name = variable(name);
            body += &if exponent == 1 {
                name
            } else {
                format!("{}^{{{exponent}}}", name.trim_end_matches("\\,"))
            };
        }
        text += if i > 0 && i % TERMS_IN_A_LINE == 0 { line_break } else { "" };
        text += &match (i, negative, mark) {
            (0, _, Mark::None) => format!("{}{body}", if negative { "-" } else { "" }),
            (0, _, _) => format!("\\underline{{{}{body}}}", if negative { "-" } else { "" }),
            _ => format!(" {} {body}", if negative { '-' } else { '+' }),
        };
    }
    if f.is_zero() { "0".into() } else { text }
}

fn broken(formula: &Formula, line_break: &str) -> String {
    let atom = |atom: &Atom| match atom {
        Atom::Polynomial(f, mark) => polynomial(f, *mark, line_break),
        Atom::Name { letter, number, .. } => {
            number.map_or(letter.to_string(), |n| format!("{letter}_{{{n}}}"))
        }
        Atom::Word(word) if word.starts_with(|c: char| c.is_ascii_digit()) => word.clone(),
        Atom::Word(word) => format!("\\mathrm{{{word}}}"),
        Atom::Fraction(top, bottom) => format!("\\frac{{{}}}{{{}}}", inline(top), inline(bottom)),
        Atom::Power(base, exponent) => format!("{{{}}}^{{{}}}", inline(base), inline(exponent)),
        Atom::Decimal(digits) => digits.clone(),
        Atom::Root(radicand) => format!("\\sqrt{{{}}}", inline(radicand)),
        Atom::Field(Field::Rationals) => "\\mathbb{Q}".into(),
        Atom::Field(Field::Modulo(p)) => format!("\\mathbb{{F}}_{{{}}}", p.get()),
        Atom::Sign(sign) => {
            let commands = [
                ('−', "-"),
                ('·', "\\cdot"),
                ('⟨', "\\langle"),
                ('⟩', "\\rangle"),
                ('…', "\\dots"),
                ('→', "\\to"),
                ('←', "\\leftarrow"),
                ('≠', "\\ne"),
                ('≈', "\\approx"),
                ('±', "\\pm"),
                ('↦', "\\mapsto"),
                ('≥', "\\ge"),
                ('≤', "\\le"),
                ('∈', "\\in"),
                ('∉', "\\notin"),
                ('⊂', "\\subset"),
                ('⊆', "\\subseteq"),
                ('∪', "\\cup"),
                ('∩', "\\cap"),
                ('∞', "\\infty"),
                (super::UNSEEN_TIMES, ""),
                ('α', "\\alpha"),
                ('β', "\\beta"),
                ('φ', "\\varphi"),
                ('′', "'"),
                ('∂', "\\partial"),
                ('∇', "\\nabla"),
                ('{', "\\{"),
                ('}', "\\}"),
            ];
            commands
                .iter()
                .find(|command| command.0 == *sign)
                .map_or(sign.to_string(), |command| command.1.into())
        }
    };
    formula.0.iter().map(atom).collect::<Vec<_>>().join(" ")
}

fn inline(formula: &Formula) -> String {
    broken(formula, "")
}

fn sentence(sentence: &Sentence) -> String {
    let part = |part: &Inline| match part {
        Inline::Text(text) => escape(text),
        Inline::Math(math) if math.0.is_empty() => String::new(),
        Inline::Math(math) => format!("${}$", inline(math)),
    };
    sentence.0.iter().map(part).collect()
}

fn environment(name: &str, argument: &str, rows: impl Iterator<Item = String>) -> String {
    format!("\\begin{{{name}}}{argument}\n{}\n\\end{{{name}}}", rows.collect::<Vec<_>>().join(" \\\\\n"))
}

pub fn blocks(blocks: &[Block]) -> String {
    const GOES_ON: &str = " \\\\\n  &\\qquad";
    let block = |block: &Block| match block {
        Block::Heading(title) => format!("\\subsection*{{{}}}", sentence(title)),
        Block::Matrix(matrix) => {
            let row = |(i, row): (usize, &Vec<Formula>)| {
                format!(
                    "{}{}",
                    if i == 1 { "\\hline " } else { "" },
                    row.iter().map(inline).collect::<Vec<_>>().join(" & ")
                )
            };
            let rows = [&matrix.columns].into_iter().chain(&matrix.rows).enumerate().map(row);
            format!(
                "\\[\n{}\n\\]",
                environment("array", &format!("{{{}}}", "r".repeat(matrix.columns.len().max(1))), rows)
            )
        }
        Block::Columns(sides) => sides
            .each_ref()
            .map(|side| self::blocks(side).replace("\\subsection*", "\\subsubsection*"))
            .join("\n"),
        Block::Charts(_) => String::new(),
        Block::Ideals(rows) => rows.iter().map(ideal).collect::<Vec<_>>().join("\n\n"),
        Block::Tree(branches) => {
            let line = |branch: &Branch| {
                format!("\\noindent\\hspace*{{{}em}}{}", 2 * branch.depth, sentence(&branch.line))
            };
            branches.iter().map(line).collect::<Vec<_>>().join("\n\n")
        }
        Block::Paragraph(words) | Block::Aside(words) | Block::Folded(words) => sentence(words),
        Block::Equations(equations) => environment(
            "align*",
            "",
            equations.iter().map(|(left, right)| format!("{} &= {}", inline(left), broken(right, GOES_ON))),
        ),
        Block::Tableau(division) => tableau(division),
        Block::Table(rows) => {
            let columns = format!("{{{}}}", "l".repeat(rows.iter().map(Vec::len).max().unwrap_or(1)));
            let row = |(i, row): (usize, &Vec<Sentence>)| {
                format!(
                    "{}{}",
                    if i == 1 { "\\hline " } else { "{}" },
                    row.iter().map(sentence).collect::<Vec<_>>().join(" & ")
                )
            };
            environment("tabular", &columns, rows.iter().enumerate().map(row))
        }
        Block::Answers(answers) => {
            let caption = |caption: &str| {
                if caption.is_empty() {
                    String::new()
                } else {
                    format!("\\text{{{}:}}\\quad ", escape(caption))
                }
            };
            environment(
                "align*",
                "",
                answers
                    .iter()
                    .map(|(name, f)| format!("{}& {}", caption(name), polynomial(f, Mark::None, GOES_ON))),
            )
        }
    };
    blocks.iter().map(|each| block(each) + "\n").collect::<Vec<_>>().join("\n")
}

fn ideal(IdealRow { name, generators, remark, .. }: &IdealRow) -> String {
    let list: Vec<_> = generators.iter().map(|f| polynomial(f, Mark::None, "")).collect();
    let list = if list.is_empty() { "0".into() } else { list.join(",\\allowbreak ") };
    format!("\\noindent ${} = \\langle {list} \\rangle$\\quad {}", inline(name), sentence(remark))
}

fn tableau(tableau: &Tableau) -> String {
    // Each line of work, and what goes before it.
    let mut work = vec![("\\cline{2-2} ", format!("{} & r", inline(&tableau.dividend)))];
    work.extend(tableau.omitted.iter().map(|(_, rest)| ("& \\vdots \\\\ ", format!("{} &", inline(rest)))));
    for line in &tableau.lines {
        match line {
            TableauLine::Subtract { multiple, reason, rest } => {
                work.extend([
                    ("", format!("{} \\quad ({}) &", inline(multiple), inline(reason))),
                    ("\\cline{2-2} ", format!("{} &", inline(rest))),
                ]);
            }
            TableauLine::Move { rest, remainder } => {
                work.push(("", format!("{} & \\to {}", inline(rest), inline(remainder))))
            }
        }
    }
    let quotients = tableau
        .quotients
        .iter()
        .map(|(name, value)| format!("{}\\colon & {} &", inline(name), inline(value)));
    let lines = (0..work.len().max(tableau.divisors.len())).map(|i| {
        let divisor = tableau
            .divisors
            .get(i)
            .map_or(String::new(), |(name, value)| format!("{} = {}", inline(name), inline(value)));
        let (rule, line) = work.get(i).cloned().unwrap_or(("", "&".into()));
        format!("{rule}{divisor} & {line}")
    });
    format!("\\[\n{}\n\\]", environment("array", "{r|l@{\\qquad}l}", quotients.chain(lines)))
}
