//! The examples of the course, each as a link.

use super::Link;

pub struct Example {
    pub title: &'static str,
    pub link: &'static str,
}

macro_rules! topics {
    ($($topic:literal { $($title:literal => $link:literal,)* })*) => {
        pub const TOPICS: &[(&str, &[Example])] = &[$(($topic, &[$(Example { title: $title, link: $link }),*])),*];
    };
}

topics! {
    "Gröbner bases" {
        "The classic run: x³ − 2xy, x²y − 2y² + x" => "task=buchberger&order=grlex&gens=x^3 - 2xy, x^2y - 2y^2 + x",
        "Minimal but not reduced: x² + 3xy, xy, y² − x/2" => "task=buchberger&order=grlex&gens=x^2 + 3xy, xy, y^2 - x/2",
        "Already a basis: x + z, y − z" => "task=buchberger&order=lex&gens=x + z, y - z",
        "The twisted cubic with y > z > x" => "task=buchberger&vars=y,z,x&order=lex&gens=y - x^2, z - x^3",
        "The twisted cubic with x > y > z" => "task=buchberger&order=lex&gens=y - x^2, z - x^3",
        "A run that a better divisor shortens" => "task=buchberger&order=lex&gens=x1^2 + 2x1x2^2, x1x2 + 2x2^3 - 1",
        "Is x³ − 2xy, x²y − 2y² + x a basis?" => "task=criterion&order=grlex&gens=x^3 - 2xy, x^2y - 2y^2 + x",
        "Lex against grevlex" => "task=compare&order=lex&gens=x^2 + y^2 + z^2 - 1, xy - z, x^2 - y + z&vs-order=grevlex&step=last",
        "The textbook’s strategy against sugar" => "task=compare&order=grlex&gens=xz - y^2, x^3 - z^2&vs-strategy=sugar&vs-criteria=coprime,chain&step=last",
        "One S-polynomial" => "task=spoly&order=grlex&gens=x^3y^2 - x^2y^3 + x, 3x^4y + y^2",
    }
    "Division" {
        "x²y + xy² + y² by xy − 1, y² − 1" => "task=divide&order=lex&gens=xy - 1, y^2 - 1&poly=x^2y + xy^2 + y^2",
        "The same, with the divisors swapped" => "task=divide&order=lex&gens=y^2 - 1, xy - 1&poly=x^2y + xy^2 + y^2",
        "Both orders side by side" => "task=compare-division&order=lex&gens=xy - 1, y^2 - 1&poly=x^2y + xy^2 + y^2&vs-gens=2,1",
        "A member with a remainder: xy² − x" => "task=divide&order=lex&gens=xy + 1, y^2 - 1&poly=xy^2 - x",
        "The same member, divisors swapped" => "task=divide&order=lex&gens=y^2 - 1, xy + 1&poly=xy^2 - x",
    }
    "Orders" {
        "4xy²z + 4z² − 5x³ + 7x²z² in lex" => "task=sort&order=lex&gens=4xy^2z + 4z^2 - 5x^3 + 7x^2z^2&step=last",
        "The same in grlex" => "task=sort&order=grlex&gens=4xy^2z + 4z^2 - 5x^3 + 7x^2z^2&step=last",
        "The same in grevlex" => "task=sort&order=grevlex&gens=4xy^2z + 4z^2 - 5x^3 + 7x^2z^2&step=last",
        "(1, 2, 0) against (0, 3, 4)" => "task=monomials&order=lex&gens=xy^2, y^3z^4",
        "(1, 2, 4) against (1, 1, 5)" => "task=monomials&order=grlex&gens=xy^2z^4, xyz^5",
        "(1, 5, 2) against (4, 1, 3)" => "task=monomials&order=grevlex&gens=xy^5z^2, x^4yz^3",
        "An order as a path through the lattice" => "task=sort&order=grlex&gens=x^3 + x^2y^2 + xy + y^3",
    }
    "Varieties" {
        "The circle" => "task=plot&gens=x^2 + y^2 - 1",
        "The paraboloid" => "task=plot&gens=z - x^2 - y^2",
        "A surface that crosses itself" => "task=plot&gens=x^2 - y^2z^2 + z^3",
        "The twisted cubic" => "task=plot&gens=y - x^2, z - x^3",
        "A plane and an axis: xz, yz" => "task=plot&gens=xz, yz",
        "One real point: x² + y²" => "task=plot&gens=x^2 + y^2",
        "No real point: x² + y² + 1" => "task=plot&gens=x^2 + y^2 + 1",
        "No point at all: xy, xy − 1" => "task=plot&gens=xy, xy - 1",
        "An arm with two links" => "task=plot&gens=x^2 + y^2 = 4, (x - z)^2 + (y - w)^2 = 1",
        "The umbrella and its handle" => "task=plot&gens=x^2 - y^2z",
        "An oval shrinks to a point" => "task=plot&gens=y^2 = x^3 - x^2 + a&fix=a=0.1&window=-2,2,-2,2",
        "A squared circle" => "task=plot&gens=x^4 + 2x^2y^2 + y^4 - 2x^2 - 2y^2 + 1",
        "The union of a plane and an axis" => "task=plot-union&gens=z&with=x, y",
        "A sphere meets a cylinder" => "task=plot-intersection&gens=x^2 + y^2 + z^2 - 4&with=(x - 1)^2 + y^2 - 1",
    }
    "Membership and the Nullstellensatz" {
        "Two conics generate ⟨x² − 4, y² − 1⟩" => "task=contains&gens=2x^2 + 3y^2 - 11, x^2 - y^2 - 3&with=x^2 - 4, y^2 - 1",
        "z − xy vanishes on the twisted cubic" => "task=member&gens=y - x^2, z - x^3&poly=z - xy",
        "So does y² − xz" => "task=member&gens=y - x^2, z - x^3&poly=y^2 - xz",
        "x is not in ⟨x², y²⟩" => "task=member&gens=x^2, y^2&poly=x",
        "But it is in the radical" => "task=in-radical&gens=x^2, y^2&poly=x",
        "A basis of ⟨xz − y², x³ − z²⟩" => "task=buchberger&order=grlex&gens=xz - y^2, x^3 - z^2",
        "−4x²y²z² + y⁶ + 3z⁵ is a member" => "task=member&order=grlex&gens=xz - y^2, x^3 - z^2&poly=-4x^2y^2z^2 + y^6 + 3z^5",
        "xy − 5z² + x is not" => "task=member&order=grlex&gens=xz - y^2, x^3 - z^2&poly=xy - 5z^2 + x",
        "No solution: xy, xy − 1" => "task=consistent&gens=xy, xy - 1",
        "Two ideals with one variety" => "task=same-solutions&gens=x^2, y^2&with=x + y, xy",
        "The ideal of four points" => "task=points&order=grlex&gens=(0, 0), (1, 0), (0, 2), (-1, 1)",
    }
    "Operations and quotient rings" {
        "A curve and a point: their intersection" => "task=intersect&order=grevlex&gens=y - x^2, z - x^3&with=x - 1, y, z",
        "Removing the plane from ⟨xz, yz⟩" => "task=quotient&gens=xz, yz&with=z",
        "Saturating a line away" => "task=saturate&order=grevlex&gens=xz - y^2, x^2y - yz&with=y",
        "A gcd outside the ideal: x²(y + 1), xy²" => "task=gcd&gens=x^2(y + 1), xy^2",
        "A square-free part" => "task=square-free&gens=(x - y)^3(x^2 + y)^2",
        "A unit of ℚ[x, y]/⟨x³, xy, y⁴⟩" => "task=residue&gens=x^3, xy, y^4&poly=1 + x + y&with=x^2 - y",
        "The kernel of x ↦ t⁴, y ↦ t³, z ↦ t²" => "task=map&gens=t^4, t^3, t^2&source=x, y, z&extend=x - y&with=t^5",
        "A change of coordinates" => "task=map&gens=x + y^2, y - 1&extend=x^2 - y",
    }
    "One variable and linear systems" {
        "gcd(x⁴ − 1, x⁶ − 1)" => "task=euclid&gens=x^4 - 1, x^6 - 1",
        "gcd(x³ − 3x + 2, x⁴ − 1, x⁶ − 1)" => "task=euclid&gens=x^3 - 3x + 2, x^4 - 1, x^6 - 1",
        "Three linear forms in x, y, z, w" => "task=rows&gens=3x - 6y - 2z, 2x - 4y + 4w, x - 2y - z - w",
        "Three equations in x₁, x₂, x₃" => "task=rows&gens=2x1 + 3x2 - x3, x1 + x2 - 1, x1 + x3 - 3",
    }
    "Solving" {
        "Two conics" => "task=solve&gens=2x^2 + 3y^2 = 11, x^2 - y^2 = 3",
        "A sphere, a paraboloid and a plane" => "task=solve&gens=x^2 + y^2 + z^2 = 1, x^2 + z^2 = y, x = z",
        "The extrema of x³ + 2xyz − z² on the sphere" => "task=lagrange&gens=x^2 + y^2 + z^2 = 1&poly=x^3 + 2xyz - z^2",
        "Its basis by the textbook: a long run" => "task=buchberger&vars=w,x,y,z&order=lex&gens=3x^2 + 2yz - 2xw, 2xz - 2yw, 2xy - 2z - 2zw, x^2 + y^2 + z^2 - 1",
        "Roots that have no formula" => "task=solve&gens=x^5 - x + 1, y - x^2",
        "A line of solutions" => "task=solve&gens=2x1 + 3x2 - x3, x1 + x2 - 1, x1 + x3 - 3",
        "The two-link arm" => "task=solve&gens=x^2 + y^2 = 4, (x - z)^2 + (y - w)^2 = 1",
    }
    "Elimination and resultants" {
        "y = z = 0 does not extend: xy − 1, xz − 1" => "task=eliminate&gens=xy - 1, xz - 1",
        "Implicitize (1 + t, 1 + t²)" => "task=implicitize&gens=x = 1 + t, y = 1 + t^2",
        "Implicitize (t⁴, t³, t²)" => "task=implicitize&gens=x = t^4, y = t^3, z = t^2",
        "The tangent surface of the twisted cubic" => "task=implicitize&gens=x = t + u, y = t^2 + 2tu, z = t^3 + 3t^2u",
        "The circle, by fractions" => "task=implicitize&gens=x = (1 - t^2)/(1 + t^2), y = 2t/(1 + t^2)",
        "The resultant of a circle and a hyperbola" => "task=resultant&gens=x^2 + y^2 - 4, xy - 1",
        "The discriminant of the cubic" => "task=discriminant&gens=x^3 + px + q",
        "A polynomial for √2 + √3" => "task=root-arithmetic&gens=x^2 - 2, x^2 - 3",
    }
    "Decomposition" {
        "A plane and an axis: xz, yz" => "task=decompose&gens=xz, yz",
        "A line and a curve: xz − y², x³ − yz" => "task=decompose&order=grevlex&gens=xz - y^2, x^3 - yz",
        "An embedded point" => "task=decompose&gens=(x - y)^2, (x - y)(y - 1)",
        "The radical of two curves that touch" => "task=radical&gens=x^2 + y^2 - 1, y - 1",
        "Is ⟨x² − 2, y² − 2⟩ prime?" => "task=classify&gens=x^2 - 2, y^2 - 2",
        "A circle and two points" => "task=solve&gens=2x(w + 1), 2y(w - 1), 2z(w - 1), x^2 + y^2 + z^2 - 1",
        "Factoring x³ + y³ + z³ − 3xyz" => "task=factor&gens=x^3 + y^3 + z^3 - 3xyz",
    }
    "Monomial ideals" {
        "The staircase of ⟨x³, xy, y⁴⟩" => "task=staircase&gens=x^3, xy, y^4&step=last",
        "Dickson’s lemma on ⟨x⁴y², x³y⁴, x²y⁵⟩" => "task=dickson&gens=x^4y^2, x^3y^4, x^2y^5",
        "Monomial in disguise: xyz, y², x²yz + 3xy²" => "task=staircase&gens=xyz, y^2, x^2yz + 3xy^2",
        "Is x²y + y³ in ⟨x³, xy, y⁴⟩?" => "task=member&gens=x^3, xy, y^4&poly=x^2y + y^3",
        "⟨x³, xy, y⁴⟩ + ⟨x², xy²⟩" => "task=sum&gens=x^3, xy, y^4&with=x^2, xy^2",
        "Their product" => "task=product&gens=x^3, xy, y^4&with=x^2, xy^2",
        "Their intersection" => "task=intersect&gens=x^3, xy, y^4&with=x^2, xy^2",
        "Their quotient" => "task=quotient&gens=x^3, xy, y^4&with=x^2, xy^2",
        "Saturating away an embedded point" => "task=saturate&gens=x^3y, xy^3&with=x, y",
        "The cube of ⟨x², xy²⟩" => "task=power&gens=x^2, xy^2&exponent=3",
        "The radical of ⟨x⁴y², x³y⁴, x²y⁵⟩" => "task=radical&gens=x^4y^2, x^3y^4, x^2y^5",
        "Primary but reducible: x₁³, x₁²x₂, x₁x₂³, x₂⁵" => "task=classify&gens=x1^3, x1^2x2, x1x2^3, x2^5",
        "Splitting ⟨x₁²x₂, x₁²x₃², x₂², x₂x₃²⟩" => "task=monomial&gens=x1^2x2, x1^2x3^2, x2^2, x2x3^2",
        "Embedded primes: x₁³, x₁²x₂, x₁x₂²x₃" => "task=monomial&gens=x1^3, x1^2x2, x1x2^2x3",
    }
    "Initial ideals" {
        "Counting in ℚ[x, y]/⟨x³, xy, y⁴⟩" => "task=hilbert&gens=x^3, xy, y^4",
        "The Hilbert polynomial of the twisted cubic" => "task=hilbert&order=grevlex&gens=y - x^2, z - x^3",
        "The fan of two plane curves" => "task=fan&order=weight:3,2&gens=x^2y - 1, xy^2 - x + y&step=last",
        "The fan of the twisted cubic" => "task=fan&order=weight:3,3,2&gens=y - x^2, z - x^3&step=last",
    }
}

pub fn examples() -> impl Iterator<Item = Link> {
    TOPICS.iter().flat_map(|(_, examples)| *examples).map(|example| Link::read(example.link).0)
}
