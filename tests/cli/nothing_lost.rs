//! Whatever stops a run, the last good report stays whole; whatever the input says, it stays text.

use std::collections::BTreeMap;
use std::process::{Child, Stdio};

use crate::ci_output::write_line;
use crate::support::{Lab, files_under};

type Files = BTreeMap<String, Vec<u8>>;

const OWN: &str = "reports/s/notes.txt";

/// Two versions of a study `s`, under `old/` and `new/`, and the report of each. Many tables make the writing long.
fn two_versions(with_own_file: bool) -> (Lab, [Files; 2]) {
    let lab = Lab::new();
    let analysis = |id| {
        format!("[[analysis]]\nid = 'a{id}'\nkind = 'regress'\ndata = 'line.csv'\nmodel = 'y ~ x'\nfigures = []\n")
    };
    ["old/s", "new/s"].iter().for_each(|name| write_line(&lab, name, &(0..8).map(analysis).collect::<String>()));
    lab.edit("new/s/line.csv", "9.2", "9.9");
    if with_own_file {
        lab.write(OWN, "mine");
    }
    let [new, old] = ["run new/s", "run old/s"].map(|line| {
        lab.ok(line);
        report(&lab)
    });
    assert!(old != new && old.keys().eq(new.keys()));
    (lab, [old, new])
}

/// Without what a killed run leaves aside.
fn report(lab: &Lab) -> Files {
    files_under(&lab.path("reports/s")).into_iter().filter(|(name, _)| !name.starts_with(".cavaco-new/")).collect()
}

fn start(lab: &Lab, line: &str) -> Child {
    lab.command(line).stdout(Stdio::null()).stderr(Stdio::null()).spawn().expect("the command starts")
}

#[test]
fn a_killed_run_leaves_a_whole_report() {
    for with_own_file in [false, true] {
        let (lab, [old, new]) = two_versions(with_own_file);
        let aside = lab.path(if with_own_file { "reports/s/.cavaco-new" } else { "reports/.cavaco-new-s" });
        let mut interrupted = 0;
        for moment in 0..16 {
            let mut child = start(&lab, "run new/s");
            // The moments count from the first file written; the last ones fall after the end.
            while !aside.exists() && child.try_wait().unwrap().is_none() {
                std::thread::yield_now();
            }
            std::thread::sleep(std::time::Duration::from_micros(60 * moment * moment));
            child.kill().unwrap();
            child.wait().unwrap();
            interrupted += usize::from(aside.exists());
            let found = report(&lab);
            // Beside a user's file each file is replaced by itself, and results.json last.
            let is_whole =
                |(name, bytes): (&String, &Vec<u8>)| found.get(name).is_some_and(|it| it == bytes || *it == new[name]);
            let is_midway = with_own_file && old.iter().all(is_whole) && found["results.json"] == old["results.json"];
            assert!(found == old || found == new || is_midway, "moment {moment}");
            lab.ok("run old/s");
            assert!(report(&lab) == old && !aside.exists());
        }
        assert!(interrupted > 0, "no run was killed while it wrote");
    }
}

#[test]
fn two_runs_at_once_leave_one_whole_report() {
    for with_own_file in [false, true] {
        let (lab, reports) = two_versions(with_own_file);
        for _ in 0..6 {
            for mut child in ["run old/s", "run new/s", "run old/s", "run new/s"].map(|line| start(&lab, line)) {
                assert!(child.wait().unwrap().success());
            }
            assert!(reports.contains(&files_under(&lab.path("reports/s"))));
        }
    }
}

#[cfg(unix)]
#[test]
fn a_full_disk_leaves_the_last_report() {
    for with_own_file in [false, true] {
        let (lab, [old, _]) = two_versions(with_own_file);
        // A limit on the size of files binds root too. With its signal ignored, the write fails as on a full disk.
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", "trap '' XFSZ; ulimit -f 8; exec \"$0\" run new/s", env!("CARGO_BIN_EXE_cavaco")]);
        let ran = crate::support::Ran::of(shell.current_dir(lab.path("")));
        assert!(ran.status == Some(2) && ran.stderr.contains("cannot write to reports/s"), "{ran:?}");
        assert!(files_under(&lab.path("reports/s")) == old && files_under(&lab.path("reports")).len() == old.len());
    }
}

