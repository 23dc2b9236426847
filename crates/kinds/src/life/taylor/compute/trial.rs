//! The edges of one group, from a table or from an earlier analysis.

use cavaco_analysis::handover::ToolLife;
use cavaco_analysis::{Context, Error, Result, measured, roles, stated};
use cavaco_io::{Extract, Need};
use cavaco_process::{Cut, Hold, Parameter, Scope};
use cavaco_units::{CuttingSpeed, Feed, FeedBasis, Length, Time};

use crate::life::columns::Needs;
use crate::life::edges::{EdgeColumns, LifeUnit, RecordedEdge};
use crate::life::taylor::options::{Taylor, TimeSource};

pub(super) struct Trial {
    pub(super) edges: Vec<RecordedEdge>,
    pub(super) unit: LifeUnit,
    /// That of the edges' feeds, if it is known.
    pub(super) feed_basis: Option<FeedBasis>,
    /// What else is known of the tests, from the options and the sheet.
    pub(super) conditions: Scope,
}

/// The columns that the options name.
pub(super) fn columns(options: &Taylor) -> Result<(EdgeColumns, Needs)> {
    let minutes = options.life.as_deref().map(|name| Need::lives(name).in_unit(Time::UNIT));
    let pieces = options.pieces.as_deref().map(Need::lives);
    let (Some(life), Some(speed)) = (minutes.or(pieces), &options.speed) else {
        let remedy = "name the columns with --speed, and with --life (minutes) or --pieces (pieces per edge)";
        return Err(Error::new("the columns of speed and of life are not both given", remedy));
    };
    let length = |name: &str| measured(name, Length::UNIT);
    // An edge without a time still counts towards the means and the exponent.
    let time = |name: &str| measured(name, Time::UNIT).optional();
    let mut needs = Needs::default();
    let columns = EdgeColumns {
        life: needs.add(life),
        speed: needs.add(measured(speed, CuttingSpeed::UNIT)),
        feed: needs.add_named(options.feed.as_deref(), length),
        depth: needs.add_named(options.depth.as_deref(), length),
        wear_limit: needs.add_named(options.wear_limit.as_deref(), length),
        cutting_time: needs.add_named(options.cutting_time.as_ref().and_then(TimeSource::column), time),
        tool_change: needs.add_named(options.tool_change.as_ref().and_then(TimeSource::column), time),
        failed: needs.add_named(options.failed.as_deref(), Need::labels),
    };
    Ok((columns, needs))
}

impl Trial {
    pub(super) fn read(options: &Taylor, columns: &EdgeColumns, data: &Extract, context: &mut Context) -> Result<Self> {
        let edges = columns.read(data)?;
        if let Some(row) = edges.iter().find(|edge| edge.life < 0.0).and_then(|edge| edge.row) {
            let error = Error::new("a life is negative", "correct it, or leave the cell empty");
            return Err(error.within(&format!("row {row}")));
        }
        let unit = if options.pieces.is_some() { LifeUnit::Pieces } else { LifeUnit::Minutes };
        let feed_basis = columns.feed.and_then(|column| roles::basis_of(column.of(data)));
        let conditions = conditions(options, &context.conditions(data))?;
        Ok(Self { edges, unit, feed_basis, conditions }.with_typed_times(options))
    }

    /// One edge for each tool of an earlier `drift`.
    pub(super) fn take(options: &Taylor, reference: &str, context: &mut Context) -> Result<Self> {
        if context.has_data() {
            return Err(Error::new("both a file and --from give the lives", "leave one out"));
        }
        let tools = context.take::<ToolLife>(reference)?;
        let edges = tools.iter().map(|(_, tool)| edge_of(tool)).collect::<Result<_>>()?;
        let in_minutes = tools.iter().all(|(_, tool)| tool.in_minutes);
        let unit = if in_minutes { LifeUnit::Minutes } else { LifeUnit::Pieces };
        // The tools' feeds come from one column, and so have one basis.
        let feed_basis = tools.iter().find_map(|(_, tool)| tool.feed?.basis());
        let seen = tools.iter().fold(Scope::new(), |all, (_, tool)| all.spanning(&tool.conditions));
        let conditions = conditions(options, &seen)?;
        Ok(Self { edges, unit, feed_basis, conditions }.with_typed_times(options))
    }

    /// A typed cutting time holds at the lowest speed, and the same piece takes less at the others.
    fn with_typed_times(mut self, options: &Taylor) -> Self {
        let lowest = self.edges.iter().map(|edge| edge.speed.m_per_min()).fold(f64::INFINITY, f64::min);
        for edge in &mut self.edges {
            if let Some(time) = options.typed_cutting_time() {
                edge.cutting_time = Some(Time::from_minutes(time.minutes() * lowest / edge.speed.m_per_min()));
            }
            if let Some(time) = options.typed_tool_change() {
                edge.tool_change = Some(time);
            }
        }
        self
    }

    /// Whether feed, depth or wear limit differ between edges.
    pub(super) fn cut_varies(&self) -> bool {
        !self.varied().is_empty()
    }

    /// Those of feed, depth and wear limit that differ between the edges.
    pub(super) fn varied(&self) -> Vec<Parameter> {
        let varies = |size: fn(&RecordedEdge) -> Option<Length>| {
            self.edges.windows(2).any(|pair| size(&pair[0]) != size(&pair[1]))
        };
        let settings = [
            (Parameter::Feed, varies(|edge| edge.feed)),
            (Parameter::Depth, varies(|edge| edge.depth)),
            (Parameter::WearLimit, varies(|edge| edge.wear_limit)),
        ];
        settings.into_iter().filter_map(|(parameter, varies)| varies.then_some(parameter)).collect()
    }
}

/// The tool that the options describe, which must be the one that its sheet shows, and all else that it shows.
fn conditions(options: &Taylor, seen: &Scope) -> Result<Scope> {
    let mut tool = Cut::default();
    tool.teeth = options.teeth;
    tool.edge_angle = options.edge_angle;
    stated::agree(&tool, seen)?;
    Ok(Scope::new().at(&tool, &[Parameter::Teeth, Parameter::EdgeAngle], Hold::Noted).and(seen))
}

fn edge_of(tool: &ToolLife) -> Result<RecordedEdge> {
    let no_speed = || Error::new("the earlier analysis has no cutting speeds", "give it the key `speed`");
    Ok(RecordedEdge {
        row: None,
        life: tool.life,
        censored: tool.censored,
        speed: tool.speed.ok_or_else(no_speed)?,
        feed: tool.feed.map(Feed::length),
        depth: tool.depth,
        wear_limit: None,
        cutting_time: None,
        tool_change: None,
    })
}
