//! A Beamer file. Each frame carries its own colours and styles, so it can be pasted elsewhere.

use super::escape;
use super::picture::Picture;
use super::tikz::{LIBRARIES, PACKAGES};
use crate::deck::Deck;
use crate::paint::colour::Colour;
use crate::paint::figure::Figure;
use crate::paint::number::{Number, put};
use crate::paint::options::PaintOptions;
use crate::paint::palette::Palette;

/// The share of a slide's height that is left under a title.
const HEIGHT: f64 = 0.86;

pub(in crate::paint) fn write(decks: &[&Deck], options: &PaintOptions) -> String {
    let palette = Palette::of(options);
    let [paper, ink] = [palette.paper, palette.ink].map(Colour::hex);
    let mut tex = format!(
        r"% Compile with pdflatex.
\documentclass[aspectratio=169]{{beamer}}

% To use a frame in another deck, copy it and these two lines.
{PACKAGES}
{LIBRARIES}

\usepackage[T1]{{fontenc}}
\usepackage{{lmodern}}
\usefonttheme{{serif}}
\definecolor{{paper}}{{HTML}}{{{paper}}}
\definecolor{{ink}}{{HTML}}{{{ink}}}
\setbeamercolor{{normal text}}{{fg=ink, bg=paper}}
\setbeamercolor{{structure}}{{fg=ink}}
\setbeamerfont{{frametitle}}{{size=\large}}
\setbeamersize{{text margin left=5mm, text margin right=5mm}}
\setbeamertemplate{{navigation symbols}}{{}}

\begin{{document}}
"
    );
    decks.iter().for_each(|deck| frame(&mut tex, deck, options));
    tex + "\n\\end{document}\n"
}

fn frame(tex: &mut String, deck: &Deck, options: &PaintOptions) {
    // The slide has its own background.
    let options = PaintOptions { transparent: true, ..*options };
    let slides = || Figure::slides(deck, &options);
    let Some(last) = slides().next_back() else { return };
    let mut picture = Picture::new(&last);
    slides().for_each(|figure| picture.add(&figure.scene));

    let size = last.scene.size;
    let widest = Number((HEIGHT * size.width / size.height.max(1.0)).clamp(0.01, 10.0));
    put!(tex, "\n\\begin{{frame}}<1-{}>\n", slides().len());
    put!(tex, "\\frametitle{{{}}}\n\\centering\n", escape::text(deck.title()));
    put!(tex, r"\resizebox{{\ifdim\linewidth<{widest}\textheight \linewidth ");
    put!(tex, "\\else {widest}\\textheight \\fi}}{{!}}{{%\n{}}}\n", picture.source());
    *tex += "\\end{frame}\n";
}
