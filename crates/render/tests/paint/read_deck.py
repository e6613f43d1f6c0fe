"""Prints what python-pptx finds in a deck, as JSON."""

import json
import sys

from pptx import Presentation
from pptx.shapes.group import GroupShape

deck = Presentation(sys.argv[1])
slides: list[dict[str, object]] = []
for slide in deck.slides:
    (figure,) = (shape for shape in slide.shapes if isinstance(shape, GroupShape))
    title = slide.shapes.title
    slides.append(
        {
            "caption": title.text_frame.text if title is not None else None,
            "alt": figure.element.xpath("p:nvGrpSpPr/p:cNvPr/@descr"),
            "parts": [part.name for part in figure.shapes],
        }
    )
json.dump({"size": [deck.slide_width, deck.slide_height], "slides": slides}, sys.stdout)
