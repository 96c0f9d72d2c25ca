//! In a layout of repeated rows, a fault can lie between any two of them. No small shake takes it that far.

use crate::solve::kernel::Position;
use crate::solve::random::Random;
use crate::solve::tuning::shake::{ROW_DRAWS, ROW_LEEWAY};

/// Takes out a row that repeats the one before it, and repeats another instead. Says whether it found such rows.
pub(super) fn move_row(centres: &mut [Position], random: &mut Random) -> bool {
    (0..ROW_DRAWS).any(|_| {
        let axis = random.below(2);
        let [taken, repeated] = [0; 2].map(|_| centres[random.below(centres.len())]);
        move_row_of(centres, axis, taken, repeated)
    })
}

/// The rows are those of these two disks, across `axis`.
fn move_row_of(centres: &mut [Position], axis: usize, taken: Position, repeated: Position) -> bool {
    let mut step = [0.0; 2];
    step[axis] = (taken[axis] - repeated[axis]).signum();
    let past = |centre: Position, disk: Position| step[axis] * (centre[axis] - disk[axis]) + ROW_LEEWAY;
    let is_in_row = |centre, disk| (0.0..1.0).contains(&past(centre, disk));
    let row_of = |disk| centres.iter().copied().filter(move |centre| is_in_row(*centre, disk));
    let stepped = |centre: Position| [centre[0] + step[0], centre[1] + step[1]];
    let precedes_taken =
        |centre: &Position| (0..2).all(|axis| (stepped(*centre)[axis] - taken[axis]).abs() < ROW_LEEWAY);
    if past(taken, repeated) < 1.0 + ROW_LEEWAY
        || !centres.iter().any(precedes_taken)
        || row_of(taken).count() != row_of(repeated).count()
    {
        return false;
    }
    let mut copies: Vec<Position> = row_of(repeated).collect();
    for centre in centres {
        if is_in_row(*centre, taken) {
            *centre = copies.pop().unwrap_or(*centre);
        } else if past(*centre, repeated) >= 0.0 && past(*centre, taken) < 0.0 {
            *centre = stepped(*centre);
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fault_moves_on_by_one_row() {
        let mut centres = [[0.0, 0.0], [1.0, 0.5], [2.0, 0.5]];
        assert!(!move_row_of(&mut centres, 0, [0.0, 0.0], [2.0, 0.5]), "that row repeats none");
        assert!(move_row_of(&mut centres, 0, [2.0, 0.5], [0.0, 0.0]));
        assert_eq!(centres, [[1.0, 0.0], [2.0, 0.5], [0.0, 0.0]]);
    }
}
