//! Which question a file answers, and which folder of questions is a student's.

use std::path::Path;

use automata_engine::fixture::rank;
use unicode_normalization::UnicodeNormalization;

use super::platform::is_number;

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Match {
    pub(super) question: usize,
    /// The number that a resubmission adds to the name, or 0.
    pub(super) version: u64,
    /// What stands before the question's name.
    pub(super) prefix: String,
}

/// The question with the longest name that the file's name ends with.
pub(super) fn question_of(file: &str, questions: &[&str]) -> Option<Match> {
    let stem = |name| Some(str::rsplit_once(name, '.')?.0);
    // Some editors add an extension to the one that was typed.
    let inner = stem(file).filter(|name| rank(Path::new(name)).is_some()).and_then(stem);
    let stems = [stem(file), inner, Some(file)].into_iter().flatten();
    let readings = stems.flat_map(|stem| {
        std::iter::successors(Some((stem, 0)), |&(stem, later)| {
            without_version(stem).map(|(stem, version)| (stem, version.saturating_add(later)))
        })
    });
    let matches = readings.flat_map(|(stem, version)| {
        questions.iter().enumerate().filter_map(move |(question, name)| {
            let (at, _) = stem.char_indices().nth_back(name.chars().count().checked_sub(1)?)?;
            let prefix = stem[..at].trim_end_matches([' ', '_', '-', '.']).to_owned();
            (stem[at..].to_lowercase() == name.to_lowercase()).then_some(Match {
                question,
                version,
                prefix,
            })
        })
    });
    matches.min_by_key(|found| std::cmp::Reverse(questions[found.question].len()))
}

/// `name-2` or `name (2)`, taken apart.
fn without_version(stem: &str) -> Option<(&str, u64)> {
    let (name, number) = match stem.strip_suffix(')') {
        Some(open) => open.rsplit_once('(')?,
        None => stem.rsplit_once('-')?,
    };
    Some((name.trim_end(), number.parse().ok().filter(|_| is_number(number))?))
}

/// The folder that bears a student's id or name. Platforms turn a name round, and drop its spaces
/// and accents; such a likeness counts only if no other folder has it.
pub(super) fn folder_of<'a>(student: &str, id: &str, folders: &[&'a str]) -> Option<&'a str> {
    let letters = |name: &str| -> String {
        name.nfd().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
    };
    let wanted = letters(student);
    let is_alike = |folder: &&&str| {
        let words: Vec<String> = folder.split([' ', '_', ',']).map(letters).collect();
        (0..words.len()).any(|turn| [&words[turn..], &words[..turn]].concat().concat() == wanted)
    };
    let exact =
        [id, student].into_iter().find_map(|own| folders.iter().find(|folder| **folder == own));
    let mut alike = folders.iter().filter(is_alike);
    exact.or_else(|| alike.next().filter(|_| alike.next().is_none())).copied()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_answers_the_longest_name_that_it_ends_with() {
        let questions = ["1", "q1", "q11", "ex-2", "1.2"];
        for (file, expected) in [
            ("HW_Q1.JFF", Some(("q1", 0))),
            ("q11.fa", Some(("q11", 0))),
            ("q1-1.jff", Some(("q1", 1))),
            ("q1 (2).jff.txt", Some(("q1", 2))),
            ("ex-2.fa", Some(("ex-2", 0))),
            ("ex-2-3.fa", Some(("ex-2", 3))),
            ("1.2.fa", Some(("1.2", 0))),
            ("notes.txt", None),
        ] {
            let found = question_of(file, &questions).map(|m| (questions[m.question], m.version));
            assert_eq!(found, expected, "{file}");
        }
    }

    #[test]
    fn a_student_is_found_under_a_platforms_spelling() {
        let folders = ["Première Élève", "Student B", "B Student", "4711"];
        assert_eq!(folder_of("elevepremiere", "1", &folders), Some("Première Élève"));
        assert_eq!(folder_of("Student B", "2", &folders), Some("Student B"));
        assert_eq!(folder_of("studentb", "2", &folders), None);
        assert_eq!(folder_of("anyone", "4711", &folders), Some("4711"));
    }
}
