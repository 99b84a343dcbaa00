//! Buchberger's algorithm, and the passage to the reduced basis that follows it.

use std::rc::Rc;

use super::basis::reduced_basis;
use super::divide::divisor_choice;
use super::grid::grid;
use super::pair::PairWork;
use super::pseudocode::{self, Line};
use super::tidying;
use crate::algebra::{Overflow, Polynomial, Ring};
use crate::explain::document::{Block, Formula, Sentence, count, element, led};
use crate::explain::scene::json_list;
use crate::explain::tableau::{Replay, staircase_of};
use crate::explain::{Conclusion, Detail, Entry, Position, Role, Scene, Trace, orders};
use crate::steps::{Buchberger, Choices, Options, Outcome, Pair, Record, Reduction, Strategy};

/// The lines of a pair that come before its division: the lcm, and the S-polynomial.
pub const BEFORE_DIVISION: usize = 2;

pub struct BuchbergerTrace {
    pub ring: Rc<Ring>,
    pub run: Buchberger,
    /// Begins once no pair is left.
    pub reduction: Option<Reduction>,
    zero_generators: usize,
    done: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Start,
    Pair(usize),
    /// No pair is left.
    Groebner,
    Tidy(usize),
    Reduced,
}

impl BuchbergerTrace {
    pub fn new(
        ring: &Rc<Ring>,
        generators: &[Polynomial],
        options: Options,
        choices: Choices,
    ) -> BuchbergerTrace {
        let run = Buchberger::new(generators, options, choices);
        BuchbergerTrace {
            ring: ring.clone(),
            zero_generators: generators.len() - run.generators,
            run,
            reduction: None,
            done: false,
        }
    }

    pub fn stage(&self, stage: usize) -> Stage {
        let tidy_steps = self.reduction.as_ref().map_or(0, |reduction| reduction.steps.len());
        match stage.checked_sub(self.run.records.len() + 1) {
            None => stage.checked_sub(1).map_or(Stage::Start, Stage::Pair),
            Some(0) => Stage::Groebner,
            Some(n) if n <= tidy_steps => Stage::Tidy(n - 1),
            Some(_) => Stage::Reduced,
        }
    }

    /// The basis and the grid once `settled` pairs are dealt with.
    fn backdrop(&self, settled: usize, current: Option<Pair>) -> Scene {
        let elements =
            self.run.records.get(settled).map_or_else(|| self.elements_after(settled), |next| next.elements);
        let end_of = |turn: usize| Position { stage: turn + 1, line: self.lines(turn + 1) - 1 };
        Scene {
            shelf: Entry::list(&self.run.basis[..elements]),
            grid: grid(&self.run, settled, elements, current, end_of),
            ..Scene::default()
        }
    }

    fn elements_after(&self, settled: usize) -> usize {
        let last = self.run.records[..settled].last();
        last.map_or(self.run.generators, |record| {
            record.elements + usize::from(matches!(record.outcome, Outcome::Joined(_)))
        })
    }

    fn start(&self) -> Scene {
        let generators = self.run.generators;
        let mut work = vec![Block::Paragraph(sentence!(
            "A list $G$ is a Gröbner basis exactly when every pair’s $S(f, g)$ leaves the remainder 0 on division by $G$. So we try the pairs in turn, and add any other remainder to $G$."
        ))];
        work.push(Block::Aside(
            sentence!("Leading terms are taken in").and(orders::describe(&self.ring)).end(),
        ));
        if self.zero_generators > 0 {
            work.push(Block::Aside(sentence!("Generators that are 0 are left out, since 0 has no leading term and adds nothing to the ideal.")));
        }
        let why = match generators {
            0 => sentence!("There is no generator but 0, so $G$ is empty."),
            _ => {
                let names = Formula::list((0..generators).map(|i| element('f', i)), 5);
                sentence!(
                    "We start from the generators, $G = ({})$, which form {}.",
                    names,
                    count(generators * (generators - 1) / 2, "pair")
                )
            }
        };
        let code = Some(pseudocode::buchberger(self.run.options, Line::Start, Line::Start));
        Scene { title: sentence!("Buchberger’s algorithm"), work, why, code, ..self.backdrop(0, None) }
    }

