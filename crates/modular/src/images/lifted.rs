//! Images modulo enough primes, for the rings that are not finite fields.

use std::f64::consts::LOG10_2;

use fastrand::Rng;
use girard_ring::{BigInt, Control, Coordinates, Error, Quantity, Result, Workers};
use num_traits::{One, Zero};

use super::grid::{Grid, Progression};
use super::inputs::Inputs;
use super::outline::Outline;
use super::sampling::{Site, sample};
use super::tower::{Component, GREATEST_RANK, Tower, common_denominator, numerators};
use super::{Job, Measure};
use crate::field::Matrix;
use crate::integer::log2;
use crate::lanes::{WIDTH, frobenius_orders, transform_primes};
use crate::{Crt, Modulus, cost, dense};

/// Each prime that is used has more bits than this.
const PRIME_BITS: f64 = 49.0;
/// The relative error that a bound on a height is allowed.
const SLACK: f64 = 1e-6;
/// A tower that has a repeated root modulo so many primes is left to other methods.
const TRIALS: usize = 3;
/// The longest product in sifting primes by the first relation.
const SIEVE_LENGTH: usize = 2 * (GREATEST_RANK + 1);
/// Short outputs use fewer primes, in so many grades.
const GRADES: usize = 8;
/// The coefficients that one task recombines.
const RUN: usize = 64;

pub(super) struct Lifted {
    tower: Tower,
    /// The coordinates of each term of the inputs, times the denominator of its input.
    numerators: Vec<Vec<BigInt>>,
    denominators: Vec<BigInt>,
    /// For each output, a denominator and the number of primes that determine its numerators.
    outputs: Vec<(BigInt, f64)>,
    primes: f64,
    /// The steps of the images at one point, modulo a prime that was not chosen for its components.
    unsifted: f64,
}

/// What is kept of a prime until its values are interpolated.
struct Prime {
    p: Modulus,
    progression: Progression,
    to_coordinates: Matrix,
    /// For each component, whether it is the prime field, and its place among the sites of that kind.
    sites: Vec<(bool, usize)>,
}

fn candidates<'a>(job: &dyn Job, denominators: &'a [BigInt]) -> impl Iterator<Item = Modulus> + 'a {
    transform_primes(job.lanes().1.max(SIEVE_LENGTH)).filter(|p| denominators.iter().all(|d| p.reduce_big(d) != 0))
}

impl Lifted {
    pub(super) fn new(job: &dyn Job, inputs: &Inputs, control: &Control) -> Result<Option<Self>> {
        let Some(tower) = Tower::new(&inputs.algebra) else { return Ok(None) };
        let rational: Vec<_> =
            inputs.terms.iter().map(|term| (term.input, tower.dense(&term.coefficient, 1))).collect();
        let mut denominators = vec![BigInt::from(1); inputs.count];
        for own in rational.chunk_by(|a, b| a.0 == b.0) {
            denominators[own[0].0] = common_denominator(own.iter().flat_map(|(_, c)| c));
        }
        let mut trials = candidates(job, &denominators).take(TRIALS).map(|p| tower.components(p, control).transpose());
        let Some(components) = trials.find_map(std::convert::identity).transpose()? else { return Ok(None) };
        drop(trials);
        let unsifted = components
            .iter()
            .map(|(field, _)| if field.word().is_some() { job.lanes().0 } else { job.cost(&**field) })
            .sum();

        // With the parameters on the unit circle, the greatest value of a polynomial bounds its coefficients.
        let numerators: Vec<_> = rational.iter().map(|(input, c)| numerators(c, &denominators[*input])).collect();
        let mut heights = vec![f64::NEG_INFINITY; inputs.count];
        for (term, c) in inputs.terms.iter().zip(&numerators) {
            heights[term.input] =
                Measure::Height.of_sum([heights[term.input], tower.height(c) - log2(&denominators[term.input])]);
        }
        let count = |(denominator, height): (BigInt, f64)| {
            let bits = height + log2(&denominator) + tower.excess + SLACK * (height.abs() + log2(&denominator)) + 2.0;
            (denominator, (bits / PRIME_BITS).ceil().max(1.0))
        };
        let outputs: Vec<_> = job
            .denominators(&denominators, control)?
            .into_iter()
            .zip(job.bounds(&heights, Measure::Height))
            .map(count)
            .collect();
        let primes = outputs.iter().fold(1.0, |most, &(_, count)| count.max(most));
        Ok(Some(Self { tower, numerators, denominators, outputs, primes, unsifted }))
    }

