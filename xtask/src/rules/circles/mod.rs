//! No modules import each other in a circle across folders. Files of one folder may refer to each other.

mod names;

use std::collections::{BTreeMap, VecDeque};

use super::source::SourceFile;
use names::Import;

/// Each circle among the files of one crate, with the imports that close it.
///
/// Every import that crosses folders and lies on a circle is shown, in the shortest circle through it.
pub(super) fn across_folders(files: &[SourceFile]) -> Vec<String> {
    let imports = names::imports(files);
    let mut shown = Vec::new();
    let mut circles = Vec::new();
    for import in &imports {
        if folder(import.from, files) == folder(import.to, files) || shown.contains(&(import.from, import.to)) {
            continue;
        }
        let Some(way_back) = shortest_way(import.to, import.from, &imports) else { continue };
        let mut circle = "a circle of imports crosses folders:".to_owned();
        for &Import { from, to, line, ref path } in [import].into_iter().chain(way_back) {
            circle += &format!("\n    {}:{line} takes {path} from {}", files[from].name, files[to].name);
            shown.push((from, to));
        }
        circles.push(circle);
    }
    circles
}

/// A module with files under it heads their folder, whether it is written `a/mod.rs` or `a.rs`.
fn folder(file: usize, files: &[SourceFile]) -> &[String] {
    let module = files[file].module.as_slice();
    let is_below = |other: &SourceFile| other.module.len() > module.len() && other.module.starts_with(module);
    let is_head = files[file].name.ends_with("/mod.rs") || files.iter().any(is_below);
    match module.split_last() {
        Some((_, parent)) if !is_head => parent,
        _ => module,
    }
}

/// A search in breadth from one file to another.
fn shortest_way(start: usize, goal: usize, imports: &[Import]) -> Option<Vec<&Import>> {
    let mut ways = BTreeMap::from([(start, Vec::new())]);
    let mut waiting = VecDeque::from([start]);
    while let Some(file) = waiting.pop_front() {
        for import in imports.iter().filter(|import| import.from == file) {
            if !ways.contains_key(&import.to) {
                let mut way = ways[&file].clone();
                way.push(import);
                ways.insert(import.to, way);
                waiting.push_back(import.to);
            }
        }
    }
    ways.remove(&goal)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The circles of a crate in which `table/mod.rs` and `read.rs` hold the given code.
    fn circles(table: &str, read: &str) -> Vec<String> {
        across_folders(&[
            SourceFile::sample("lib.rs", "mod read; mod table; pub use read::read; pub use table::{Cell, Table};"),
            SourceFile::sample("read.rs", &format!("{read} pub fn read() {{}}")),
            SourceFile::sample("table/mod.rs", &format!("{table} mod cell; pub use cell::*; pub struct Table;")),
            SourceFile::sample("table/cell.rs", "use super::Table; pub struct Cell;"),
        ])
    }

    #[test]
    fn a_circle_is_reported_with_the_imports_that_close_it() {
        let expected = "a circle of imports crosses folders:
    read.rs:1 takes crate::Cell from table/cell.rs
    table/cell.rs:1 takes super::Table from table/mod.rs
    table/mod.rs:2 takes crate::read from read.rs";
        assert_eq!(circles("\nuse crate::read;", "use crate::Cell;"), [expected]);
    }

    #[test]
    fn a_circle_is_caught_however_the_import_is_written() {
        for import in [
            "use crate::table::Table;",
            "use crate::Table;",
            "use super::{table::{Table as Sheet}};",
            "use crate::table::*;",
            "use crate::table::{self}; type Sheet = table::Table;",
            "fn f() { let _ = vec![Sheet { ..crate::table::Table::new() }]; }",
            "pub use crate::Table; impl Table {}",
            "mod inner { use super::super::Table; }",
            "mod inner { pub use crate::Table; } use self::inner::Table;",
        ] {
            assert_eq!(circles("use crate::read::read;", import).len(), 1, "{import}");
        }
    }

    #[test]
    fn what_is_no_import_closes_no_circle() {
        for code in [
            "pub use crate::Table;",
            "pub(crate) use crate::table::Table;",
            "/// See [`crate::Table`].",
            "use other_crate::table::Table;",
            "#[cfg(test)] mod tests { use crate::Table; }",
        ] {
            assert_eq!(circles("use crate::read::read;", code), [""; 0], "{code}");
        }
    }

    #[test]
    fn files_of_one_folder_may_import_each_other() {
        assert_eq!(circles("use cell::Cell;", "use crate::Table;"), [""; 0]);
        let beside_its_folder = [
            SourceFile::sample("plan.rs", "mod factor; use factor::Factor; struct Plan;"),
            SourceFile::sample("plan/factor.rs", "use super::Plan; struct Factor;"),
        ];
        assert_eq!(across_folders(&beside_its_folder), [""; 0]);
    }

    #[test]
    fn a_subfolder_must_not_import_the_parent_that_imports_it() {
        let files = [
            SourceFile::sample("kind/mod.rs", "mod compute; struct Options; fn f() { compute::run() }"),
            SourceFile::sample("kind/compute/mod.rs", "use super::Options; fn run() {}"),
        ];
        assert_eq!(across_folders(&files).len(), 1);
    }
}