    fn pair(&self, turn: usize, at: Position, detail: Detail) -> Result<Scene, Overflow> {
        let record = &self.run.records[turn];
        let (s, division) = self.run.set_up(record)?;
        let work = PairWork {
            pair: record.pair,
            basis: &self.run.basis,
            s: &s,
            fraction_free: self.run.options.fraction_free,
        };
        let is_settled = at.line + 1 == self.lines(at.stage);
        let is_formed = at.line > 0;
        let steps = (at.line + 1).saturating_sub(BEFORE_DIVISION);
        let replay = Replay::new(division, &self.run.choices, turn, steps, detail.rows)?;

        let mut scene = self.backdrop(turn + usize::from(is_settled), Some(record.pair));
        scene.title = sentence!("Pair {}", record.pair.to_string());
        scene.work.push(work.equations(is_formed));
        if detail.whole_stage && !s.value.is_zero() && replay.division.remainder() == s.value {
            scene.work.push(Block::Paragraph(sentence!(
                "None of its terms can be divided, so it is its own remainder."
            )));
        } else if !replay.steps.is_empty() {
            scene.work.push(replay.tableau(false)?);
        }
        let mut in_use = vec![record.pair.0, record.pair.1];
        let (first, last);
        (scene.why, first, last) = match (is_settled, at.line) {
            (true, _) => self.verdict(record, &work, &replay, detail),
            (false, 0) => (self.why_this_pair(turn).and(work.why_lcm()), Line::Take, Line::Take),
            (false, 1) => (work.why_formed(), Line::Form, Line::Form),
            (false, _) => {
                in_use = replay.last_divisor().into_iter().collect();
                (replay.why(), Line::Divide, Line::Divide)
            }
        };
        scene.code = Some(pseudocode::buchberger(self.run.options, first, last));
        in_use.into_iter().for_each(|i| scene.shelf[i].role = Role::InUse);
        if let (true, Outcome::Joined(new)) = (is_settled, record.outcome) {
            scene.shelf[new].role = Role::New;
            scene.work.push(Block::Equations(vec![(element('f', new), led(&self.run.basis[new]))]));
        }
        scene.staircase = staircase_of(&self.ring, &scene.shelf);
        if let Some(staircase) = &mut scene.staircase {
            work.mark(staircase, is_formed && !is_settled);
            if !is_settled && steps > 0 {
                replay.mark(staircase);
            }
        }
        scene.divisor_choice = match is_settled {
            true => self.first_choice(turn, at)?,
            false => {
                divisor_choice(&replay, turn, at, Position { line: at.line + 1, ..at }).filter(|_| is_formed)
            }
        };
        Ok(scene)
    }

    /// The first step of a finished division at which another divisor would have done.
    fn first_choice(
        &self,
        turn: usize,
        at: Position,
    ) -> Result<Option<crate::explain::DivisorChoice>, Overflow> {
        let record = &self.run.records[turn];
        let (_, mut division) = self.run.set_up(record)?;
        for step in 0..record.division_steps {
            let (candidates, chosen): (Vec<_>, _) =
                (division.candidates().collect(), self.run.choices.divisor(turn, step));
            if candidates.len() > 1 {
                let at = Position { line: BEFORE_DIVISION + step, ..at };
                return Ok(Some(crate::explain::DivisorChoice {
                    turn,
                    step,
                    at,
                    taken: chosen.or(Some(candidates[0])),
                    candidates,
                }));
            }
            division.step(chosen)?;
        }
        Ok(None)
    }

    fn why_this_pair(&self, turn: usize) -> Sentence {
        let record = &self.run.records[turn];
        let opens_a_round = turn == 0 || self.run.records[turn - 1].divisors < record.divisors;
        match self.run.options.strategy {
            _ if self.run.choices.pair(turn).is_some() => sentence!("You chose this pair."),
            Strategy::Rounds if opens_a_round => {
                sentence!("A round begins, with {}.", count(record.divisors, "element"))
            }
            Strategy::Textbook | Strategy::Rounds => Sentence::default(),
            Strategy::Fifo => sentence!("No pair has waited longer."),
            Strategy::Normal => sentence!("No open pair has a smaller lcm."),
            Strategy::Sugar => sentence!("Its sugar is {}, and no open pair has less.", record.sugar),
        }
    }

    fn verdict(
        &self,
        record: &Record,
        work: &PairWork,
        replay: &Replay,
        detail: Detail,
    ) -> (Sentence, Line, Line) {
        let remainder = replay.division.remainder();
        let Pair(i, j) = record.pair;
        let (why, last) = match record.outcome {
            Outcome::Zero if work.s.value.is_zero() => (
                sentence!(
                    "The two multiples are equal, so ${} = 0$ and this pair adds nothing.",
                    work.name()
                ),
                Line::Test,
            ),
            Outcome::Zero => {
                (sentence!("{} reduces to zero, so this pair adds nothing.", work.name()), Line::Test)
            }
            Outcome::Repeated(twin) => (
                sentence!(
                    "The remainder gives {} again, which joined earlier in this round, so this pair adds nothing.",
                    element('f', twin)
                ),
                Line::Test,
            ),
            Outcome::Joined(new) => {
                let which = if record.divisors < record.elements { "of this round’s list " } else { "" };
                let monic = if self.run.basis[new] == remainder { "" } else { ", made monic," };
                let short = remainder.terms().len() <= 4 && remainder.digits() <= 6;
                let shown = if short {
                    sentence!("the remainder {}", &remainder)
                } else {
                    sentence!("the remainder")
                };
                let start = sentence!(
                    "No leading term {}divides {}, so",
                    which,
                    Formula::monomial(&self.ring, remainder.lm())
                )
                .and(shown);
                (start.with(monic).and(sentence!("joins the basis as {}.", element('f', new))), Line::Join)
            }
            Outcome::Coprime => {
                let [a, b] = work.leading_monomials();
                let why = sentence!(
                    "Skipped by the coprime criterion: {} and {} share no variable, so this pair’s S-polynomial can be reduced to zero.",
                    a,
                    b
                );
                return (why, Line::Skip, Line::Skip);
            }
            Outcome::Chain(k) => {
                let (lead, pairs) = (
                    Formula::monomial(&self.ring, self.run.basis[k].lm()),
                    [i, j].map(|end| Pair::of(end, k).to_string()),
                );
                let [first, second] = pairs;
                let why = sentence!(
                    "Skipped by the chain criterion: $LM({}) = {}$ divides the lcm {}, and the pairs {} and {} are dealt with.",
                    element('f', k),
                    lead,
                    work.lcm(),
                    first,
                    second
                );
                return (why, Line::Skip, Line::Skip);
            }
        };
        (why, if detail.whole_stage { Line::Take } else { last }, last)
    }

