//! From a regex to SVG frames: `cargo run --example frames` writes them to `figures/example/`.

use automata_conversions::{Trace, from_regex};
use automata_core::{Alphabet, Limits};
use automata_regex_syntax::{ParseOptions, parse};
use automata_render::{Deck, DeckOptions, FigureFormat, PaintOptions, Painter, story};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let typed = parse("(10*)+(01*)", &ParseOptions::default())?;
    let (method, limits) = (from_regex::Method::Sipser, Limits::default());
    let mut trace = Trace::recording(limits);
    let nfa = from_regex::to_nfa(&typed.regex, &Alphabet::default(), method, &mut trace)?;

    let style = story::Style::new(typed.notation, limits);
    let storyboard = story::nfa(&typed.regex, method, &nfa, trace.steps(), &style)?;
    let deck = Deck::new(storyboard, &DeckOptions::default())?;

    std::fs::create_dir_all("figures/example")?;
    for (index, frame) in Painter::new(&deck, &PaintOptions::default()).frames().enumerate() {
        let path = format!("figures/example/step-{:02}.svg", index + 1);
        std::fs::write(path, frame.paint(FigureFormat::Svg)?)?;
    }
    Ok(())
}
