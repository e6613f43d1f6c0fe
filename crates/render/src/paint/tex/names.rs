//! What a picture calls its styles and colours.

use crate::paint::describe::mark_name;
use crate::paint::palette::BLOCK_TINTS;
use crate::text::Mark;

/// The name of a mark's style: `new`, `block 3`.
pub(super) fn style_name(mark: Mark) -> String {
    match mark {
        Mark::Block(block) => format!("block {}", block % BLOCK_TINTS + 1),
        _ => mark_name(mark).unwrap_or("plain").to_owned(),
    }
}

/// The name of a mark's colour: `faNew`. Its tint has `Tint` added.
pub(super) fn colour_name(mark: Mark) -> String {
    let name = style_name(mark).replace(' ', "");
    format!("fa{}{}", name[..1].to_uppercase(), &name[1..])
}
