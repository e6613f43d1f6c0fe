//! The one file that a reader asks for.

use automata_engine::Diagnostic;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Serialize};

use crate::problem::Problem;
use crate::script::Script;

/// What a file holds.
#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Extent {
    Deck,
    Step,
    Result,
}

#[derive(Debug, Deserialize)]
pub(crate) struct Order {
    script: Script,
    extent: Extent,
    extension: String,
    /// The step that is showing, counted from 0 through all sequences.
    step: usize,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Delivery {
    File { name: String, base64: String },
    Problem(Problem),
}

impl Order {
    pub(crate) fn file(&self) -> Delivery {
        match self.make() {
            Ok((name, bytes)) => Delivery::File { name, base64: STANDARD.encode(bytes) },
            Err(error) => Delivery::Problem((&error).into()),
        }
    }

    fn make(&self) -> Result<(String, Vec<u8>), Diagnostic> {
        let extension = self.extension.as_str();
        let name = match self.extent {
            Extent::Deck => format!("slides.{extension}"),
            Extent::Step => format!("step-{:02}.{extension}", self.step + 1),
            Extent::Result => format!("result.{extension}"),
        };
        let found = match self.extent {
            Extent::Step => {
                let files = self.script.run(&["-o", "steps/", "--format", extension])?.files;
                let is_step = |path: &str| path.starts_with("steps/") && path.contains("/step-");
                files.into_iter().filter(|(path, _)| is_step(path)).nth(self.step)
            }
            _ => self.script.run(&["-o", &name])?.files.into_iter().find(|(path, _)| *path == name),
        };
        let (_, bytes) = found.ok_or_else(|| {
            Diagnostic::error("this command has no such step").with_hint("download its result")
        })?;
        Ok((name, bytes))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steps_are_counted_through_a_whole_chain() {
        let script = Script { command: "nfa a then dfa".to_owned(), ..Script::default() };
        let files = script.run(&["-o", "all", "--format", "svg"]).unwrap().files;
        let before = files.iter().filter(|(path, _)| path.starts_with("all/nfa/step-")).count();
        let order =
            Order { script, extent: Extent::Step, extension: "svg".into(), step: before + 1 };
        let expected = files.iter().find(|(path, _)| path == "all/nfa-dfa/step-02.svg").unwrap();
        assert_eq!(order.make().unwrap().1, expected.1);
    }
}
