//! Each optimum of `window` is confirmed by the other kinds, run by themselves at that point.
//!
//! The cases are seeded. Each makes its own trials, writes their feeds on a basis drawn at random, and costs the
//! shop at another feed and charts the lobes at another diameter than the window has.

use std::f64::consts::PI;

use cavaco_regression::Random;

use super::study;
use crate::support::{Analysis, Lab};

const CASES: u64 = 8;
/// The same model gives the same number by both routes, but for rounding.
const SAME: f64 = 1e-9;
const EFFICIENCY: f64 = 0.8;

struct Dice(Random);

impl Dice {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.0.uniform()
    }

    fn toss(&mut self) -> bool {
        self.0.uniform() < 0.5
    }

    /// A feed for each tooth, or the same one for each revolution.
    fn basis(&mut self, teeth: u32) -> Basis {
        let per_revolution = teeth == 1 || self.toss();
        if per_revolution {
            Basis { unit: "mm/rev", factor: f64::from(teeth) }
        } else {
            Basis { unit: "mm/tooth", factor: 1.0 }
        }
    }
}

#[derive(Clone, Copy)]
struct Basis {
    unit: &'static str,
    /// From a feed for each tooth.
    factor: f64,
}

/// What turning and milling have in common.
struct Case {
    lab: Lab,
    life_basis: Basis,
    min_life: f64,
    motor_power: f64,
    margin: f64,
    /// The analyses before the window.
    analyses: Vec<String>,
    /// The window's own keys.
    window: String,
}

/// An optimum's settings.
struct Point {
    speed: f64,
    cutting_speed: f64,
    feed: f64,
    depth: f64,
}

impl Case {
    fn new(dice: &mut Dice, teeth: u32) -> Self {
        let lab = Lab::new();
        let life_basis = dice.basis(teeth);
        lab.write("lives.csv", lives(dice, life_basis));
        let shop = format!(
            "id = 'shop', kind = 'economics', from = 'life', teeth = {teeth}, feed = '{}{}', depth = 1, \
             tool-change = 3, rate = 60, edge-cost = {}",
            life_basis.factor * dice.between(0.05, 0.3),
            life_basis.unit,
            dice.between(5.0, 40.0)
        );
        let law = "id = 'life', kind = 'taylor', data = 'lives.csv', speed = 'v', life = 'T', feed = 'f', depth = 'ap'";
        let Basis { unit, factor } = dice.basis(teeth);
        let sizes = if dice.toss() {
            format!("depths = '0.1..5', feed = '{}{unit}'", factor * dice.between(0.06, 0.25))
        } else {
            format!("feeds = '{}..{}{unit}', depth = {}", factor * 0.02, factor * 0.4, dice.between(0.25, 0.4))
        };
        let min_life = dice.between(10.0, 40.0);
        let motor_power = dice.between(0.5, 2.5);
        let margin = dice.between(0.02, 0.3);
        let window = format!(
            "id = 'w', kind = 'window', {sizes}, points = 60, economics = 'shop', min-life = {min_life}, force = 'k', \
             machine-power = {motor_power}, efficiency = {EFFICIENCY}, stability = 'lobes', margin = {margin}"
        );
        Self { lab, life_basis, min_life, motor_power, margin, analyses: vec![law.to_owned(), shop], window }
    }

    /// `confirm` gives the power at the tool in kW and the limit depth in mm, found without the window.
    fn check(mut self, keys: &str, feed_name: &str, confirm: impl Fn(&Lab, &Point) -> (f64, f64)) {
        self.analyses.push(format!("{}, {keys}", self.window));
        let analyses: Vec<&str> = self.analyses.iter().map(String::as_str).collect();
        let window = study(&self.lab, &analyses).of("w");
        self.lab.ok("taylor lives.csv --speed v --life T --feed f --depth ap --figures none --out law");
        for best in ["productive", "cheapest"] {
            let name = |what: &str| format!("{best}.{what}");
            let point = Point {
                speed: window.value(&name("speed")),
                cutting_speed: window.value(&name("cutting_speed")),
                feed: window.value(&name(feed_name)),
                depth: window.value(&name("depth")),
            };
            let life = self.life_at(&point);
            let (power, limit) = confirm(&self.lab, &point);
            window.assert_near(&name("life"), life, SAME);
            window.assert_near(&name("cutting_power"), power, SAME);
            window.assert_near(&name("stable_depth"), limit, SAME);
            assert!(life >= self.min_life * (1.0 - SAME), "{analyses:?}");
            assert!(power / EFFICIENCY <= self.motor_power * (1.0 + SAME), "{analyses:?}");
            assert!(point.depth <= (1.0 - self.margin) * limit * (1.0 + SAME), "{analyses:?}");
        }
    }

    /// By the saved law, in the unit of its own file, and inside its tested ranges.
    fn life_at(&self, point: &Point) -> f64 {
        // A point on the end of a range may lie a rounding outside it.
        let digits = |value: f64| format!("{value:.10e}");
        let feed = digits(point.feed * self.life_basis.factor);
        let settings = format!("v={} f={feed} ap={}", digits(point.cutting_speed), digits(point.depth));
        let predicted = &self.lab.json(&format!("predict law/models/taylor.json {settings}"))["predictions"][0];
        assert_eq!(predicted["outside_range"], serde_json::json!([]), "{settings}");
        predicted["value"].as_f64().expect("a life")
    }
}

