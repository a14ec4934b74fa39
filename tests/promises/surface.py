"""What a program can lean on, as lines of text: `KIND NAME`, and for a callable its parameters."""

import ast
import importlib
import inspect
import io
import json
import os
import re
import runpy
import tempfile
from functools import cache
from pathlib import Path
from unittest import mock

from celery import current_app
from django.conf import settings
from django.core.management import call_command, get_commands, load_command_class
from django.forms import BaseForm
from django.urls import URLResolver, get_resolver

from declarations.exchange.api.schema import openapi
from pcrs import library
from pcrs.engine.schema import json_schema

PACKAGES = ("cfpsite", "declarations", "pcrs", "factors")
ROOT = Path(importlib.import_module("cfpsite").__file__).parents[1]
NOT_PROMISED = re.compile(r"\._|\.migrations|\.templatetags|[._]views$|\.forms$")
SERVERS = ("cfpsite.gunicorn", "cfpsite.wsgi")  # importing them starts a site, as the fault tests do
P = inspect.Parameter


def outside():
    """Everything but the Python names."""
    parts = commands(), variables(), routes(get_resolver()), tasks(), operations(), printed_keys(), definition_words()
    return {line for part in parts for line in part}


def commands():
    for name, app in get_commands().items():
        if app.startswith(PACKAGES):
            actions = load_command_class(app, name).create_parser("cfpsite", name)._actions
            for position, action in enumerate(it for it in actions if not it.option_strings):
                yield f"command {name} argument {position + 1} {action.dest}"
            for action in actions:
                yield from (f"command {name} {flag} {action.dest}" for flag in action.option_strings)
                yield from (f"command {name} {action.dest}={choice}" for choice in action.choices or ())
            needed = [it.dest for it in actions if it.required and it.nargs not in ("?", "*")]
            yield f"command {name} needs [{' '.join(needed)}]"


def variables():
    """Those that the settings really read."""
    read, kind = set(), type(os.environ)
    lookup = kind.__getitem__
    with mock.patch.object(kind, "__getitem__", lambda self, name: read.add(name) or lookup(self, name)):
        runpy.run_path(ROOT / "cfpsite/settings.py")
    return (f"variable {name}" for name in read if re.fullmatch(r"CFP_\w+|\w+_URL|TIME_ZONE", name))


def routes(resolver, start=""):
    for entry in resolver.url_patterns:
        if not isinstance(entry, URLResolver):
            yield f"route /{start}{entry.pattern} {entry.name or ''}".strip()
        elif entry.app_name != "admin":
            yield from routes(entry, f"{start}{entry.pattern}")


def tasks():
    """A queued message holds its task's name."""
    for name in [*settings.CELERY_IMPORTS, "cfpsite.tasks"]:
        importlib.import_module(name)
    return (f"task {name}" for name in current_app.tasks if name.startswith(PACKAGES))


def operations():
    document = json.loads(openapi())
    for path, methods in document["paths"].items():
        for method, operation in methods.items():
            start = f"api {method.upper()} {path}"
            yield f"{start} is {operation['operationId']}"
            parameters = operation.get("parameters", [])
            yield from (f"{start} {it['in']} {it['name']}" for it in parameters)
            needed = {it["name"] for it in parameters if it.get("required")}
            bodies = {code: it for code, it in operation["responses"].items() if code.startswith("2")}
            for role, body in {"request": operation.get("requestBody", {}), **bodies}.items():
                for media_type, content in body.get("content", {}).items():
                    yield f"{start} {role} {media_type}"
                    yield from (f"{start} {role} {key}" for key in schema_keys(content["schema"], document))
                    if role == "request":
                        needed.update(resolved(content["schema"], document).get("required", ()))
            yield f"{start} needs [{' '.join(sorted(needed))}]"


def resolved(schema, document):
    if "$ref" not in schema:
        return schema
    for step in schema["$ref"].split("/")[1:]:
        document = document[step]
    return document


def schema_keys(schema, document, path="", within=()):
    if not isinstance(schema, dict) or schema.get("$ref") in within:
        return
    within, schema = (*within, schema.get("$ref", "")), resolved(schema, document)
    yield from (f"{path}={choice}" for choice in schema.get("enum", ()))
    for key, held in schema.get("properties", {}).items():
        yield f"{path}.{key}"
        yield from schema_keys(held, document, f"{path}.{key}", within)
    others = [held for word in ("allOf", "anyOf", "oneOf") for held in schema.get(word, ())]
    for held in [schema.get("items"), schema.get("additionalProperties"), *others]:
        yield from schema_keys(held, document, path, within)


def definition_words():
    document = json_schema()
    for name, schema in {"DefinitionSpec": document, **document["$defs"]}.items():
        yield from (f"definition {name}.{word}" for word in schema.get("properties", ()))


def printed_keys():
    example = library.folders()["rice"] / "examples/worked.yaml"
    factors = library.FOLDER / "example-factors.csv"
    with tempfile.TemporaryDirectory() as folder:
        footprint = Path(folder, "footprint.json")
        printed = {
            "calculate": printed_by("calculate", example, "--json", "--pact", footprint, "--company", "Example"),
            "import_factors": printed_by("import_factors", factors, "--dry-run", "--json", "--values"),
            "pact": footprint.read_text("utf-8"),
        }
    for name, text in printed.items():
        yield from (f"json {name} {key}" for key in keys_in(json.loads(text)))


