"""Holding a file against its published JSON Schema."""

import json
from collections.abc import Iterator
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

from clausekit.errors import MOST_SHOWN, Problem, nearest
from clausekit.loader.document import position

_SHAPES = {"object": "a mapping of keys to values", "array": "a list", "string": "a single value"}


@cache
def schema(name: str) -> Any:
    """Return a published schema, such as that of a `case`."""
    return json.loads((Path(__file__).parents[1] / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))


def unknown_keys(mapping: Any, known: Any) -> Iterator[Problem]:
    """Yield a problem for each key that is not known, up to one more than can be shown."""
    for key in islice((key for key in mapping if key not in known), MOST_SHOWN + 1):
        yield Problem("unknown-key", f"{key} is not a known key", position(key), _key_hint(key, mapping, known))


def _key_hint(key: str, mapping: Any, known: Any) -> str:
    at = position(key)
    if at and mapping[key] == "" and not at.text[at.column + at.width :].lstrip().startswith(":"):
        if ":" in key:
            return "Put a space after the colon."
        return "Inside {...} a comma ends a value. Put quotes round a value that holds one."
    if "inputs" in known and "member" in known:
        return f"{nearest(key, known, 0)} If it is an input, indent it under inputs.".strip()
    return nearest(key, known)


def _shape_hint(value: Any, expected: str) -> str:
    """Return the likeliest cause of a value that is not of the shape expected."""
    at = position(value)
    if at is None:
        return ""
    if isinstance(value, str) and "mapping" in expected:
        if ":" in value:
            return "Put a space after each colon."
        return "If this line belongs to the entry above, indent it." if value else "Indent its lines under it."
    if isinstance(value, str) and "list" in expected:
        return "Write it in square brackets, or begin each item with a hyphen and a space."
    is_bracketed = at.text.startswith(("[", "{"), at.column)
    return "If it is text, put quotes round it." if is_bracketed and "single" in expected else ""


def _inlined(part: Any, definitions: Any) -> Any:
    """Return a schema without references, which jsonschema follows slowly."""
    if not isinstance(part, dict):
        return part
    target = definitions[part["$ref"].rpartition("/")[2]] if "$ref" in part else part
    return {key: _inlined(value, definitions) for key, value in target.items()}


@cache
def _validator(name: str) -> Any:
    # Imported here because a case is read on every run, and needs only the list of keys.
    import jsonschema

    return jsonschema.Draft202012Validator(_inlined(schema(name), schema(name).get("$defs")))


def validate(document: Any, name: str) -> Iterator[Problem]:
    """Yield what the schema of this name finds wrong with a document."""
    for error in islice(_validator(name).iter_errors(document), MOST_SHOWN + 1):
        owner = next((key for key in reversed(error.absolute_path) if isinstance(key, str)), "the file")
        at = position(error.instance) or document.at
        if error.validator == "additionalProperties":
            yield from unknown_keys(error.instance, error.schema["properties"])
        elif error.validator == "required":
            for key in error.validator_value:
                if key not in error.instance:
                    may_override = "else" in error.absolute_schema_path
                    hint = "Add it, or `override: true` to change one that is inherited." if may_override else ""
                    yield Problem("missing-key", f"{owner} has no {key}", position(owner) or at, hint)
        elif error.validator == "enum":
            hint = nearest(error.instance, [value for value in error.validator_value if isinstance(value, str)])
            yield Problem("schema", f"{owner} cannot be '{str(error.instance)[:40]}'", at, hint)
        elif error.validator == "type":
            kinds = [error.validator_value] if isinstance(error.validator_value, str) else error.validator_value
            expected = " or ".join(_SHAPES[kind] for kind in kinds if kind in _SHAPES)
            yield Problem("schema", f"{owner} must be {expected}", at, _shape_hint(error.instance, expected))
        elif error.validator == "maxItems":
            yield Problem("schema", f"{owner} can have at most {error.validator_value} entries", at)
        elif "propertyNames" in error.absolute_schema_path:
            yield Problem("schema", f"'{error.instance}' cannot be a name", at, "Use a to z, digits and _.")
        else:
            yield Problem("schema", f"{owner}: {error.message[-160:]}", at)
