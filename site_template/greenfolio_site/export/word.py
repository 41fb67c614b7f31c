"""The report's HTML as an editable Word document, with real headings, tables and contents."""

from __future__ import annotations

import base64
import io
import re
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.shared import Cm, Pt, RGBColor

from greenfolio_site.export import ooxml
from greenfolio_site.rendering import Renderer

_WIDTH_CM = 17.0
_TALLEST_CM = 22.0
_BRAND, _MUTED = RGBColor(0x17, 0x59, 0x3B), RGBColor(0x55, 0x5F, 0x5A)
_GOOD, _BAD, _OPEN = RGBColor(0x13, 0x61, 0x38), RGBColor(0xA3, 0x26, 0x1B), RGBColor(0x7A, 0x52, 0)
_INKS = {
    "gf-pass": _GOOD, "gf-green": _GOOD, "gf-fail": _BAD, "gf-not-green": _BAD,
    "gf-revoked": _BAD, "gf-missing": _OPEN, "gf-incomplete": _OPEN,
}  # fmt: skip
_STYLES = {
    "h1": "Title", "h2": "Heading 1", "h3": "Heading 2", "h4": "Heading 3", "p": "Normal",
    "li": "List Bullet", "figcaption": "Caption",
}  # fmt: skip


def to_docx(page: Any, headings: list[Any], words: Renderer) -> bytes:
    document = _blank(words.language)
    document.core_properties.title = page.findtext(".//title")[:250]
    cover, body = page.find("body").findall("section")
    document.add_paragraph().paragraph_format.space_after = Pt(130)
    _block(document, cover)
    _contents(document, headings, words.t("contents"))
    first = len(document.paragraphs)
    _block(document, body)
    document.paragraphs[first].paragraph_format.page_break_before = True
    document.save(content := io.BytesIO())
    return content.getvalue()


def _blank(language: str) -> Any:
    document: Any = docx.Document()
    document.core_properties.author, document.core_properties.comments = "Greenfolio", ""
    section = document.sections[0]
    section.page_width, section.page_height = Cm(21), Cm(29.7)
    section.left_margin = section.right_margin = Cm((21 - _WIDTH_CM) / 2)
    section.different_first_page_header_footer = True
    footer = section.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    ooxml.field(footer, "PAGE")
    document.styles.add_style("Table Text", 1).base_style = document.styles["Normal"]
    sizes = {
        "Normal": 10.5,
        "Table Text": 8.5,
        "Title": 26,
        "Subtitle": 18,
        "Heading 1": 15,
        "Heading 2": 12,
        "Heading 3": 10.5,
        "Caption": 9.5,
    }
    for name, size in sizes.items():
        style = document.styles[name]
        ooxml.set_fonts(style, language)
        style.font.size, style.font.italic = Pt(size), False
        if name not in ("Normal", "Table Text"):
            style.font.color.rgb = _BRAND
    for name, after in (("Normal", 6), ("Table Text", 1.5)):
        document.styles[name].paragraph_format.space_after = Pt(after)
    document.styles["Table Text"].paragraph_format.space_before = Pt(1.5)
    document.styles["Table Text"].paragraph_format.line_spacing = 1
    document.styles["Caption"].paragraph_format.keep_with_next = True
    return document


def _contents(document: Any, headings: list[Any], title: str) -> None:
    """A contents field that is already filled. Word works out its page numbers on opening."""
    document.add_paragraph(title, "Subtitle").paragraph_format.page_break_before = True
    for heading in headings:
        paragraph = document.add_paragraph()
        layout = paragraph.paragraph_format
        layout.left_indent, layout.space_after, layout.line_spacing = (
            Cm(0.6 * (heading.tag == "h3")),
            Pt(1),
            1,
        )
        layout.tab_stops.add_tab_stop(Cm(_WIDTH_CM), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
        if heading is headings[0]:
            ooxml.open_field(paragraph, r'TOC \o "1-2" \h')
        paragraph.add_run(f"{heading.text_content()}\t").bold = heading.tag == "h2"
        ooxml.field(paragraph, f"PAGEREF {heading.get('id')} \\h")
        if heading is headings[-1]:
            ooxml.close_field(paragraph)
    ooxml.update_fields_on_opening(document)


def _block(document: Any, element: Any) -> None:
    if element.tag == "table":
        _table(document, element)
    elif element.tag == "img":
        picture = document.add_picture(
            io.BytesIO(base64.b64decode(element.get("src").partition(",")[2])), width=Cm(_WIDTH_CM)
        )
        if picture.height > Cm(_TALLEST_CM):
            picture.width, picture.height = (
                int(picture.width * Cm(_TALLEST_CM) / picture.height),
                Cm(_TALLEST_CM),
            )
    elif element.tag in _STYLES:
        style = "Subtitle" if "gf-cover-kind" in element.classes else _STYLES[element.tag]
        paragraph = document.add_paragraph(style=style)
        _inline(paragraph, element, bold="gf-lead" in element.classes)
        if element.get("id", "").startswith("part"):
            ooxml.bookmark(paragraph, element.get("id"))
    else:
        for child in element:
            _block(document, child)


def _inline(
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
        _inline(paragraph, child, bold=bold, ink=ink, typed=typed)
        write(child.tail)


def _widths(rows: list[list[Any]], count: int) -> list[float]:
    """Room for each column's longest word, and the rest shared by how much text it holds."""

    def size(text: str) -> float:
        return 0.17 * sum(1.8 if ord(letter) > 0x2E00 else 1 for letter in text)

    least, most = [0.9] * count, [0.9] * count
    for row in rows:
        for index, cell in enumerate(row if len(row) == count else ()):
            pieces = [text.strip() for text in cell.itertext()] or [""]
            words = [
                word for piece in pieces for word in re.split(r"\s|(?<=[^\x00-\u2e00]{3})", piece)
            ]
            least[index] = max(least[index], min(max(map(size, words)), 2.6) + 0.45)
            most[index] = max(most[index], least[index], min(max(map(size, pieces)), 12) + 0.45)
    spare, wanted = _WIDTH_CM - sum(least), sum(most) - sum(least)
    if spare <= 0 or wanted < spare:
        base = least if spare <= 0 else most
        return [width * _WIDTH_CM / sum(base) for width in base]
    return [low + (high - low) * spare / wanted for low, high in zip(least, most, strict=True)]


def _table(document: Any, element: Any) -> None:
    rows = [list(row) for row in element.iter("tr")]
    if not rows:
        return
    count = max(sum(int(cell.get("colspan", 1)) for cell in row) for row in rows)
    is_facts = "gf-facts" in element.classes
    widths = [4, _WIDTH_CM - 4] if is_facts and count == 2 else _widths(rows, count)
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
            _inline(paragraph, source)
    document.add_paragraph(style="Table Text")
