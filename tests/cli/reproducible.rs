//! The same input gives the same bytes, wherever and however it runs.

use crate::support::{Lab, Ran, files_under};

/// Synthetic lives; a bootstrap, the Floquet solver, and a figure of each.
const STUDY: &str = r#"
format = 1
synthetic = true

[[analysis]]
id = "life"
kind = "taylor"
data = "life.csv"
speed = "v"
life = "T"

[[analysis]]
id = "cost"
kind = "economics"
from = "life"
tool-change = "2min"

[[analysis]]
id = "lobes"
kind = "milling-lobes"
mode-x = ["922Hz,0.011,1.34005e6N/m"]
teeth = 2
kt = "600MPa"
kr = "200MPa"
immersion = 0.05
direction = "down"
speeds = [10000, 12500, 16000, 18500, 22000]
max-depth = "10mm"
method = "both"
"#;

#[test]
fn every_output_is_the_same_from_another_folder_thread_count_locale_and_time_zone() {
    let outputs = |home: &str, from: &str, prefix: &str, [threads, locale, zone]: [&str; 3]| {
        let lab = Lab::new();
        lab.write(&format!("{home}/s/study.toml"), STUDY);
        lab.write(&format!("{home}/s/life.csv"), "v [m/min],T [min]\n100,64\n100,90\n140,19\n140,25\n200,4\n200,6\n");
        let prefix = prefix.replace('@', &lab.path(home).display().to_string());
        let printed = [
            format!("run \"{prefix}s\" --out \"{prefix}out\" --index"),
            format!("check \"{prefix}s\" --markdown \"{prefix}out/check.md\" --junit \"{prefix}out/check.xml\""),
        ]
        .map(|line| {
            let settings = [("RAYON_NUM_THREADS", threads), ("LC_ALL", locale), ("LANG", locale), ("TZ", zone)];
            let ran = Ran::of(lab.command(&line).current_dir(lab.path(from)).envs(settings));
            assert_eq!(ran.status, Some(0), "{ran:?}");
            ran.stdout
        });
        (printed, files_under(&lab.path(&format!("{home}/out"))))
    };
    let (printed, files) = outputs("here", "here", "", ["1", "C", "UTC"]);
    let (printed_again, again) = outputs("usinagem/aço 1020", "data", "@/", ["2", "pt_BR.UTF-8", "Asia/Kathmandu"]);
    assert_eq!(printed, printed_again);
    assert!(files.keys().eq(again.keys()));
    for (name, bytes) in &files {
        assert!(*bytes == again[name], "{name} differs");
    }
    for ending in [".png", ".svg", ".csv", ".tex", ".html", ".md", ".xml", "models/life.json"] {
        assert!(files.keys().any(|name| name.ends_with(ending)), "no {ending} among {:?}", files.keys());
    }
    let page = String::from_utf8_lossy(&files["s/report.html"]);
    assert!(page.contains("bootstrap") && page.contains("Floquet"));
}
