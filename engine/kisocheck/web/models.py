"""The bodies of the JSON API. Words are in the language of the request."""

from __future__ import annotations

from typing import Any, Literal

from pydantic import BaseModel, Field

from kisocheck.web.saved import Answer, Edit, Origin, Row, Value, Words


class Place(BaseModel):
    """A line of a file, or a cell of a workbook."""

    file: str
    line: int | None = Field(description="Or the row; from 1.")
    sheet: str | None
    column: int | None
    label: str = Field(examples=["book.xlsx:杭符号!C2"])


class Problem(BaseModel):
    """An error or a warning."""

    message: str
    cure: str
    place: Place | None


class Failure(BaseModel):
    """Every refusal has this body."""

    errors: list[Problem]


class Entry(BaseModel):
    """A project that can be opened at `/api/projects/{id}`."""

    id: str
    title: str
    note: str = Field(description="An example's name, or when an upload was last changed.")


class Start(BaseModel):
    """What can be opened."""

    version: str
    lang: Literal["ja", "en"] = Field(description="The default.")
    watched: Entry | None = Field(description="The project named on the command line.")
    uploads: list[Entry]
    examples: list[Entry]
    upload_bytes: int = Field(description="The most in one upload.")
    upload_files: int
    verdicts: dict[str, Look] = Field(description="How each verdict is shown, from the mildest up.")


class Look(BaseModel):
    text: str
    sign: str
    tone: str


class Quantity(BaseModel):
    value: float
    unit: str


class Result(Row):
    """One check, as in `kisocheck check --format json`, with its figures as text too."""

    rule: str
    verdict: str
    demand: Quantity | None
    limit: Quantity | None
    ratio: float | None
    provenance: str
    missing: list[str]
    label: str = Field(description="Member, case and place, in words.")
    figures: str = Field(description="Demand / limit.")
    ratio_text: str = Field(description="A failing ratio is never rounded to 1.00.")
    remark: str


class ResultPage(BaseModel):
    total: int
    results: list[Result] = Field(description="The gravest first.")


class RuleOutcome(BaseModel):
    """One rule in one project."""

    id: str
    title: str
    cite: str
    topic: str
    blocks: bool = Field(description="False for a reference pack or an `info` rule.")
    counts: dict[str, int]
    governing: Result


class Download(BaseModel):
    group: str = Field(description="report, letter or project.")
    name: str = Field(description="For `/api/projects/{id}/downloads/{name}`.")
    title: str


class Project(BaseModel):
    """A project with the page's edits and answers, checked. With `errors` there is no verdict."""

    id: str
    origin: Origin
    title: str
    name: str = Field(description="As the project states it.")
    file: str
    other_projects: list[str] = Field(description="Further project files in the upload.")
    revision: str = Field(description="Changes with the files, the edits and the answers.")
    verdict: Literal["compliant", "non-compliant", "incomplete"] | None
    scope: list[str] = Field(description="The levels and topics that the verdict is limited to.")
    counts: dict[str, int] = Field(description="Results by verdict, of the rules that can block.")
    unchecked: int = Field(description="Clauses that are owed and that no rule encodes.")
    errors: list[Problem]
    warnings: list[Problem]
    absent_files: list[str] = Field(description="Named by the project, and not there.")
    unread_files: list[str] = Field(
        description="Added last, and not named by the project: they change nothing."
    )
    edits: list[Edit]
    lapsed: list[Edit] = Field(description="Edits dropped because the files changed at the same place.")
    keeps_layout: bool = Field(description="False if the edited YAML had to be written without its comments.")
    answers: list[Answer]
    lapsed_answers: list[str] = Field(description="Ids of answers that have no effect on the present design.")
    ignore_statements: bool
    downloads: list[Download]


class Settings(BaseModel):
    file: str | None = Field(default=None, description="One of `other_projects`, to check instead.")
    ignore_statements: bool | None = None


class Revision(BaseModel):
    revision: str | None = Field(description="Null once a file has been saved since the last check.")


class Html(BaseModel):
    html: str = Field(description="A part of the HTML report, styled by `/report.css`.")


