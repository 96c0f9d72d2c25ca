//! Lets a test make one pruning rule slightly too greedy, to show that the soundness tests notice.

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
    /// Forces that the regions cannot give way to rule a case out.
    Stress,
}

#[cfg(not(test))]
pub(super) const fn greed(_: Rule) -> f64 {
    0.0
}

#[cfg(test)]
thread_local! {
    pub(super) static GREED: std::cell::Cell<Option<(Rule, f64)>> = const { std::cell::Cell::new(None) };
}

#[cfg(test)]
pub(super) fn greed(rule: Rule) -> f64 {
    GREED.get().filter(|(greedy, _)| *greedy == rule).map_or(0.0, |(_, excess)| excess)
}
