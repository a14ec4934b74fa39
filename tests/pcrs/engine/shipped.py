"""The examples of every definition in the library, for tests that must hold for them all."""

import json
from functools import cache

from pcrs import library
from pcrs.engine.examples import run_examples
from pcrs.engine.loading import examples_in, read_folder
from pcrs.engine.yaml_file import plain, read_yaml

SLUGS = list(library.folders())


@cache
def outcomes(slug):
    files = examples_in(read_folder(library.folders()[slug]))
    return list(run_examples(library.shipped(slug), files, library.example_factors()))


def with_few_cases(files):
    """For a test of something else. tests/pcrs/test_library.py checks each definition with all its cases."""
    names = [name for name in files if name.startswith("examples/cases")]
    data = plain(read_yaml(files[names[0]], ""))
    data["cases"] = dict(list(data["cases"].items())[:6])
    return {name: text for name, text in files.items() if name not in names} | {names[0]: json.dumps(data)}