    pub(super) fn size(&self) -> (f64, f64) {
        (self.tower.rank() as f64, self.primes * PRIME_BITS / 64.0)
    }

    pub(super) fn cost(&self, job: &dyn Job, inputs: &Inputs, outline: &Outline) -> f64 {
        let (rank, points, p) = (self.tower.rank(), outline.points(), Modulus::new((1 << 49) + 1));
        let sifted = cost::split_prime(rank) + points * rank as f64 * job.lanes().0;
        let in_coordinate =
            points * cost::evaluation(cost::residues(64), inputs.terms.len()) + outline.interpolation_cost(&p);
        let per_prime = sifted.min(cost::components(rank) + points * self.unsifted) + rank as f64 * in_coordinate;
        let coefficients = points * (rank * self.outputs.len()) as f64 / (outline.axes.len() + 1) as f64;
        cost::IMAGES_SETUP + self.primes * per_prime + coefficients * cost::remaindering(self.primes, rank)
    }

    /// Primes at which every component is the prime field, for as long as the search pays, and then any.
    fn choose_primes(&self, job: &dyn Job, points: usize, control: &Control) -> Result<Vec<(Modulus, Vec<Component>)>> {
        let (count, rank, mut chosen) = (self.primes as usize, self.tower.rank(), Vec::new());
        let saving =
            points as f64 * (self.unsifted - rank as f64 * job.lanes().0).max(cost::UNSPLIT_RATIO * job.lanes().0);
        let (mut candidates, mut credit) = (candidates(job, &self.denominators), saving * (1.0 + self.primes / 8.0));
        let first: Vec<BigInt> = self.tower.relations.first().into_iter().flatten().map(|c| c[0].clone()).collect();
        while chosen.len() < count {
            control.check()?;
            let batch: Vec<_> = candidates.by_ref().take(WIDTH).collect();
            let batch = <[_; WIDTH]>::try_from(batch).map_err(|_| Error::Overflow("the number of primes"))?;
            let is_sifting = rank > 1 && credit > 0.0;
            let may_split = if is_sifting {
                frobenius_orders(&first, batch, 1).map(|order| order.is_some())
            } else {
                [true; WIDTH]
            };
            for (p, may_split) in batch.into_iter().zip(may_split) {
                credit -= cost::sieving(first.len()) + if may_split { cost::components(rank) } else { 0.0 };
                if may_split
                    && chosen.len() < count
                    && let Some(components) =
                        self.tower.components(p, control)?.filter(|found| !is_sifting || found.len() == rank)
                {
                    credit += if is_sifting { saving } else { 0.0 };
                    chosen.push((p, components));
                }
            }
        }
        Ok(chosen)
    }

    /// Adds the components of a prime to the `sites`, of which the second list has the prime fields.
    fn prepare(
        &self,
        (p, components): (Modulus, Vec<Component>),
        inputs: &Inputs,
        grid: &Grid,
        sites: &mut [Vec<Site>; 2],
    ) -> Prime {
        let [to_words, to_coordinates] = self.tower.matrices(p, &components);
        let (mut random, mut words) = (Rng::with_seed(p.get()), Vec::new());
        let progression = std::iter::repeat_with(|| grid.progression(&p, &mut random))
            .flatten()
            .next()
            .expect("the search has no end");
        let inverses: Vec<_> =
            self.denominators.iter().map(|d| p.inverse(p.reduce_big(d)).expect("the prime divides none")).collect();
        for (term, c) in inputs.terms.iter().zip(&self.numerators) {
            words.push(to_words.apply(&p, &dense::scale(&dense::reduce(c, p), inverses[term.input], p)));
        }
        let mut start = 0;
        let add = |(field, _): Component| {
            let (is_prime, own) = (field.word().is_some(), start..start + field.degree());
            let coefficients = field.of_words(words.iter().flat_map(|words| &words[own.clone()]).copied().collect());
            let list = &mut sites[usize::from(is_prime)];
            list.push(Site { ratio: field.integer(&progression.ratio[0].into()), coefficients, field });
            start = own.end;
            (is_prime, list.len() - 1)
        };
        Prime { sites: components.into_iter().map(add).collect(), p, progression, to_coordinates }
    }