class InputField(BaseModel):
    """One box of a form."""

    key: str
    label: str
    unit: str | None = Field(description="Null unless it is a number.")
    sample: str = Field(description="How such a value is written.")
    options: dict[str, str] = Field(description="Choices, with their labels.")
    value: str = Field(default="", description="As written; empty if absent.")
    wanted: bool = Field(default=False, description="Some result is `missing` for want of it.")
    place: Place | None = None


class MemberName(BaseModel):
    member: list[str]
    kind: str
    name: str
    wants: int = Field(
        default=0, description="How many absent inputs of it and its parts some result waits for."
    )


class MemberInputs(MemberName):
    fields: list[InputField]


class Trace(Html):
    """How one result came about."""

    result: Result
    title: str
    trace: dict[str, Any] = Field(description="As in `kisocheck explain --format json`.")
    inputs: list[MemberInputs] = Field(
        description="The inputs that it read or lacks, of those that can be changed."
    )
    accepts: list[str] = Field(description="Which of `answer`, `waive` and `capacity` could close it.")


class Remedy(BaseModel):
    """Values with which this one rule passes for this one member."""

    member: str
    key: str
    old: str
    new: str
    remark: str
    values: list[Value] = Field(description="To send to `PATCH .../inputs`.")


class NewValues(BaseModel):
    values: list[Value] = Field(max_length=1000)


class ChangeGroup(BaseModel):
    kind: str = Field(examples=["closed"])
    title: str
    total: int
    changes: list[Change]


class Change(BaseModel):
    title: str
    before: Result | None
    after: Result | None


class Changes(BaseModel):
    """What the page's edits and answers have changed, against the files."""

    verdict_before: str
    groups: list[ChangeGroup]


class Question(BaseModel):
    """The open results of one rule that one kind of statement could close."""

    rule: str
    field: Literal["answer", "waive", "capacity"]
    title: str
    cite: str
    question: str
    blocks: bool
    total: int
    results: list[Result] = Field(description="The first 200.")


class NewAnswer(Words):
    results: list[Row] | None = Field(default=None, description="Null for all the open results of the rule.")
    revision: str | None = Field(
        default=None, description="If given, it is refused unless the project is still so."
    )


class Excerpt(BaseModel):
    """The lines or cells around a place."""

    columns: list[str] = Field(description="Letters; empty for a text file.")
    rows: dict[int, list[str]] = Field(description="By line or row.")


class RuleSummary(BaseModel):
    id: str
    pack: str
    form: str = Field(description="rule, define, table, parameter, formula or plan.")
    kind: str = Field(description="computed, input or manual.")
    title: str
    cite: str
    topic: str
    provenance: str


class RuleList(BaseModel):
    packs: dict[str, str]
    rules: list[RuleSummary]


class Form(BaseModel):
    """What a rule's calculator takes. `key` is the name to send."""

    inputs: list[InputField] = Field(description="Read by the rule itself.")
    further: list[InputField] = Field(description="Read by what the rule reads.")
    steps: list[InputField] = Field(description="Worked out unless they are set.")
    lists: list[MemberInputs] = Field(
        description="Layers, SPT records and segments: send a list of mappings."
    )
    examples: list[dict[str, Any]] = Field(description="Values from the rule's own examples.")


class Rule(RuleSummary, Html):
    details: dict[str, Any] = Field(description="As in `kisocheck rules show --format json`.")
    form_fields: Form | None = Field(description="Null where there is nothing to calculate.")


class Values(BaseModel):
    values: dict[
        str,
        str
        | float
        | bool
        | list[str | float | dict[str, str | float | bool | dict[str, str]]]
        | dict[str, str],
    ] = Field(examples=[{"Dp": "2 m", "N_tip": 60, "method": "reverse"}])


class Shown(BaseModel):
    value: float | bool | str | None
    unit: str | None


class Calculation(Html):
    rule: str
    values: dict[str, Shown] = Field(description="Each step; null where it lacks an input.")
    missing: list[str]
    wanted: list[str] = Field(description="The keys of the form for `missing`.")
    result: Result | None
