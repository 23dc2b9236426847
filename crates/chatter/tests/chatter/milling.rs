//! Time-periodic stability of milling.

mod simulation;

use cavaco_chatter::Mode;
use cavaco_chatter::milling::{Boundary, Kind, Milling, MillingError, Process};
use cavaco_regression::Random;
use cavaco_units::{Angle, Frequency, Length, SpindleSpeed, Stiffness, Stress};
use simulation::{Row, System};

const BENCHMARK: Row = (922.0, 0.011, 1.34005e6);

fn process(teeth: u32, arc: [f64; 2], coefficients: [f64; 2]) -> Result<Process, MillingError> {
    let ([entry, exit], [kt, kr]) = (arc.map(Angle::from_degrees), coefficients.map(Stress::from_n_per_mm2));
    Process::new(teeth, entry, exit, kt, kr)
}

impl System {
    /// The usual benchmark, in down milling.
    fn benchmark(axes: usize, immersion: f64, rpm: f64) -> Self {
        let arc = [(2.0 * immersion - 1.0).acos().to_degrees(), 180.0];
        Self { axes: [vec![BENCHMARK], vec![BENCHMARK; axes - 1]], teeth: 2, arc, coefficients: [600.0, 200.0], rpm }
    }

    fn milling(&self) -> Milling {
        let mode = |&(hz, damping, k): &Row| {
            Mode::new(Frequency::from_hz(hz), damping, Stiffness::from_n_per_m(k)).expect("a valid mode")
        };
        let [x, y] = self.axes.each_ref().map(|rows| rows.iter().map(mode).collect::<Vec<_>>());
        Milling::new(&x, &y, process(self.teeth, self.arc, self.coefficients).expect("a valid cut")).expect("a mode")
    }

    fn limit(&self, max_depth: f64) -> Option<Boundary> {
        self.milling().limit(SpindleSpeed::from_rpm(self.rpm), Length::from_mm(max_depth))
    }

    fn boundaries(&self, max_depth: f64) -> Vec<Boundary> {
        self.milling().boundaries(SpindleSpeed::from_rpm(self.rpm), Length::from_mm(max_depth))
    }

    /// The simulation decays up to 0.5% under the limit, and grows 0.5% over it at the same frequency.
    fn check_by_simulation(&self) {
        let limit = self.limit(1e4).expect("a limit");
        let depth = limit.depth.mm();
        for share in [0.4, 0.6, 0.8, 0.9, 0.995] {
            assert!(self.simulate(share * depth).growth < 0.0, "grows at {share} of {limit:?}: {self:?}");
        }
        let above = self.simulate(1.005 * depth);
        assert!(above.growth > 0.0, "decays over {limit:?}: {self:?}");
        // It must be a peak, and stronger than the other harmonics and their mirror images.
        let (hz, passing) = (limit.frequency.hz(), self.rpm / 60.0 * f64::from(self.teeth));
        let harmonics = (-6..=6).flat_map(|line| {
            let shift = f64::from(line) * passing;
            [hz + shift, hz + shift / 100.0, (2.0 * hz / passing).round() * passing - hz + shift]
        });
        let lines = harmonics.map(|hz| above.power(hz));
        // Two harmonics may tie, and the simulated depth is a little over the limit.
        assert!(above.power(hz) > 0.9 * lines.fold(0.0, f64::max), "another frequency than {limit:?}: {self:?}");
    }
}

/// The references come from Chebyshev collocation. Their five digits allow 5e-5 of the 1e-4.
#[test]
fn the_48_reference_limits_are_met_and_of_the_right_kind() {
    let rows: Vec<Vec<&str>> = include_str!("milling/limits.csv").lines().map(|row| row.split(',').collect()).collect();
    assert_eq!(rows.len(), 49);
    for row in &rows[1..] {
        let number = |column: usize| row[column].parse::<f64>().unwrap();
        let limit = System::benchmark(number(0) as usize, number(1), number(2)).limit(20.0).unwrap();
        assert!((limit.depth.mm() / number(3) - 1.0).abs() < 1e-4, "{row:?}: {limit:?}");
        assert_eq!(limit.kind, if row[4] == "flip" { Kind::Flip } else { Kind::Hopf }, "{row:?}");
    }
}

/// From the same collocation, to its four digits; 40 steps of semi-discretisation give 0.480 mm.
#[test]
fn the_slot_at_5000_rpm_has_its_limit_whatever_depth_is_searched() {
    let slot = System::benchmark(1, 1.0, 5000.0);
    for max_depth in [0.41, 10.0, 1e300] {
        assert!((slot.limit(max_depth).unwrap().depth.mm() - 0.4086).abs() < 5e-5);
    }
    assert_eq!(slot.limit(0.408), None);
}

/// Four teeth in a slot give the constant H = −Kr in x, so the lobes' floor is turning's 2kζ(1 + ζ)/Kr,
/// at r = √(1 + 2ζ) times the natural frequency, with a phase of π + 2·atan r between teeth. The tolerance
/// is the same for all speeds.
#[test]
fn a_constant_force_direction_gives_the_closed_form_at_any_speed() {
    let (hz, damping, stiffness) = BENCHMARK;
    let ratio = (1.0 + 2.0 * damping).sqrt();
    for waves in [0.0, 3.0, 30.0, 300.0] {
        let period = (waves + 0.5 + ratio.atan() / std::f64::consts::PI) / (hz * ratio);
        let limit = System { teeth: 4, ..System::benchmark(1, 1.0, 15.0 / period) }.limit(10.0).unwrap();
        let exact = 2.0 * stiffness * damping * (1.0 + damping) / 200e3;
        assert!((limit.depth.mm() / exact - 1.0).abs() < 1e-4, "{waves}: {limit:?}, not {exact}");
        assert!((limit.frequency.hz() / (hz * ratio) - 1.0).abs() < 1e-5, "{waves}: {limit:?}");
    }
}

