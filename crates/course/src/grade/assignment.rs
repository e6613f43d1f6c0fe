//! Marking a class's files against a folder of questions.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use automata_diagnostic::{Diagnostic, Result};
use automata_engine::fixture::rank;
use automata_engine::marking::{Mark, Marker};

use super::gradebook::{Answer, Gradebook, Student};
use super::matching::{folder_of, question_of};
use super::platform::{self, Origin, Roster};
use super::submission::{Content, Submission};
use super::typed;
use crate::observer::Observer;
use crate::questions::Question;
use crate::{walk, workers};

pub(super) struct Assignment {
    pub(super) questions: Vec<(Question, Marker)>,
    /// Whether all files are one student's, whatever their folders.
    pub(super) is_one_student: bool,
}

/// A student's name and id.
type Owner = (String, String);

/// What one student handed in.
#[derive(Default)]
struct Pile {
    /// By the name of the question.
    attempts: BTreeMap<String, Vec<Attempt>>,
    strays: Vec<String>,
}

struct Attempt {
    submission: Submission,
    /// The greatest counts: an automaton before a picture of it, and then the later.
    order: (bool, u64, u64, i64),
    is_late: bool,
}

impl Assignment {
    pub(super) fn mark(
        &self,
        submissions: Vec<Submission>,
        roster: &Roster,
        observer: &dyn Observer,
    ) -> Result<Gradebook> {
        let mut names: Vec<&str> =
            self.questions.iter().map(|(question, _)| &*question.name).collect();
        names.sort_by_cached_key(|name| (walk::sort_key(name), *name));
        names.dedup();
        let (mut piles, strays) = self.sort(submissions, &names, roster);

        if self.is_one_student && piles.is_empty() {
            piles.insert(Owner::default(), Pile::default());
        }
        let folders: BTreeSet<&str> =
            self.questions.iter().filter_map(|(own, _)| own.student.as_deref()).collect();
        let folders = Vec::from_iter(folders);
        let mut homes: BTreeMap<Owner, Option<&str>> = piles
            .keys()
            .map(|owner| (owner.clone(), folder_of(&owner.0, &owner.1, &folders)))
            .collect();
        let has_common = self.questions.iter().any(|(question, _)| question.student.is_none());
        if !has_common && homes.values().all(Option::is_none) {
            let error = Diagnostic::error(
                "each subfolder of the questions is one student's, and none has a student's name",
            );
            return Err(error.with_hint("name the folder that holds the questions themselves"));
        }
        // Whoever was set questions gets a row, even with nothing handed in.
        for &folder in folders.iter().filter(|_| !self.is_one_student) {
            if !homes.values().any(|home| *home == Some(folder)) {
                homes.insert((folder.to_owned(), String::new()), Some(folder));
            }
        }

        let (mut students, mut jobs) = (Vec::new(), Vec::new());
        for (owner, home) in &homes {
            let Pile { mut attempts, mut strays } = piles.remove(owner).unwrap_or_default();
            let is_namesake = homes.keys().any(|other| other.0 == owner.0 && other != owner);
            let name = if is_namesake && !owner.1.is_empty() {
                format!("{} ({})", owner.0, owner.1)
            } else {
                owner.0.clone()
            };
            if home.is_none() && !folders.is_empty() {
                let warning =
                    Diagnostic::warning(format!("no folder of questions is named after {name}"));
                observer.report(&warning.with_hint("rename that student's folder to this name"));
            }
            let mut answers = Vec::new();
            for (question, marker) in names.iter().filter_map(|name| self.question(name, *home)) {
                if let Some(mut attempts) = attempts.remove(&question.name) {
                    attempts.sort_by_key(|attempt| attempt.order);
                    jobs.push(((students.len(), answers.len()), marker, attempts));
                }
                let (question, text) = (question.name.clone(), marker.question().to_vec());
                answers.push(Answer { question, text, most_points: marker.points(), row: None });
            }
            strays.extend(attempts.into_values().flatten().map(|attempt| attempt.submission.label));
            students.push(Student { name, answers, strays });
        }

        let last = |attempts: &[Attempt]| attempts.len() - 1;
        workers::for_each(
            &jobs,
            observer,
            |(_, marker, attempts)| attempts[last(attempts)].submission.mark(marker),
            |((student, answer), _, attempts), mark| {
                let mut mark = mark.unwrap_or_else(|error| Mark::unreadable(&error));
                let (earlier, counted) = (&attempts[..last(attempts)], &attempts[last(attempts)]);
                let notes: Vec<String> =
                    mark.note.take().into_iter().chain(remarks(counted, earlier)).collect();
                mark.note = (!notes.is_empty()).then(|| notes.join("; "));
                students[*student].answers[*answer].row =
                    Some((counted.submission.label.clone(), mark));
                Ok(())
            },
        )?;
        students.sort_by_cached_key(|student| walk::sort_key(&student.name));
        Ok(Gradebook { questions: names.into_iter().map(Into::into).collect(), students, strays })
    }

