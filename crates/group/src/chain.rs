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
    /// One step for each point of the orbit other than i.
    steps: Vec<Step>,
}

/// An element of Gᵢ that carries i to `point`, and its inverse.
#[derive(Clone, Debug)]
pub(crate) struct Step {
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
    pub(crate) fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub(crate) fn orbit_length(&self) -> usize {
        self.steps.len() + 1
    }

    fn step_to(&self, point: usize) -> Option<&Step> {
        self.steps.iter().find(|step| step.point == point)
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
        let step = |base: usize, point: usize| {
            let mut forward = Permutation::transposition(degree, base, point);
            if even {
                forward *= Permutation::transposition(degree, degree - 2, degree - 1);
            }
            Step { point, backward: forward.inverse(), forward }
        };
        let level = |base: usize| {
            let fixed = even && base + 2 >= degree;
            let steps: Vec<_> = (base + 1..degree).filter(|_| !fixed).map(|point| step(base, point)).collect();
            Level { generators: Vec::new(), steps }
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
            match level.steps.iter().min_by_key(|step| least.image(step.point)) {
                Some(step) if least.image(step.point) < least.image(base) => least * &step.forward,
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
        tasks.extend(level.steps.iter().map(|step| Task::Reach(base, &element * &step.forward)));
        tasks.push(Task::Reach(base, element.clone()));
        level.generators.push(element);
    }

    fn reach(&mut self, base: usize, element: Permutation, tasks: &mut Vec<Task>) {
        let level = &mut self.levels[base];
        let point = element.image(base);
        if point == base {
            tasks.push(Task::Generate(base + 1, element));
        } else if let Some(step) = level.step_to(point) {
            tasks.push(Task::Generate(base + 1, &step.backward * &element));
        } else {
            tasks.extend(level.generators.iter().map(|generator| Task::Reach(base, generator * &element)));
            level.steps.push(Step { point, backward: element.inverse(), forward: element });
        }
    }

    /// Whether `element`, which fixes the points below `start`, is a product of one step from each level.
    fn sifts_from(&self, start: usize, mut element: Permutation) -> bool {
        for (base, level) in self.levels.iter().enumerate().skip(start) {
            let point = element.image(base);
            if point != base {
                let Some(step) = level.step_to(point) else { return false };
                element.follow_by(&step.backward);
            }
        }
        true
    }
}