    pub(super) fn run(
        &self,
        job: &dyn Job,
        inputs: &Inputs,
        grid: &Grid,
        workers: Workers,
    ) -> Result<Vec<Coordinates>> {
        let (control, rank, points, mut sites) =
            (workers.control(), self.tower.rank(), grid.points.len(), [Vec::new(), Vec::new()]);
        control.admit(Quantity::Digits, self.primes * PRIME_BITS * LOG10_2)?;
        let prepare = |chosen| control.check().map(|()| self.prepare(chosen, inputs, grid, &mut sites));
        let primes = self.choose_primes(job, points, control)?.into_iter().map(prepare).collect::<Result<Vec<_>>>()?;
        let values = [
            sample(job, inputs, grid, (&sites[0], false), workers)?,
            sample(job, inputs, grid, (&sites[1], true), workers)?,
        ];

        // The coefficients are listed output after output, and in each coordinate after coordinate.
        let supports: Vec<_> = (0..self.outputs.len()).map(|output| grid.support(output)).collect();
        let (moduli, grade): (Vec<_>, _) =
            (primes.iter().map(|prime| prime.p).collect(), primes.len().div_ceil(GRADES));
        let level = |output: usize| (self.outputs[output].1 as usize - 1) / grade;
        let residues = workers.map(primes.len(), |at| {
            let is_needed = |output: usize| at / grade <= level(output);
            self.residues(&primes[at], &values, (grid, &supports), &is_needed, control)
        })?;
        drop(values);
        let crts = workers.map(primes.len().div_ceil(grade), |level| {
            Ok(Crt::new(&moduli[..moduli.len().min(grade * (level + 1))]))
        })?;

        let (mut runs, mut start) = (Vec::new(), 0);
        for (output, len) in supports.iter().map(|support| rank * support.len()).enumerate() {
            runs.extend((0..len).step_by(RUN).map(|first| (output, start, first..len.min(first + RUN))));
            start += len;
        }
        let terms = workers.map(runs.len(), |run| {
            let (output, start, ref places) = runs[run];
            let (support, count) = (&supports[output], primes.len().min(grade * (level(output) + 1)));
            let term = |at: usize| {
                let numerator = crts[level(output)]
                    .signed(&residues[..count].iter().map(|own| own[start + at]).collect::<Vec<_>>());
                let (roots, c) = self.tower.term(
                    at / support.len(),
                    Some(numerator).filter(|n| !n.is_zero())?,
                    &self.outputs[output].0,
                )?;
                Some(inputs.term(&grid.exponents(output, support[at % support.len()]), roots, c))
            };
            Ok(places.clone().filter_map(term).collect::<Vec<_>>())
        })?;
        let mut outputs = vec![Vec::new(); self.outputs.len()];
        runs.iter().zip(terms).for_each(|(run, terms)| outputs[run.0].extend(terms));
        Ok(outputs)
    }

    /// The numerators of the coefficients modulo a prime, from the `values` at the sites of both kinds.
    fn residues(
        &self,
        prime: &Prime,
        values: &[Vec<Vec<u64>>; 2],
        (grid, supports): (&Grid, &[Vec<usize>]),
        is_needed: &dyn Fn(usize) -> bool,
        control: &Control,
    ) -> Result<Vec<u64>> {
        let (p, rank, mut residues, mut words) = (prime.p, self.tower.rank(), Vec::new(), Vec::new());
        let sites: Vec<_> = prime
            .sites
            .iter()
            .map(|&(is_prime, site)| &values[usize::from(is_prime)][site * grid.points.len()..])
            .collect();
        let (widths, mut coordinates): (Vec<_>, _) =
            (sites.iter().map(|site| site[0].len() / supports.len()).collect(), vec![0; rank]);
        for (output, support) in supports.iter().enumerate() {
            let (start, denominator) = (residues.len(), &self.outputs[output].0);
            residues.resize(start + rank * support.len(), 0);
            if support.is_empty() || !is_needed(output) {
                continue;
            }
            let own = &mut residues[start..];
            for (at, &point) in support.iter().enumerate() {
                // The elements of an extension of the prime field are their own words.
                words.clear();
                sites
                    .iter()
                    .zip(&widths)
                    .for_each(|(site, &width)| words.extend(&site[point][output * width..][..width]));
                coordinates.fill(0);
                prime.to_coordinates.add_rows(&p, &mut coordinates, 0..rank, &words);
                coordinates.iter().enumerate().for_each(|(place, &c)| own[place * support.len() + at] = c);
            }
            if !denominator.is_one() {
                let factor = p.reduce_big(denominator);
                own.iter_mut().for_each(|c| *c = p.mul(*c, factor));
            }
            for coordinate in own.chunks_mut(support.len()) {
                grid.interpolate((&p, &prime.progression), (output, support), coordinate, control)?;
            }
        }
        Ok(residues)
    }
}
