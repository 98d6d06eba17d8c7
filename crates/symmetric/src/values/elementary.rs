//! Some elementary functions of points, where all of them would be too large or too many.

use std::ops::RangeInclusive;

use girard_ring::{Control, Growth, Result, Ring};

/// The eₖ of `points` for k in `degrees`, by taking in one point at a time. Only the values that lead to those are
/// kept, so both ends of the list are cheap.
pub(super) fn elementary_of_points<R: Ring>(
    ring: &R,
    points: &[R::Element],
    degrees: RangeInclusive<usize>,
    control: &Control,
) -> Result<Vec<R::Element>> {
    let (least, greatest) = degrees.into_inner();
    let (mut values, mut growth) = (vec![ring.zero(); greatest + 1], Growth::new());
    values[0] = ring.one();
    for (taken, x) in points.iter().enumerate() {
        let (lowest, mut size) = ((least + taken + 1).saturating_sub(points.len()), 0.0_f64);
        for k in (lowest.max(1)..=greatest.min(taken + 1)).rev() {
            let product = ring.checked_mul(&values[k - 1], x)?;
            ring.add_assign(&mut values[k], &product);
            size = size.max(ring.element_size(&values[k]));
        }
        if (taken + 1).is_power_of_two() || taken < u64::BITS as usize {
            growth.admit(taken as f64 + 1.0, size, points.len() as f64, control)?;
        }
        control.check()?;
    }
    Ok(values.split_off(least))
}
