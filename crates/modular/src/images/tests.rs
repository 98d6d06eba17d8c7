use super::*;

#[test]
fn the_polygon_gives_the_degrees_of_the_roots() {
    // x²·(x − t³)·(x² − t), whose coefficient of x³ has the degree 1.
    let none = f64::NEG_INFINITY;
    assert_eq!(root_measures(&[none, none, 4.0, 1.0, 3.0, 0.0], Measure::Degree), [3.0, 0.5, 0.5, none, none]);
}
