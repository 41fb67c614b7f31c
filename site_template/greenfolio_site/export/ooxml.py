"""The few parts of Word's format for which python-docx has no call."""

from __future__ import annotations

import re
from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn


def _element(tag: str, **attributes: str) -> Any:
    return OxmlElement(f"w:{tag}", {qn(f"w:{name}"): value for name, value in attributes.items()})


def _mark(paragraph: Any, kind: str) -> None:
    paragraph.add_run().element.append(_element("fldChar", fldCharType=kind))


def open_field(paragraph: Any, instruction: str) -> None:
    _mark(paragraph, "begin")
    code = _element("instrText")
    code.set(qn("xml:space"), "preserve")
    code.text = f" {instruction} "
    paragraph.add_run().element.append(code)
    _mark(paragraph, "separate")


def close_field(paragraph: Any) -> None:
    _mark(paragraph, "end")


def field(paragraph: Any, instruction: str) -> None:
    open_field(paragraph, instruction)
    paragraph.add_run("–")  # until the word processor works it out
    close_field(paragraph)


def update_fields_on_opening(document: Any) -> None:
    settings = document.settings.element
    settings.find(qn("w:compat")).addprevious(_element("updateFields", val="true"))


def bookmark(paragraph: Any, name: str) -> None:
    number = re.sub(r"\D", "", name)
    paragraph.runs[0].element.addprevious(_element("bookmarkStart", id=number, name=name))
    paragraph._p.append(_element("bookmarkEnd", id=number))


def set_style(paragraph: Any, style_id: str) -> None:
    """By id: python-docx would search all styles again for every cell."""
    paragraph._p.style = style_id


def set_fonts(style: Any, language: str) -> None:
    properties = style.element.get_or_add_rPr()
    fonts = properties.get_or_add_rFonts()
    fonts.attrib.clear()
    for script, name in (
        ("ascii", "Arial"),
        ("hAnsi", "Arial"),
        ("eastAsia", "Microsoft YaHei"),
    ):
        fonts.set(qn(f"w:{script}"), name)
    properties.append(
        _element("lang", val="zh-CN" if language == "zh" else "en-GB", eastAsia="zh-CN")
    )


def shade(cell: Any, colour: str) -> None:
    cell._tc.get_or_add_tcPr().append(_element("shd", val="clear", color="auto", fill=colour))


def keep_whole(row: Any, *, repeat: bool) -> None:
    """Keep a row on one page; with `repeat`, show it again at the top of each."""
    properties = row._tr.get_or_add_trPr()
    properties.append(_element("cantSplit"))
    if repeat:
        properties.append(_element("tblHeader"))
