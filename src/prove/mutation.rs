//! Mutation testing: a test makes one rule prune slightly too much, to show that the soundness tests notice.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Rule {
    /// A cell holds one centre at most.
    Cell,
    /// Of patterns that mirror each other, one is enough.
    Mirror,
    /// A centre keeps clear of its neighbour's region.
    Neighbour,
    /// A straight cut keeps all that lies on one side.
    Cut,
    /// A straight line stands in for the circle around a neighbour.
    Chord,
    /// A weighted sum of chords that the regions cannot meet rules a node out.
    WeightedSum,
}

/// By how much the rule overreaches.
#[cfg(not(test))]
pub(super) const fn mutation(_: Rule) -> f64 {
    0.0
}

#[cfg(test)]
thread_local! {
    pub(super) static MUTATION: std::cell::Cell<Option<(Rule, f64)>> = const { std::cell::Cell::new(None) };
}

#[cfg(test)]
pub(super) fn mutation(rule: Rule) -> f64 {
    MUTATION.get().filter(|(mutated, _)| *mutated == rule).map_or(0.0, |(_, excess)| excess)
}
