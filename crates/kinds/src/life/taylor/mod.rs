//! `taylor`: tool life against cutting speed, from minutes or from piece counts.

mod caveats;
mod figures;
mod input;
mod richer;
mod steps;
mod whole;

use cavaco_report::{Cell, Table};
use cavaco_tool_life::laws::{Edge, TaylorFit, ToolCorner};
use cavaco_units::{Angle, Length};
use clap::Args;

use cavaco_analysis::handover::ToolLife;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::words;
use cavaco_analysis::{Data, UnsplitKind};
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{GroupName, Unsplit};
use caveats::{Caveat, Caveats};
use input::{TimeSource, Trial};

#[derive(Args)]
pub(super) struct Taylor {
    /// Column of the cutting speed (m/min)
    #[arg(long, value_name = "COLUMN")]
    speed: Option<String>,
    /// Column of tool lives (min). A cell may list several edges, as in 12-15-20+, where + marks one taken out early
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["pieces", "cutting_time"])]
    life: Option<String>,
    /// Column of pieces per edge, in place of --life
    #[arg(long, value_name = "COLUMN")]
    pieces: Option<String>,
    /// Cutting time of one piece (min): a column, or its value at the lowest speed
    #[arg(long, value_name = "COLUMN|TIME")]
    cutting_time: Option<TimeSource>,
    /// Time to change an edge (min), for each interval's best speed: a value, or a column read at its lower speed
    #[arg(long, value_name = "COLUMN|TIME")]
    tool_change: Option<TimeSource>,
    /// Column that is 1 or yes if the edge wore out, and 0 or no if it was taken out early
    #[arg(long, value_name = "COLUMN")]
    failed: Option<String>,
    /// Column of the feed for each revolution or tooth (mm)
    #[arg(long, value_name = "COLUMN")]
    feed: Option<String>,
    /// Column of the depth of cut (mm)
    #[arg(long, value_name = "COLUMN")]
    depth: Option<String>,
    /// Column of the wear that ended each life, VB or KT (mm)
    #[arg(long, value_name = "COLUMN")]
    wear_limit: Option<String>,
    /// Nose radius (mm), for Colding's law
    #[arg(long, value_name = "LENGTH", requires = "edge_angle")]
    nose_radius: Option<Length>,
    /// Angle between the major cutting edge and the feed (deg), for Colding's law
    #[arg(long, value_name = "ANGLE", requires = "nose_radius")]
    edge_angle: Option<Angle>,
    /// Take the lives from this earlier `drift` analysis of the study, in place of a file
    #[arg(long, value_name = "ID", conflicts_with_all = ["speed", "life", "pieces", "failed", "feed", "depth", "wear_limit", "by"])]
    from: Option<String>,
    /// Fit each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    by: Vec<String>,
    /// Give the mean life at each speed, and fit nothing
    #[arg(long)]
    means_only: bool,
}

type Rows = Vec<Vec<Cell>>;

/// What a group adds to the figure, the tables and the warnings that all groups share.
#[derive(Default)]
struct Group {
    edges: Vec<Edge>,
    fit: Option<TaylorFit>,
    law: Rows,
    intervals: Rows,
    means: Rows,
    caveats: Caveats,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Taylor>();

impl UnsplitKind for Taylor {
    const NAME: &'static str = "taylor";
    const ABOUT: &'static str = "Fit tool life against speed, feed and depth, from minutes or piece counts";
    const EXAMPLE: &'static str = "cavaco taylor data/ferraresi/life-vs-speed.csv --speed v --life T";
    const DATA: Data = Data::Optional;
    const FIGURES: &'static [&'static str] = &["life", "predicted"];

    fn title(&self) -> String {
        if self.means_only { "Mean tool life" } else { "Tool life against cutting speed" }.to_owned()
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        for (flag, source) in [("--cutting-time", &self.cutting_time), ("--tool-change", &self.tool_change)] {
            if input::value(source.as_ref()).is_some_and(|time| time.minutes() <= 0.0) {
                return Err(Error::new(format!("{flag} is not above zero"), "give a time such as 90s or 1.5min"));
            }
            if let Some(name) = input::column(source.as_ref()).filter(|_| self.from.is_some()) {
                let cause = format!("{flag} `{name}` is not a time, and --from gives no columns");
                return Err(Error::new(cause, "give a time such as 90s or 1.5min"));
            }
        }
        let corner = self.nose_radius.zip(self.edge_angle).map(|(r, angle)| ToolCorner::new(r, angle)).transpose()?;
        let groups = if let Some(id) = &self.from {
            if context.has_data() {
                return Err(Error::new("both a file and --from give the lives", "leave one out"));
            }
            let lives: Vec<ToolLife> = context.take(id)?.into_iter().map(|(_, life)| life).collect();
            vec![(GroupName::default(), self.analyse(context, &self.adopt(&lives)?, corner)?)]
        } else {
            let (table, needs) = (context.table()?, self.needs()?);
            let asked: Vec<_> = needs.iter().flatten().cloned().collect();
            context.for_each_group(&table, &self.by, &asked, |context, data| {
                self.analyse(context, &self.read(&needs, data)?, corner)
            })?
        };
        self.present(context, &groups);
        Ok(())
    }
}

