//! The numbers that steer a search. None can make an answer wrong, only worse or later. `pds/many` and `mixed`
//! keep theirs in files of the same name.
//!
//! Lengths are in diameters, and a pair of numbers is a range to draw from. *Work* is relaxation steps times
//! disks, of which a million take about 10 ms. The numbers were tuned together on some 100 counts
//! in squares and rectangles, and a change to any of them changes what a seed finds.

pub(super) mod relax {
    /// Steps that L-BFGS remembers. More saves too few steps to pay for itself.
    pub const MEMORY: usize = 3;
    /// Any further, and a disk could jump through its neighbour.
    pub const LONGEST_MOVE: f32 = 0.35;
    /// The first step for each unit of force: about the inverse of a disk's stiffness.
    pub const FIRST_SCALE: f32 = 0.15;
    /// Where rows buckle the energy curves downwards, and steps grow by this factor to get through.
    pub const SCALE_GROWTH: f32 = 4.0;
    /// Keeps that growth finite.
    pub const LARGEST_SCALE: f32 = 1e3;
    /// Less curvature than this would give L-BFGS a wild step.
    pub const LEAST_CURVATURE: f32 = 1e-3;
    /// A minimum that takes longer is seldom a good one.
    pub const MOST_STEPS: usize = 600;
    /// After this many shortened steps the direction itself is at fault.
    pub const MOST_BACKTRACKS: usize = 4;
    /// A failed step is cut to a share in this range, whatever the parabola says.
    pub const BACKTRACK: [f32; 2] = [0.1, 0.5];
    /// The rounding noise of single precision, which a step may lose.
    pub const NOISE: f32 = 1e-7;
    /// The forces left at a minimum, as a share of the contact forces: enough to tell minima apart.
    pub const TOLERANCE: f32 = 0.04;
    /// A wall pushes back like the disk's mirror image.
    pub const WALL_STIFFNESS: f32 = 2.0;
}

pub(super) mod rattle {
    /// In loosenesses. Softer disks get further in a step, but rank layouts less truly.
    pub const AMPLITUDE: f32 = 0.8;
    /// From one kick to the next: enough for a push to reach the neighbours.
    pub const STEPS: usize = 12;
    /// Any longer, and a disk with six contacts would swing out of control.
    pub const TIME_STEP: f32 = 0.4;
    /// Keeps a disk that has landed on another from being shot through the rest.
    pub const TOP_SPEED: f32 = 0.5;
    /// The share of the looseness that cooling takes away. By then nothing rearranges any more.
    pub const COOLING: f32 = 0.8;
    /// High, so that whole rows have time to move together.
    pub const COOLING_MOMENTUM: f32 = 0.92;
}

pub(super) mod pairs {
    /// Just short of the diagonal of a square of touching disks, which would add many pairs.
    pub const SKIN: f32 = 0.39;
    /// Along either axis. A pair can slip through only if both disks move straight at each other.
    pub const DRIFT: f32 = 0.185;
    /// Up to this many disks, trying all pairs four at a time beats the grid.
    pub const MOST_WITHOUT_GRID: usize = 128;
    /// Up a column. Flat cells leave few candidates that are too high or too low.
    pub const CELLS_IN_REACH: usize = 3;
}

pub(super) mod shake {
    /// The four shakes divide 0 to 1 between them by how often each gains: a disk into a hole comes first.
    pub const HOLE_UNTIL: f32 = 0.55;
    pub const SLIDE_UNTIL: f32 = 0.78;
    /// The rest jiggle one neighbourhood.
    pub const JIGGLE_UNTIL: f32 = 0.9;
    /// Less falls back into the same minimum, and more is a new start.
    pub const JIGGLE: [f32; 2] = [0.25, 0.65];
    /// Two or three rings of neighbours, which can take a harder knock than the whole.
    pub const NEIGHBOURHOOD: [f32; 2] = [1.8, 3.3];
    pub const NEIGHBOURHOOD_JIGGLE: [f32; 2] = [0.4, 0.95];
    /// Over the crest into the next hollow.
    pub const SLIDE: [f32; 2] = [0.37, 0.87];
    /// Up to the crest, where rows stand square on each other.
    pub const SLIP: f32 = 0.5;
    /// The centres of one row stray this far from its line.
    pub const ROW_HALF_BREADTH: f32 = 0.4;
    /// Few pairs of rows hold the same number of disks, and a draw costs less than a relaxation step.
    pub const ROW_DRAWS: usize = 20;
    /// How far from its place in a straight row a disk may stand, and still be moved with it.
    pub const ROW_LEEWAY: f32 = 0.25;
    /// Half the slides take a band of a few rows.
    pub const BAND_BREADTH: [f32; 2] = [1.0, 3.0];
    /// Spots are drawn this far outside the box and pulled in, so that edges and corners get their share.
    pub const HOLE_OVERREACH: f32 = 0.3;

