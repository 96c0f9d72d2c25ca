//! The numbers that steer the mixing. Work is counted as in `solve::fit_mixed`: a million take about 10 ms.

/// The work of one task.
pub const TASK_WORK: u64 = 2_000_000;
/// The most for one group of stocks.
pub const SEARCH_WORK: f64 = 40e6;
/// Past this many groups, they share the work of this many.
pub const FULL_GROUPS: f64 = 16.0;
/// The share of a search that may go on fewer pallets. The rest is for fewer mixed ones.
pub const COUNTING_SHARE: f64 = 0.8;
/// What a linear program or a round of candidates is counted as.
pub const STEP_WORK: u64 = 6000;

/// A test of fit, for each column in it: an ordinary one, and one that alone decides a pallet.
pub const QUICK_TEST: u64 = 4000;
pub const THOROUGH_TEST: u64 = 30_000;
/// A layout that is found only with effort is tight, and no gain in tidiness.
pub const LEVELLING_TEST: u64 = 1000;
/// More columns than this are only laid in bands of rows.
pub const MOST_FREE_COLUMNS: usize = 150;

/// The share of a deck that mixed columns cover: as a rule, and at the very most worth a test.
pub const USUAL_FILL: f64 = 0.76;
pub const DENSEST_FILL: f64 = 0.85;
/// A pallet that is emptier than this is mixed again with those of other groups.
pub const LOOSE_FILL: f64 = 0.62;

/// The stocks in a group, and the most for which column generation converges in its work.
pub const GROUP_STOCKS: usize = 12;
pub const MOST_PRICED_STOCKS: usize = 16;
/// A group takes more stocks if its part pallets would fill fewer than this many.
pub const LEAST_GROUP_PALLETS: f64 = 4.0;
pub const MOST_ROUNDS: usize = 4;

/// The candidates of which the likeliest to fit is tested.
pub const CANDIDATES: usize = 48;
/// The least by which a new pallet must be worth more than one. Less would only creep.
pub const LEAST_GAIN: f64 = 0.002;
/// The area that a candidate may cover beyond another, for each pallet's worth that it gains.
pub const AREA_PER_GAIN: f64 = 0.3;

/// Failed tests in a row that end pricing: at the start of a dive, further down, and when only unmixing.
pub const ROOT_PATIENCE: u32 = 30;
pub const DIVE_PATIENCE: u32 = 10;
pub const UNMIXING_PATIENCE: u32 = 4;
/// A dive starts once the linear program is this share under its aim, which leaves room for rounding.
pub const ROUNDING_ROOM: f64 = 0.02;
/// Failed dives in a row that end the search for fewer pallets.
pub const MOST_DIVES: u32 = 6;
/// The tests for gathering each stock on fewer pallets.
pub const GATHERING_WORK: u64 = 2_000_000;
