//! Whose a file is, from the names that Canvas, Moodle and Gradescope give it.

use std::collections::BTreeMap;

use yaml_rust2::{Yaml, YamlLoader};

use super::submission::has_extension;
use crate::walk::as_text;

/// The file in which Gradescope lists its students.
pub(super) const ROSTER: &str = "submission_metadata.yml";

/// What a platform's name for a file says.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Origin {
    pub(super) student: String,
    /// Tells students of one name apart.
    pub(super) id: String,
    /// The file's name as the student gave it.
    pub(super) name: String,
    /// Grows with each upload.
    pub(super) upload: u64,
    pub(super) is_late: bool,
}

/// For each of Gradescope's folders, the student's name and id.
pub(super) type Roster = BTreeMap<String, (String, String)>;

pub(super) fn origin(parts: &[String], roster: &Roster) -> Option<Origin> {
    let (last, _) = parts.split_last()?;
    parts.iter().enumerate().find_map(|(depth, part)| {
        let found = moodle(part)
            .or_else(|| canvas(part, depth == 0))
            .or_else(|| gradescope(part, roster))?;
        Some(if depth + 1 < parts.len() { Origin { name: last.clone(), ..found } } else { found })
    })
}

/// Whether this is the page that holds a typed answer.
pub(super) fn is_typed(parts: &[String]) -> bool {
    let name = parts.last().map_or("", String::as_str);
    name.ends_with("onlinetext.html")
        || canvas(name, true).is_some_and(|found| found.name == "text.html")
}

/// `Full Name_ID_assignsubmission_file`, and in a flat download `_name.ext` after it.
fn moodle(part: &str) -> Option<Origin> {
    let (owner, rest) = part.split_once("_assignsubmission_")?;
    let (student, id) = owner.rsplit_once('_').filter(|(_, id)| is_number(id))?;
    let name = rest.split_once('_').map_or("", |(_, name)| name).to_owned();
    Some(Origin { student: student.into(), id: id.into(), name, ..Origin::default() })
}

/// `lastfirst_USERID_FILEID_name.ext` or `lastfirst_USERID_text.html`, perhaps with `_LATE`.
fn canvas(part: &str, is_on_top: bool) -> Option<Origin> {
    let words: Vec<&str> = part.split('_').collect();
    let at = words.iter().position(|word| is_number(word)).filter(|&at| at > 0)?;
    let (upload, name) = match &words[at + 1..] {
        ["text.html" | "link.html"] => (0, words[at + 1].to_owned()),
        [file, name @ ..] if is_number(file) && !name.is_empty() => {
            (file.parse().ok()?, name.join("_"))
        }
        _ => return None,
    };
    // In a student's own folder, `hw_1_2_q1.jff` is just a name.
    if !is_on_top && words[at].len() < 3 {
        return None;
    }
    let is_late = at > 1 && words[at - 1].eq_ignore_ascii_case("late");
    let student = words[..at - usize::from(is_late)].join("_");
    Some(Origin { student, id: words[at].into(), name, upload, is_late })
}

fn gradescope(part: &str, roster: &Roster) -> Option<Origin> {
    let upload = part.strip_prefix("submission_")?.parse().ok()?;
    let (student, id) =
        roster.get(part).cloned().unwrap_or_else(|| (part.to_owned(), String::new()));
    Some(Origin { student, id, upload, ..Origin::default() })
}

/// The students in Gradescope's list, or `None` if it is no such list.
pub(super) fn read_roster(yaml: &[u8]) -> Option<Roster> {
    // The keys are Ruby's symbols, with a colon in front.
    fn field<'a>(map: &'a Yaml, key: &str) -> &'a Yaml {
        if map[key].is_badvalue() { &map[&*format!(":{key}")] } else { &map[key] }
    }
    let text = |value: &Yaml| match value {
        Yaml::String(text) => Some(as_text(text.as_bytes())),
        other => other.as_i64().map(|number| number.to_string()),
    };
    let documents = YamlLoader::load_from_str(&String::from_utf8_lossy(yaml)).ok()?;
    let entries = documents.first()?.as_hash()?.iter().filter_map(|(folder, entry)| {
        let people = field(entry, "submitters").as_vec()?;
        let all = |key: &str| {
            people
                .iter()
                .filter_map(|person| text(field(person, key)))
                .collect::<Vec<_>>()
                .join(", ")
        };
        let id =
            [all("sid"), all("email")].into_iter().find(|id| !id.is_empty()).unwrap_or_default();
        Some((text(folder)?, (Some(all("name")).filter(|name| !name.is_empty())?, id)))
    });
    Some(entries.collect())
}

pub(super) fn without_zip(name: &str) -> &str {
    if has_extension(name, &["zip"]) { &name[..name.len() - ".zip".len()] } else { name }
}

pub(super) fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_platform_gives_the_student_and_the_name() {
        let roster = read_roster(
            b"submission_7:\n  :submitters:\n  - :name: \"Student \\xC9\"\n    :sid: '12'\n",
        )
        .unwrap();
        for (path, expected) in [
            ("studenta_101_5001_q_1.jff", Some("studenta 101 q_1.jff")),
            ("export/student_b_LATE_102_5002_q1-1.jff", Some("student_b 102 q1-1.jff")),
            ("studenta_101_text.html", Some("studenta 101 text.html")),
            ("studenta_101_5003_all.zip/q1.fa", Some("studenta 101 q1.fa")),
            ("Student C_33_assignsubmission_file/q1.fa", Some("Student C 33 q1.fa")),
            ("Student C_33_assignsubmission_file_my_q1.fa", Some("Student C 33 my_q1.fa")),
            ("export/submission_7/q1.fa", Some("Student É 12 q1.fa")),
            ("student d/hw_1_2_q1.fa", None),
        ] {
            let parts: Vec<String> = path.split('/').map(Into::into).collect();
            let found =
                origin(&parts, &roster).map(|o| format!("{} {} {}", o.student, o.id, o.name));
            assert_eq!(found.as_deref(), expected);
        }
    }
}