    /// In fours. Few enough that the largest hole is not the only one ever found.
    pub fn most_hole_samples(count: usize) -> usize {
        count.min(100) * 3 / 5 + 1
    }
}

pub(super) mod start {
    /// Keeps a lattice recognisable, and breaks its symmetry.
    pub const JIGGLE: [f32; 2] = [0.05, 0.16];
    /// Rows in exact line would never buckle.
    pub const WARM_JIGGLE: f32 = 0.003;
    /// Rows more than the honeycomb's spaces between rows, before rounding down: as many as fit, or one more.
    pub const EXTRA_ROWS: [f32; 2] = [0.8, 2.2];
    /// Places too many or too few, in square roots of the count. They become the lattice's faults.
    pub const EXTRA_PLACES: [f32; 2] = [-0.25, 0.25];
    /// Rounds the number of columns up more often than down.
    pub const EXTRA_COLUMNS: [f32; 2] = [0.2, 0.9];
    /// The starts that are no lattice.
    pub const SCATTERED_SHARE: f32 = 0.33;
}

/// A pressure and a loose tolerance that undo large overlaps in few steps.
pub(super) struct Rough {
    pub amplitude: f32,
    pub tolerance: f32,
}

pub(super) mod pulsation {
    use crate::solve::tuning::Rough;

    /// A task then ends within a few tens of milliseconds.
    pub const MOST_WORK: usize = 1_500_000;
    /// Below this amplitude, single precision says little more than the extrapolation does.
    pub const FINEST_AMPLITUDE: f32 = 3e-4;
    /// A minimum this close under the record may still beat it once it is polished.
    pub const NEAR_RECORD: f32 = 2e-5;
    /// Before a new start is shaken.
    pub const FIRST_SWELL: Rough = Rough { amplitude: 0.045, tolerance: 0.3 };
    /// After each shake, in the runs that surge.
    pub const SURGE: Rough = Rough { amplitude: 0.03, tolerance: 0.45 };
    /// Patience is halved for a run this far behind the record.
    pub const FAR_BEHIND: f32 = 0.003;
    /// A smaller gain is the same minimum, relaxed a little further.
    pub const LEAST_GAIN: f32 = 3.5e-5;
    /// In amplitudes. Minima this alike are taken for one, and followed down only once.
    pub const SAME_MINIMUM: f32 = 6e-4;
    /// The pressure dies away in steps this large. Larger ones lose the minimum.
    pub const QUENCH_RATIO: f32 = 8.0;
    /// At low pressure the gradient says little about what is left to gain, so giving up comes late.
    pub const QUENCH_GAIN_FACTOR: f32 = 800.0;
}

/// A run from a new start. No one setting suits all counts, so each run draws its own.
pub(super) mod explore {
    /// Soft disks cross barriers, and hard ones rank minima truly.
    pub const AMPLITUDE: [f32; 2] = [0.0015, 0.016];
    /// Shakes without gain, for each disk. Many short runs beat a few long ones.
    pub const PATIENCE: [f32; 2] = [0.08, 0.45];
    /// Past this many disks, patience would outlast a task.
    pub const MOST_PATIENT_COUNT: usize = 70;
    /// How much worse a kept layout may be, times the count: about one fault in a lattice.
    pub const ALLOWANCE: f32 = 0.012;
    /// Surging is quicker, but wipes out fine structure, so some runs do without.
    pub const SURGING_SHARE: f32 = 0.6;
    /// Low: most shakes fail, and the sooner that shows the better.
    pub const GAIN_FACTOR: f32 = 22.0;
    /// A run that ends this near the record earns a second, gentler pulsation.
    pub const PROMISING: f32 = 0.0015;
    pub const SECOND_AMPLITUDE_RATIO: f32 = 3.0;
}