#[test]
fn something_in_the_way_leaves_the_last_report() {
    let (lab, _) = two_versions(false);
    lab.write("file", "mine").refuses("run new/s --out file", &["cannot write to"]);
    std::fs::remove_file(lab.path("reports/s/report.html")).unwrap();
    let before = report(lab.write("reports/s/report.html/mine", "mine"));
    lab.refuses("run new/s", &["a folder is in the way of report.html"]);
    assert!(report(&lab) == before && lab.read("file") == "mine");
}

#[test]
fn every_failed_analysis_is_reported_and_other_studies_still_run() {
    let (lab, [old, _]) = two_versions(false);
    write_line(&lab, "other", "");
    lab.edit("new/s/study.toml", "y ~ x", "y ~ speed");
    lab.edit(
        "new/s/study.toml",
        "id = 'a7'\nkind = 'regress'\ndata = 'line",
        "id = 'a7'\nkind = 'regress'\ndata = 'lost",
    );
    let ran = lab.run("run new/s other");
    assert_eq!((ran.status, ran.stderr.matches("error:").count()), (Some(2), 2), "{ran:?}");
    assert!(ran.stderr.contains("analysis `a`") && ran.stderr.contains("analysis `a7`"), "{ran:?}");
    assert!(report(&lab) == old && lab.path("reports/other/report.html").exists());
}

#[test]
fn markup_formulas_and_paths_stay_text() {
    const MARKUP: &str = r"=EVIL</script><evil a='1'>&evil;]]>\evil{$x^2}%";
    let lab = Lab::new();
    let rows =
        (0..12).map(|row| format!("../../{MARKUP}{},@EVIL{MARKUP}{},{row},{}\n", row / 6, row % 2, row * row % 7));
    lab.write("a/b/s/d.csv", format!("group,tool,x,../{MARKUP}\n{}", rows.collect::<String>()));
    let text = format!("'''{MARKUP} ../../x\n``` | ![evil](x)'''");
    let id = format!("/tmp/{MARKUP}");
    lab.write(
        "a/b/s/study.toml",
        format!(
            "format = 1\ntitle = {text}\nsource = {text}\ndescription = \"\\u001b[2J\\u0000\\uffff\"\n\
             [[analysis]]\nid = '''{id}'''\nkind = 'regress'\ndata = 'd.csv'\nby = 'group'\ntitle = {text}\nnote = {text}\n\
             model = '''`../{MARKUP}` ~ x + cat(tool)'''\nfigures = ['predicted']\n\
             [[analysis]]\nid = 'a'\nkind = 'regress'\ndata = 'd.csv'\nmodel = 'x ~ cat(tool)'\n\
             [[claim]]\nquantity = 'a.r_squared'\nprinted = {text}\nwhere = \"\\u001b\\uffff\\r<evil>\"\n"
        ),
    );
    let before = files_under(&lab.path(""));
    for line in ["run a/b/s --out a/b/out --index", "check a/b/s <evil>` --markdown a/b/out/c.md --junit a/b/out/c.xml"]
    {
        let ran = lab.run(line);
        assert!(ran.stdout.contains("1 failed") && !ran.stdout.contains('\u{1b}'), "{ran:?}");
    }
    let mut seen = std::collections::BTreeSet::new();
    for (name, bytes) in files_under(&lab.path("")).into_iter().filter(|(name, _)| !before.contains_key(name)) {
        assert!(name.starts_with("a/b/out/"), "{name}");
        let (text, extension) = (String::from_utf8_lossy(&bytes), name.rsplit('.').next().unwrap().to_owned());
        let is_text = match extension.as_str() {
            "html" => !text.contains("<evil") && text.matches("<script").count() == text.matches("</script").count(),
            "svg" | "xml" => !["<evil", "&evil;", "]]>", "\u{1b}", "\0", "\u{ffff}"].iter().any(|it| text.contains(it)),
            "json" => serde_json::from_str::<serde_json::Value>(&text).is_ok(),
            "csv" => !text.split([',', '\n']).any(|cell| cell.trim_start_matches('"').starts_with(['=', '@'])),
            "tex" => !["\\evil", "x^2", "&evil", "}%"].iter().any(|it| text.replace("\\&", "").contains(it)),
            "md" => text.lines().filter(|line| !line.starts_with("    ")).all(|line| {
                line.matches('`').count() % 2 == 0 && line.split('`').step_by(2).all(|prose| !prose.contains("evil"))
            }),
            _ => continue,
        };
        assert!(is_text, "{name}:\n{text}");
        seen.extend(text.contains("EVIL").then_some(extension));
    }
    assert!(seen.iter().eq(["csv", "html", "json", "md", "svg", "tex", "xml"]), "{seen:?}");
}
