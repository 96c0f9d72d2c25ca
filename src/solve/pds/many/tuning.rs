//! Every number that steers a run for hundreds of disks, chosen on some twenty counts in a square.
//!
//! Lengths are in diameters, and a pair of numbers is a range to draw from. *Work* is relaxation steps times disks.

use crate::solve::tuning::Rough;

// Starts.

/// The three kinds divide 0 to 1 between them about evenly, since each is the best on some counts.
pub const STRETCHED_UNTIL: f32 = 0.4;
pub const EDGED_UNTIL: f32 = 0.7;
/// Half the breadth of a deck that has only a few rows.
pub const THIN: f32 = 2.0;
/// Of so many edged honeycombs, the one with the count nearest to right is taken.
pub const EDGED_DRAWS: usize = 4;
/// A broader edge costs more than it gains.
pub const MOST_EDGE_ROWS: usize = 3;
/// Half places along the edge, and rows, before rounding down: as many as fit, or one more.
pub const EXTRA_EDGE_PLACES: [f32; 2] = [1.0, 2.8];
pub const EXTRA_ROWS: [f32; 2] = [0.6, 1.5];
/// A little play, so that one row more or less comes inside.
pub const PITCH: [f32; 2] = [0.98, 1.01];
/// Further lines form by themselves as the disks swell.
pub const MOST_SLIPS: usize = 2;
/// Lets chance pick among the places of an outermost row.
pub const RAGGEDNESS: f32 = 0.25;
/// Gentler than for few disks, so that a start keeps its faults.
pub const FIRST_SWELL: Rough = Rough { amplitude: 0.018, tolerance: 0.3 };
/// With little, a start that looks poor at first still gets its chance.
pub const STARTING_WORK: [f32; 2] = [100_000.0, 700_000.0];
/// Rattling heals a start's faults, but costs several starts.
pub const RATTLED_STARTS: f32 = 0.3;
pub const START_LOOSENESS: [f32; 2] = [0.008, 0.04];
/// How much of its squared gradient a start may still gain, in judging whether to give it up.
pub const START_GAIN_FACTOR: f32 = 40.0;

// Runs.

/// Soft disks cross barriers, and hard ones rank minima truly.
pub const EXPLORING_AMPLITUDE: [f32; 2] = [0.001, 0.01];
/// Far harder than for few disks: a honeycomb's hairline gaps close at any softer pressure, and its rank changes.
pub const REVISITING_AMPLITUDE: [f32; 2] = [1.5e-4, 0.002];
/// How near the record a start must be for a round of shaking, and for a second one at a harder pressure.
pub const WORTH_SHAKING: [f32; 2] = [0.003, 0.001];
pub const ROUND_RATIO: f32 = 3.0;
/// For each round, and for a revisit. A task then takes some 10 ms.
pub const EXPLORING_WORK: usize = 300_000;
pub const REVISITING_WORK: usize = 1_200_000;
/// How much worse a kept layout may be, times the count.
pub const ALLOWANCE: f32 = 0.035;
/// As for a start. Higher, since forces take long to cross so many disks.
pub const GAIN_FACTOR: f32 = 100.0;
/// In amplitudes. Minima this alike are taken for one.
pub const SAME_MINIMUM: f32 = 0.003;
/// A layout further behind is seldom revisited, so its exact rank does not matter.
pub const WORTH_QUENCHING: f32 = 0.0015;
/// The pressure dies away in steps this large, until single precision says no more.
pub const QUENCH_RATIO: f32 = 5.0;
pub const FINEST_AMPLITUDE: f32 = 1e-4;

// Twins of the best layout.

/// Hard enough that what is about as good here may be better as hard disks.
pub const TWIN_AMPLITUDE: [f32; 2] = [1e-4, 1e-3];
/// About the cost of the polish that follows.
pub const TWIN_WORK: usize = 400_000;
/// Soft disks misjudge a twin by up to this much.
pub const TWIN_ALLOWANCE: f32 = 2e-5;
pub const TWIN_GAIN_FACTOR: f32 = 200.0;

// Shakes of the whole.

/// Their share is this over the count, so that the mean cost of a shake does not grow with it.
pub const WHOLE_SHAKES: f32 = 30.0;
/// The share of those that first try to move a row. Most find none, and go on to another kind.
pub const ROW_SHARE: f32 = 0.15;
/// The five divide 0 to 1 between them. The rest rattle, which costs most.
pub const HOLE_UNTIL: f32 = 0.15;
pub const SLIDE_UNTIL: f32 = 0.35;
pub const SLIP_UNTIL: f32 = 0.57;
pub const JIGGLE_UNTIL: f32 = 0.92;
/// From letting rows buckle the other way, to letting them slip.
pub const WHOLE_JIGGLE: [f32; 2] = [0.05, 0.6];
pub const SHAKE_LOOSENESS: [f32; 2] = [0.001, 0.02];
/// In steps. Fewer cool too fast to heal anything.
pub const RATTLING: usize = 600;

// Mirrors.

/// As for the shakes of the whole.
pub const MIRRORS: f32 = 60.0;
/// Most regions do not fit back in, and finding that out costs far less than relaxing them.
pub const MIRROR_DRAWS: usize = 28;
/// What that costs, in relaxation steps.
pub const MIRROR_STEPS: usize = MIRROR_DRAWS / 2;
/// A side that runs along a wall always fits.
pub const AT_WALL_SHARE: f32 = 0.6;
/// Past the outermost centres, so that a crooked row is taken whole.
pub const REGION_RIM: f32 = 0.25;

// Local shakes.

/// Enough that a vacancy is seldom overlooked.
pub const SPOTS_PER_DISK: usize = 3;
/// What that costs, in relaxation steps.
pub const SURVEY_STEPS: usize = 12;
/// Spots are drawn this far outside the box and pulled in, so that the edges get their share.
pub const OVERREACH: f32 = 0.1;
/// Between three disks that touch, a spot is 0.58 from their centres.
pub const LEAST_ROOM: f32 = 0.62;
/// Elsewhere the honeycomb mostly falls back into place.
pub const AT_FAULT_SHARE: f32 = 0.7;
/// The rest jiggle a neighbourhood.
pub const HOLE_SHARE: f32 = 0.5;
/// Few enough that the largest hole is not the only one ever found.
pub const MOST_HOLE_DRAWS: usize = 8;
/// The disks that make way for one that has moved.
pub const HOLE_REACH: f32 = 3.0;
/// Two or three rings of neighbours, knocked out of their places.
pub const NEIGHBOURHOOD: [f32; 2] = [1.5, 3.3];
pub const JIGGLE: [f32; 2] = [0.4, 0.95];
/// Past those, the disks that may give way, and then those that stand still.
pub const CUSHION: f32 = 1.5;
pub const RING: f32 = 1.2;
/// A patch need only show whether its disks have found room.
pub const PATCH_SWELL: Rough = Rough { amplitude: 0.01, tolerance: 0.2 };
pub const PATCH_GAIN_FACTOR: f32 = 10.0;
/// A patch with more squared overlap than this has a disk too many, which the rest seldom makes room for.
pub const MOST_PATCH_OVERLAP: f32 = 0.03;
/// A disk this far from where any stood has found a new place.
pub const NEW_PLACE: f32 = 0.25;
