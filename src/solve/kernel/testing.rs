use super::disks::{Container, Disks};
use super::lanes::{Block, ZERO};
use super::relax::Overlap;
use bytemuck::{cast_slice, cast_slice_mut};

/// Against finite differences, for three disks that all overlap something, and for the swell.
pub(in crate::solve) fn assert_gradient_is_right(
    mut overlap: impl Overlap,
    container: &Container,
    disks: &Disks,
) {
    let mut enthalpy = |disks: &Disks, gradient: &mut [Block]| {
        overlap.measure(container, disks, 0.3, gradient) - 0.3 * disks.swell(container)
    };
    let (mut gradient, mut unused) = (vec![ZERO; container.blocks()], vec![ZERO; container.blocks()]);
    enthalpy(disks, &mut gradient);
    for variable in [0, 1, 2, 3, 4, 5, 8 * container.blocks() - 4] {
        let mut moved_by = |step: f32| {
            let mut moved = disks.clone();
            cast_slice_mut::<_, f32>(&mut moved.blocks)[variable] += step;
            enthalpy(&moved, &mut unused)
        };
        let expected = (moved_by(1e-3) - moved_by(-1e-3)) / 2e-3;
        let found = cast_slice::<_, f32>(&gradient)[variable];
        assert!(expected.abs() > 0.01 && (found - expected).abs() < 1e-3, "{variable}: {found}, {expected}");
    }
}
