/// How often `each` goes into `room`. What exactly meets the limit fits, whatever floating point makes of it.
pub(super) fn times_within(room: f64, each: f64) -> u64 {
    // A negative number of times becomes 0.
    (room / each * (1.0 + 1e-12) + 1e-9).floor() as u64
}
