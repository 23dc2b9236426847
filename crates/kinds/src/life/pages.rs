//! A figure with too many panels for one page.

/// `cost` for the first page, which is page 0, and then `cost.2`, `cost.3` and so on.
pub(super) fn page_id(figure: &str, page: usize) -> String {
    if page == 0 { figure.to_owned() } else { format!("{figure}.{}", page + 1) }
}
