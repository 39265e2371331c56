//! Results as JUnit XML, which CI services read.

use std::time::Duration;

use super::Record;
use super::judge::Verdict;

pub(super) fn document(suite: &str, records: &[Record], time: Duration) -> String {
    let suite = escape(suite);
    let (mut cases, mut failures, mut errors) = (String::new(), 0, 0);
    for Record { name, verdict, time } in records {
        cases +=
            &format!(r#"    <testcase classname="{suite}" name="{}" time="{:.3}""#, escape(name), time.as_secs_f64());
        let (element, count, cause) = match verdict {
            Verdict::Failed(cause) => ("failure", &mut failures, cause),
            Verdict::Error(cause) => ("error", &mut errors, cause),
            Verdict::Passed | Verdict::Updated => {
                cases += "/>\n";
                continue;
            }
        };
        *count += 1;
        let lines: Vec<_> = cause.split('\n').map(escape).collect();
        let (message, text) = (&lines[0], lines.join("\n"));
        cases += &format!(">\n      <{element} message=\"{message}\">{text}</{element}>\n    </testcase>\n");
    }
    let (tests, time) = (records.len(), time.as_secs_f64());
    let totals = format!(r#"tests="{tests}" failures="{failures}" errors="{errors}" time="{time:.3}""#);
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<testsuites {totals}>
  <testsuite name="{suite}" {totals}>
{cases}  </testsuite>
</testsuites>
"#
    )
}

/// XML 1.0 has no way to write most control characters, nor the two non-characters.
fn escape(text: &str) -> String {
    let text = files::printable(text).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
