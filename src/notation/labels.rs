//! Tells the label of `f1 = x + y` from the left side of `z = x + y`.

use super::list::Item;
use super::names::looks_like_prose;
use super::report::{Fault, fault};
use super::tokens::Token;
use super::words::Words;

/// Names that textbooks give to polynomials and ideals.
const USUAL: [&str; 9] = ["f", "g", "F", "G", "I", "J", "eq", "Eq", "V"];
/// Names that they give to polynomials and to variables alike.
const DOUBTFUL: [&str; 7] = ["h", "p", "q", "H", "K", "P", "Q"];
const COORDINATES: [&str; 7] = ["x", "y", "z", "w", "t", "u", "v"];

/// Each item's tokens, with variables for letters and without its label.
pub fn resolve(items: &[Item], tokens: &[Token], words: &mut Words) -> Result<Vec<Vec<Token>>, Fault> {
    // The bodies come first, since a name that occurs in one is a variable.
    let mut bodies =
        items.iter().map(|item| words.resolve(item.body.clone())).collect::<Result<Vec<_>, _>>()?;
    for (label, body) in
        items.iter().zip(&mut bodies).filter_map(|(item, body)| Some((item.label.clone()?, body)))
    {
        let letters = &tokens[label.start..label.end - 1];
        let name = words.spelled(letters)?;
        let is = |stems: &[&str]| stems.contains(&name.stem.as_str());
        let is_label = match words.names.open {
            _ if words.is_known(letters)? => false,
            true => is(&USUAL) || is(&DOUBTFUL) || looks_like_prose(&name.stem),
            false if is(&COORDINATES) => {
                let message = format!(
                    "{} is not one of the variables ({}). Add it to them, or label the generator as in “f =”.",
                    name.name,
                    words.names.summary()
                );
                return fault(letters[0].to(letters[letters.len() - 1]), message);
            }
            false => true,
        };
        if !is_label {
            body.splice(..0, words.resolve(label)?);
        }
        if is_label && !is(&USUAL) {
            words.notes.add("label", || {
                format!(
                    "“{} =” was read as a label. For an equation, list {0} among the variables.",
                    name.name
                )
            });
        } else if !is_label && is(&USUAL) && words.names.open {
            words.notes.add("no label", || {
                format!(
                    "{} also occurs in a polynomial, so it was read as a variable and not as a label.",
                    name.name
                )
            });
        }
    }
    Ok(bodies)
}