/// A run from a good layout: as for `explore`, but gentler and more patient, since there is more to lose.
pub(super) mod revisit {
    pub const AMPLITUDE: [f32; 2] = [0.0006, 0.005];
    pub const PATIENCE: f32 = 0.27;
    pub const ALLOWANCE: f32 = 0.03;
    pub const SURGING_SHARE: f32 = 0.7;
    pub const GAIN_FACTOR: f32 = 100.0;
}

pub(super) mod refine {
    use crate::solve::tuning::Rough;

    /// Either keeps a task short.
    pub const MOST_STEPS: usize = 3000;
    pub const MOST_POLISHES: usize = 3;
    /// Small enough that twins in the sixth digit stay apart.
    pub const AMPLITUDE: [f32; 2] = [3.5e-5, 2e-4];
    /// The same for the seventh digit, where twins are rarer.
    pub const FINE_AMPLITUDE: [f32; 2] = [5e-6, 3e-5];
    pub const FINE_SHARE: f32 = 0.15;
    /// In square roots of the amplitude, since a row buckles by the root of its compression.
    pub const JIGGLE: f32 = 14.0;
    /// The finest twins lie at any distance up to that.
    pub const FINE_JIGGLE: [f32; 2] = [0.05, 1.0];
    /// Among many disks, rattling makes many such choices at once, each the more likely for the better.
    pub const LOOSENESS: [f32; 2] = [3e-4, 4e-3];
    pub const RATTLING: usize = 1200;
    pub const RATTLING_SHARE: f32 = 0.3;
    /// Some twins differ by a disk in another hole, which takes a full shake.
    pub const SHAKE_SHARE: f32 = 0.35;
    /// A full shake is first relaxed roughly, and dropped if it falls far short.
    pub const AFTER_SHAKE: Rough = Rough { amplitude: 0.003, tolerance: 0.2 };
    pub const AFTER_SHAKE_CUTOFF: f32 = -9e-4;
    pub const AFTER_SHAKE_GAIN_FACTOR: f32 = 50.0;
    /// Of the other jiggles, these stay in one neighbourhood and are stronger for it.
    pub const LOCAL_SHARE: f32 = 0.4;
    pub const LOCAL_REACH: f32 = 2.5;
    pub const LOCAL_STRENGTH: f32 = 1.5;
    /// What ends further under the best is not worth a polish.
    pub const CUTOFF: f32 = -3.5e-5;
    /// At so low a pressure, relaxing is slow and must not give up early.
    pub const GAIN_FACTOR: f32 = 5000.0;
    /// The walk goes on from a twin that is at most this much worse.
    pub const ALLOWANCE: f64 = 1e-6;
    /// Twins with a fault in another place differ by more.
    pub const FAULT_MOVING_ALLOWANCE: f64 = 5e-6;
    /// The share of tasks that look for those, times the share of runs made for honeycombs.
    pub const FAULT_MOVING_SHARE: f32 = 0.6;
    /// The share of coarser shakes that try to move a row. Most find none, and go on to another kind.
    pub const ROW_SHARE: f32 = 0.3;
}

/// Refining the twin just behind the best.
pub(super) mod runner_up {
    /// Any closer is the same layout, and any further behind is no twin.
    pub const LAG: std::ops::Range<f64> = 10.0 * super::search::LEAST_GAIN..2e-5;
    /// The best gets this many refinements first, and every third one after them.
    pub const PATIENCE: f64 = 10.0;
    pub const TURN_OF_BEST: f64 = 3.0;
    /// It makes way for another after this many without a gain.
    pub const TRIES: u32 = 5;
}

pub(super) mod classic {
    /// By then the amplitude has died down to nothing.
    pub const MOST_ROUNDS: usize = 3000;
    /// Enough for an overlap to pass on to the neighbours.
    pub const SWEEPS_PER_SHAKE: usize = 3;
    /// In about the final diameter, so that the disks fill the box within some fifty rounds.
    pub const FIRST_AMPLITUDE: f64 = 0.02;
    /// In amplitudes: a move must be able to undo a few rounds of growth.
    pub const SHAKE: f64 = 4.0;
    /// The paper does not say how the amplitude dies down. Here it does so a little with every shrinking.
    pub const DAMPING: f64 = 0.993;
}

