//! A run of consecutive cells of one column.

/// One cell.
#[derive(Debug, Clone, Copy)]
pub(super) struct Entry<'a> {
    pub(super) number: Option<f64>,
    /// As it was written, if that was kept.
    pub(super) text: Option<&'a str>,
}

/// The ends of a set of numbers.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Extremes {
    pub(crate) least: f64,
    pub(crate) greatest: f64,
}

impl Extremes {
    /// Of no number at all: any number replaces both ends.
    const NONE: Self = Self { least: f64::INFINITY, greatest: f64::NEG_INFINITY };

    /// NaN is passed over, since it fails both comparisons.
    pub(super) fn joined(self, other: Self) -> Self {
        Self {
            least: if other.least < self.least { other.least } else { self.least },
            greatest: if other.greatest > self.greatest { other.greatest } else { self.greatest },
        }
    }

    fn of(numbers: &[f64]) -> Self {
        // Several running results, so that no comparison waits for the one before it.
        const LANES: usize = 4;
        let with = |extremes: Self, number: f64| extremes.joined(Self { least: number, greatest: number });
        let (runs, rest) = numbers.as_chunks::<LANES>();
        let mut lanes = [Self::NONE; LANES];
        for run in runs {
            for (lane, &number) in lanes.iter_mut().zip(run) {
                *lane = with(*lane, number);
            }
        }
        let of_runs = lanes.into_iter().fold(Self::NONE, Self::joined);
        rest.iter().copied().fold(of_runs, with)
    }
}

/// A text for each cell, all in one allocation. An empty text stands for none.
#[derive(Debug, Clone, Default)]
pub(crate) struct Texts {
    joined: String,
    ends: Vec<usize>,
}

impl Texts {
    pub(crate) fn push(&mut self, text: &str) {
        self.joined.push_str(text);
        self.ends.push(self.joined.len());
    }

    fn get(&self, position: usize) -> Option<&str> {
        let end = *self.ends.get(position)?;
        let start = position.checked_sub(1).map_or(0, |before| self.ends[before]);
        (start < end).then(|| &self.joined[start..end])
    }
}

impl<T: AsRef<str>> FromIterator<T> for Texts {
    fn from_iter<I: IntoIterator<Item = T>>(texts: I) -> Self {
        let mut all = Self::default();
        for text in texts {
            all.push(text.as_ref());
        }
        all
    }
}

/// Cells as numbers, as texts or as both. A side that no cell has takes no room.
#[derive(Debug, Clone)]
pub(crate) struct Piece {
    len: usize,
    /// NaN where a cell has no number.
    numbers: Vec<f64>,
    texts: Texts,
    /// How many cells have no number.
    gaps: usize,
    extremes: Extremes,
}

impl Piece {
    /// Each of `numbers` and `texts` is empty, or has an item for every cell.
    pub(crate) fn new(numbers: Vec<f64>, texts: Texts) -> Self {
        let len = numbers.len().max(texts.ends.len());
        Self::of_length(len, numbers, texts)
    }

    fn of_length(len: usize, numbers: Vec<f64>, texts: Texts) -> Self {
        let present = numbers.iter().filter(|number| !number.is_nan()).count();
        Self {
            len,
            gaps: len - present,
            extremes: Extremes::of(&numbers),
            numbers: if present == 0 { Vec::new() } else { numbers },
            texts: if texts.joined.is_empty() { Texts::default() } else { texts },
        }
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn gaps(&self) -> usize {
        self.gaps
    }

    /// Nothing if no cell has a number.
    pub(crate) fn extremes(&self) -> Option<Extremes> {
        (self.gaps < self.len).then_some(self.extremes)
    }

    /// The numbers where they lie, unless a cell has none.
    pub(super) fn whole(&self) -> Option<&[f64]> {
        (self.gaps == 0).then_some(&self.numbers)
    }

    pub(super) fn entry(&self, position: usize) -> Entry<'_> {
        let number = self.numbers.get(position).copied().filter(|number| !number.is_nan());
        Entry { number, text: self.texts.get(position) }
    }

    pub(super) fn texts_containing(&self, part: &str) -> impl Iterator<Item = &str> {
        // One search through all of them spares nearly every file the look at each cell.
        let searched = if self.texts.joined.contains(part) { self.len } else { 0 };
        (0..searched).filter_map(|position| self.texts.get(position)).filter(move |text| text.contains(part))
    }

    /// The cells at `positions`.
    pub(super) fn take(&self, positions: impl ExactSizeIterator<Item = usize> + Clone) -> Self {
        let len = positions.len();
        let mut numbers = Vec::new();
        if !self.numbers.is_empty() {
            numbers.extend(positions.clone().map(|position| self.numbers[position]));
        }
        let mut texts = Texts::default();
        if !self.texts.ends.is_empty() {
            texts = positions.map(|position| self.texts.get(position).unwrap_or_default()).collect();
        }
        Self::of_length(len, numbers, texts)
    }

    /// The same cells, less the numbers among `markers`.
    pub(super) fn without_numbers(&self, markers: &[f64]) -> Self {
        let kept = |number: &f64| if markers.contains(number) { f64::NAN } else { *number };
        Self::of_length(self.len, self.numbers.iter().map(kept).collect(), self.texts.clone())
    }

    #[cfg(feature = "polars")]
    pub(super) fn without_texts(self) -> Self {
        Self { texts: Texts::default(), ..self }
    }
}