def printed_by(*words):
    output = io.StringIO()
    call_command(*map(str, words), stdout=output)
    return output.getvalue()


def keys_in(value, path=""):
    """Keys that are data, such as a factor's, count as one."""
    if isinstance(value, list):
        for held in value:
            yield from keys_in(held, path)
    elif isinstance(value, dict):
        are_data = not all(re.fullmatch(r"[a-z]\w*", key) for key in value)
        for key, held in value.items():
            yield (deeper := f"{path}.{'*' if are_data else key}")
            yield from keys_in(held, deeper)


def python_names():
    for path in sorted(path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        module = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
        if NOT_PROMISED.search(module) or module in SERVERS:
            continue
        loaded = importlib.import_module(module)
        yield f"python {module}"
        for name in {*bound_in(ast.parse(path.read_text("utf-8")).body), *getattr(loaded, "__all__", ())}:
            if not name.startswith("_") and hasattr(loaded, name):
                yield f"python {module}:{name}{parameters_of(value := getattr(loaded, name))}"
                if inspect.isclass(value) and value.__module__.startswith(module):
                    for member in members_of(value):
                        yield f"python {module}:{name}.{member}{parameters_of(value, member)}"


def bound_in(statements):
    for it in statements:
        if isinstance(it, ast.FunctionDef | ast.ClassDef):
            yield it.name
        elif isinstance(it, ast.Assign | ast.AnnAssign):
            targets = it.targets if isinstance(it, ast.Assign) else [it.target]
            nodes = (node for target in targets for node in ast.walk(target))
            yield from (node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store))


@cache
def members_of(kind):
    """What our own source gives it, in the class body or on `self`."""
    names, ours = set(), (it for it in kind.__mro__ if it.__module__.startswith(PACKAGES))
    for tree in filter(None, (classes_in(it.__module__).get(it.__name__) for it in ours)):
        names.update(bound_in(tree.body))
        stored = (it for it in ast.walk(tree) if isinstance(it, ast.Attribute) and isinstance(it.ctx, ast.Store))
        names.update(it.attr for it in stored if getattr(it.value, "id", "") == "self")
    return {name for name in names if not name.startswith("_")} - {"Meta"}


@cache
def classes_in(module):
    tree = ast.parse(inspect.getsource(importlib.import_module(module)))
    return {it.name: it for it in tree.body if isinstance(it, ast.ClassDef)}


def parameters_of(value, member=None):
    """Such as (user, name=, *, seen=), where = marks a default. Empty for what is not our own callable."""
    value = getattr(value, member, None) if member else value
    is_ours = callable(value) and str(getattr(value, "__module__", "")).startswith(PACKAGES)
    if not (is_ours and (inspect.isclass(value) or inspect.isroutine(inspect.unwrap(value)))):
        return ""
    try:
        found = inspect.signature(value).parameters.values()
    except ValueError:  # an exception with the built-in constructor
        return ""
    bare = [it.replace(annotation=P.empty, default=P.empty if it.default is P.empty else "") for it in found]
    return str(inspect.Signature(bare)).replace("=''", "=")


def break_of(line):
    """Why a `python` line no longer holds, if it does not."""
    module, name, member, parameters = re.fullmatch(r"python ([\w.]+):?(\w*)\.?(\w*)(\(.*\))?", line).groups()
    try:
        value = importlib.import_module(module)
        value = getattr(value, name) if name else value
    except (ImportError, AttributeError) as error:
        return str(error)
    if inspect.isclass(value) and issubclass(value, BaseForm):  # the inner workings of a screen, wherever it stands
        return None
    if member and not (hasattr(value, member) or member in members_of(value)):
        return "the member is gone"
    if parameters and not accepts(now := parameters_of(value, member), parameters):
        return f"it now takes {now or 'no call'}"
    return None


def accepts(now, then):
    """Whether every call that fitted `then` fits `now`, and gives each value to the same parameter."""
    if now == then or not now:
        return bool(now)
    old, new = (ast.parse(f"def f{it.replace('=', '=0')}: ...").body[0].args for it in (then, now))
    (old_order, old_names, old_needed), (new_order, new_names, new_needed) = _summary(old), _summary(new)
    keeps_the_rest = (not old.vararg or new.vararg) and (not old.kwarg or new.kwarg)
    keeps_order = new_order[: len(old_order)] == old_order
    return bool(keeps_order and old_names <= new_names and new_needed <= old_needed and keeps_the_rest)


def _summary(arguments):
    order = [it.arg for it in (*arguments.posonlyargs, *arguments.args)]
    by_name = {it.arg for it in (*arguments.args, *arguments.kwonlyargs)}
    keywords = zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True)
    needed = {*order[: len(order) - len(arguments.defaults)], *(it.arg for it, default in keywords if not default)}
    return order, by_name, needed
