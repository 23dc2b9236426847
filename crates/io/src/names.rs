//! Finding a name as people type it.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// `name` without case, accents and needless spaces.
pub(crate) fn fold(name: &str) -> String {
    let bare: String = name.nfkd().filter(|c| !is_combining_mark(*c)).flat_map(char::to_lowercase).collect();
    bare.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The words of `name`, folded.
pub(crate) fn words(name: &str) -> Vec<String> {
    fold(name).split(|c: char| !c.is_alphabetic()).map(str::to_owned).collect()
}

/// The positions of the names that `wanted` means: the exact matches if there are any, or else
/// those that differ only in case, accents and spaces.
pub(crate) fn matches<'a>(wanted: &str, names: impl Iterator<Item = &'a str> + Clone) -> Vec<usize> {
    let positions = |same: &dyn Fn(&str) -> bool| -> Vec<usize> {
        names.clone().enumerate().filter(|(_, name)| same(name)).map(|(position, _)| position).collect()
    };
    let (exact, folded) = (wanted.trim().nfc().collect::<String>(), fold(wanted));
    Some(positions(&|name| name == exact))
        .filter(|found| !found.is_empty())
        .unwrap_or_else(|| positions(&|name| fold(name) == folded))
}

/// The position of the one name that `wanted` means, matched as column names are.
pub fn find_name(wanted: &str, names: &[impl AsRef<str>]) -> Option<usize> {
    match matches(wanted, names.iter().map(AsRef::as_ref))[..] {
        [position] => Some(position),
        _ => None,
    }
}

/// A remedy for the unknown name `wanted`: the nearest of `known`, and a list of them.
pub fn suggest(wanted: &str, known: &[impl AsRef<str>]) -> String {
    const LISTED: usize = 30;
    let folded = fold(wanted);
    let likeness = |name: &str| {
        let name = fold(name);
        strsim::normalized_damerau_levenshtein(&folded, &name) + 0.25 * strsim::jaro_winkler(&folded, &name)
    };
    let scored = known.iter().rev().map(|name| (likeness(name.as_ref()), name.as_ref()));
    let nearest = scored.filter(|(score, _)| *score >= 0.5).max_by(|a, b| a.0.total_cmp(&b.0));
    let listed: Vec<&str> = known.iter().take(LISTED).map(AsRef::as_ref).collect();
    let list = listed.join(", ") + if known.len() > LISTED { ", …" } else { "" };
    match nearest {
        Some((_, name)) if known.len() > LISTED => format!("did you mean `{name}`?"),
        Some((_, name)) => format!("did you mean `{name}`? The choices are: {list}"),
        None if known.is_empty() => "there is none to choose from".to_owned(),
        None => format!("the choices are: {list}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_exact_match_comes_first() {
        let names = ["n", "N", "Avanço"];
        assert_eq!(find_name("N", &names), Some(1));
        assert_eq!(find_name(" avanco ", &names), Some(2));
        assert_eq!(find_name("ñ", &names), None);
    }

    #[test]
    fn only_a_near_name_is_suggested() {
        assert!(suggest("respnse", &["factors", "response"]).starts_with("did you mean `response`?"));
        assert_eq!(suggest("zzz", &["factors", "response"]), "the choices are: factors, response");
    }
}