pub(super) mod schedule {
    /// How many of the best distinct layouts are kept to shake again.
    pub const ELITE: usize = 12;
    /// Layouts this alike in pitch share one place among them.
    pub const TWINS: f64 = 1.3e-5;
    /// Exploring earns credit, and this much of it goes to refining the best.
    pub const REFINING_SHARE: f64 = 0.35;
    /// A layout is revisited half as often if it is this far behind the best.
    pub const FAR_BEHIND: f64 = 1.5e-4;
    /// The revisits allowed are this, and this share of the credit: the first comes after a little exploring.
    pub const FIRST_REVISITS: f64 = 0.5;
    pub const REVISITING_SHARE: f64 = 0.1;
    /// A task of full size holds about this many runs more than the smallest.
    pub const RUNS_IN_FULL_TASK: f64 = 4.0;
}

pub(super) mod lineages {
    /// Enough that a newcomer far behind can wait for its turn.
    pub const MOST_KEPT: usize = 24;
    /// Lineages this alike in pitch have met.
    pub const SAME: f64 = 2e-6;
    /// A smaller gain is the same layout again.
    pub const LEAST_GAIN: f64 = 1e-9;
    /// Each such lag behind the record costs a factor e in revisits. Shaking often gains a few times as much.
    pub const FAR_BEHIND: f64 = 6e-4;
    /// After the first few tasks, one in so many explores. The others revisit.
    pub const FIRST_EXPLORATIONS: usize = 8;
    pub const EXPLORING_TURN: usize = 3;
    /// One in so many refines the best, until this share of the tasks since the last large gain has done so in vain.
    pub const REFINING_TURN: usize = 5;
    pub const REFINING_SHARE: f64 = 0.1;
    /// While gains are this large, the sixth digit can wait.
    pub const LARGE_GAIN: f64 = 5e-5;
    /// Above this, a polish takes too long to spend on the sixth digit.
    pub const MOST_REFINED: usize = 500;
}

pub(super) mod search {
    /// A few milliseconds of work, against which passing messages is cheap.
    pub const FULL_TASK: f64 = 400_000.0;
    /// Tasks start small, so that an easy search hears of its own finds at once.
    pub const TASKS_TO_FULL_SIZE: u32 = 80;
    /// A smaller gain is rounding, and would change the picture for nothing.
    pub const LEAST_GAIN: f64 = 1e-10;
    /// For a search that is far off, and for one that looks ahead among many disks.
    pub const FAR_OFF_EFFORT: f64 = 0.2;
    /// After so narrow a miss, a count or two more may have a regular layout that is easier to find.
    pub const NARROW_MISS: f64 = 0.997;
    pub const MOST_AHEAD: usize = 3;
    /// Up to this count, the search finds irregular layouts as easily.
    pub const MOST_WITHOUT_LOOKING_AHEAD: usize = 50;
    /// The oldest finds are forgotten past this many, so that memory stays flat.
    pub const REMEMBERED: usize = 300;

    /// Few at first, for the same reason that tasks start small. The most is the most cores of any use.
    ///
    /// Tasks for more disks differ more in length, and the short ones must not run out behind a long one.
    pub fn tasks_under_way(count: usize, taken_up: u32) -> u32 {
        (if count > 61 { 8 } else { 4 } + taken_up / 8).min(16)
    }

    /// Past 100 disks the best layouts are all near a honeycomb, and the search goes about it differently.
    pub fn is_many(count: usize) -> bool {
        count > 100
    }

    /// The share of runs that are those of `pds/many`. Plain runs are softer and find what these pass by, but
    /// each of their shakes relaxes the whole. Among few disks, these long runs pay once the easy finds are made.
    pub fn honeycomb_share(count: usize, task: u32) -> f32 {
        match count {
            501.. => 1.0,
            _ if is_many(count) => 0.9,
            30.. if task >= 24 => 0.3,
            _ => 0.0,
        }
    }

    /// A search for one bucket more is far off under this share of its target.
    pub fn far_off(count: usize) -> f64 {
        if is_many(count) { 0.996 } else { 0.985 }
    }

