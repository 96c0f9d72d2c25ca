//! Every number that steers a search for mixed sizes, tuned together on published sets of 20 to 100 circles.
//!
//! Lengths are in typical diameters. A pair of numbers runs from the start of a phase to its end, unless it says
//! otherwise. *Work* is relaxation steps times disks.

use crate::solve::tuning::Rough;

// Near pairs.

/// Thinner than for equal disks, since small disks crowd into the skin of a wide one.
pub const SKIN: f32 = 0.35;
/// Just under half the skin.
pub const DRIFT: f32 = 0.17;

// Annealing.

/// From a liquid, in which disks still pass each other, to a glass, in which only sizes change places.
pub const LOOSENESS: [f32; 2] = [0.04, 0.012];
/// What a disk keeps of its speed at each kick, so that it travels and does not only tremble.
pub const MOMENTUM: f32 = 0.8;
/// What a round's swaps and jumps cost, in steps of rattling.
pub const ROUND_STEPS: usize = 9;
/// Swaps tried in a round, for each disk. More find the same few places that have room.
pub const SWAPS: f32 = 0.7;
/// Sizes further apart in rank almost never pass without a relaxation.
pub const RATTLE_SWAP_STEPS: usize = 5;
/// A neighbour across a wider gap cannot be reached by such a swap.
pub const SWAP_REACH: f32 = 0.25;
/// The rounds that first try to move a disk to another hole, which rattling alone never does.
pub const JUMP_SHARE: f32 = 0.5;
/// Only this share of the disks, the narrowest, can find a hole.
pub const JUMPERS: f32 = 0.5;
/// Spots tried, in fours. Each is measured against all disks.
pub const JUMP_FOURS: usize = 4;
/// In temperatures. Generous, since a new hole has not yet been pushed open.
pub const JUMP_ALLOWANCE: f32 = 5.0;

// Shakes.

/// The four shakes divide 0 to 1 between them by how often each gains: a swap comes first.
pub const SWAP_UNTIL: f32 = 0.75;
pub const HOLE_UNTIL: f32 = 0.94;
/// The rest jiggle one neighbourhood.
pub const MIRROR_UNTIL: f32 = 0.98;
/// The cheapest of up to this many is relaxed. More would pick the same swap again and again.
pub const MOST_SWAP_DRAWS: usize = 6;
/// Most swaps are between sizes this near in rank. The others seldom gain, but gain much.
pub const SWAP_STEPS: usize = 4;
pub const FAR_SWAP_SHARE: f32 = 0.15;
/// Spots tried, in fours: few enough that the largest hole is not the only one ever found.
pub const MOST_HOLE_FOURS: usize = 10;
/// In its own radii. A nearer spot is the hole that a disk is in already.
pub const ELSEWHERE: f32 = 1.5;
/// In half lengths. A cut nearer the end would mirror a single disk.
pub const MIRROR_REACH: f32 = 0.8;
/// A disk under this share of a newcomer's size, and this deep in it, finds another hole sooner than it is pushed.
pub const EVICTED_SIZE: f32 = 0.7;
pub const EVICTED_DEPTH: f32 = 0.3;
/// A range to draw from. Smaller than for equal disks, since there is no lattice to fall back into.
pub const NEIGHBOURHOOD: [f32; 2] = [1.0, 2.5];
/// What a shake costs, in relaxation steps.
pub const SHAKE_STEPS: usize = 4;

// The pulsation.

/// Softer than for equal disks, so that a swap of unlike sizes can be made good.
pub const AMPLITUDE: [f32; 2] = [0.025, 0.014];
/// How much worse a kept layout may be, times the count.
pub const ALLOWANCE: [f32; 2] = [0.02, 0.012];
/// Around the best layout, hard enough that soft and hard minima rank alike.
pub const REFINE_AMPLITUDE: f32 = 0.005;
pub const REFINE_ALLOWANCE: f32 = 0.005;
/// One amplitude for judging all chains, whatever their phase.
pub const SCORE_AMPLITUDE: f32 = 0.006;
/// Before a new start is shaken.
pub const FIRST_SWELL: Rough = Rough { amplitude: 0.04, tolerance: 0.15 };
/// Spots tried for each disk of a new start, in fours. The first swell does the rest.
pub const SCATTER_FOURS: usize = 2;
/// Very low: nearly all shakes fail, and the sooner that shows the better.
pub const GAIN_FACTOR: f32 = 8.0;
/// The forces left at a minimum, as a share of the contact forces.
pub const TOLERANCE: f32 = 0.05;
/// In amplitudes. A minimum this like the last is not followed down again.
pub const SAME_MINIMUM: f32 = 2e-4;
/// The pressure dies away in steps this large, giving up late, until single precision says no more.
pub const QUENCH_RATIO: f32 = 6.0;
pub const QUENCH_GAIN_FACTOR: f32 = 100.0;
pub const FINEST_AMPLITUDE: f32 = 2e-4;
/// In amplitudes. This far past the goal, the soft layout fits as it stands.
pub const CLEAR_FIT: f32 = 4.0;
/// Each leaves a small share of the error that the gap brings.
pub const POLISHES_WITH_GAP: usize = 4;

// The search.

/// The shares of the budget that anneal first and refine last. The pulsation has the rest.
pub const ANNEAL_SHARE: f32 = 0.6;
pub const REFINE_SHARE: f32 = 0.08;
/// Any start reaches this, so it gives the kernel its unit of length until there is a record.
pub const FIRST_DENSITY: f64 = 0.7;
/// The most cores that one search can use. Each chain more makes all of them shorter.
pub const CHAINS: u32 = 4;
/// How often in a search the poorest chain makes way for a copy of the best.
pub const SELECTIONS: f32 = 12.0;
/// Either keeps a task within a few tens of milliseconds.
pub const TASK_STEPS: usize = 12_000;
pub const MOST_TASK_WORK: usize = 1_200_000;
/// The default work grows with the square of the count, up to a few seconds.
pub const WORK_PER_PAIR: usize = 150_000;
pub const DEFAULT_WORK: usize = 120_000_000;
/// A search for one bucket more gives up under this scale, once this share of it is done.
pub const FAR_OFF: f64 = 0.96;
pub const FAR_OFF_PROGRESS: f32 = 0.3;
/// For each quick test that narrows down how many fit: one task's worth.
pub const PROBE_WORK: usize = 1_000_000;
/// Bounds the wait when one bucket more is found again and again.
pub const MOST_SEARCHES: f64 = 3.0;
/// Above this ratio of the narrowest to the widest, a layout of equal disks is a good start.
pub const NEARLY_EQUAL: f64 = 0.7;

// The quick test of fit.

/// No mix of pails gets denser, so no work is spent on one.
pub const HOPELESS_DENSITY: f64 = 0.92;
/// The steps of the first round, and how the rounds grow, so that an easy fit is found at once.
pub const FIT_FIRST_STEPS: usize = 500;
pub const FIT_GROWTH: f32 = 1.5;
/// As for the search, but colder, since there is less time to cool.
pub const FIT_ANNEAL_SHARE: f32 = 0.4;
pub const FIT_LOOSENESS: [f32; 2] = [0.04, 0.015];
pub const FIT_AMPLITUDE: f32 = 0.015;
pub const FIT_ALLOWANCE: f32 = 0.015;
/// About the most that further search gains on a first start.
pub const FIT_REACH: f32 = 0.1;
