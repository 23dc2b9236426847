//! Running a study through the library, and picking layers out of its figures.

use std::path::Path;
use std::sync::OnceLock;

use cavaco_report::figure::{Extent, Figure, Grid, Marks, PanelData, Point};
use cavaco_study::{Results, Study};
use serde_json::Value;

pub(super) const STUDIES: [&str; 8] = [
    "artioli-1975",
    "ferraresi",
    "kanenobu-rossi-2004",
    "milling-benchmark",
    "synthetic-chatter",
    "synthetic-forces",
    "synthetic-window",
    "vilella-1988",
];

/// The figures and the quantities of a study.
pub(super) struct Report {
    figures: Vec<Figure>,
    json: Value,
}

impl Report {
    /// A bundled study, which runs once for all the tests.
    pub(super) fn bundled(study: &str) -> &'static Self {
        static REPORTS: [OnceLock<Report>; STUDIES.len()] = [const { OnceLock::new() }; STUDIES.len()];
        let position = STUDIES.iter().position(|name| *name == study).expect("a bundled study");
        REPORTS[position].get_or_init(|| Self::run(&Path::new(env!("CARGO_MANIFEST_DIR")).join("data").join(study)))
    }

    /// One analysis of `trials.csv`, with the name of its kind for an id.
    pub(super) fn of_trials(kind: &str, keys: &[&str], trials: &str) -> Self {
        let folder = tempfile::tempdir().expect("a scratch folder");
        let head = format!("format = 1\ntitle = 'Trials'\n[[analysis]]\nid = '{kind}'\nkind = '{kind}'");
        let study = format!("{head}\ndata = 'trials.csv'\n{}\n", keys.join("\n"));
        std::fs::write(folder.path().join("study.toml"), study).expect("a writable file");
        std::fs::write(folder.path().join("trials.csv"), trials).expect("a writable file");
        Self::run(folder.path())
    }

    fn run(folder: &Path) -> Self {
        let results: Results = Study::open(folder).and_then(|study| study.run()).expect("a study that runs");
        let json = serde_json::from_str(&results.to_json()).expect("JSON");
        Self { figures: results.figures().cloned().collect(), json }
    }

    pub(super) fn figure_ids(&self) -> impl Iterator<Item = &str> {
        self.figures.iter().map(Figure::id)
    }

    /// The panels of a figure, which must number `N`. An id may leave out the numbers that end it.
    #[track_caller]
    pub(super) fn panels<const N: usize>(&self, id: &str) -> [Panel; N] {
        let is_meant = |figure: &&Figure| figure.id().trim_end_matches(|c: char| c == '.' || c.is_numeric()) == id;
        let figure = self.figures.iter().find(is_meant).expect("a figure of that id");
        let panels: Vec<Panel> = figure.data().into_iter().map(|data| Panel { data }).collect();
        assert_eq!(panels.len(), N, "the panels of {id}");
        panels.try_into().expect("as many panels as were counted")
    }

    fn analysis(&self, id: &str) -> &Value {
        let analyses = self.json["analyses"].as_array().expect("a list of analyses");
        analyses.iter().find(|analysis| analysis["id"] == id).expect("an analysis of that id")
    }

    pub(super) fn kind_of(&self, analysis: &str) -> &str {
        self.analysis(analysis)["kind"].as_str().expect("a kind")
    }

    fn quantity(&self, name: &str) -> &Value {
        let (analysis, _) = name.split_once('.').expect("a full name");
        &self.analysis(analysis)["quantities"][name]
    }

    #[track_caller]
    pub(super) fn value(&self, name: &str) -> f64 {
        self.quantity(name)["value"].as_f64().unwrap_or_else(|| panic!("no number `{name}`"))
    }

    /// The lower and the upper end, if the quantity has both.
    pub(super) fn interval(&self, name: &str) -> Option<[f64; 2]> {
        let interval = &self.quantity(name)["interval"];
        Some([interval["lower"].as_f64()?, interval["upper"].as_f64()?])
    }
}

/// The panels of a bundled figure, named as `study/analysis.figure`.
#[track_caller]
pub(super) fn bundled<const N: usize>(name: &str) -> [Panel; N] {
    let (study, id) = name.split_once('/').expect("a study and a figure");
    Report::bundled(study).panels(id)
}

/// Layers are picked by their sort of mark and their label, which is empty for those not in the legend.
#[derive(Debug)]
pub(super) struct Panel {
    pub(super) data: PanelData,
}

/// A method that gives what every layer of one sort holds, among those with a label.
macro_rules! layers {
    ($name:ident: $sort:pat => $value:expr, $type:ty) => {
        pub(super) fn $name(&self, label: &str) -> Vec<$type> {
            let labelled = self.data.layers.iter().filter(|layer| layer.label == label);
            labelled.filter_map(|layer| if let $sort = layer.marks.clone() { Some($value) } else { None }).collect()
        }
    };
}

impl Panel {
    layers!(lines: Marks::Line(points) => points, Vec<Point>);
    layers!(point_sets: Marks::Points(points) => points, Vec<Point>);
    layers!(polygons: Marks::Polygon(corners) => corners, Vec<Point>);
    layers!(lying_bars: Marks::HorizontalBars(bars) => bars, Vec<Point>);
    layers!(bands: Marks::Band(extents) => extents, Vec<Extent>);
    layers!(error_bars: Marks::ErrorBars(extents) => extents, Vec<Extent>);
    layers!(lying_error_bars: Marks::HorizontalErrorBars(extents) => extents, Vec<Extent>);
    layers!(horizontal_rules: Marks::HorizontalRule(y) => y, f64);
    layers!(vertical_rules: Marks::VerticalRule(x) => x, f64);
    layers!(horizontal_spans: Marks::HorizontalSpan(from, to) => [from, to], [f64; 2]);
    layers!(vertical_spans: Marks::VerticalSpan(from, to) => [from, to], [f64; 2]);
    layers!(texts: Marks::Labels(texts) => texts, Vec<(Point, String)>);
    layers!(contours: Marks::Contours(grid, title) => (grid, title), (Grid, String));
    layers!(iso_lines: Marks::IsoLine(grid, level) => (grid, level), (Grid, f64));
    layers!(regions: Marks::Region(grid) => grid, Grid);

    #[track_caller]
    pub(super) fn line(&self, label: &str) -> Vec<Point> {
        only(self.lines(label))
    }

    #[track_caller]
    pub(super) fn points(&self, label: &str) -> Vec<Point> {
        only(self.point_sets(label))
    }

    #[track_caller]
    pub(super) fn point(&self, label: &str) -> Point {
        only(self.points(label))
    }

    #[track_caller]
    pub(super) fn band(&self, label: &str) -> Vec<Extent> {
        only(self.bands(label))
    }

    /// The titles of the axes, with `log ` before that of a logarithmic one.
    pub(super) fn axes(&self) -> [String; 2] {
        [&self.data.x, &self.data.y].map(|axis| format!("{}{}", if axis.is_log { "log " } else { "" }, axis.title))
    }

    pub(super) fn x_names(&self) -> Vec<&str> {
        self.data.x.names.iter().map(|(_, name)| name.as_str()).collect()
    }

    pub(super) fn y_names(&self) -> Vec<&str> {
        self.data.y.names.iter().map(|(_, name)| name.as_str()).collect()
    }
}

#[track_caller]
pub(super) fn only<T>(mut items: Vec<T>) -> T {
    assert_eq!(items.len(), 1, "exactly one was expected");
    items.remove(0)
}
