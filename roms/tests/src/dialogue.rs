//! Dialogues with BASIC, kept as text. `## name` starts a case on a fresh machine, `> ` a line that is entered, and
//! the lines between bars are what BASIC then prints. Other lines are comments.

use crate::Basic;

/// The dialogue in `text`, with the answers that each fresh machine from `boot` gives in place of those written.
pub fn replay(text: &str, boot: impl Fn() -> Basic) -> String {
    let mut basic = None;
    let mut result = String::new();
    for line in text.lines().filter(|line| !line.starts_with('|')) {
        result += &format!("{line}\n");
        if line.starts_with("## ") {
            basic = None;
        } else if let Some(entered) = line.strip_prefix('>') {
            let entered = entered.strip_prefix(' ').unwrap_or(entered);
            let answer = basic.get_or_insert_with(&boot).enter(&format!("{entered}\n"));
            result.extend(answer.lines().map(|printed| format!("|{printed}|\n")));
            basic.take_if(|_| answer.ends_with("«busy»"));
        }
    }
    result
}

/// Each case that differs between two dialogues, up to its first difference, with the two answers.
pub fn differences(expected: &str, actual: &str) -> Vec<String> {
    let differing = expected.split("\n## ").zip(actual.split("\n## ")).filter(|(a, b)| a.trim_end() != b.trim_end());
    let describe = |(expected, actual): (&str, &str)| {
        let same = expected.lines().zip(actual.lines()).take_while(|(a, b)| a == b).count();
        let lines =
            |text: &str, from: usize, count: usize| text.lines().skip(from).take(count).collect::<Vec<_>>().join("\n");
        let (name, start) = (lines(expected, 0, 1), same.saturating_sub(8).max(1));
        let context = lines(expected, start, same.saturating_sub(start));
        format!(
            "## {name}\n{context}\n-- expected:\n{}\n-- actual:\n{}\n",
            lines(expected, same, 4),
            lines(actual, same, 4)
        )
    };
    differing.map(describe).collect()
}
