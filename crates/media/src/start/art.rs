//! Reads what `CAT` would tell the user. Many discs spell out their command in made-up entries, whose names are text
//! and control codes, and which `CAT` prints in the order of those names.

use disc::amsdos::File;

const ENABLE: u8 = 6;
const DISABLE: u8 = 21;
/// How many parameters each control code takes (SOFT 968, appendix VII).
const PARAMETERS: [u8; 32] =
    [0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 1, 1, 0, 9, 4, 0, 3, 2, 0, 2];

/// The text of the catalogue in upper case, without spaces and dots, as it is printed in each number of columns.
pub(super) struct Advice([String; 4]);

impl Advice {
    /// `files` are in the order of their names.
    pub(super) fn read(files: &[File]) -> Self {
        let shown: Vec<&File> = files.iter().filter(|file| file.user() == 0 && !file.is_hidden()).collect();
        Self([1, 2, 3, 4].map(|columns| {
            // The names go down each column in turn, and are printed a row at a time.
            let rows = shown.len().div_ceil(columns);
            let order = (0..rows).flat_map(|row| shown[row..].iter().step_by(rows));
            printed(order.map(|file| format!("{:8}.{:3}", file.name().stem(), file.name().extension())))
        }))
    }

    /// Whether it holds `command`, which is in upper case, without spaces and dots.
    pub(super) fn says(&self, command: &str) -> bool {
        self.0.iter().any(|text| text.contains(command))
    }
}

fn printed(entries: impl Iterator<Item = String>) -> String {
    let mut text = String::new();
    let mut is_enabled = true;
    for entry in entries {
        let mut codes = entry.bytes();
        while let Some(code) = codes.next() {
            match code {
                ENABLE | DISABLE => is_enabled = code == ENABLE,
                ..b' ' => codes.by_ref().take(PARAMETERS[usize::from(code)].into()).for_each(drop),
                b' ' | b'.' => {}
                _ if is_enabled => text.push(code.to_ascii_uppercase().into()),
                _ => {}
            }
        }
    }
    text
}