/// An expanded Taylor law with 5% of scatter.
fn lives(dice: &mut Dice, basis: Basis) -> String {
    let speed_exponent = dice.between(2.5, 4.5);
    let feed_exponent = dice.between(0.8, 2.0);
    let depth_exponent = dice.between(0.2, 0.7);
    let mut rows = format!("v [m/min],f [{}],ap [mm],T [min]\n", basis.unit);
    for speed in [100.0_f64, 180.0, 300.0] {
        for feed in [0.05_f64, 0.125, 0.25] {
            for depth in [0.2_f64, 4.0] {
                let cut = (feed / 0.15).powf(-feed_exponent) * (depth / 2.0).powf(-depth_exponent);
                let life = 25.0 * (speed / 180.0).powf(-speed_exponent) * cut * (0.05 * dice.0.normal()).exp();
                rows += &format!("{speed},{},{depth},{life}\n", feed * basis.factor);
            }
        }
    }
    rows
}

fn assert_stable(lobes: &Analysis) {
    assert_eq!(lobes.quantity("verdict")["value"], "stable", "{:#}", lobes.0["findings"]);
}

#[test]
fn every_optimum_in_turning_is_confirmed() {
    for seed in 0..CASES {
        let mut dice = Dice(Random::new(seed));
        let mut case = Case::new(&mut dice, 1);
        let angle = dice.between(45.0, 95.0);
        let sine = angle.to_radians().sin();
        let unit_force = dice.between(1400.0, 2200.0);
        let force = move |feed: f64, depth: f64| unit_force * (feed * sine).powf(0.75) * depth / sine;
        let rows = [0.04, 0.1, 0.3].map(|feed| format!("{feed},2,{}\n", force(feed, 2.0))).concat();
        case.lab.write("fc.csv", format!("f [mm/rev],ap [mm],Fc [N]\n{rows}"));
        let mode = format!("{}Hz,0.03,{}N/m", dice.between(100.0, 300.0), dice.between(2.5e7, 9e7));
        let damping = dice.between(1e5, 6e5);
        let slope = dice.between(5.0, 25.0);
        case.analyses.extend([
            format!("id = 'k', kind = 'coefficients', operation = 'turning', data = 'fc.csv', edge-angle = {angle}"),
            format!(
                "id = 'lobes', kind = 'turning-lobes', mode = '{mode}', ks = 2000, process-damping = {damping}, \
                 force-slope = {slope}, diameter = 20"
            ),
        ]);
        let diameter = dice.between(40.0, 120.0);
        let keys = format!("operation = 'turning', diameter = {diameter}, speeds = '250..2500'");
        case.check(&keys, "feed_per_revolution", |lab, point| {
            let lobes = lab.analyse(&format!(
                "turning-lobes --mode {mode} --ks 2000 --process-damping {damping} --force-slope {slope} \
                 --diameter {diameter} --speed {} --width {}",
                point.speed,
                point.depth / sine
            ));
            assert_stable(&lobes);
            (force(point.feed, point.depth) * point.cutting_speed / 6e4, lobes.value("cut_limit") * sine)
        });
    }
}

#[test]
fn every_optimum_in_milling_is_confirmed() {
    for seed in 0..CASES {
        let mut dice = Dice(Random::new(100 + seed));
        let teeth = 2 + (seed % 3) as u32;
        let mut case = Case::new(&mut dice, teeth);
        let ktc = dice.between(700.0, 1800.0);
        let krc = 0.3 * ktc;
        let basis = dice.basis(teeth);
        case.lab.write("means.csv", slot_means(teeth, ktc, krc, basis));
        let mode = format!("{}Hz,0.03,{}N/m", dice.between(300.0, 600.0), dice.between(2e7, 4e7));
        let immersion = dice.between(0.3, 0.9);
        let direction = if dice.toss() { "up" } else { "down" };
        let cutter = format!("teeth = {teeth}, immersion = {immersion}, direction = '{direction}'");
        case.analyses.extend([
            format!("id = 'k', kind = 'coefficients', data = 'means.csv', teeth = {teeth}, depth = 1, immersion = 1"),
            format!(
                "id = 'lobes', kind = 'milling-lobes', mode-x = '{mode}', mode-y = '{mode}', coefficients-from = 'k', \
                 {cutter}, speeds = [2000, 8000], max-depth = 100"
            ),
        ]);
        let cutter_flags = format!("--teeth {teeth} --immersion {immersion} --direction {direction}");
        let keys = format!("operation = 'milling', {cutter}, diameter = 12, speeds = '2000..8000'");
        case.check(&keys, "feed_per_tooth", |lab, Point { speed, feed, depth, .. }| {
            let cut = format!("{cutter_flags} --speed {speed} --depth {depth}");
            let forces = lab.analyse(&format!(
                "forces {cut} --diameter 12 --helix 30 --feed-per-tooth {feed} --coefficients {ktc},{krc},100,25,30,5"
            ));
            let lobes = lab.analyse(&format!(
                "milling-lobes {cut} --mode-x {mode} --mode-y {mode} --kt {ktc} --kr {krc} --max-depth 100"
            ));
            assert_stable(&lobes);
            (forces.value("mean.power"), lobes.value("cut_limit"))
        });
    }
}

/// The mean forces of a slot 1 mm deep in closed form, with Kac 100 and edge coefficients of 25, 30 and 5.
fn slot_means(teeth: u32, ktc: f64, krc: f64, basis: Basis) -> String {
    let teeth = f64::from(teeth);
    let row = |feed: f64| {
        let along = -teeth * (krc * feed / 4.0 + 30.0 / PI);
        let across = teeth * (ktc * feed / 4.0 + 25.0 / PI);
        let axial = teeth * (100.0 * feed / PI + 2.5);
        format!("{},{along},{across},{axial}\n", feed * basis.factor)
    };
    format!("fz [{}],Fx [N],Fy [N],Fz [N]\n{}", basis.unit, [0.04, 0.1, 0.3].map(row).concat())
}
