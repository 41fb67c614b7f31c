import re
import zipfile

import docx
import pytest
from pypdf import PdfReader

from support import plants
from support.plants import INPUTS
from support.running import greenfolio

LITHIUM = INPUTS / "lithium-gas-fired"
NO_BROWSER = {"GREENFOLIO_BROWSER": "no-such-browser"}
PARTS = {
    "en": [
        "Summary",
        "1 Basic information",
        "2 Conformity",
        "3 Object, boundary and tools",
        "4 Life cycle inventory",
        "5 Life cycle impact assessment",
        "6 Interpretation",
        "7 Green-design improvements",
        "8 Conclusion",
        "9 Annexes",
    ],
    "zh": [
        "概要",
        "1 基本信息",
        "2 符合性评价",
        "3 评价对象、边界及工具",
        "4 生命周期清单分析",
        "5 生命周期影响评价",
        "6 生命周期解释",
        "7 绿色设计改进方案",
        "8 结论",
        "9 附件",
    ],
}


def export(dossier, output, *options, env=None):
    done = greenfolio("export", dossier, "--output", output, *options, env=env)
    assert done.exit_code == 0, done.output
    return done


def xml(path):
    with zipfile.ZipFile(path) as archive:
        return b"".join(map(archive.read, archive.namelist())).decode("utf-8", "replace")


@pytest.mark.parametrize("language", PARTS)
def test_a_word_file_with_headings_contents_tables_and_charts(tmp_path, language):
    export(LITHIUM, tmp_path / "a.docx", "--lang", language)
    document = docx.Document(tmp_path / "a.docx")
    assert [p.text for p in document.paragraphs if p.style.name == "Heading 1"] == PARTS[language]
    assert len(document.inline_shapes) == 8 and "TOC \\o" in xml(tmp_path / "a.docx")
    cells = {
        cell.text.strip() for table in document.tables for row in table.rows for cell in row.cells
    }
    assert {"90.63", "GD-2026-001"} <= cells  # 20000 × 0.4024 / 8880


def test_a_pdf_whose_contents_have_the_right_pages(tmp_path):
    export(LITHIUM, tmp_path / "a.pdf")
    reader = PdfReader(tmp_path / "a.pdf")
    pages = [" ".join(page.extract_text().split()) for page in reader.pages]
    assert "GD-2026-001" in pages[0] and sum(len(page.images) for page in reader.pages) >= 8
    for part in PARTS["en"]:
        assert part in pages[int(re.search(rf"{part} (\d+)", pages[1])[1]) - 1]


def test_with_no_browser_word_has_no_charts_and_pdf_is_refused(tmp_path):
    assert "No Chrome" in export(LITHIUM, tmp_path / "a.docx", env=NO_BROWSER).stderr
    done = greenfolio("export", LITHIUM, "--output", tmp_path / "a.pdf", env=NO_BROWSER)
    assert (done.exit_code, "needs Chrome" in done.stderr, (tmp_path / "a.pdf").exists()) == (
        2,
        True,
        False,
    )


@pytest.mark.parametrize(("audience", "shown"), [("assessor", True), ("public", False)])
def test_audiences(tmp_path, audience, shown):
    export(LITHIUM, tmp_path / "a.docx", "--audience", audience, env=NO_BROWSER)
    assert {
        secret in xml(tmp_path / "a.docx") for secret in ("LX-7", "68,000", "000-0000-0000")
    } == {shown}


def test_a_bare_dossier_with_an_odd_name(tmp_path):
    export(
        plants.write(
            tmp_path / "a", product={"name": "<b>x</b>\x07&"}, periods={}, improvements=[]
        ),
        tmp_path / "a.docx",
    )
    assert [
        p.text for p in docx.Document(tmp_path / "a.docx").paragraphs if p.style.name == "Title"
    ] == ["<b>x</b> &"]
