//! One sort for every list that is not on a hot path. The standard ones are compiled anew for each
//! type of item, at several kilobytes of the page's download each.

/// Items with equal keys keep their order.
pub fn sorted_by_key<T>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> u64) -> Vec<T> {
    let mut items: Vec<Option<T>> = items.into_iter().map(Some).collect();
    let mut keys: Vec<(u64, usize)> = items.iter().flatten().map(key).zip(0..).collect();
    keys.sort_unstable();
    keys.into_iter().filter_map(|(_, index)| items[index].take()).collect()
}