    fn groebner(&self) -> Scene {
        let records = &self.run.records;
        let skipped = records.iter().filter(|record| record.outcome.is_skip()).count();
        let added = self.run.added().len();
        let mut tally =
            vec![["Pairs", "New elements", "Added nothing", "Skipped"].map(|head| sentence!(head)).to_vec()];
        tally.push(
            [records.len(), added, records.len() - added - skipped, skipped]
                .map(|n| sentence!("{}", n))
                .to_vec(),
        );
        tally.iter_mut().for_each(|row| row.truncate(if skipped == 0 { 3 } else { 4 }));
        let leads = Formula::list(self.run.basis.iter().map(|f| Formula::monomial(&self.ring, f.lm())), 30);
        let initial = Block::Equations(vec![(
            formula!("⟨LT(I)⟩"),
            if self.run.basis.is_empty() { formula!("⟨0⟩") } else { formula!("⟨{}⟩", leads) },
        )]);
        let why = sentence!(
            "No pair is left, so by Buchberger’s criterion $G$ is a Gröbner basis. Next we make it minimal, and then reduced."
        );
        let code = Some(pseudocode::buchberger(self.run.options, Line::Loop, Line::Loop));
        Scene {
            title: sentence!("A Gröbner basis"),
            work: vec![initial, Block::Table(tally)],
            why,
            code,
            ..self.backdrop(records.len(), None)
        }
    }

    pub fn reduced(&self) -> Vec<Polynomial> {
        self.reduction.iter().flat_map(Reduction::sorted).map(|(_, g)| g).collect()
    }
}

impl Trace for BuchbergerTrace {
    fn advance(&mut self, _: &mut dyn FnMut(String)) -> Result<bool, Overflow> {
        match &mut self.reduction {
            Some(reduction) => self.done = !reduction.advance()?,
            None if !self.run.advance()? => self.reduction = Some(Reduction::new(&self.run.basis)),
            None => {}
        }
        Ok(!self.done)
    }

    fn progress(&self) -> String {
        format!(
            "{} done, {} open, {}",
            count(self.run.records.len(), "pair"),
            self.run.open_pairs(),
            count(self.run.basis.len(), "element")
        )
    }

    fn stages(&self) -> usize {
        1 + self.run.records.len()
            + self.reduction.as_ref().map_or(0, |reduction| 1 + reduction.steps.len())
            + usize::from(self.done)
    }

    fn lines(&self, stage: usize) -> usize {
        match (self.stage(stage), &self.reduction) {
            (Stage::Pair(turn), _) if !self.run.records[turn].outcome.is_skip() => {
                BEFORE_DIVISION + self.run.records[turn].division_steps + 1
            }
            (Stage::Tidy(step), Some(reduction)) => tidying::lines(&reduction.steps[step]),
            _ => 1,
        }
    }

    fn scene(&self, at: Position, detail: Detail) -> Result<Scene, Overflow> {
        let mut scene = match (self.stage(at.stage), &self.reduction) {
            (Stage::Start, _) => self.start(),
            (Stage::Pair(turn), _) => self.pair(turn, at, detail)?,
            (Stage::Groebner, _) | (_, None) => self.groebner(),
            (stage, Some(reduction)) => {
                let step = if let Stage::Tidy(step) = stage { step } else { reduction.steps.len() };
                let (scene, line) = tidying::scene(&self.ring, reduction, step, at.line, detail)?;
                let code = Some(pseudocode::buchberger(self.run.options, line, line));
                Scene { code, grid: self.backdrop(self.run.records.len(), None).grid, ..scene }
            }
        };
        scene.staircase = scene.staircase.or_else(|| staircase_of(&self.ring, &scene.shelf));
        if let Some(staircase) = &mut scene.staircase {
            self.run.basis.iter().for_each(|f| staircase.reach_to(f.lm()));
        }
        Ok(scene)
    }

    fn conclusion(&self) -> Conclusion {
        let mut conclusion = reduced_basis(&self.reduced());
        conclusion.json.insert(0, ("added", json_list(self.run.added())));
        conclusion
    }

    fn choices(&self) -> Option<&Choices> {
        Some(&self.run.choices)
    }
}