    /// The default amount of work, in tasks. Those for many disks are longer, and grow with the count.
    pub fn default_budget(count: usize) -> f64 {
        (if is_many(count) { (60_000 / count).min(160) } else { (count * count / 8).clamp(24, 300) }) as f64
    }
}

pub(super) mod ladder {
    /// In steps of a stored coordinate: about the slack that rounding leaves at each contact.
    pub const LOOSENESS_PER_STEP: f64 = 1.6;
    /// A layout that is the best this near may be the best here, since not every rung is compared.
    pub const NEAR_RUNGS: usize = 6;
    pub const MOST_RESTORED: usize = 4;
    /// After the stored layouts, a question gets this many tasks to find what lies between them.
    pub const ANSWERING_TASKS: f64 = 14.0;
    /// A search from stored layouts starts with this much exploring to its credit, so it refines and revisits first.
    pub const CREDIT: f64 = 16.0;

    // Building.

    /// Apart from the seeds that users are likely to try, so that their searches add to the ladder's.
    pub const SEED: u64 = 1001;
    /// A smaller gain is not worth its bytes.
    pub const LEAST_GAIN: f64 = 1e-8;
    /// A layout that wins at both ends of so many rungs is taken to win between them.
    pub const LONGEST_STRIDE: usize = 12;
    /// The searches made where two ranges meet.
    pub const BORDER_SHARE: f32 = 0.5;
    /// Where the rows' pitch bends by more than this from rung to rung, one pattern gives way to another.
    pub const KINK: f64 = 4e-6;
    /// A search starts from layouts of its own count up to so many rungs away, and from one more and one fewer.
    pub const OWN_REACHES: [usize; 4] = [0, 4, 20, 60];
    pub const NEIGHBOUR_REACH: usize = 30;
    /// The few runners-up within this share of the best are tried on other rungs.
    pub const CLOSE_BEHIND: f64 = 0.004;
    pub const MOST_FOLLOWED: usize = 2;
    /// First this far to each side, which gives a slope, and then a little past where they would draw level.
    pub const TRIAL_RUNGS: f64 = 8.0;
    pub const OVERSHOOT: f64 = 1.2;
    /// A slope says little about rungs further off.
    pub const MOST_FOLLOWED_RUNGS: f64 = 60.0;

    /// Short searches first, since each find serves many rungs, and longer ones for what those have missed.
    pub fn building_tasks(round: u32) -> f64 {
        (20 + round / 2).min(48).into()
    }

    /// More buckets have more layouts, each with a shorter range.
    pub fn searches_in_round(count: usize) -> usize {
        (count / 2).min(8) + count * count / 220
    }
}

pub(super) mod polish {
    /// Gaps wider than this are left out until the disks have moved.
    pub const REACH: f64 = 0.5;
    /// The linearised distances hold for about this far.
    pub const LONGEST_STEP: f64 = 0.08;
    /// Two disks that each drift this far on both axes, and then take a step, still cannot close `REACH`.
    pub const DRIFT: f64 = 0.09;
    /// Most polishes take some 30.
    pub const MOST_STEPS: usize = 150;
    /// About how far from the optimum a relaxed layout is, and one that was stretched over the pallet.
    pub const RELAXED_LOOSENESS: f64 = 2e-5;
    pub const STRETCHED_LOOSENESS: f64 = 1e-3;
    /// The barrier falls to a share in this range: fast after a full step, hardly after a short one.
    pub const BARRIER_FALL: [f64; 2] = [0.02, 0.9];
    /// The end of double precision.
    pub const LAST_BARRIER: f64 = 1e-15;
    /// A layout is given up when this share is left to gain, and so many times that would not reach the record.
    pub const NEARLY_DONE: f64 = 1e-6;
    pub const GAIN_FACTOR: f64 = 3.0;
    /// In barriers. It keeps disks with few neighbours from running off.
    pub const DAMPING: f64 = 100.0;
    /// A step stops just short of where a gap or a force would vanish.
    pub const TO_BOUNDARY: f64 = 0.98;
}

pub(super) mod laying {
    /// With this much to spare at every edge, rows that touch are worth more than further room.
    pub const COMFORTABLE_MM: f64 = 5.0;
    /// The sweep that numbers the buckets leans by this much, which keeps near-columns in order.
    pub const SLANT: f64 = 0.07;
}
