"""JSON Schemas, by which editors complete and validate projects, rule files and `pack.yaml`.

They check keys and shapes. Units, ranges and expressions are checked when a file is loaded.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, TypeAlias

from kisocheck.authoring.needs import Needs, spellings
from kisocheck.messages import Language
from kisocheck.readers.declared import SIDES
from kisocheck.readers.project import LEVEL_NAMES, PROJECT_FORMAT
from kisocheck.readers.structure import BUILDING, FLAGS, TABLES, Field, Listing
from kisocheck.rulebook.declarations import INPUT_KEYS, TYPE_KEYS, TYPES
from kisocheck.rulebook.definitions import DEFINE_KEYS, RULE_KEYS
from kisocheck.rulebook.manifest import CLAUSE_KINDS, PACK_FORMAT
from kisocheck.rulebook.model import FORCES, PROVENANCES, Rulebook
from kisocheck.rulebook.sources import ENTRY_FORMS
from kisocheck.schema.subjects import DOMAINS, LEVELS, MEMBERS, SUBJECTS, TOPICS

Schema: TypeAlias = dict[str, Any]
_DRAFT = {"$schema": "http://json-schema.org/draft-07/schema#"}
_WORD: Schema = {"type": ["string", "number", "boolean", "null"]}
_MAPPING: Schema = {"type": ["object", "null"]}
_FLAG: Schema = {"enum": [True, False, None, "true", "false", "yes", "no", "はい", "いいえ", "あり", "なし"]}


def _object(properties: dict[str, Any], required: Iterable[str] = ()) -> Schema:
    schema = {"type": ["object", "null"], "properties": properties, "additionalProperties": False}
    return schema | ({"required": list(required)} if required else {})


def _many(item: Schema) -> Schema:
    """A lone value counts as a list of one."""
    return {"if": {"type": "array"}, "then": {"items": item}, "else": item}


def _word_or(mapping: Schema) -> Schema:
    return {"if": {"type": "object"}, "then": mapping, "else": _WORD}


def _one_of(options: Iterable[str]) -> Schema:
    """An editor takes a bare `1` for a number."""
    words = list(dict.fromkeys(options))
    return {"enum": [*words, *(int(each) for each in words if each.isdecimal()), None]}


def project(book: Rulebook, lang: Language) -> Schema:
    needs = Needs(book, (), "mixed")
    schema = _listing(BUILDING, needs, lang)
    keys = schema["properties"]
    keys["format"] = {"enum": [PROJECT_FORMAT, str(PROJECT_FORMAT)]}
    for key in ("standards", "reference"):
        keys[key] |= _many(_WORD | {"examples": book.selectable})
    keys["stb"] = _word_or(keys["stb"])
    for table in TABLES:
        words = [word for each in needs.columns(table) for word in spellings(each)]
        names = (table.subject, "case")
        rows = {"type": "array", "items": _object(dict.fromkeys([*names, *words], _WORD), names)}
        column = _word_or(
            _object({"column": _WORD, "unit": _WORD, "sign": {"enum": [1, -1, "1", "+1", "-1"]}})
        )
        columns = _object(dict.fromkeys(names, _WORD) | dict.fromkeys(words, column))
        keys[table.key]["properties"] |= {"rows": rows, "columns": columns}
        keys[table.key] = {"if": {"type": "array"}, "then": rows, "else": _word_or(keys[table.key])}
    return _DRAFT | {"title": "kisocheck project"} | schema | {"type": "object", "required": ["format"]}


def _listing(listing: Listing, needs: Needs, lang: Language) -> Schema:
    schema = _object({})
    for field in listing.fields(needs.inputs):
        branch = schema
        for group in field.path[:-1]:
            branch = branch["properties"].setdefault(group, _object({}))
        about = field.label.say(lang) + (f" [{field.unit}]" if field.unit else "")
        branch["properties"][field.path[-1]] = {"description": about} | _value(field)
    for child in listing.children:
        schema["properties"][child.key] = _many(_listing(child, needs, lang))
    return schema


def _value(field: Field) -> Schema:
    one = _WORD
    if field.options is FLAGS:
        one = _FLAG
    elif field.unit:
        one = {"type": ["string", "null"]}  # a bare number lacks its unit
    elif field.options is LEVELS:
        one = _one_of([*LEVELS, *LEVEL_NAMES])
    elif not field.declared and field.many and field.options:
        one = _one_of([*field.options, *(label.ja for label in field.options.values())])
    elif field.options:
        labels = [words for label in field.options.values() for words in label]
        # Soil names are free, and a project's own packs may add to a catalog.
        is_open = field.key == "soil" or set(labels) == set(field.options) or not field.declared
        one = _WORD | {"examples": list(field.options)} if is_open else _one_of([*field.options, *labels])
    one = _many(one) if field.many else one
    sides = dict.fromkeys(SIDES if field.declared else (), one)
    if not field.axis:
        return {"if": {"type": "object"}, "then": _object(sides), "else": one} if sides else one
    one = {"if": {"type": "object"}, "then": _object(sides), "else": one}
    along = {each.at: one for each in field.variants()}
    return {
        "if": {"type": "object"},
        "then": _object(along | sides) if along else {"additionalProperties": one},
        "else": one,
    }


_TEXT = _word_or(_object({"ja": _WORD, "en": _WORD}, ("ja", "en")))


def pack() -> Schema:
    clause = {
        "kind": _one_of(CLAUSE_KINDS),
        "force": _one_of(FORCES),
        "topic": _one_of(TOPICS),
        "cite": _TEXT,
    }
    clause |= {"ja": _WORD, "en": _WORD}
    keys = {
        "format": {"enum": [PACK_FORMAT, str(PACK_FORMAT)]},
        "id": {"type": "string", "pattern": "^[a-z][a-z0-9_-]*$"},
        **dict.fromkeys(("version", "extends"), _WORD),
        "effective": _object(dict.fromkeys(("from", "until"), _WORD)),
        **dict.fromkeys(("title", "publication", "read_in"), _TEXT),
        **dict.fromkeys(("legal", "always"), _FLAG),
        "clauses": _MAPPING | {"additionalProperties": _object(clause, list(clause))},
    }
    return _DRAFT | {"title": "kisocheck pack"} | _object(keys, ("format", "id", "version", "title"))


def rules() -> Schema:
    shapes = _shapes()
    header = ("title", "cite", "clauses", "note", "topic", "provenance")
    forms: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {  # the required keys, then the others
        "id": (("for", "force"), (*header, *RULE_KEYS)),
        "define": (("for",), (*header, *DEFINE_KEYS)),
        "input": (("for", "label"), INPUT_KEYS),
        "fact": (("label",), ("for", *TYPE_KEYS)),
        "parameter": (("value",), (*header, "name", "adjust")),
        "formula": (("value",), (*header, "name", "of")),
        "table": ((), (*header, "name", "keys", "unit", "columns", "numeric", "rows", "examples")),
        "add_to": (("cite", "provenance", "rows"), ()),
        "plan": (("rows",), (*header, "ladder")),
    }
    revised = dict.fromkeys(key for form in ENTRY_FORMS for key in (form, *forms[form][0], *forms[form][1]))
    forms |= {
        "replaces": (("cite", "provenance"), ("was", *revised)),
        "withdraws": (("reason",), ("was",)),
        "examples_for": (("examples",), ()),
    }
    entry: Schema = {"type": "object", "anyOf": [{"required": [form]} for form in forms], "allOf": []}
    for form, (required, optional) in forms.items():
        keys = {
            key: {"$ref": f"#/definitions/{key}"} if key in shapes else _WORD
            for key in (form, *required, *optional)
        }
        if form == "plan":
            row = {"if": _MAPPING, "then": _MAPPING, "owes": _MAPPING, "level": _many(_one_of(LEVELS))}
            keys["rows"] = _many(_object(row))
        is_form: Schema = {"required": [form]}
        if form == "replaces":  # its rows are a table's or a plan's, and ~ removes any key
            keys = {key: {"if": {"type": "null"}, "else": shape} for key, shape in keys.items()} | {
                "rows": {}
            }
        else:
            is_form["not"] = {"required": ["replaces"]}
        entry["allOf"].append({"if": is_form, "then": _object(keys, required)})
    listed = _many({"$ref": "#/definitions/entry"})
    return _DRAFT | {"title": "kisocheck rules", "definitions": shapes | {"entry": entry}} | listed


def _shapes() -> Schema:
    """The keys of an entry whose value is more than a word."""
    scope = _many(_word_or(_object({"check": _WORD, "reason": _TEXT}, ("check",))))
    formula = {"formula": _WORD, "unit": _WORD, "fitted": _MAPPING, "scope": scope, "label": _TEXT}
    definition = _word_or(_object(formula, ("formula",)))
    requirement = {
        "check": _WORD,
        "when": _WORD,
        "force": _one_of(FORCES),
        "otherwise": _one_of(["manual"]),
        "label": _TEXT,
    }
    example = dict.fromkeys(("given", "project"), _MAPPING) | dict.fromkeys(
        ("member", "case", "tolerance"), _WORD
    )
    example |= {"at": _many(_WORD), "expect": {}}  # a table's example expects a bare cell
    numeric = {
        "between": _one_of(("linear", "below", "above", "exact")),
        "unit": _WORD,
        "hold": _many(_one_of(("low", "high"))),
    }
    return {
        **dict.fromkeys(("title", "cite", "note", "label", "ask", "assumption", "reason"), _TEXT),
        **dict.fromkeys(("clauses", "spellings", "of", "keys", "default"), _many(_WORD)),
        **dict.fromkeys(("value", "fallback"), definition),
        **dict.fromkeys(("columns", "rows"), _MAPPING),
        "topic": _many(_one_of(TOPICS)),
        "about": _many(_one_of(SUBJECTS)),
        "provenance": _one_of(PROVENANCES),
        "force": _one_of(FORCES),
        "for": _one_of(DOMAINS),
        "member": _one_of(MEMBERS),
        "kind": _one_of(("computed", "input")),
        "type": _one_of(TYPES),
        "adjust": _one_of(("lower", "higher", "any")),
        "adopted": _FLAG,
        "choices": {"if": {"type": "object"}, "then": {"additionalProperties": _TEXT}, "else": _many(_WORD)},
        "steps": _MAPPING | {"additionalProperties": definition},
        "scope": scope,
        "require": _many(_word_or(_object(requirement, ("check",)))),
        "examples": _many(_object(example, ("expect",))),
        "numeric": _object(numeric, ("between",)),
        "ladder": _object({"input": _WORD, "highest_first": _many(_WORD)}, ("input", "highest_first")),
    }
