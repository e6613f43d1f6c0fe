//! A sheet as a LaTeX article, written for people to edit.

use super::part::figure;
use crate::paint::number::{Number, put};
use crate::paint::options::PaintOptions;
use crate::paint::tex::{LIBRARIES, PACKAGES, POINTS, escape_text as set, write_tikz};
use crate::sheet::{Block, Sheet};

pub(super) fn write(sheet: &Sheet, options: &PaintOptions) -> String {
    let mut tex = format!(
        r"% Compile with pdflatex.
\documentclass[11pt,a4paper]{{article}}
\usepackage[margin=25mm]{{geometry}}
\usepackage[T1]{{fontenc}}
\usepackage{{lmodern,graphicx}}
{PACKAGES}
{LIBRARIES}
\setlength{{\parindent}}{{0pt}}
\setlength{{\parskip}}{{4pt}}
\raggedright\raggedbottom\interlinepenalty=10000
\newcommand{{\sheet}}[2]{{\clearpage\setcounter{{page}}{{1}}{{\LARGE #1}}\hfill #2\par\smallskip\hrule}}
\newcommand{{\question}}[2]{{\subsection*{{#1\hfill\normalfont\normalsize #2}}}}
\newcommand{{\solution}}[1]{{\subsubsection*{{\normalfont\itshape #1}}}}
\newcommand{{\step}}[2]{{\par\hangindent=2em\makebox[2em][l]{{#1.}}#2\par}}
\begin{{document}}
"
    );
    for block in &sheet.blocks {
        match block {
            Block::Title(left, right) => {
                put!(tex, "\n\\sheet{{{}}}{{{}}}\n", set(left), set(right))
            }
            Block::Heading(left, right) => {
                put!(tex, "\n\\question{{{}}}{{{}}}\n", set(left), set(right))
            }
            Block::Subheading(text) => put!(tex, "\n\\solution{{{}}}\n", set(text)),
            Block::Paragraph(text) => put!(tex, "{}\\par\n", set(text)),
            Block::Centred(text) => put!(tex, "\\nopagebreak{{\\centering {}\\par}}\n", set(text)),
            Block::Step(number, text) => put!(tex, "\\step{{{number}}}{{{}}}\n", set(text)),
            Block::Picture(deck, frame) => {
                let (figure, scale) = figure(deck, *frame, options);
                let factor = Number(scale / POINTS);
                put!(
                    tex,
                    "\\nopagebreak{{\\centering\\scalebox{{{factor}}}{{%\n{}}}\\par}}\n",
                    write_tikz(&figure)
                );
            }
        }
    }
    tex + "\n\\end{document}\n"
}
