//! Exact numbers. Those that fit a machine word stay off the heap, which makes a search several times quicker.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::heap::Shared;

/// An `Int` or a `Rat`, in lowest terms. Each number has one representation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Number(Form);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Form {
    Small(i64, i64),
    Big(Shared<BigRational>),
}
use Form::{Big, Small};

impl Number {
    pub const ZERO: Self = Self(Small(0, 1));
    pub const ONE: Self = Self(Small(1, 1));

    /// `denominator` is positive.
    fn reduced(numerator: i128, denominator: i128) -> Self {
        let common = if denominator == 1 { 1 } else { numerator.gcd(&denominator) };
        let (numerator, denominator) =
            if common == 1 { (numerator, denominator) } else { (numerator / common, denominator / common) };
        match (i64::try_from(numerator), i64::try_from(denominator)) {
            (Ok(numerator), Ok(denominator)) => Self(Small(numerator, denominator)),
            _ => BigRational::new_raw(numerator.into(), denominator.into()).into(),
        }
    }

    fn small(big: &BigRational) -> Option<Self> {
        Some(Self(Small(big.numer().to_i64()?, big.denom().to_i64()?)))
    }

    pub fn to_rational(&self) -> BigRational {
        match &self.0 {
            Small(numerator, denominator) => BigRational::new_raw((*numerator).into(), (*denominator).into()),
            Big(big) => BigRational::clone(big),
        }
    }

    /// The numerator and the denominator, if they fit machine words.
    pub fn halves(&self) -> Option<(i64, i64)> {
        match self.0 {
            Small(numerator, denominator) => Some((numerator, denominator)),
            Big(_) => None,
        }
    }

    pub fn to_i64(&self) -> Option<i64> {
        self.halves().and_then(|(whole, denominator)| (denominator == 1).then_some(whole))
    }

    pub fn to_usize(&self) -> Option<usize> {
        self.to_i64()?.try_into().ok()
    }

    pub fn is_integer(&self) -> bool {
        match &self.0 {
            Small(_, denominator) => *denominator == 1,
            Big(big) => big.is_integer(),
        }
    }

    /// The bits of its longer half, or 0 if it fits a machine word.
    pub fn heap_bits(&self) -> u64 {
        match &self.0 {
            Small(..) => 0,
            Big(big) => big.numer().bits().max(big.denom().bits()),
        }
    }

    fn combine(
        &self,
        other: &Self,
        small: fn([i128; 4]) -> (i128, i128),
        whole: fn(&BigInt, &BigInt) -> BigInt,
        fraction: fn(&BigRational, &BigRational) -> BigRational,
    ) -> Self {
        if let (&Small(a, b), &Small(c, d)) = (&self.0, &other.0) {
            let (numerator, denominator) = small([a as i128, b as i128, c as i128, d as i128]);
            return Self::reduced(numerator, denominator);
        }
        let (x, y) = (self.to_rational(), other.to_rational());
        // Reducing a fraction takes quadratic time even when its denominator is 1.
        if x.is_integer() && y.is_integer() { whole(x.numer(), y.numer()).into() } else { fraction(&x, &y).into() }
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.combine(other, |[a, b, c, d]| (a * d + c * b, b * d), |x, y| x + y, |x, y| x + y)
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.combine(other, |[a, b, c, d]| (a * d - c * b, b * d), |x, y| x - y, |x, y| x - y)
    }

    pub fn times(&self, other: &Self) -> Self {
        self.combine(other, |[a, b, c, d]| (a * c, b * d), |x, y| x * y, |x, y| x * y)
    }

    pub fn over(&self, other: &Self) -> Self {
        let inverse = match &other.0 {
            Small(0, _) => return Self::ZERO,
            &Small(c, d) => Self::reduced((d * c.signum()).into(), i128::from(c).abs()),
            Big(big) => big.recip().into(),
        };
        self.times(&inverse)
    }

    /// Floor division of two integers.
    pub fn quotient(&self, other: &Self) -> Self {
        if *other == Self::ZERO {
            return Self::ZERO;
        }
        self.combine(other, |[a, _, c, _]| (Integer::div_floor(&a, &c), 1), Integer::div_floor, |x, y| (x / y).floor())
    }

    pub fn remainder(&self, other: &Self) -> Self {
        self.minus(&self.quotient(other).times(other))
    }

    pub fn floor(&self) -> Self {
        match &self.0 {
            Small(numerator, denominator) => numerator.div_euclid(*denominator).into(),
            Big(big) => big.floor().into(),
        }
    }

    pub fn negated(&self) -> Self {
        match &self.0 {
            &Small(numerator, denominator) => Self::reduced(-i128::from(numerator), denominator.into()),
            Big(big) => (-&**big).into(),
        }
    }

    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Small(numerator, _) => *numerator < 0,
            Big(big) => big.is_negative(),
        }
    }

    pub fn abs(&self) -> Self {
        if self.is_negative() { self.negated() } else { self.clone() }
    }
}

impl From<i64> for Number {
    fn from(whole: i64) -> Self {
        Self(Small(whole, 1))
    }
}

impl From<usize> for Number {
    fn from(count: usize) -> Self {
        Self::reduced(count as i128, 1)
    }
}

impl From<BigInt> for Number {
    fn from(whole: BigInt) -> Self {
        BigRational::from(whole).into()
    }
}

impl From<BigRational> for Number {
    fn from(big: BigRational) -> Self {
        Self::small(&big).unwrap_or_else(|| Self(Big(Shared::new(big))))
    }
}

impl From<&BigInt> for Number {
    fn from(whole: &BigInt) -> Self {
        whole.to_i64().map_or_else(|| whole.clone().into(), Self::from)
    }
}

impl From<&BigRational> for Number {
    fn from(big: &BigRational) -> Self {
        Self::small(big).unwrap_or_else(|| big.clone().into())
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        if let (&Small(a, b), &Small(c, d)) = (&self.0, &other.0) {
            return (a as i128 * d as i128).cmp(&(c as i128 * b as i128));
        }
        // The order of `BigRational` recurses as deep as the continued fraction is long.
        let (x, y) = (self.to_rational(), other.to_rational());
        (x.numer() * y.denom()).cmp(&(y.numer() * x.denom()))
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_rational().fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use num_traits::Zero;

    use super::*;

    #[test]
    fn machine_words_compute_as_big_numbers_do() {
        let edges = [0, 1, -1, 2, -7, i64::MAX.into(), i64::MIN.into(), 1 << 63, i128::MIN].map(BigInt::from);
        let fractions: Vec<_> = edges
            .iter()
            .flat_map(|top| [1, 3, i64::MAX].map(|bottom| BigRational::new(top.clone(), bottom.into())))
            .collect();
        for (x, y) in fractions.iter().flat_map(|x| fractions.iter().map(move |y| (x, y))) {
            let (a, b) = (Number::from(x.clone()), Number::from(y.clone()));
            let ratio = if y.is_zero() { y.clone() } else { x / y };
            assert_eq!(a.plus(&b), (x + y).into());
            assert_eq!(a.minus(&b), (x - y).into());
            assert_eq!(a.times(&b), (x * y).into());
            assert_eq!(a.over(&b), ratio.clone().into());
            assert_eq!(a.negated(), (-x).into());
            assert_eq!(a.floor(), x.floor().into());
            assert_eq!(a.cmp(&b), x.cmp(y));
            if x.is_integer() && y.is_integer() {
                assert_eq!(a.quotient(&b), ratio.floor().into());
                assert_eq!(a.remainder(&b), (x - ratio.floor() * y).into());
            }
        }
    }
}
