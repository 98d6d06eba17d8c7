//! Small fields, by Zech's logarithms: for a generator g, the element gⁿ is held as n + 1.

use std::ops::Range;

use girard_ring::{Control, Result};

use super::{Extension, Field, meeting};
use crate::cost::{self, Costs};
use crate::dense::{Plan, Shape, Spectrum};

#[derive(Debug)]
pub(super) struct Zech {
    plain: Extension,
    /// The order of the base, whose elements are the words below that.
    radix: u64,
    /// The number of units.
    units: u64,
    minus_one: u64,
    /// The coordinates of each element in turn, and the element for the number that has them as digits.
    coordinates: Vec<u64>,
    elements: Vec<u16>,
    /// 1 + gⁿ for n up to twice the units.
    successors: Vec<u16>,
}

impl Zech {
    /// The tables of a field, which must be one, of fewer than 2¹⁶ elements over a base of order `radix`.
    pub(super) fn new(plain: Extension, radix: u64) -> Self {
        let (field, degree): (&dyn Field, _) = (&plain, plain.width());
        let (order, one) = (radix.pow(degree as u32), field.one());
        let powers = |number: u64| {
            let generator: Vec<u64> = (0..degree as u32).map(|i| number / radix.pow(i) % radix).collect();
            let mut table = [vec![0; degree], one.clone()].concat();
            // The powers double in number until 1 comes back.
            while table[degree..].chunks(degree).skip(1).all(|power| power != one)
                && table.len() < order as usize * degree
            {
                let step = field.times(&table[table.len() - degree..], &generator);
                table.extend(
                    field.times(&table[degree..table.len().min((order as usize + 1) * degree - table.len())], &step),
                );
            }
            table[degree..].chunks(degree).skip(1).all(|power| power != one).then_some(table)
        };
        let coordinates = (radix..order).find_map(powers).expect("a finite field has a generator");
        let mut zech = Self {
            plain,
            radix,
            units: order - 1,
            minus_one: 0,
            coordinates,
            elements: Vec::new(),
            successors: Vec::new(),
        };
        let mut elements = vec![0; order as usize];
        zech.coordinates.chunks(degree).zip(0..).for_each(|(a, element)| elements[zech.number(a)] = element);
        zech.elements = elements;
        let mut successors = one.repeat(zech.units as usize);
        zech.plain.add_to(&mut successors, &zech.coordinates[degree..]);
        zech.successors = zech.encode(successors).repeat(2).into_iter().map(|a| a as u16).collect();
        zech.minus_one = zech.successors.iter().position(|&a| a == 0).unwrap_or_default() as u64 + 1;
        zech
    }

    fn number(&self, coordinates: &[u64]) -> usize {
        coordinates.iter().rev().fold(0, |high, c| high * self.radix + c) as usize
    }

    #[inline(always)]
    fn mul(&self, a: u64, b: u64) -> u64 {
        let sum = (a + b).wrapping_sub(2);
        std::hint::select_unpredictable(a * b == 0, 0, sum.min(sum.wrapping_sub(self.units)).wrapping_add(1))
    }

    /// a + b = a·(1 + b/a).
    #[inline(always)]
    fn add(&self, a: u64, b: u64) -> u64 {
        let successor = self.successors.get((self.units + b - a) as usize).copied().unwrap_or_default();
        std::hint::select_unpredictable(a * b == 0, a | b, self.mul(a, successor.into()))
    }
}

impl Field for Zech {
    fn base(&self) -> Option<(&dyn Field, &[u64])> {
        self.plain.base()
    }

    fn costs(&self) -> Costs {
        cost::logarithms(self.plain.costs())
    }

    fn encode(&self, coordinates: Vec<u64>) -> Vec<u64> {
        coordinates.chunks_exact(self.plain.width()).map(|a| self.elements[self.number(a)].into()).collect()
    }

    fn decode(&self, elements: Vec<u64>) -> Vec<u64> {
        let (degree, mut coordinates) = (self.plain.width(), Vec::with_capacity(elements.len() * self.plain.width()));
        elements
            .iter()
            .for_each(|&a| coordinates.extend_from_slice(&self.coordinates[a as usize * degree..][..degree]));
        coordinates
    }

    fn add_to(&self, f: &mut [u64], g: &[u64]) {
        f.iter_mut().zip(g).for_each(|(a, &b)| *a = self.add(*a, b));
    }

    fn subtract_from(&self, f: &mut [u64], g: &[u64]) {
        f.iter_mut().zip(g).for_each(|(a, &b)| *a = self.add(*a, self.mul(b, self.minus_one)));
    }

    fn invert(&self, a: &[u64]) -> Option<Vec<u64>> {
        (a[0] != 0).then(|| vec![(self.units + 1 - a[0]) % self.units + 1])
    }

    fn convolve(&self, sum: &mut [u64], f: &[u64], g: &[u64], start: usize) {
        for (k, sum) in (start..).zip(sum) {
            let (f, g) = meeting(f, g, k, 1);
            *sum = f.iter().zip(g.iter().rev()).fold(*sum, |sum, (&a, &b)| self.add(sum, self.mul(a, b)));
        }
    }

    fn plan(&self, shape: Shape, control: &Control) -> Result<Plan> {
        self.plain.plan(shape, control)
    }

    fn forward(&self, plan: &Plan, f: &[u64], control: &Control) -> Result<Spectrum> {
        self.plain.forward(plan, &self.decode(f.to_vec()), control)
    }

    fn backward(
        &self,
        plan: &Plan,
        pairs: &[[&Spectrum; 2]],
        range: Range<usize>,
        control: &Control,
    ) -> Result<Vec<u64>> {
        Ok(self.encode(self.plain.backward(plan, pairs, range, control)?))
    }
}
