use super::*;

fn deck(sides: [f64; 2]) -> Deck {
    Deck { sides, gap: 0.0, margin: 0.0 }
}

/// The family told another way: try every kind of row pair, and choose row by row whether to nest.
fn most_by_trying_all(sides: [f64; 2], diameter: f64) -> usize {
    let mut most = 0;
    for [length, width] in [sides, [sides[1], sides[0]]] {
        let room = length - diameter + 1e-7;
        let holds = |start: f64, spacing: f64| ((room - start) / spacing + 1.0).floor().max(0.0) as usize;
        let touching =
            [diameter / 2.0, (room % diameter - 1e-9).min(diameter / 2.0)].map(|shift| (shift, diameter));
        let spread =
            (1..).map(|slots| (room - 1e-9) / f64::from(slots)).take_while(|shift| 2.0 * shift >= diameter);
        for (shift, spacing) in touching.into_iter().chain(spread.map(|shift| (shift, 2.0 * shift))) {
            let nested = (diameter * diameter - shift * shift).max(0.0).sqrt().max(diameter / 2.0);
            let counts = [holds(0.0, spacing), holds(shift, spacing)];
            let mut stacks = vec![(diameter, 0, counts[0])];
            while let Some((used, kind, count)) = stacks.pop() {
                if used <= width + 1e-7 {
                    most = most.max(count);
                    stacks.push((used + diameter, kind, count + counts[kind]));
                    stacks.push((used + nested, 1 - kind, count + counts[1 - kind]));
                }
            }
        }
    }
    most
}

#[test]
fn no_mix_of_rows_holds_more_on_four_pallets_from_100_to_400_mm() {
    for sides in [[1200.0, 800.0], [1200.0, 1000.0], [1219.2, 1016.0], [1140.0, 1140.0]] {
        for diameter in (100..=400).map(f64::from) {
            let count = row_count(deck(sides), diameter);
            assert!(count >= most_by_trying_all(sides, diameter), "{sides:?}, {diameter}");
            let built = RowLayout::new(deck(sides), diameter, count);
            assert_eq!(built.map(|rows| rows.layout.count()), Some(count), "{sides:?}, {diameter}");
        }
    }
}

#[test]
fn the_widest_row_diameter_is_where_the_count_drops() {
    for sides in [[1200.0, 800.0], [1000.0, 1000.0], [5000.0, 130.0], [977.0, 613.0]] {
        for count in (1..150).chain([501, 7144, 100_000]) {
            let diameter = row_diameter(deck(sides), count);
            assert!(RowLayout::new(deck(sides), diameter, count).is_some(), "{sides:?}, {count}");
            assert!(row_count(deck(sides), diameter + 1e-5) < count, "{sides:?}, {count}");
        }
    }
}

#[test]
fn among_equal_counts_the_simplest_wins() {
    let pattern =
        |diameter, count| RowLayout::new(deck([1200.0, 800.0]), diameter, count).unwrap().pattern.unwrap();
    // Staggered rows hold six of 360 mm too, and with more room.
    assert_eq!((pattern(360.0, 6).shift, pattern(360.0, 6).axis), (0.0, 0));
    // Rows that touch leave enough room here, so they are not spread.
    assert_eq!(pattern(280.0, 11).shift, 0.5);
    assert_eq!(pattern(280.0, 11).square_steps, 0);
}

#[test]
fn spread_rows_share_the_spare_room_between_ends_and_sides() {
    let [ends, sides] = RowLayout::new(deck([1200.0, 800.0]), 300.0, 9).unwrap().layout.clearances();
    assert!(ends > 7.0 && (ends - sides).abs() < 1e-5, "{ends} and {sides}");
}
