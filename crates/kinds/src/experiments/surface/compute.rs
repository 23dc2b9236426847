//! A second-order surface, with its ridge paths and its maps.

use cavaco_analysis::model::Linear;
use cavaco_analysis::{Context, Groups, Result};
use cavaco_io::{Extract, Field, Need};
use cavaco_regression::surface::{Point, SurfaceFit, SurfaceOptions};
use cavaco_regression::{Coefficient, Confidence, LinearModel, Setting, Variable, VariableKind};

use super::options::Surface;
use crate::experiments::linear::compute::{self as linear, Adequacy, Fitted, Mesh, Residuals};

const MOST_MAPS: usize = 10;
const MESH_POINTS: usize = 41;
const COARSE_STEPS: usize = 5;
const FINE_STEPS: usize = 40;

/// One group's surface.
pub(super) struct Analysed {
    /// The response, the factors in order, then the block.
    pub(super) data: Extract,
    pub(super) surface: SurfaceFit,
    /// Whether backward elimination chose the terms.
    pub(super) is_reduced: bool,
    /// In coded units.
    pub(super) coefficients: Vec<Coefficient>,
    pub(super) stationary: Option<Point>,
    /// Along some principal axis, the curvature cannot be told from zero.
    pub(super) has_flat_axis: bool,
    /// In few enough steps to list.
    pub(super) coarse_ridge: Ridge,
    /// In enough steps to draw.
    pub(super) fine_ridge: Ridge,
    pub(super) maps: Vec<Map>,
    pub(super) adequacy: Adequacy,
    pub(super) residuals: Residuals,
    /// As it is saved and handed on.
    pub(super) linear: Linear,
}

/// The extremes at even steps from the centre to the farthest run.
pub(super) struct Ridge {
    pub(super) lowest: Vec<RidgeStep>,
    pub(super) highest: Vec<RidgeStep>,
}

pub(super) struct RidgeStep {
    /// The coded distance from the centre.
    pub(super) radius: f64,
    pub(super) point: Point,
}

/// The fitted response over two of the model's variables, with the others at their centre.
pub(super) struct Map {
    pub(super) x: usize,
    pub(super) y: usize,
    pub(super) mesh: Mesh,
}

impl Analysed {
    pub(super) fn fitted(&self) -> Fitted<'_> {
        Fitted { fit: self.surface.linear_fit(), data: &self.data }
    }

    pub(super) fn response(&self) -> &Field {
        self.fitted().response()
    }

    /// The factors that are in the model, in its order.
    pub(super) fn factors(&self) -> Vec<&Field> {
        let field = |variable: &Variable| self.data.fields.iter().find(|field| field.name() == variable.name);
        self.surface.model().variables().iter().filter_map(field).collect()
    }
}

pub(super) fn compute(options: &Surface, context: &mut Context) -> Result<Groups<Analysed>> {
    let table = context.table()?;
    let needs = linear::design_needs(&options.response, &options.factors, Need::numbers, options.block.as_deref());
    context.each_group(&table, &options.by, &needs, |context, data| {
        let surface = fit(options, &data, context.confidence())?;
        let adequacy = Adequacy::of(surface.linear_fit(), context.significance());
        Ok(Analysed {
            is_reduced: options.reduce,
            coefficients: surface.coefficients(),
            stationary: surface.stationary_point(),
            has_flat_axis: surface.axes().iter().any(|axis| axis.is_flat),
            coarse_ridge: ridge(&surface, COARSE_STEPS),
            fine_ridge: ridge(&surface, FINE_STEPS),
            maps: maps(surface.model(), context.confidence()),
            residuals: Residuals::of(surface.linear_fit(), context.confidence()),
            linear: adequacy.noted_in(context.linear(surface.model(), &data)),
            adequacy,
            data,
            surface,
        })
    })
}

fn fit(options: &Surface, data: &Extract, confidence: Confidence) -> Result<SurfaceFit> {
    let response = &data.fields[0];
    let (factors, block) = data.fields[1..].split_at(options.factors.len());
    let names: Vec<&str> = factors.iter().map(Field::name).collect();
    let mut how = SurfaceOptions::default();
    how.confidence = confidence;
    how.reduce = options.reduce;
    how.block = block.first().map(|block| block.name().to_owned());
    Ok(SurfaceFit::new(&linear::whole_dataset(data), response.name(), &names, &how)?)
}

fn ridge(surface: &SurfaceFit, steps: usize) -> Ridge {
    let path = |extreme: fn(&SurfaceFit, f64) -> Option<Point>| {
        let radii = (1..=steps).map(|step| surface.radius() * step as f64 / steps as f64);
        radii.filter_map(|radius| Some(RidgeStep { radius, point: extreme(surface, radius)? })).collect()
    };
    Ridge { lowest: path(SurfaceFit::lowest_at), highest: path(SurfaceFit::highest_at) }
}

fn maps(model: &LinearModel, confidence: Confidence) -> Vec<Map> {
    let count = model.variables().len();
    let pairs = (0..count).flat_map(|y| (0..y).map(move |x| (x, y)));
    pairs.take(MOST_MAPS).map(|(x, y)| map(model, x, y, confidence)).collect()
}

fn map(model: &LinearModel, x: usize, y: usize, confidence: Confidence) -> Map {
    let variables = model.variables();
    // The centre of the design, which is not the mean of the runs if they are unbalanced.
    let mut settings = linear::centre(variables);
    for (setting, variable) in settings.iter_mut().zip(variables) {
        if let Some(coding) = variable.coding() {
            *setting = Setting::Number(coding.centre);
        }
    }
    let tested = |factor: usize| match variables[factor].kind {
        VariableKind::Numeric { min, max, .. } => (min, max),
        VariableKind::Categorical { .. } => (0.0, 1.0),
    };
    let mesh = Mesh::sample(tested(x), tested(y), MESH_POINTS, |at_x, at_y| {
        settings[x] = Setting::Number(at_x);
        settings[y] = Setting::Number(at_y);
        model.predict(&settings, confidence).map_or(f64::NAN, |prediction| prediction.mean.value)
    });
    Map { x, y, mesh }
}
