//! A folder of questions. Those in a subfolder are one student's own.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use automata_diagnostic::{Diagnostic, Result};
use automata_engine::{Settings, fixture};

use crate::disk::Disk;
use crate::observer::Observer;
use crate::walk;

pub(crate) struct Question {
    pub(crate) path: PathBuf,
    /// Its file name, less the extension.
    pub(crate) name: String,
    /// The subfolder that it is in.
    pub(crate) student: Option<String>,
    pub(crate) settings: Settings,
}

/// The fixtures under `folder`, but for those that others borrow. A false claim in one is an error,
/// since it would be the measure of every answer.
pub(crate) fn list(
    folder: &Path,
    flags: &Settings,
    is_wanted: impl Fn(&Path) -> bool,
    observer: &dyn Observer,
) -> Result<Vec<Question>> {
    let walk::Listing { files, errors } = walk::list(folder, None)?;
    errors.into_iter().next().map_or(Ok(()), Err)?;
    let (mut questions, mut borrowed): (Vec<Question>, Vec<PathBuf>) = (Vec::new(), Vec::new());
    for file in files.iter().filter(|file| is_wanted(&folder.join(file))) {
        let path = folder.join(file);
        let course = Settings::for_folder(&Disk, path.parent().unwrap_or(folder), &mut Vec::new());
        let Some(loaded) = fixture::load(&Disk, &path, flags, &course) else { continue };
        loaded.warnings.iter().for_each(|warning| observer.report(warning));
        loaded.fixture?.failures().into_iter().next().map_or(Ok(()), Err)?;
        borrowed.extend(loaded.inputs.into_iter().filter(|input| *input != path));
        let text = |name: &Path| walk::as_text(name.as_os_str().as_encoded_bytes());
        let student =
            file.parent().and_then(|above| above.iter().next()).map(|name| text(name.as_ref()));
        let name = text(file.file_stem().unwrap_or_default().as_ref());
        questions.push(Question { path, name, student, settings: flags.over(&course?) });
    }
    questions.retain(|question| !borrowed.contains(&question.path));
    let mut names = HashSet::new();
    if let Some(twin) =
        questions.iter().find(|own| !names.insert((&own.student, own.name.to_lowercase())))
    {
        let error = Diagnostic::error(format!("two questions are called {}", twin.name));
        return Err(error.with_hint("rename one of them").in_file(&twin.path));
    }
    if questions.is_empty() {
        let error = Diagnostic::error(format!("there is no question in {}", folder.display()));
        return Err(error.with_hint("`automata exercise design -o FOLDER` writes one"));
    }
    Ok(questions)
}
