//! Sorting a short sequence that there is no room to store.

/// The items in ascending order of `key`, found by one pass each. Equal keys keep their order.
pub(super) fn sorted_by_key<T, K: Ord + Copy>(
    items: impl Iterator<Item = T> + Clone,
    key: impl Fn(&T) -> K,
) -> impl Iterator<Item = T> {
    let mut previous = None;
    core::iter::from_fn(move || {
        let mut least: Option<((K, usize), T)> = None;
        for (index, item) in items.clone().enumerate() {
            let place = (key(&item), index);
            if Some(place) > previous && least.as_ref().is_none_or(|(best, _)| place < *best) {
                least = Some((place, item));
            }
        }
        let (place, item) = least?;
        previous = Some(place);
        Some(item)
    })
}
