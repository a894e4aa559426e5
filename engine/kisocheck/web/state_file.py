"""The file in which a project's edits and answers outlive the server."""

from __future__ import annotations

import os
import secrets
from contextlib import suppress
from pathlib import Path

from kisocheck.documents.confinement import Stamp, stamp_of
from kisocheck.messages import InputError, Place, Text, refuse
from kisocheck.web.saved import Saved

STATE = "state.json"


class StateFile:
    """A second `kisocheck serve` shares the store, so nothing is written over a state that was not read."""

    def __init__(self, home: Path) -> None:
        self.home, self._path = home, home / STATE
        self._stamp: Stamp = None

    @property
    def is_outdated(self) -> bool:
        return stamp_of(self._path) != self._stamp

    def read(self) -> Saved | None:
        """None if it is absent or damaged. One that is only locked is an error, lest it be taken for empty."""
        self._stamp = stamp_of(self._path)
        try:
            return Saved.model_validate_json(self._path.read_bytes())
        except (FileNotFoundError, NotADirectoryError, ValueError):
            return None
        except OSError as error:
            raise refuse(
                Text(f"cannot read: {error.strerror}", f"読み込めません: {error.strerror}"),
                Text(
                    "Close any program that locks it, and reload the page.",
                    "使用中のプログラムを閉じ、ページを再読み込みしてください。",
                ),
                Place(str(self._path)),
            ) from None

    def set_aside(self) -> None:
        """A damaged state may still hold answers that a person can recover."""
        if self._stamp and not self.is_outdated:
            with suppress(OSError):
                self._path.replace(self.home / f"damaged-{secrets.token_hex(4)}.json")
                self._stamp = None

    def make_home(self) -> None:
        try:
            self.home.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            self.home.mkdir(mode=0o700, exist_ok=True)
        except OSError as error:
            raise self._unwritable(error) from None

    def write(self, saved: Saved) -> None:
        if self.is_outdated:
            raise refuse(
                Text(
                    "the project was changed in another window meanwhile",
                    "別のウィンドウでプロジェクトが変更されました",
                ),
                Text(
                    "Look at the results again, then repeat this.",
                    "結果を確認し直してから、やり直してください。",
                ),
            )
        self.make_home()
        unfinished = self.home / f"{STATE}.{os.getpid()}.part"
        try:
            with unfinished.open("wb") as file:
                file.write(saved.model_dump_json(indent=1).encode())
                file.flush()
                os.fsync(file.fileno())  # or a power cut could leave an empty file in place of the old one
            unfinished.replace(self._path)
        except OSError as error:
            with suppress(OSError):
                unfinished.unlink()
            raise self._unwritable(error) from None
        self._stamp = stamp_of(self._path)

    def _unwritable(self, error: OSError) -> InputError:
        return refuse(
            Text(f"cannot write: {error.strerror}", f"書き込めません: {error.strerror}"),
            Text(
                "Check the free space, or start with --store and another folder.",
                "空き容量を確認するか、--store で別のフォルダーを指定して起動してください。",
            ),
            Place(str(self.home.parent)),
        )
