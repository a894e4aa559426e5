"""What a person has done on the page, as it is kept between visits. The project's own files are never changed."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import BaseModel, Field, StringConstraints

Line = Annotated[
    str, StringConstraints(strip_whitespace=True, max_length=500, pattern=r"^[^\x00-\x1f\x7f]*$")
]
Prose = Annotated[str, StringConstraints(strip_whitespace=True, max_length=4000, pattern=r"^[^\x00-\x08]*$")]
Origin = Literal["upload", "example", "watched"]


class Value(BaseModel):
    """A new value for one input."""

    member: list[str] = Field(
        description="Lists and ids, from the top; an item with no id by its number from 1. Empty for the building.",
        examples=[["pile_types", "P1", "segments", "2"]],
    )
    key: str = Field(examples=["hoops"])
    value: Line = Field(description="As a project writes it; empty to remove it.", examples=["D13@150"])


class Edit(Value):
    """An input that differs from the files."""

    was: str = Field(description="Its value in the files.")
    landmarks: str = Field(
        default="",
        description="For an item with no id: what shows that its number still means the same item.",
    )


class Row(BaseModel):
    """Which result of a rule."""

    member: str | None = None
    case: str | None = None
    at: str | None = None


class SealedRow(Row):
    seal: str = Field(description="Binds the answer to the inputs that it was given for.")


class Words(BaseModel):
    rule: str
    kind: Literal["yes", "no", "waiver", "capacity"]
    text: Prose = Field(default="", description="The reason for a waiver, or the capacity with its unit.")
    by: Line
    date: Line = Field(examples=["2026-04-01"])
    evidence: Prose = Field(default="", description="A drawing or a page; only a waiver may lack it.")


class Answer(Words):
    """An attestation or a waiver recorded on the page."""

    id: str
    results: list[SealedRow]


class Work(BaseModel):
    edits: list[Edit] = []
    lapsed: list[Edit] = []  # dropped because the files changed at the same place
    answers: list[Answer] = []
    ignore_statements: bool = False


class Saved(BaseModel):
    format: Literal[1] = 1
    origin: Origin
    title: str
    name: str = ""  # as the project states it
    file: str  # the project in use, from the folder
    work: dict[str, Work] = {}  # by project file
