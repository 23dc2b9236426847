//! Holding a column's name and unit against the table of roles.

use cavaco_io::{Table, find_name};
use cavaco_units::Unit;

use super::vocabulary::Role;

/// How a name must match. The more a wrong guess costs, the closer the match to ask for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Match {
    /// It is the role's symbol, in the same case.
    Symbol,
    /// All of it names the role, whatever its case, accents and punctuation.
    Name,
    /// As `Name`, or one of its words tells the role: `Flank wear 2`.
    Word,
    /// As `Name`, or it hints at the role. For a column of which more is known, as `speed` among milling cuts.
    Hint,
}

/// How early among some roles, and among that role's terms, a name was found. The least is the likeliest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    role: usize,
    term: usize,
}

/// Where `name` first matches among `roles`.
pub fn rank(name: &str, roles: &[Role], how: Match) -> Option<Rank> {
    roles.iter().enumerate().find_map(|(place, role)| Some(Rank { role: place, term: role.term(name, how)? }))
}

impl Role {
    /// Whether a column called `name` has this role, whatever its unit.
    pub fn matches(self, name: &str, how: Match) -> bool {
        self.term(name, how).is_some()
    }

    /// The column, or the numbered readings, that is called by one of this role's terms, as `table` spells it.
    /// A word within a longer name is never enough for that.
    pub fn column(self, table: &Table, how: Match) -> Option<String> {
        let terms = self.terms();
        let wanted = match how {
            Match::Symbol => return table.names().into_iter().find(|name| self.matches(name, how)).map(str::to_owned),
            Match::Name | Match::Word => [terms.words, terms.names].concat(),
            // Where a hint is enough, it is what labs write most.
            Match::Hint => [terms.hints, terms.words, terms.names].concat(),
        };
        wanted.into_iter().find_map(|name| table.spelling(name))
    }

    /// The unit that it is read in; empty if it has none.
    pub fn unit(self) -> &'static str {
        self.terms().units.first().copied().unwrap_or_default()
    }

    /// Whether `unit` converts to [its own](Self::unit).
    pub fn fits(self, unit: &str) -> bool {
        !unit.is_empty() && Unit::or_label(unit).conversion_to(&Unit::or_label(self.unit())).is_ok()
    }

    /// Whether it is usually written in `unit`. That tells roles of one dimension apart, as a speed from a feed rate.
    pub fn is_usual_in(self, unit: &str) -> bool {
        self.terms().units.contains(&unit)
    }

    /// Whether `name` is among those that may as well mean something else.
    pub(super) fn is_hinted_by(self, name: &str) -> bool {
        self.hint(name).is_some()
    }

    /// The place of the term that `name` matches.
    fn term(self, name: &str, how: Match) -> Option<usize> {
        match how {
            Match::Symbol => self.terms().symbols.iter().position(|symbol| *symbol == name),
            Match::Name => self.whole_name(name),
            Match::Word => self.word(name).or_else(|| self.whole_name(name)),
            Match::Hint => self.whole_name(name).or_else(|| self.hint(name)),
        }
    }

    fn whole_name(self, name: &str) -> Option<usize> {
        let terms = self.terms();
        terms.words.iter().chain(terms.names).position(|term| is_same(name, term))
    }

    fn word(self, name: &str) -> Option<usize> {
        name.split(is_separator).filter_map(|word| find_name(word, self.terms().words)).min()
    }

    fn hint(self, name: &str) -> Option<usize> {
        // An underscore marks a subscript, as in `V_B`.
        let small = name.to_lowercase().replace('_', "");
        self.terms().hints.iter().position(|hint| {
            let Some(start) = hint.strip_suffix('*') else { return is_same(name, hint) };
            match start.strip_prefix('*') {
                Some(part) => small.contains(part),
                None => small.starts_with(start),
            }
        })
    }
}

/// The degree sign belongs to its word, or `n°` would be `n`.
pub(super) fn is_separator(letter: char) -> bool {
    !letter.is_alphanumeric() && letter != '°'
}

/// Apart from case, accents, spaces and punctuation.
fn is_same(name: &str, term: &str) -> bool {
    let name = name.replace(is_separator, "");
    let term = term.replace(is_separator, "");
    // Most names have no accents to take off, and a sheet may have thousands of columns.
    if name.is_ascii() && term.is_ascii() {
        return name.eq_ignore_ascii_case(&term);
    }
    find_name(&name, &[term]).is_some()
}
