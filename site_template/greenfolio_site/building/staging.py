"""Building beside the old site, which is replaced only once the new one is whole."""

from __future__ import annotations

import shutil
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

_NAME = ".greenfolio-staging"


class Staging:
    """A hidden folder inside the site, and so on the same disk."""

    def __init__(self, site: Path) -> None:
        self.site, self.folder = site, site / _NAME
        self.discard()

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)

    def abandon(self) -> None:
        self.discard()
        with suppress(OSError):
            self.site.rmdir()  # only if this build made it

    def remove(self, path: str) -> None:
        """Take out a file of the new site, and the folders that this leaves empty."""
        file = self.folder / path
        file.unlink()
        for folder in file.parents:
            if folder == self.folder or any(folder.iterdir()):
                return
            folder.rmdir()

    def carry_over(self, folders: Collection[str]) -> None:
        """Move folders of the old site into the new one, where it has none of that name."""
        for name in folders:
            if (self.site / name).is_dir() and not (self.folder / name).exists():
                (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
                (self.site / name).rename(self.folder / name)

    def publish(self) -> None:
        """Hidden files of the old site, such as `.git`, stay."""
        new = list(self.folder.iterdir())
        old = self.folder / _NAME
        old.mkdir()
        for entry in list(self.site.iterdir()):
            if not entry.name.startswith("."):
                entry.rename(old / entry.name)
        for entry in new:
            if (self.site / entry.name).is_dir():
                (self.site / entry.name).rename(old / entry.name)
            entry.replace(self.site / entry.name)
        self.discard()
