//! Residuals, influence and the Box–Cox suggestion.

use cavaco_regression::{Confidence, Estimate, Observation, normal_scores};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Table, row};

use super::Fitted;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{WarningKind, words};
use cavaco_regression::spacing;

/// Of more runs than this, the table lists the most influential.
const LISTED_RUNS: usize = 1000;

impl Fitted<'_> {
    pub(crate) fn report_diagnostics(&self, context: &mut Unsplit) {
        let (name, unit) = self.scale();
        let runs = self.fit.diagnostics();
        let mut listed: Vec<usize> = (0..runs.len()).collect();
        let mut title = "Residuals and influence of each run".to_owned();
        if runs.len() > LISTED_RUNS {
            let influence = |run: &usize| runs[*run].cooks_distance.unwrap_or(f64::INFINITY);
            listed.select_nth_unstable_by(LISTED_RUNS, |a, b| influence(b).total_cmp(&influence(a)).then(a.cmp(b)));
            listed.truncate(LISTED_RUNS);
            listed.sort_unstable();
            title = format!("Residuals and influence of the {LISTED_RUNS} most influential runs");
        }
        let headings = [&name, "fitted", "residual"].map(|name| words::heading(name, unit));
        let columns =
            ["run", &headings[0], &headings[1], &headings[2], "leverage", "studentised residual", "Cook's distance"];
        let rows = listed.into_iter().map(|position| {
            let Observation { measured, fitted, residual, leverage, studentised, cooks_distance, .. } = runs[position];
            row![
                f64::from(self.data.records[position]),
                measured,
                fitted,
                residual,
                leverage,
                studentised,
                cooks_distance
            ]
        });
        let note =
            "Runs are numbered in the order of the file's data rows. Each residual is studentised without its own run.";
        context.show(Table::new("diagnostics", title, columns).with_rows(rows).with_note(note), Prominence::Folded);
        self.warn_of_odd_runs(context);
        self.suggest_transform(context);
    }

    fn warn_of_odd_runs(&self, context: &mut Unsplit) {
        let (runs, df) = (self.fit.diagnostics(), self.fit.summary().residual_df);
        let rows_where = |test: &dyn Fn(&Observation) -> bool| {
            let rows = runs.iter().zip(&self.data.rows).filter(|(run, _)| test(run)).map(|(_, row)| row);
            Some(words::list(rows)).filter(|rows| !rows.is_empty() && df > 1)
        };
        // Bonferroni's bound: the chance of any false alarm among all the runs is the significance level.
        let each = Confidence::new(1.0 - context.significance() / runs.len() as f64).unwrap_or(context.confidence());
        let limit = each.t_multiplier(df.max(2) as f64 - 1.0);
        let is_outlier = |run: &Observation| run.studentised.is_some_and(|residual| residual.abs() > limit);
        if let Some(rows) = rows_where(&is_outlier) {
            context.warn(
                WarningKind::Outlier,
                format!("the other runs do not explain row {rows} (studentised residual beyond ±{limit:.1})"),
                "a slip in typing or measuring, a disturbed run, or scatter that grows with the response",
                "check the run; it stays in the fit unless you leave it out with --where",
            );
        }
        if let Some(rows) =
            rows_where(&|run| !is_outlier(run) && run.cooks_distance.is_some_and(|distance| distance > 1.0))
        {
            context.warn(
                WarningKind::Influential,
                format!("the fit depends heavily on row {rows} (Cook's distance above 1)"),
                "it lies far from the other runs, so nothing checks it",
                "repeat the run, or add runs near it",
            );
        }
    }

    fn suggest_transform(&self, context: &mut Unsplit) {
        let Some(box_cox) = self.fit.box_cox() else { return };
        let interval = Some(box_cox.interval).filter(|_| !box_cox.truncated);
        context.quantity("box_cox.lambda", "", Estimate { interval, ..Estimate::exact(box_cox.lambda) });
        context.quantity("box_cox.suggested_power", "", box_cox.conventional);
        if box_cox.interval.contains(1.0) || box_cox.conventional == 1.0 {
            return;
        }
        let name = cavaco_regression::Formula::quote(self.response().name());
        let transformed = match box_cox.conventional {
            0.0 => format!("log({name})"),
            0.5 => format!("sqrt({name})"),
            -1.0 => format!("inv({name})"),
            power => format!("{name}^{}", words::number(power)),
        };
        context.warn(
            WarningKind::Transform,
            format!("{transformed} would fit better than {name} (Box–Cox power {:.2})", box_cox.lambda),
            "the scatter changes with the size of the response, or the factors multiply rather than add",
            format!("fit {transformed} with `regress` and compare the residuals"),
        );
    }

    pub(crate) fn draw_diagnostics(&self, context: &mut Unsplit) {
        let (name, unit) = self.scale();
        let runs = self.fit.diagnostics();
        let axis = |what: &str| Axis::linear(words::heading(&format!("{what} {name}"), unit));
        let values = runs.iter().flat_map(|run| [run.measured, run.fitted]);
        let (least, most) = spacing::extent(values);
        let panel = Panel::new(axis("Measured"), axis("Predicted"))
            .layer(Layer::line([(least, least), (most, most)]).neutral().dashed().label("predicted = measured"))
            .layer(Layer::points(runs.iter().map(|run| (run.measured, run.fitted))).label("runs"));
        let caption =
            format!("Predicted against measured {name}. The model is right for a run that lies on the dashed line.");
        context.figure(Figure::new("predicted", caption).panel(panel));
        if runs.iter().any(|run| run.standardised.is_some()) {
            context.figure(self.residual_panels(axis("Predicted")));
        }
    }

    fn residual_panels(&self, predicted: Axis) -> Figure {
        let runs = self.fit.diagnostics();
        let against = |axis: Axis, x: &dyn Fn(usize) -> f64| {
            let points = runs.iter().enumerate().filter_map(|(position, run)| Some((x(position), run.standardised?)));
            Panel::new(axis, Axis::linear("Standardised residual"))
                .layer(Layer::horizontal_rule(0.0))
                .layer(Layer::points(points))
        };
        let mut sorted: Vec<f64> = runs.iter().filter_map(|run| run.standardised).collect();
        sorted.sort_unstable_by(f64::total_cmp);
        let scores = normal_scores(sorted.len());
        let reach = scores.last().copied().unwrap_or(1.0);
        let normal = Panel::new(Axis::linear("Normal score"), Axis::linear("Standardised residual"))
            .layer(Layer::line([(-reach, -reach), (reach, reach)]).neutral().dashed())
            .layer(Layer::points(scores.into_iter().zip(sorted)));
        let caption = "Residuals, in standard deviations. A sound model leaves no curve or funnel against its predictions, a straight \
                       normal plot and no drift over the runs. A run far to the right and far from zero in the last panel steers the fit.";
        Figure::new("residuals", caption)
            .panel(against(predicted, &|run| runs[run].fitted))
            .panel(normal)
            .panel(against(Axis::linear("Run, in file order").integers(), &|run| f64::from(self.data.records[run])))
            .panel(against(Axis::linear("Leverage").including(0.0), &|run| runs[run].leverage))
            .columns(2)
            .shared_y()
    }
}
