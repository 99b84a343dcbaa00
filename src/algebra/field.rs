//! The rationals and the prime fields.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};
use std::rc::Rc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::rational;

/// A prime below 2³¹.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prime(u32);

impl Prime {
    pub const BOUND: u32 = 1 << 31;

    pub const LARGEST: Prime = Prime(Self::BOUND - 1);

    pub fn new(n: u32) -> Option<Prime> {
        (n < Self::BOUND && Self::least_factor(n) == Some(n)).then_some(Prime(n))
    }

    /// `None` for 0 and 1.
    pub fn least_factor(n: u32) -> Option<u32> {
        (n > 1).then(|| (2..=n.isqrt()).find(|&d| n.is_multiple_of(d)).unwrap_or(n))
    }

    pub fn get(self) -> u32 {
        self.0
    }

    fn residue(self, n: u64) -> Scalar {
        Scalar::Residue((n % u64::from(self.0)) as u32, self)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Rationals,
    Modulo(Prime),
}

impl Field {
    pub fn integer(self, n: impl Into<BigInt>) -> Scalar {
        match self {
            Field::Rationals => BigRational::from_integer(n.into()).into(),
            Field::Modulo(p) => p.residue(n.into().mod_floor(&p.0.into()).to_u64().unwrap_or(0)),
        }
    }

    /// `None` if the denominator is 0 in this field.
    pub fn reduce(self, q: &BigRational) -> Option<Scalar> {
        let denominator = self.integer(q.denom().clone());
        (!denominator.is_zero()).then(|| &self.integer(q.numer().clone()) * &denominator.inverse())
    }

    pub fn one(self) -> Scalar {
        self.integer(1)
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Field::Rationals => f.write_str("Q"),
            Field::Modulo(p) => p.0.fmt(f),
        }
    }
}

/// An element of a [`Field`], cheap to clone.
///
/// Combining elements of different fields is a bug, and panics.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Scalar {
    Rational(Rc<BigRational>),
    Residue(u32, Prime),
}

impl Scalar {
    pub fn is_zero(&self) -> bool {
        match self {
            Scalar::Rational(q) => q.is_zero(),
            Scalar::Residue(n, _) => *n == 0,
        }
    }

    pub fn is_one(&self) -> bool {
        match self {
            Scalar::Rational(q) => q.is_one(),
            Scalar::Residue(n, _) => *n == 1,
        }
    }

    pub fn residue(&self) -> Option<u32> {
        if let Scalar::Residue(n, _) = self { Some(*n) } else { None }
    }

    /// Whether [`Self::lift`] is negative.
    pub fn is_negative(&self) -> bool {
        match self {
            Scalar::Rational(q) => q.is_negative(),
            Scalar::Residue(n, p) => *n > p.0 / 2,
        }
    }

    /// The rational that is written for this element: modulo p, the integer nearest to zero.
    pub fn lift(&self) -> Rc<BigRational> {
        match self {
            Scalar::Rational(q) => q.clone(),
            Scalar::Residue(n, p) => {
                let shift = if self.is_negative() { p.0 } else { 0 };
                Rc::new(BigRational::from_integer((i64::from(*n) - i64::from(shift)).into()))
            }
        }
    }

    /// The length in bits of the longer of numerator and denominator.
    pub fn bits(&self) -> u64 {
        match self {
            Scalar::Rational(q) => q.numer().bits().max(q.denom().bits()),
            Scalar::Residue(n, p) => u64::from(32 - (*n).min(p.0 - n).leading_zeros()),
        }
    }

    /// Panics on zero.
    pub fn inverse(&self) -> Scalar {
        assert!(!self.is_zero(), "zero has no inverse");
        match self {
            Scalar::Rational(q) => q.recip().into(),
            Scalar::Residue(n, p) => {
                let modulus = i64::from(p.0);
                let bezout = i64::from(*n).extended_gcd(&modulus);
                p.residue(bezout.x.rem_euclid(modulus) as u64)
            }
        }
    }

    pub fn power(&self, exponent: u32) -> Scalar {
        match self {
            Scalar::Rational(q) => {
                BigRational::new_raw(q.numer().pow(exponent), q.denom().pow(exponent)).into()
            }
            Scalar::Residue(n, p) => {
                Field::Modulo(*p).integer(BigInt::from(*n).modpow(&exponent.into(), &p.0.into()))
            }
        }
    }
}

impl From<BigRational> for Scalar {
    fn from(q: BigRational) -> Scalar {
        Scalar::Rational(Rc::new(q))
    }
}

impl Add for &Scalar {
    type Output = Scalar;

    fn add(self, other: &Scalar) -> Scalar {
        match (self, other) {
            (Scalar::Rational(a), Scalar::Rational(b)) => rational::sum(a, b).into(),
            (Scalar::Residue(a, p), Scalar::Residue(b, q)) if p == q => p.residue(u64::from(a + b)),
            _ => panic!("a sum across two fields"),
        }
    }
}

impl Mul for &Scalar {
    type Output = Scalar;

    fn mul(self, other: &Scalar) -> Scalar {
        match (self, other) {
            (Scalar::Rational(a), Scalar::Rational(b)) => rational::product(a, b).into(),
            (Scalar::Residue(a, p), Scalar::Residue(b, q)) if p == q => {
                p.residue(u64::from(*a) * u64::from(*b))
            }
            _ => panic!("a product across two fields"),
        }
    }
}

impl Neg for &Scalar {
    type Output = Scalar;

    fn neg(self) -> Scalar {
        match self {
            Scalar::Rational(q) => (-&**q).into(),
            Scalar::Residue(n, p) => p.residue(u64::from(p.0 - n)),
        }
    }
}

impl Sub for &Scalar {
    type Output = Scalar;

    fn sub(self, other: &Scalar) -> Scalar {
        self + &-other
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeds;

    #[test]
    fn only_primes_below_the_bound_make_fields() {
        let primes: Vec<_> = (0..30).filter(|&n| Prime::new(n).is_some()).collect();
        assert_eq!(primes, [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]);
        assert!(Prime::new(2_147_483_647).is_some());
        assert!(Prime::new(46_337 * 46_337).is_none());
        assert!(Prime::new(4_294_967_291).is_none());
    }

    #[test]
    fn residues_follow_the_integers_and_fermat() {
        for mut random in seeds(200) {
            let p = random.choice([2, 7, 32003, 2_147_483_647]).unwrap();
            let field = Field::Modulo(Prime::new(p).unwrap());
            let (m, n) = (i128::from(random.i64(..)), i128::from(random.i64(..)));
            let (a, b) = (field.integer(m), field.integer(n));
            assert_eq!(&a - &b, field.integer(m - n));
            assert_eq!(&a * &b, field.integer(m * n));
            assert_eq!(field.integer(a.lift().to_integer()), a);
            assert_eq!(a.power(p), a);
            assert!(a.is_zero() || (&a * &a.inverse()).is_one());
        }
    }
}
