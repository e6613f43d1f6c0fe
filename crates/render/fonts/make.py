#!/usr/bin/env python3
"""Make the two bundled fonts from New Computer Modern.

    python3 make.py FOLDER    # holds NewCMMath-Book.otf and NewCM10-Italic.otf; needs fonttools
"""

import sys
import unicodedata
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

FAMILY = "Automata Serif"
NOTICE = "From New Computer Modern, (C) Antonis Tsolomitis. GUST Font License."
ASCENT, DESCENT = 850, 300
RISES = {"<sub>": -180, "<super>": 380}
# How far an outline may stray when its cubic curves become quadratic, in thousandths of an em.
TOLERANCE = 2.0

RANGES = [
    (0x0020, 0x007E), (0x00A0, 0x017F), (0x01A0, 0x01B0), (0x0218, 0x021B),  # Latin
    (0x1EA0, 0x1EF9), (0x0300, 0x030C),  # Vietnamese, combining accents
    (0x0384, 0x03F5), (0x0400, 0x045F), (0x0490, 0x0491),  # Greek, Cyrillic
    (0x2002, 0x200A), (0x2010, 0x2026), (0x202F, 0x203A), (0x2070, 0x208E),  # punctuation
    (0x2190, 0x2199), (0x21D0, 0x21D5), (0x2200, 0x222A), (0x2260, 0x2265),  # mathematics
    (0x2282, 0x228B), (0x2295, 0x2299), (0x22A2, 0x22A8), (0x22C0, 0x22C6),
]  # fmt: skip
SIGNS = "ɛ€ℓℕℤℚℝ℘↦↺↻∼≈≅≁⊔⋮⋯␣■□▲△▶▷▸►▼▽◀◁◆◇○●◦★☆♠♡♢♣✓✗⟨⟩⟶⟹⟺"
CHARACTERS = [chr(c) for first, last in RANGES for c in range(first, last + 1)] + list(SIGNS)


def maths_italic():
    """Each plain letter's counterpart among Unicode's mathematical italic letters."""
    letters = {"h": "ℎ"}
    for code in [*range(0x1D434, 0x1D468), *range(0x1D6FC, 0x1D71C)]:
        if parts := unicodedata.decomposition(chr(code)):
            letters[chr(int(parts.split()[1], 16))] = chr(code)
    return letters


class Source:
    def __init__(self, path):
        font = TTFont(path)
        self.names, self.glyphs, self.overhang = font.getBestCmap(), font.getGlyphSet(), {}
        if "MATH" in font:
            info = font["MATH"].table.MathGlyphInfo.MathItalicsCorrectionInfo
            self.overhang = dict(zip(info.Coverage.glyphs, (c.Value for c in info.ItalicsCorrection)))

    def has(self, character):
        return ord(character) in self.names

    def glyph(self, character, slanted=False):
        """The outline and advance. A slanted letter gets the room that TeX gives it in a formula."""
        name = self.names[ord(character)]
        pen = TTGlyphPen(None)
        self.glyphs[name].draw(Cu2QuPen(pen, TOLERANCE, reverse_direction=True))
        return pen.glyph(), self.glyphs[name].width + slanted * self.overhang.get(name, 0)

    def script(self, character, rise, scale=0.7):
        """A character made smaller and moved up or down."""
        name, pen = self.names[ord(character)], TTGlyphPen(None)
        curves = Cu2QuPen(pen, TOLERANCE, reverse_direction=True)
        self.glyphs[name].draw(TransformPen(curves, (scale, 0, 0, scale, 0, rise)))
        return pen.glyph(), round(self.glyphs[name].width * scale)


def write(style, missing, glyphs):
    named = {".notdef": missing} | {f"uni{ord(c):04X}": glyphs[c] for c in sorted(glyphs)}
    builder = FontBuilder(1000, isTTF=True)
    builder.setupGlyphOrder(list(named))
    builder.setupCharacterMap({ord(c): f"uni{ord(c):04X}" for c in glyphs})
    builder.setupGlyf({name: outline for name, (outline, _) in named.items()})
    builder.setupHorizontalMetrics(
        {name: (advance, getattr(outline, "xMin", 0)) for name, (outline, advance) in named.items()}
    )
    builder.setupHorizontalHeader(ascent=ASCENT, descent=-DESCENT)
    builder.setupNameTable(
        {"copyright": NOTICE, "familyName": FAMILY, "styleName": style, "fullName": f"{FAMILY} {style}",
         "psName": f"{FAMILY.replace(' ', '')}-{style}"},
        mac=False,
    )  # fmt: skip
    italic = style == "Italic"
    builder.setupOS2(
        version=4, fsType=0, fsSelection=0x81 if italic else 0xC0, sTypoAscender=ASCENT,
        sTypoDescender=-DESCENT, usWinAscent=ASCENT, usWinDescent=DESCENT, sxHeight=431, sCapHeight=683,
    )  # fmt: skip
    builder.setupPost(keepGlyphNames=False, italicAngle=-14 if italic else 0)
    builder.updateHead(macStyle=2 if italic else 0, created=3_800_000_000, modified=3_800_000_000)
    builder.font.recalcTimestamp = False
    builder.save(Path(__file__).with_name(f"{FAMILY.replace(' ', '')}-{style}.ttf"))


def main(folder):
    maths, text = Source(folder / "NewCMMath-Book.otf"), Source(folder / "NewCM10-Italic.otf")
    letters = maths_italic()
    upright, italic = {}, {}
    for c in CHARACTERS:
        kind, _, code = unicodedata.decomposition(c).partition(" ")
        if kind in RISES:  # such as ₀ and ⁿ
            upright[c] = maths.script(chr(int(code, 16)), RISES[kind])
        elif maths.has(c):
            upright[c] = maths.glyph(c)
        if c in letters and maths.has(letters[c]):
            italic[c] = maths.glyph(letters[c], slanted=True)
        elif text.has(c) and (c not in upright or (c.isalpha() and ord(c) < 0x370)):
            italic[c] = text.glyph(c)
    # The asterisk is the Kleene star, as LaTeX sets a^*.
    upright["*"] = maths.script("∗", 350, scale=0.85)
    # The empty set is the round one, LaTeX's \varnothing, which no reader takes for a zero.
    upright["∅"] = maths.glyph("⌀")
    # As in LaTeX, small Greek letters always slant: ε looks the same in a sentence as on an arrow.
    upright |= {c: italic[c] for c in italic if "α" <= c <= "ω" or c in "ϑϕϵ"}
    missing = maths.glyph("□")
    write("Regular", missing, upright)
    write("Italic", missing, italic)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
