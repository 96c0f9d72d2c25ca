//! Near pairs for the layout check. It imports nothing, so that no helper's bug can blind solver and check alike.

/// Visits each pair of finite points less than `reach` apart, with their distance, in linear time.
pub(crate) fn for_each_near_pair(points: &[[f64; 2]], reach: f64, mut visit: impl FnMut(usize, usize, f64)) {
    const NONE: usize = usize::MAX;
    if points.len() < 2 || reach <= 0.0 {
        return;
    }
    let places = |axis: usize| points.iter().map(move |point| point[axis]);
    let low = [0, 1].map(|axis| places(axis).fold(f64::INFINITY, f64::min));
    let high = [0, 1].map(|axis| places(axis).fold(f64::NEG_INFINITY, f64::max));
    let (width, height, count) = (high[0] - low[0], high[1] - low[1], points.len() as f64);
    // Cells grow past the reach for sparse points, to keep their number near that of the points.
    let cell = reach.max((width * height / count).sqrt()).max(width.max(height) / count);
    let (columns, rows) = ((width / cell) as usize + 3, (height / cell) as usize + 3);
    let mut last_in_cell = vec![NONE; columns * rows];
    let mut previous = vec![NONE; points.len()];
    for (index, point) in points.iter().enumerate() {
        let column = ((point[0] - low[0]) / cell) as usize + 1;
        let home = (((point[1] - low[1]) / cell) as usize + 1) * columns + column;
        for middle in [home - columns, home, home + columns] {
            for &last in &last_in_cell[middle - 1..=middle + 1] {
                let mut other = last;
                while other != NONE {
                    let (across, along) = (point[0] - points[other][0], point[1] - points[other][1]);
                    let square = across * across + along * along;
                    if square < reach * reach {
                        visit(other, index, square.sqrt());
                    }
                    other = previous[other];
                }
            }
        }
        previous[index] = std::mem::replace(&mut last_in_cell[home], index);
    }
}
