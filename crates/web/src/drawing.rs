//! What the page shows of a script.

use automata_engine::{Answer, Diagnostic};
use serde::Serialize;

use crate::problem::Problem;
use crate::script::Script;

const PAGE: &str = "steps.html";

#[derive(Debug, Default, Serialize)]
pub(crate) struct Drawing {
    /// What `-o page.html` writes, unless the job failed.
    page: Option<String>,
    /// A short answer, such as a regex or a verdict.
    printed: String,
    feedback: Option<Feedback>,
    problems: Vec<Problem>,
}

/// What `repair` says about an answer.
#[derive(Debug, Serialize)]
struct Feedback {
    /// It begins with the counterexample. `None` for a right answer.
    hint: Option<String>,
    edits: Option<Vec<String>>,
}

impl Drawing {
    pub(crate) fn of(script: &Script) -> Self {
        let mut outcome = match script.run(&["-o", PAGE]) {
            Ok(outcome) => outcome,
            Err(error) => return Self { problems: vec![(&error).into()], ..Self::default() },
        };
        if outcome.files.len() > 1 {
            let warning = Diagnostic::warning("-o writes no file here");
            outcome
                .diagnostics
                .push(warning.with_hint("choose a format under the command, and download it"));
        }
        let page = outcome.files.iter().find(|(name, _)| name == PAGE);
        let feedback = match outcome.answer {
            Answer::Repair(repair) => Some(Feedback {
                hint: repair.hint,
                edits: repair.edits.map(|edits| edits.into_iter().map(|edit| edit.text).collect()),
            }),
            _ => None,
        };
        Self {
            page: page.map(|(_, bytes)| String::from_utf8_lossy(bytes).into_owned()),
            // A printed repair would give away what is shown only on request.
            printed: if feedback.is_some() { String::new() } else { outcome.printed },
            feedback,
            problems: outcome.diagnostics.iter().map(Problem::from).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    fn drawn(command: &str, file: &str) -> Value {
        let script = json!({ "command": command, "files": { "input.txt": file } });
        serde_json::from_str(&crate::draw(&script.to_string())).unwrap()
    }

    #[test]
    fn a_fault_comes_with_its_place_and_its_hint() {
        let found = drawn("dfa input.txt", "title: é\nregex: é(a|b");
        let problem = &found["problems"][0];
        assert_eq!((&found["page"], &problem["severity"]), (&Value::Null, &json!("error")));
        assert_eq!(problem["place"], json!(["input.txt", 2, 9]));
        assert_eq!(problem["excerpt"], json!(["regex: é", "(", "a|b"]));
        assert!(problem["hint"].is_string());
    }

    #[test]
    fn a_wrong_answer_gets_its_counterexample_and_its_repair() {
        let found = drawn("repair 'a*' input.txt", "start: p\naccept: q\np -> q: a\nq -> q: a");
        assert!(found["feedback"]["hint"].as_str().unwrap().contains("rejects ε"), "{found}");
        assert_eq!(found["feedback"]["edits"].as_array().unwrap().len(), 1);
        assert_eq!(drawn("repair 'a*' '(a|aa)*'", "")["feedback"]["hint"], Value::Null);
    }
}
