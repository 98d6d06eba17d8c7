//! Stabiliser chains, built by the Schreier–Sims algorithm in Knuth's incremental form.

use num_bigint::BigUint;

use crate::Permutation;

/// The subgroups G = G₀ ≥ G₁ ≥ ... of a group, where Gᵢ fixes the points below i.
///
/// Every chain has the base 0, 1, 2, ..., so the chains of a group and of its subgroup line up level by level.
#[derive(Clone, Debug)]
pub(crate) struct Chain {
    levels: Vec<Level>,
}

/// The orbit of the point i under Gᵢ.
#[derive(Clone, Debug, Default)]
pub(crate) struct Level {
    generators: Vec<Permutation>,
    /// The transversal: one representative for each point of the orbit other than i.
    transversal: Vec<Representative>,
}

/// An element of Gᵢ that carries i to `point`, and its inverse.
#[derive(Clone, Debug)]
pub(crate) struct Representative {
    pub(crate) point: usize,
    pub(crate) forward: Permutation,
    backward: Permutation,
}

/// What remains to do before the chain is closed under products.
enum Task {
    /// Make the element a member of the group at this level.
    Generate(usize, Permutation),
    /// Extend the orbit at this level by the element, or pass its Schreier generator down.
    Reach(usize, Permutation),
}

impl Level {
    pub(crate) fn transversal(&self) -> &[Representative] {
        &self.transversal
    }

    pub(crate) fn orbit_length(&self) -> usize {
        self.transversal.len() + 1
    }

    fn representative(&self, point: usize) -> Option<&Representative> {
        self.transversal.iter().find(|u| u.point == point)
    }
}

impl Chain {
    pub(crate) fn new(degree: usize, generators: &[Permutation]) -> Self {
        let mut chain = Self { levels: vec![Level::default(); degree] };
        for generator in generators {
            chain.insert(generator);
        }
        chain
    }

    /// The chain of the symmetric group, or of its even part, which needs no search.
    pub(crate) fn full(degree: usize, even: bool) -> Self {
        let u = |base: usize, point: usize| {
            let mut forward = Permutation::transposition(degree, base, point);
            if even {
                forward *= Permutation::transposition(degree, degree - 2, degree - 1);
            }
            Representative { point, backward: forward.inverse(), forward }
        };
        let level = |base: usize| {
            let fixed = even && base + 2 >= degree;
            let transversal: Vec<_> = (base + 1..degree).filter(|_| !fixed).map(|point| u(base, point)).collect();
            Level { generators: Vec::new(), transversal }
        };
        Self { levels: (0..degree).map(level).collect() }
    }

    pub(crate) fn levels(&self) -> &[Level] {
        &self.levels
    }

    pub(crate) fn order(&self) -> BigUint {
        self.levels.iter().map(Level::orbit_length).product()
    }

    pub(crate) fn contains(&self, element: &Permutation) -> bool {
        self.sifts_from(0, element.clone())
    }

    /// The element of the left coset of `element` with the least list of images.
    pub(crate) fn least_of_coset(&self, element: &Permutation) -> Permutation {
        self.levels.iter().enumerate().fold(element.clone(), |least, (base, level)| {
            match level.transversal.iter().min_by_key(|u| least.image(u.point)) {
                Some(u) if least.image(u.point) < least.image(base) => least * &u.forward,
                _ => least,
            }
        })
    }

    /// Enlarges the group by `generator`, and tells whether it grew.
    pub(crate) fn insert(&mut self, generator: &Permutation) -> bool {
        if self.contains(generator) {
            return false;
        }
        let mut tasks = vec![Task::Generate(0, generator.clone())];
        while let Some(task) = tasks.pop() {
            match task {
                Task::Generate(base, element) => self.generate(base, element, &mut tasks),
                Task::Reach(base, element) => self.reach(base, element, &mut tasks),
            }
        }
        true
    }

    fn generate(&mut self, base: usize, element: Permutation, tasks: &mut Vec<Task>) {
        if self.sifts_from(base, element.clone()) {
            return;
        }
        let level = &mut self.levels[base];
        tasks.extend(level.transversal.iter().map(|u| Task::Reach(base, &element * &u.forward)));
        tasks.push(Task::Reach(base, element.clone()));
        level.generators.push(element);
    }

    fn reach(&mut self, base: usize, element: Permutation, tasks: &mut Vec<Task>) {
        let level = &mut self.levels[base];
        let point = element.image(base);
        if point == base {
            tasks.push(Task::Generate(base + 1, element));
        } else if let Some(u) = level.representative(point) {
            tasks.push(Task::Generate(base + 1, &u.backward * &element));
        } else {
            tasks.extend(level.generators.iter().map(|generator| Task::Reach(base, generator * &element)));
            level.transversal.push(Representative { point, backward: element.inverse(), forward: element });
        }
    }

    /// Whether `element`, which fixes the points below `start`, is a product of one representative from each level.
    fn sifts_from(&self, start: usize, mut element: Permutation) -> bool {
        for (base, level) in self.levels.iter().enumerate().skip(start) {
            let point = element.image(base);
            if point != base {
                let Some(u) = level.representative(point) else { return false };
                element.follow_by(&u.backward);
            }
        }
        true
    }
}