#[test]
fn simulation_agrees_on_random_systems() {
    let mut random = Random::new(7);
    for case in 0..30 {
        let mut between = |low: f64, high: f64| low * (high / low).powf(random.uniform());
        let axes = [[1, 0], [1, 1], [2, 1], [0, 2], [2, 2]][case % 5].map(|count| {
            (0..count).map(|_| (between(500.0, 2000.0), between(0.01, 0.06), between(1e6, 2e7))).collect()
        });
        let width = between(15.0, 300.0).min(180.0);
        let arc = [[0.0, width], [180.0 - width, 180.0], [90.0 - width / 2.0, 90.0 + width / 2.0]][case % 3];
        let coefficients = [between(500.0, 2000.0), between(100.0, 600.0)];
        let teeth = [3, 4, 2, 6, 3, 4, 1][case % 7];
        System { axes, teeth, arc, coefficients, rpm: between(4000.0, 24000.0) }.check_by_simulation();
    }
}

#[test]
fn simulation_agrees_at_low_speeds() {
    for (axes, immersion) in [(1, 1.0), (2, 1.0), (1, 0.05)] {
        System::benchmark(axes, immersion, 500.0).check_by_simulation();
    }
    let axes = [vec![(1074.0, 0.045, 4e7), (2600.0, 0.022, 5e7)], vec![(2611.0, 0.03, 3e7)]];
    System { axes, teeth: 3, ..System::benchmark(1, 0.8, 3000.0) }.check_by_simulation();
}

/// The flip lobe of the benchmark slot overhangs a stable zone; simulation confirms each side of each edge.
#[test]
fn a_stable_zone_is_found_above_an_unstable_one() {
    let system = System::benchmark(1, 1.0, 18500.0);
    let edges = system.boundaries(10.0);
    assert_eq!(edges.len(), 3, "{edges:?}");
    for (index, edge) in edges.iter().enumerate() {
        for (share, stable) in [(0.995, index % 2 == 0), (1.005, index % 2 == 1)] {
            let depth = Length::from_mm(share * edge.depth.mm());
            assert_eq!(system.simulate(depth.mm()).growth < 0.0, stable, "{share} of {edge:?}");
            assert_eq!(system.milling().is_stable(SpindleSpeed::from_rpm(system.rpm), depth), stable);
        }
    }
}

/// At 5% immersion the flip lens near 18,200 rpm closes in a smooth tip. A search that stepped over thin
/// islands would lose it while it still had some thickness; this one keeps it until it has none.
#[test]
fn a_flip_lens_is_followed_to_its_tip() {
    let lens = |rpm| {
        let edges = System::benchmark(1, 0.05, rpm).boundaries(10.0);
        let flips = edges.len() > 1 && edges[..2].iter().all(|edge| edge.kind == Kind::Flip);
        flips.then(|| [edges[0].depth.mm(), edges[1].depth.mm()])
    };
    let (mut inside, mut outside) = (18250.0, 18500.0);
    let [bottom, top] = lens(inside).unwrap();
    let growth = |depth| System::benchmark(1, 0.05, 18250.0).simulate(depth).growth;
    assert!(growth(0.99 * bottom) < 0.0 && growth((bottom + top) / 2.0) > 0.0 && growth(1.01 * top) < 0.0);
    for _ in 0..36 {
        let middle = (inside + outside) / 2.0;
        *(if lens(middle).is_some() { &mut inside } else { &mut outside }) = middle;
    }
    let [bottom, top] = lens(inside).unwrap();
    assert!(top / bottom - 1.0 < 1e-4, "lost at {inside} rpm, from {bottom} to {top} mm");
}

#[test]
fn impossible_cuts_are_refused() {
    assert_eq!(process(0, [0.0, 180.0], [600.0, 200.0]), Err(MillingError::Teeth(0)));
    for arc in [[90.0, 90.0], [-1.0, 90.0], [0.0, 181.0], [f64::NAN, 90.0]] {
        assert_eq!(process(2, arc, [600.0, 200.0]), Err(MillingError::Engagement));
    }
    for coefficients in [[0.0, 200.0], [600.0, -1.0], [f64::INFINITY, 200.0]] {
        assert_eq!(process(2, [0.0, 180.0], coefficients), Err(MillingError::Coefficients));
    }
    let slot = process(2, [0.0, 180.0], [600.0, 200.0]).unwrap();
    assert_eq!(Milling::new(&[], &[], slot).err(), Some(MillingError::Rigid));
    let (milling, depth) = (System::benchmark(1, 1.0, 5000.0).milling(), Length::from_mm(0.1));
    for speed in [0.0, -1.0, 1e-3, f64::NAN, f64::INFINITY].map(SpindleSpeed::from_rpm) {
        assert!(milling.work(speed, depth).is_infinite() && !milling.is_stable(speed, depth));
    }
}
