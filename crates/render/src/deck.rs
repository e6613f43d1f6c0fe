//! A storyboard laid out once, ready to be painted in any format.

use automata_core::Nfa;

use crate::scene::Scene;
use crate::text::Text;

/// The frames of one sequence and its result, placed.
#[derive(Clone, Debug)]
pub struct Deck {
    title: Text,
    captions: Vec<Text>,
}

impl Deck {
    /// The number of frames.
    pub fn frame_count(&self) -> usize {
        self.captions.len()
    }

    pub(crate) fn title(&self) -> &Text {
        &self.title
    }

    /// A frame's caption, whether or not it is drawn.
    pub(crate) fn caption_text(&self, frame: usize) -> &Text {
        &self.captions[frame]
    }

    /// One frame. All frames have the same size.
    pub(crate) fn scene(&self, _frame: usize) -> Scene {
        Scene::default()
    }

    /// The result alone, tightly cropped, with no caption and no marks.
    pub(crate) fn result_scene(&self) -> Scene {
        Scene::default()
    }

    /// An automaton on which a reader can try words, and its figure, whose state ids are its own.
    pub(crate) fn playground(&self) -> Option<(&Nfa, Scene)> {
        None
    }
}
