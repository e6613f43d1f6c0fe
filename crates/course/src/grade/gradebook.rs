//! The marks of a class: a student to a row, and a question to a column.

use automata_engine::marking::Mark;

/// A file and its mark.
pub(super) type Row = (String, Mark);

pub(super) struct Gradebook {
    /// The questions' names.
    pub(super) questions: Vec<String>,
    pub(super) students: Vec<Student>,
    /// The files that are nobody's and answer no question.
    pub(super) strays: Vec<String>,
}

pub(super) struct Student {
    pub(super) name: String,
    /// One for each question that this student was set.
    pub(super) answers: Vec<Answer>,
    /// The student's files that answer no question.
    pub(super) strays: Vec<String>,
}

pub(super) struct Answer {
    pub(super) question: String,
    /// The question's text.
    pub(super) text: Vec<String>,
    pub(super) most_points: f64,
    /// `None` if no file answers it.
    pub(super) row: Option<Row>,
}

impl Gradebook {
    pub(super) fn rows(&self) -> impl Iterator<Item = &Row> {
        self.students
            .iter()
            .flat_map(|student| &student.answers)
            .filter_map(|answer| answer.row.as_ref())
    }

    /// Leaves out the questions that nobody answers.
    pub(super) fn keep_answered_questions(&mut self) {
        let is_answered = |name: &String| {
            self.students
                .iter()
                .any(|own| own.answer(name).is_some_and(|answer| answer.row.is_some()))
        };
        self.questions = self.questions.iter().filter(|name| is_answered(name)).cloned().collect();
        for student in &mut self.students {
            student.answers.retain(|answer| self.questions.contains(&answer.question));
        }
    }

    pub(super) fn all_strays(&self) -> impl Iterator<Item = &String> {
        self.students.iter().flat_map(|student| &student.strays).chain(&self.strays)
    }
}

impl Student {
    pub(super) fn total(&self) -> f64 {
        tidy(self.answers.iter().map(Answer::points).sum())
    }

    pub(super) fn most_points(&self) -> f64 {
        tidy(self.answers.iter().map(|answer| answer.most_points).sum())
    }

    pub(super) fn answer(&self, question: &str) -> Option<&Answer> {
        self.answers.iter().find(|answer| answer.question == question)
    }
}

impl Answer {
    pub(super) fn points(&self) -> f64 {
        self.row.as_ref().map_or(0.0, |(_, mark)| tidy(score(mark) * self.most_points))
    }
}

/// From 0 to 1.
pub(super) fn score(mark: &Mark) -> f64 {
    f64::from(mark.score) / 100.0
}

/// Without the dust of binary fractions, and without the sign of an empty sum.
fn tidy(points: f64) -> f64 {
    (points * 1e6).round() / 1e6 + 0.0
}
