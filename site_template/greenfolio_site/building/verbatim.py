"""HTML that passes by Markdown, which is slow over a long table and could misread its text."""

from __future__ import annotations

import re

_BLOCK = re.compile(r"<!-- verbatim -->(.*?)<!-- /verbatim -->", re.DOTALL)
_TOKEN = re.compile(r'<div data-verbatim="(\d+)"></div>')


class Verbatim:
    """Takes marked blocks out of Markdown, and puts them back into the finished page."""

    def __init__(self) -> None:
        self._blocks: list[str] = []

    def set_aside(self, markdown: str) -> str:
        def token(match: re.Match[str]) -> str:
            self._blocks.append(match[1])
            return f'\n<div data-verbatim="{len(self._blocks) - 1}"></div>\n'

        return _BLOCK.sub(token, markdown)

    def restore(self, html: str) -> str:
        return _TOKEN.sub(lambda match: self._blocks[int(match[1])], html)
