//! The simple units that compound ones are built from.

/// Exponents of length, mass, time, angle and voltage. Revolutions and teeth are plain counts.
pub(crate) type Dimension = [i32; 5];

pub(crate) const COUNT: Dimension = [0, 0, 0, 0, 0];
pub(crate) const LENGTH: Dimension = [1, 0, 0, 0, 0];
const MASS: Dimension = [0, 1, 0, 0, 0];
const TIME: Dimension = [0, 0, 1, 0, 0];
const ANGLE: Dimension = [0, 0, 0, 1, 0];
const VOLTAGE: Dimension = [0, 0, 0, 0, 1];
const FREQUENCY: Dimension = [0, 0, -1, 0, 0];
const SPEED: Dimension = [1, 0, -1, 0, 0];
const ACCELERATION: Dimension = [1, 0, -2, 0, 0];
const FORCE: Dimension = [1, 1, -2, 0, 0];
const STRESS: Dimension = [-1, 1, -2, 0, 0];
const TORQUE: Dimension = [2, 1, -2, 0, 0];
const POWER: Dimension = [2, 1, -3, 0, 0];

const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;
const GRAVITY: f64 = 9.80665;
const POUND_FORCE: f64 = 0.453_592_37 * GRAVITY;
const PSI: f64 = POUND_FORCE / (INCH * INCH);

pub(crate) struct Atom {
    /// The first spelling is the one shown.
    pub(crate) spellings: &'static [&'static str],
    pub(crate) in_si: f64,
    pub(crate) dimension: Dimension,
    /// What an inch or gravitational unit becomes on entry.
    pub(crate) metric_twin: Option<&'static str>,
}

const fn metric(spellings: &'static [&'static str], in_si: f64, dimension: Dimension) -> Atom {
    Atom { spellings, in_si, dimension, metric_twin: None }
}

const fn other(spellings: &'static [&'static str], in_si: f64, dimension: Dimension, twin: &'static str) -> Atom {
    Atom { spellings, in_si, dimension, metric_twin: Some(twin) }
}

const ATOMS: &[Atom] = &[
    metric(&["m"], 1.0, LENGTH),
    metric(&["cm"], 1e-2, LENGTH),
    metric(&["mm"], 1e-3, LENGTH),
    metric(&["µm", "um", "micron", "microns"], 1e-6, LENGTH),
    metric(&["nm"], 1e-9, LENGTH),
    other(&["in", "inch", "inches", "pol"], INCH, LENGTH, "mm"),
    other(&["thou", "mil"], INCH * 1e-3, LENGTH, "mm"),
    other(&["µin", "uin", "microinch"], INCH * 1e-6, LENGTH, "µm"),
    other(&["ft"], FOOT, LENGTH, "m"),
    metric(&["kg"], 1.0, MASS),
    metric(&["s", "sec", "seg", "second", "seconds", "segundos"], 1.0, TIME),
    metric(&["ms"], 1e-3, TIME),
    metric(&["µs", "us"], 1e-6, TIME),
    metric(&["min", "minute", "minutes", "minutos"], 60.0, TIME),
    metric(&["h", "hr", "hour", "hours", "horas"], 3600.0, TIME),
    metric(&["deg", "°", "º", "degree", "degrees", "graus"], std::f64::consts::PI / 180.0, ANGLE),
    metric(&["rad"], 1.0, ANGLE),
    metric(&["V", "volt", "volts"], 1.0, VOLTAGE),
    metric(&["mV"], 1e-3, VOLTAGE),
    metric(&["Hz"], 1.0, FREQUENCY),
    metric(&["kHz"], 1e3, FREQUENCY),
    metric(&["rpm"], 1.0 / 60.0, FREQUENCY),
    metric(&["rev", "rot", "volta"], 1.0, COUNT),
    metric(&["tooth", "dente", "flute"], 1.0, COUNT),
    metric(&["%"], 1e-2, COUNT),
    other(&["sfm", "fpm", "sfpm"], FOOT / 60.0, SPEED, "m/min"),
    other(&["ipm"], INCH / 60.0, SPEED, "mm/min"),
    other(&["ipr"], INCH, LENGTH, "mm/rev"),
    other(&["ipt"], INCH, LENGTH, "mm/tooth"),
    // In a machining lab g is the accelerometer's unit, not the gram.
    metric(&["g"], GRAVITY, ACCELERATION),
    metric(&["N", "newton", "newtons"], 1.0, FORCE),
    metric(&["daN"], 10.0, FORCE),
    metric(&["kN"], 1e3, FORCE),
    metric(&["MN"], 1e6, FORCE),
    other(&["kgf", "kp"], GRAVITY, FORCE, "N"),
    other(&["lbf", "lb"], POUND_FORCE, FORCE, "N"),
    metric(&["Pa"], 1.0, STRESS),
    metric(&["kPa"], 1e3, STRESS),
    metric(&["MPa"], 1e6, STRESS),
    metric(&["GPa"], 1e9, STRESS),
    metric(&["bar"], 1e5, STRESS),
    other(&["psi"], PSI, STRESS, "MPa"),
    other(&["ksi"], PSI * 1e3, STRESS, "MPa"),
    metric(&["Nm"], 1.0, TORQUE),
    metric(&["Ncm"], 1e-2, TORQUE),
    metric(&["W"], 1.0, POWER),
    metric(&["kW"], 1e3, POWER),
    other(&["hp"], 550.0 * FOOT * POUND_FORCE, POWER, "kW"),
    other(&["cv"], 75.0 * GRAVITY, POWER, "kW"),
];

/// Units that labs write and that convert to nothing else.
const LABELS: &[&str] =
    &["°C", "ºC", "°F", "K", "HRC", "HRB", "HB", "HV", "dB", "pieces", "pcs", "peças", "R$", "US$", "$", "€"];

/// The atom spelt `name`. Case is forgiven only where it cannot change the meaning: `RPM`, not `M` or `NM`.
pub(crate) fn find(name: &str) -> Option<&'static Atom> {
    let exact = ATOMS.iter().find(|atom| atom.spellings.contains(&name));
    exact.or_else(|| {
        let forgiven =
            name.chars().count() > 2 || ["mm", "hz", "kn", "kw", "um", "hp"].contains(&&*name.to_lowercase());
        ATOMS.iter().find(|atom| forgiven && atom.spellings.iter().any(|known| known.eq_ignore_ascii_case(name)))
    })
}

pub(crate) fn is_label(name: &str) -> bool {
    LABELS.contains(&name)
}

/// What a dimension measures, for messages.
pub(crate) fn describe(dimension: Dimension) -> &'static str {
    match dimension {
        COUNT => "a plain number",
        LENGTH => "a length",
        MASS => "a mass",
        TIME => "a time",
        ANGLE => "an angle",
        VOLTAGE => "a voltage",
        FREQUENCY => "a frequency or spindle speed",
        SPEED => "a speed",
        ACCELERATION => "an acceleration",
        FORCE => "a force",
        STRESS => "a force per area",
        TORQUE => "a torque",
        POWER => "a power",
        [0, 1, -2, 0, 0] => "a force per length",
        [0, -1, 2, 0, 0] => "a length per force",
        _ => "another kind of quantity",
    }
}
