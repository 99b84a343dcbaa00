//! Radical, prime, maximal, irreducible, primary: for any ideal, with a checked witness for each no.

use super::components::primary;
use super::monomial::{self, Given};
use super::splitting::over_the_field;
use super::{Sheet, Worked};
use crate::algebra::Polynomial;
use crate::explain::document::{Block, Formula, Sentence, bracketed, named};
use crate::groebner::ReducedBasis;
use crate::ideal::Obstacle;
use crate::ideal::decomposition::{Component, Workshop};
use crate::ideal::membership::least_power;

type Verdict = (bool, Sentence);

/// An element of some associated prime that the first minimal one lacks, and what it multiplies into I.
fn zero_divisor(
    shop: &mut Workshop,
    ideal: &ReducedBasis,
    components: &[Component],
) -> Result<Option<[Polynomial; 2]>, Obstacle> {
    let [first, second, ..] = components else { return Ok(None) };
    let failed = || Obstacle::CheckFailed("the witness");
    let g = first.prime.first_outside(&second.prime)?.ok_or_else(failed)?;
    let f = ideal.first_outside(&shop.quotient(ideal, std::slice::from_ref(g))?)?.ok_or_else(failed)?.clone();
    Obstacle::unless(ideal.contains(&f.times(g)?)?, "the witness")?;
    Ok(Some([f, g.clone()]))
}

/// For a prime of positive dimension.
fn larger(shop: &mut Workshop, ideal: &ReducedBasis) -> Result<Sentence, Obstacle> {
    for value in 0..8 {
        for x in (0..shop.ring.variables.len()).rev() {
            let f = Polynomial::variable(&shop.ring, x)
                .minus(&Polynomial::constant(&shop.ring, shop.ring.field.integer(value)));
            if !ideal.contains(&f)? && !shop.plus(ideal, std::slice::from_ref(&f))?.is_whole_ring() {
                return Ok(sentence!("$I + ⟨{}⟩$ is larger, and still proper", &f));
            }
        }
    }
    Ok(sentence!(
        "its dimension is {}, and a maximal ideal has the dimension 0",
        shop.dimension(ideal).to_string()
    ))
}

fn verdicts(
    shop: &mut Workshop,
    ideal: &ReducedBasis,
    components: &[Component],
) -> Result<[Verdict; 5], Obstacle> {
    let radical = shop.intersection(components.iter().map(|component| &component.prime))?;
    let nilpotent =
        ideal.first_outside(&radical)?.map(|g| least_power(g, ideal).map(|k| (g, k))).transpose()?;
    let is_radical = match nilpotent {
        Some((g, k)) => (false, sentence!("${} ∈ I$, but ${} ∉ I$", Formula::power(g.into(), k), g)),
        None => (true, sentence!("it is the intersection of its minimal primes")),
    };
    let Some(first) = components.first() else {
        let no = || (false, sentence!("it is the whole ring"));
        return Ok([is_radical, no(), no(), no(), no()]);
    };
    let pair = zero_divisor(shop, ideal, components)?;
    let product = |[f, g]: &[Polynomial; 2]| formula!("{}·{} ∈ I", bracketed(f), bracketed(g));
    let is_primary = match &pair {
        Some(pair) => (
            false,
            sentence!("{}, but neither the first factor nor any power of the second is", product(pair)),
        ),
        None => (true, sentence!("it has just one associated prime")),
    };
    let factors =
        pair.or(nilpotent.map(|(g, k)| g.power(k - 1).map(|rest| [g.clone(), rest])).transpose()?);
    let is_prime = factors.map_or((true, sentence!("it is its own minimal prime")), |pair| {
        (false, sentence!("{}, but neither factor is", product(&pair)))
    });
    let is_maximal = match (is_prime.0, shop.dimension(ideal)) {
        (false, _) => (false, sentence!("it is not prime, as those factors show")),
        (true, 0) => (true, sentence!("it is prime, of dimension 0")),
        (true, _) => (false, larger(shop, ideal)?),
    };
    let is_irreducible = match components.len() {
        _ if is_prime.0 => (true, sentence!("it is prime")),
        1 => match shop.reducing_pair(first)? {
            Some([f, g]) => (false, sentence!("$I = (I + ⟨{}⟩) ∩ (I + ⟨{}⟩)$", &f, &g)),
            None => (true, sentence!("it is primary, and $I : {}$ is only one step larger", named('P', 0))),
        },
        _ => {
            let others = shop.intersection(components[1..].iter().map(|component| &component.primary))?;
            (
                false,
                sentence!(
                    "$I = {} ∩ {}$",
                    Formula::ideal(first.primary.elements()),
                    Formula::ideal(others.elements())
                ),
            )
        }
    };
    Ok([is_radical, is_prime, is_maximal, is_irreducible, is_primary])
}

pub fn properties(sheet: &mut Sheet, generators: &[Polynomial]) -> Worked {
    if let Some(given) = Given::typed(&sheet.ring, generators) {
        sheet.backdrop.staircase = given.staircase(&sheet.ring, "I");
        return monomial::properties(sheet, &given);
    }
    let (ideal, components) = primary(sheet, generators)?;
    let named: Vec<_> = ["radical", "prime", "maximal", "irreducible", "primary"]
        .into_iter()
        .zip(verdicts(&mut Workshop::new(&sheet.ring, sheet.report), &ideal, &components)?)
        .collect();
    let json = named.iter().map(|(key, verdict)| (*key, verdict.0.into())).collect();
    let rows = named.into_iter().map(|(name, (is_so, reason))| {
        [sentence!(name), sentence!(if is_so { "yes" } else { "no" }), reason]
    });
    let why = sentence!(
        "Maximal implies prime, prime implies irreducible, and irreducible implies primary. Radical and primary together make prime."
    );
    sheet.conclude(
        sentence!("What kind of ideal it is"),
        why,
        vec![Block::table(["Is it", "", "Since"], rows), over_the_field(sheet)],
        json,
    )
}