impl Taylor {
    fn analyse(&self, context: &mut Unsplit, trial: &Trial, corner: Option<ToolCorner>) -> Result<Group> {
        let mut group = Group::default();
        if self.means_only {
            steps::levels(context, trial, &mut group);
            return Ok(group);
        }
        let mut law = whole::fit(context, trial, &mut group)?;
        let mut advice = None;
        if !trial.cut_varies() {
            let levels = steps::levels(context, trial, &mut group);
            advice = steps::intervals(self, context, (trial, &levels), &mut group)?;
        } else if law.is_some() {
            group.caveats.push((Caveat::CutIgnored, String::new()));
            let ranking = group.fit.as_ref().and_then(|fit| richer::compare(context, fit.edges(), corner));
            law = ranking.or(law);
        }
        if trial.in_pieces && law.is_some() && input::value(self.cutting_time.as_ref()).is_some() {
            group.caveats.push((Caveat::ScaledCuttingTime, String::new()));
        }
        let sentences: Vec<String> = law.into_iter().chain(advice).collect();
        if !sentences.is_empty() {
            context.finding(sentences.join(" "));
        }
        Ok(group)
    }

    fn present(&self, context: &mut Unsplit, groups: &[(GroupName, Group)]) {
        if let [(_, Group { fit: Some(fit), caveats, .. })] = groups
            && caveats.iter().all(|(caveat, _)| *caveat != Caveat::CutIgnored)
        {
            whole::equations(context, fit.law());
        }
        figures::life(groups, &context.level()).into_iter().for_each(|figure| context.figure(figure));
        let table = |id: &str, title: String, columns: &[&str], rows: fn(&Group) -> &Rows| {
            let by = self.by.join(", ");
            let named = groups.iter().flat_map(|(name, group)| {
                let key = Cell::from(Some(name.key.as_str()).filter(|key| !key.is_empty()));
                rows(group).iter().map(move |cells| [std::slice::from_ref(&key), cells].concat())
            });
            Table::new(id, title, [&[by.as_str()], columns].concat()).with_rows(named)
        };
        let (level, in_pieces) = (context.level(), self.life.is_none());
        let title = format!("Taylor's law over all edges, T = k·v^−x or v·T^n = C, with {level} intervals");
        context.show(table("law", title, &whole::COLUMNS, |group| &group.law), Prominence::Summary);

        let title = format!("From each speed to the next, with {level} intervals of x");
        let note = "The best speed is that of maximum production. Adopt it if it lies in the interval; otherwise test 20% beyond.";
        let counts =
            if in_pieces { " From piece counts, x and k take the cutting time as proportional to 1/v." } else { "" };
        let intervals = table("intervals", title, &steps::INTERVAL_COLUMNS, |group| &group.intervals);
        match self.tool_change {
            Some(_) => context.show(intervals.with_note(format!("{note}{counts}")), Prominence::Summary),
            None => context
                .show(intervals.with_note(format!("--tool-change adds the best speeds.{counts}")), Prominence::Page),
        }

        let means = table("means", "Mean life at each speed".to_owned(), &steps::MEAN_COLUMNS, |group| &group.means);
        let is_all_there_is = groups.iter().any(|(_, group)| group.law.is_empty());
        context.show(means, if is_all_there_is { Prominence::Summary } else { Prominence::Folded });
        caveats::warn(context, groups.iter().map(|(name, group)| (name, &group.caveats)));
        context.method(if self.means_only {
            format!("Arithmetic means of the edges at each speed, for {}.", words::count(groups.len(), "group"))
        } else {
            "ln T is regressed on ln v over every edge: by least squares, or by lognormal maximum likelihood if an edge is \
             censored. Intervals use Student's t, and Fieller's method for C and v15. Each interval between two speeds uses \
             their mean lives, as in Vilella's thesis. A law holds only over the tested speeds."
                .to_owned()
        });
    }
}
