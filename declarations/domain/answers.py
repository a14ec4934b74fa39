"""A draft's answers as a tree that is changed by place."""

import secrets
from collections.abc import Iterator
from typing import Any, NamedTuple

from pcrs.engine.model import DECLARED_ON, Block, Definition
from pcrs.engine.yaml_file import plain

Answers = dict[str, Any]


class AnswerNode(NamedTuple):
    """A process, part or row: what the definition asks there, and what has been answered."""

    block: Block
    answers: Answers


def locate(definition: Definition, answers: Answers, place: str) -> AnswerNode | None:
    """Processes and parts come into being on the way. A row must be there already."""
    node, steps = AnswerNode(definition.root, answers), iter(place.split(".") if place else ())
    for name in steps:
        block = node.block.members.get(name)
        if not isinstance(block, Block):
            return None
        if block.repeats:
            row_id = next(steps, None)
            found = next((row for row in node.answers.get(name) or () if row.get("id") == row_id), None)
        else:
            found = node.answers[name] = node.answers.get(name) or {}
        if found is None:
            return None
        node = AnswerNode(block, found)
    return node


def new_row() -> Answers:
    # Random, so that a finding on a removed row never lands on a new one.
    return {"id": f"r{secrets.token_hex(4)}"}


def walk(block: Block, answers: Answers) -> Iterator[AnswerNode]:
    """Every group of answers that is stored, whether or not it applies now."""
    yield AnswerNode(block, answers)
    for child in block.children:
        held = answers.get(child.name)
        for inner in held if isinstance(held, list) else [held]:
            if isinstance(inner, dict):
                yield from walk(child, inner)


def for_draft(definition: Definition, answers: Answers) -> Answers:
    """A copy of answers from a file or a revision, in which every row has an id that it keeps."""
    copy: Answers = plain(answers)
    copy.pop(DECLARED_ON, None)
    for block, group in walk(definition.root, copy):
        for child in block.children:
            rows = group.get(child.name)
            for number, row in enumerate(rows if isinstance(rows, list) else (), 1):
                if isinstance(row, dict):
                    row["id"] = str(row.get("id") or number)
    return copy
