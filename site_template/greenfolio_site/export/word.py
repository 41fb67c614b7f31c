"""The report's HTML as an editable Word document, with real headings, tables and contents."""

from __future__ import annotations

import base64
import io
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.shared import Cm, Pt, RGBColor

from greenfolio_site.export import ooxml
from greenfolio_site.export.word_text import WIDTH_CM, add_table, inline
from greenfolio_site.rendering import Renderer

_TALLEST_CM = 22.0
_BRAND = RGBColor(0x17, 0x59, 0x3B)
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
    section.left_margin = section.right_margin = Cm((21 - WIDTH_CM) / 2)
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
        layout.tab_stops.add_tab_stop(Cm(WIDTH_CM), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
        if heading is headings[0]:
            ooxml.open_field(paragraph, r'TOC \o "1-2" \h')
        paragraph.add_run(f"{heading.text_content()}\t").bold = heading.tag == "h2"
        ooxml.field(paragraph, f"PAGEREF {heading.get('id')} \\h")
        if heading is headings[-1]:
            ooxml.close_field(paragraph)
    ooxml.update_fields_on_opening(document)


def _block(document: Any, element: Any) -> None:
    if element.tag == "table":
        add_table(document, element)
    elif element.tag == "img":
        picture = document.add_picture(
            io.BytesIO(base64.b64decode(element.get("src").partition(",")[2])), width=Cm(WIDTH_CM)
        )
        if picture.height > Cm(_TALLEST_CM):
            picture.width, picture.height = (
                int(picture.width * Cm(_TALLEST_CM) / picture.height),
                Cm(_TALLEST_CM),
            )
    elif element.tag in _STYLES:
        style = "Subtitle" if "gf-cover-kind" in element.classes else _STYLES[element.tag]
        paragraph = document.add_paragraph(style=style)
        inline(paragraph, element, bold="gf-lead" in element.classes)
        following = element.getnext()
        if following is not None and following.find("table") is not None:
            paragraph.paragraph_format.keep_with_next = True
        if element.get("id", "").startswith("part"):
            ooxml.bookmark(paragraph, element.get("id"))
    else:
        for child in element:
            _block(document, child)