    /// A student's own question of that name, or else everyone's.
    fn question(&self, name: &str, home: Option<&str>) -> Option<&(Question, Marker)> {
        let find = |home| {
            self.questions
                .iter()
                .find(|(own, _)| own.name == name && own.student.as_deref() == home)
        };
        find(home).or_else(|| find(None))
    }

    /// Each student's files, and those that are nobody's.
    fn sort(
        &self,
        submissions: Vec<Submission>,
        names: &[&str],
        roster: &Roster,
    ) -> (BTreeMap<Owner, Pile>, Vec<String>) {
        let wrappers = wrappers(&submissions);
        let (mut piles, mut strays) = (BTreeMap::<Owner, Pile>::new(), Vec::new());
        let mut only_owner = None;
        for submission in submissions {
            let parts = &submission.parts[usize::from(wrappers.contains(&submission.source))..];
            let origin = platform::origin(parts, roster);
            let name = origin.as_ref().map_or(submission.name(), |origin| &origin.name).to_owned();
            let found = question_of(&name, names);
            let student = match (&origin, parts, &found) {
                (Some(origin), ..) => Some(origin.student.clone()),
                _ if self.is_one_student => Some(submission.source.clone()),
                (_, [folder, _, ..], _) => Some(platform::without_zip(folder).to_owned()),
                (_, _, Some(found)) if !found.prefix.is_empty() => Some(found.prefix.clone()),
                (_, _, found) => found.as_ref().map(|_| submission.source.clone()),
            };
            let Some(student) = student else {
                strays.push(with_reason(&submission));
                continue;
            };
            let Origin { id, upload, is_late, .. } = origin.unwrap_or_default();
            let owner = if self.is_one_student {
                only_owner.get_or_insert((student, id)).clone()
            } else {
                (student, id)
            };
            let pile = piles.entry(owner).or_default();
            let answers = match &submission.content {
                Content::Typed(text) => typed_answers(text, names),
                content => found
                    .map(|found| (found.question, found.version, content.clone()))
                    .into_iter()
                    .collect(),
            };
            if answers.is_empty() {
                pile.strays.push(with_reason(&submission));
            }
            for (question, version, content) in answers {
                let is_text =
                    matches!(content, Content::Typed(_)) || rank(Path::new(&name)).is_some();
                let order = (is_text, upload, version, submission.modified);
                let submission = Submission { content, ..submission.clone() };
                pile.attempts.entry(names[question].to_owned()).or_default().push(Attempt {
                    submission,
                    order,
                    is_late,
                });
            }
        }
        (piles, strays)
    }
}

/// The sources that hold nothing but one folder, which in turn holds the students' folders.
fn wrappers(submissions: &[Submission]) -> BTreeSet<String> {
    let sources = submissions.chunk_by(|a, b| a.source == b.source);
    let is_wrapped = |files: &&[Submission]| {
        let folders: BTreeSet<&String> =
            files.iter().filter(|file| file.parts.len() > 2).map(|file| &file.parts[1]).collect();
        let is_ours = platform::origin(&files[0].parts[..1], &Roster::new()).is_some();
        !is_ours
            && folders.len() > 1
            && files.iter().all(|file| file.parts.len() > 1 && file.parts[0] == files[0].parts[0])
    };
    sources.filter(is_wrapped).map(|files| files[0].source.clone()).collect()
}

/// A text answers the questions that it names, or the only one that there is.
fn typed_answers(text: &str, names: &[&str]) -> Vec<(usize, u64, Content)> {
    let mut sections = typed::sections(text, names);
    if sections.is_empty() && names.len() == 1 && !text.is_empty() {
        sections.push((0, text.to_owned()));
    }
    sections.into_iter().map(|(question, text)| (question, 0, Content::Typed(text))).collect()
}

/// An archive that did not open may have held answers, so its fault is told with its name.
fn with_reason(submission: &Submission) -> String {
    match &submission.content {
        Content::Refused(error) => format!("{} ({})", submission.label, error.message()),
        _ => submission.label.clone(),
    }
}

fn remarks(counted: &Attempt, earlier: &[Attempt]) -> impl Iterator<Item = String> {
    let others: Vec<&str> = earlier.iter().map(|attempt| attempt.submission.name()).collect();
    let choice = (!earlier.is_empty()).then(|| {
        let why = if earlier.iter().any(|other| other.order.0 == counted.order.0) {
            "the later submission "
        } else {
            ""
        };
        format!("{why}{} counts, and not {}", counted.submission.name(), others.join(", "))
    });
    choice.into_iter().chain(counted.is_late.then(|| "handed in late".to_owned()))
}
