"""Running text and tables in a Word document."""

from __future__ import annotations

import re
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Cm, RGBColor

from greenfolio_site.export import ooxml

WIDTH_CM = 17.0
_MUTED = RGBColor(0x55, 0x5F, 0x5A)
_GOOD, _BAD, _OPEN = RGBColor(0x13, 0x61, 0x38), RGBColor(0xA3, 0x26, 0x1B), RGBColor(0x7A, 0x52, 0)
_INKS = {
    "gf-pass": _GOOD, "gf-green": _GOOD, "gf-fail": _BAD, "gf-not-green": _BAD,
    "gf-revoked": _BAD, "gf-missing": _OPEN, "gf-incomplete": _OPEN,
}  # fmt: skip


def inline(
    paragraph: Any, element: Any, *, bold: bool = False, ink: Any = None, typed: bool = False
) -> None:
    classes = set(element.classes)
    bold = bold or element.tag in ("b", "th") or bool(classes & {"gf-verdict", "gf-status"})
    typed = typed or "gf-typed" in classes
    if classes & {"gf-verdict", "gf-status"}:
        ink = next((colour for name, colour in _INKS.items() if name in classes), ink)
    elif element.tag in ("small", "code") or classes & {"gf-tag", "gf-small"}:
        ink = _MUTED

    def write(text: str | None) -> None:
        if text := text if typed else re.sub(r"\s+", " ", text or ""):
            run = paragraph.add_run(f"[{text}]" if "gf-tag" in classes else text)
            run.bold, run.font.color.rgb = bold or None, ink

    write(element.text)
    for child in element:
        in_cell = element.tag == "td" and child.tag in ("small", "p") and paragraph.text.strip()
        if child.tag == "br" or in_cell:
            paragraph.add_run().add_break()
        inline(paragraph, child, bold=bold, ink=ink, typed=typed)
        write(child.tail)


def _widths(rows: list[list[Any]], count: int) -> list[float]:
    """Room for each column's longest word, and the rest shared by how much text it holds."""

    def size(text: str) -> float:
        return 0.17 * sum(1.8 if ord(letter) > 0x2E00 else 1 for letter in text)

    least, most = [0.9] * count, [0.9] * count
    for row in rows:
        for index, cell in enumerate(row if len(row) == count else ()):
            notes = [note.text_content() for note in cell.iterfind("small")]
            whole = " ".join(cell.text_content().split())
            pieces = [whole[: len(whole) - len("".join(notes))], *notes]
            words = [
                word for piece in pieces for word in re.split(r"\s|(?<=[^\x00-\u2e00]{3})", piece)
            ]
            least[index] = max(least[index], min(max(map(size, words)), 2.6) + 0.45)
            most[index] = max(most[index], least[index], min(max(map(size, pieces)), 12) + 0.45)
    spare, wanted = WIDTH_CM - sum(least), sum(most) - sum(least)
    if spare <= 0 or wanted < spare:
        base = least if spare <= 0 else most
        return [width * WIDTH_CM / sum(base) for width in base]
    return [low + (high - low) * spare / wanted for low, high in zip(least, most, strict=True)]


def add_table(document: Any, element: Any) -> None:
    rows = [list(row) for row in element.iter("tr")]
    if not rows:
        return
    count = max(sum(int(cell.get("colspan", 1)) for cell in row) for row in rows)
    is_facts = "gf-facts" in element.classes
    widths = [4, WIDTH_CM - 4] if is_facts and count == 2 else _widths(rows, count)
    table = document.add_table(0, count, "Table Grid")
    table.autofit = False
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Cm(width)
    style = document.styles["Table Text"].style_id
    for sources in rows:
        row = table.add_row()
        cells, position = row.cells, 0
        ooxml.keep_whole(row, repeat=sources[0].getparent().getparent().tag == "thead")
        for source in sources:
            span = int(source.get("colspan", 1))
            cell = (
                cells[position].merge(cells[position + span - 1]) if span > 1 else cells[position]
            )
            position += span
            paragraph = cell.paragraphs[0]
            ooxml.set_style(paragraph, style)
            if "n" in source.classes:
                paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
            if source.tag == "th":
                ooxml.shade(cell, "EAF1EC")
                paragraph.paragraph_format.keep_with_next = not is_facts
            inline(paragraph, source)
    document.add_paragraph(style="Table Text")
