//! A picture and the changes to it, from which come both the frames and "before and after".

use automata_core::LimitError;

use crate::board::{Board, Cue, Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::Text;
use crate::wording::say;

/// The cues of one frame, and its caption.
pub(super) type Beat = (Vec<Cue>, Text);

pub(super) struct Script {
    pub(super) title: Text,
    pub(super) subject: Subject,
    pub(super) opening: Beat,
    pub(super) changes: Vec<Beat>,
    /// Why the picture now does what was wanted, unless nothing changes.
    pub(super) closing: Option<Beat>,
}

impl Script {
    /// The frames, with before and after together as the picture of the result.
    pub(super) fn compared(self, telling: &Telling) -> Result<Storyboard, LimitError> {
        let mut still = Board::new(telling);
        still.stage(say!(telling, "proof-before"), Role::Main, self.picture(false));
        still.stage(say!(telling, "proof-after"), Role::Main, self.picture(true));
        still.frame(Text::default())?;
        let result = self.subject.clone();
        self.told(result, still, telling)
    }

    /// The frames, with the end alone as the picture of `result`.
    pub(super) fn leading_to(
        self,
        result: &Subject,
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        let still = Board::new(telling).still(self.title.clone(), self.picture(true));
        self.told(result.clone(), still, telling)
    }

    fn told(
        self,
        result: Subject,
        still: Board,
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        let mut board = Board::new(telling);
        let stage = board.stage(self.title.clone(), Role::Main, self.picture(false));
        board.frame(self.opening.1)?;
        for (cues, caption) in self.changes {
            cues.into_iter().for_each(|cue| board[stage].cue(cue));
            if !telling.is_brief() {
                board.frame(caption)?;
            }
        }
        if let Some((cues, caption)) = self.closing {
            cues.into_iter().for_each(|cue| board[stage].cue(cue));
            board.frame(caption)?;
        }
        Ok(board.finish(self.title, result, Finale::Still(Box::new(still))))
    }

    /// The picture before or after, with nothing marked.
    fn picture(&self, is_after: bool) -> Stage {
        let later = self.changes.iter().chain(&self.closing).filter(|_| is_after);
        let beats = std::iter::once(&self.opening).chain(later);
        let lasts = |cue: &&Cue| !matches!(cue, Cue::MarkState(..) | Cue::MarkArrow(..));
        let mut stage = Stage::empty(&self.subject);
        beats.flat_map(|(cues, _)| cues).filter(lasts).for_each(|cue| stage.cue(cue.clone()));
        stage
    }
}
