//! The table of roles: what labs write at the head of each kind of column.
//!
//! A new word or language needs nothing but its place in a list here. Within a list, the earlier is preferred.

/// How one role is written. Only `symbols` heed case; accents and punctuation never count.
#[derive(Clone, Copy)]
pub(super) struct Terms {
    /// Whole names whose case tells the role: `fz` is a feed, and `Fz` a force.
    pub(super) symbols: &'static [&'static str],
    /// Single words, which tell even within a longer name.
    pub(super) words: &'static [&'static str],
    /// Whole names, which tell nothing within a longer one.
    pub(super) names: &'static [&'static str],
    /// Names that may as well mean something else. In small letters, `ab*` is any name that starts so, and `*ab*`
    /// any that holds it.
    pub(super) hints: &'static [&'static str],
    /// The units that it is usually written in, the one that it is read in first.
    pub(super) units: &'static [&'static str],
}

const NONE: Terms = Terms { symbols: &[], words: &[], names: &[], hints: &[], units: &[] };

/// Declares each role once, beside its terms.
macro_rules! roles {
    ($($(#[$doc:meta])* $role:ident { $($list:ident: $terms:expr,)* })*) => {
        /// What a column may hold.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Role {
            $($(#[$doc])* $role,)*
        }

        impl Role {
            #[cfg(test)]
            pub(super) const ALL: &[Self] = &[$(Self::$role,)*];

            pub(super) fn terms(self) -> Terms {
                match self {
                    $(Self::$role => Terms { $($list: &$terms,)* ..NONE },)*
                }
            }
        }
    };
}

roles! {
    /// N.
    SpindleSpeed {
        names: ["rpm", "spindle speed", "rotação", "velocidade de rotação", "velocidade do fuso"],
        hints: ["N", "speed", "velocidade"],
        units: ["rpm"],
    }
    /// vc.
    CuttingSpeed {
        words: ["v", "vc"],
        names: ["cutting speed", "surface speed", "velocidade de corte"],
        hints: ["v", "speed", "velocidade"],
        units: ["m/min", "m/s", "sfm", "ft/min"],
    }
    /// vf, which only its unit tells from a feed.
    FeedRate {
        words: ["vf", "feed", "avanço"],
        names: ["f", "feed rate", "feed speed", "table feed", "velocidade de avanço"],
        units: ["mm/min", "mm/s", "in/min", "ipm"],
    }
    /// A feed whose name does not say what it is counted for.
    Feed {
        symbols: ["f"],
        words: ["f", "feed", "avanço"],
        units: ["mm"],
    }
    /// fz.
    FeedPerTooth {
        symbols: ["fz"],
        words: ["fz"],
        names: ["feed per tooth", "feed/tooth", "chip load", "avanço por dente", "avanço/dente"],
        units: ["mm/tooth", "ipt"],
    }
    /// fn.
    FeedPerRevolution {
        words: ["fn"],
        names: [
            "feed per revolution", "feed per rev", "feed/rev", "avanço por rotação", "avanço por volta",
            "avanço por revolução",
        ],
        units: ["mm/rev", "ipr"],
    }
    /// ap. Its symbol `d` may also be a diameter.
    Depth {
        symbols: ["d"],
        words: ["ap", "depth", "doc", "profundidade"],
        names: [
            "a_p", "depth of cut", "cutting depth", "axial depth", "axial depth of cut", "profundidade de corte",
            "profundidade de usinagem", "profundidade axial", "prof", "prof. de corte",
        ],
        units: ["mm"],
    }
    /// ae.
    RadialDepth {
        words: ["ae"],
        names: ["a_e", "radial depth", "radial depth of cut", "penetração de trabalho", "profundidade radial"],
        units: ["mm"],
    }
    /// A cutter's teeth. Their symbol may also be a count of pieces.
    Teeth {
        symbols: ["z", "Z"],
        names: ["teeth", "flutes", "number of teeth", "no of teeth", "number of flutes", "dentes", "número de dentes"],
    }
    /// κ. A lead angle is left out, since some count it from the other side.
    EdgeAngle {
        symbols: ["κ", "κr", "χr"],
        names: ["edge angle", "cutting edge angle", "entering angle", "kappa", "kr", "ângulo de posição"],
        units: ["deg"],
    }
    /// The width of cut, b.
    Width {
        names: ["width"],
    }
    /// Of the cutter, or of the turned part.
    Diameter {
        symbols: ["D"],
        names: [
            "diameter", "cutter diameter", "tool diameter", "workpiece diameter", "diâmetro", "diâmetro da fresa",
            "diâmetro da peça",
        ],
        // Portuguese for a day, too.
        hints: ["dia"],
        units: ["mm"],
    }
    /// N in a sheet of chatter tests. Saved quantities are named by what such a sheet has, so these names are fixed.
    TestedSpindleSpeed {
        names: ["rpm", "spindle speed"],
        units: ["rpm"],
    }
    /// The diameter in a sheet of chatter tests, likewise fixed.
    TestedDiameter {
        names: ["diameter"],
        units: ["mm"],
    }
    /// Any measure of a surface's roughness.
    Roughness {
        words: ["Ra", "roughness", "rugosidade", "Rz", "Rq", "Rt", "Ry", "Rmax", "Sa"],
    }
    /// A tool's life.
    Life {
        symbols: ["T"],
        words: ["life", "vida"],
        units: ["min"],
    }
    /// VB.
    FlankWear {
        words: ["VB", "VBB"],
        hints: ["vb*"],
    }
    /// VBmax.
    GreatestFlankWear {
        words: ["VBmax"],
    }
    /// Wear whose name does not say where it is measured.
    Wear {
        words: ["wear", "desgaste"],
    }
    /// The wear at which a life ended.
    WearLimit {
        names: ["wear limit", "wear criterion", "VB limit", "VB lim", "limite de desgaste", "critério de desgaste"],
        units: ["mm"],
    }
    /// KT.
    CraterWear {
        words: ["KT"],
    }
    /// Any force.
    Force {
        symbols: ["Fc", "Ff", "Fp", "Fx", "Fy", "Fz"],
        words: ["force", "força", "thrust"],
        units: ["N"],
    }
    /// The force along the cutting speed. Its words need the unit of a force.
    CuttingForce {
        symbols: ["Fc"],
        words: ["cutting", "corte"],
        units: ["N"],
    }
    /// A force whose symbol differs from a feed's only in case.
    ForceSpeltLikeFeed {
        symbols: ["F", "Fz", "FZ"],
    }
    /// Anything else that is measured.
    Response {
        symbols: ["y", "Y"],
        words: ["torque", "power", "potência", "temperature", "temperatura", "response", "resposta"],
    }
    /// A mean or a deviation that was worked out from readings.
    Summary {
        words: ["mean", "average", "avg", "média", "médio", "sd", "std", "stdev", "desvio", "variance"],
    }
    /// A time, of cutting or on a clock.
    Time {
        words: ["time", "tempo", "t", "tc"],
        hints: ["*time*", "*tempo*", "*minut*"],
        units: ["min"],
    }
    /// The change of a tool, whose time is no cutting time.
    ToolChange {
        words: ["change", "troca"],
    }
    /// A count of pieces.
    Pieces {
        words: ["piece", "pieces", "parts", "peça", "peças"],
        hints: ["*piece*", "*peça*", "*peca*"],
        units: ["pieces", "piece", "parts", "pcs", "peças", "peça"],
    }
    /// Whether an edge wore out, or was taken out early.
    Failed {
        words: ["failed", "falhou"],
    }
    /// How an edge failed, or any other note on a run.
    Remark {
        words: ["failure", "falha", "cause", "remarks", "notes", "comment"],
    }
    /// The axis of a spectrum.
    Frequency {
        words: ["frequency", "freq"],
        units: ["Hz", "kHz"],
    }
    /// The phase of a spectrum, or its imaginary part.
    Phase {
        words: ["imaginary", "imag", "im", "phase", "fase", "imaginária"],
    }
    /// What an accelerometer reads.
    Acceleration {
        units: ["m/s2"],
    }
    /// The frequency at which a cut chattered.
    ChatterFrequency {
        names: ["frequency", "chatter frequency"],
        units: ["Hz"],
    }
    /// A voltage that grows with the spindle speed.
    Tachometer {
        names: ["tachometer"],
        units: ["V"],
    }
    /// Whether a test went on until it chattered.
    ReachedChatter {
        names: ["chattered"],
    }
    /// Whether a cut was stable or chattered, in words.
    Verdict {
        names: ["result", "resultado"],
    }
    /// That a cut was stable.
    Stable {
        names: ["stable", "estável"],
    }
    /// That a cut chattered.
    Unstable {
        names: ["chatter", "unstable", "instável"],
    }
    /// Which machine cut.
    Machine {
        names: ["machine"],
    }
    /// Which workpiece was cut.
    Workpiece {
        names: ["workpiece"],
    }
    /// Which tool or edge cut. Numbers in such a column are names, and not amounts.
    Tool {
        names: ["tool", "cutter", "insert", "edge", "ferramenta", "fresa", "aresta"],
    }
    /// The block of a design.
    Block {
        words: ["block", "blocks", "bloco"],
    }
    /// The number of a run or of a specimen.
    Counter {
        // Only their spelling tells `no` from `nº`, so within a name each counts only as written here.
        // That spares `No. of teeth`.
        words: [
            "run", "order", "runorder", "stdorder", "trial", "test", "exp", "experiment", "id", "no", "nº", "n°", "nr",
            "index", "obs", "rep", "replicate", "replica", "repetição", "sample", "specimen", "ensaio", "ordem",
            "corrida", "teste", "experimento", "amostra",
        ],
    }
    /// What stands before a number in `x1, x2, x3`, which are different variables and not readings of one.
    Placeholder {
        names: ["x", "column", "factor", "fator", "var"],
    }
}
