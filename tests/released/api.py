"""Checks that today's crates keep every promise in the release's public items.

usage: api.py RELEASE TODAY     two folders of rustdoc's JSON
"""

import sys
from pathlib import Path

from bounds import is_concrete
from rustdoc import read, text, variant

# The compiler's own, which no stable program can name.
UNSTABLE_TRAITS = {"Freeze", "StructuralPartialEq", "UnsafeUnpin"}


def is_exhaustive(item):
    return "non_exhaustive" not in item["attrs"]


def fields(crate, item, shape):
    """Of a struct or a variant. A program can write one out if it is exhaustive and hides none."""
    kind, content = variant(shape)
    if kind == "tuple":
        found, whole = crate.items(content), None not in content
    elif content:
        found, whole = crate.items(content["fields"]), not content["has_stripped_fields"]
    else:
        found, whole = [], True
    for field in found:
        yield f"has the field {field['name']}: {text(field['inner'])}"
    if whole and is_exhaustive(item):
        yield f"has only the fields {sorted(field['name'] for field in found)}"


def variants(crate, item):
    found = crate.items(item["inner"]["enum"]["variants"])
    can_be_cast = all(each["inner"]["variant"]["kind"] == "plain" for each in found)
    value = -1
    for each in found:
        content = each["inner"]["variant"]
        value = int(content["discriminant"]["value"]) if content["discriminant"] else value + 1
        yield f"has the variant {each['name']}" + (f" = {value}" if can_be_cast else "")
        yield from (f"::{each['name']} {fact}" for fact in fields(crate, each, content["kind"]))
    if is_exhaustive(item):
        yield f"has only the variants {sorted(each['name'] for each in found)}"


def member(item):
    """A function, a constant or an associated type."""
    kind, content = variant(item["inner"])
    name = item["name"]
    if kind == "function":
        arguments = text([argument for _, argument in content["sig"]["inputs"]])
        result = text(content["sig"]["output"]) or "()"
        yield f"has {'async ' * content['header']['is_async']}fn {name}({arguments}) -> {result}"
        if content["header"]["is_const"]:
            yield f"has const fn {name}"
    elif kind == "assoc_type":
        yield f"has type {name}"
    else:
        yield f"has const {name}: {text(content['type'])}"


def trait(crate, content):
    required = []
    for item in crate.items(content["items"]):
        yield from member(item)
        kind, inner = variant(item["inner"])
        if not inner[{"function": "has_body", "assoc_const": "value", "assoc_type": "type"}[kind]]:
            required.append(item["name"])
    yield f"requires only {sorted(required)}"
    if content["is_dyn_compatible"]:
        yield "is dyn compatible"


def is_compared(crate, impl):
    """Blanket impls are left to the release's programs, and concrete ones to bounds.py."""
    is_blanket = impl["blanket_impl"] or "generic" in impl["for"]
    is_unstable = text(impl["trait"]) in UNSTABLE_TRAITS
    return not (impl["is_negative"] or is_blanket or is_unstable or is_concrete(crate, impl))


def impls(crate, keys):
    for item in crate.items(keys):
        content = item["inner"]["impl"]
        if not content["trait"]:
            for each in crate.items(content["items"]):
                yield from member(each)
        elif is_compared(crate, content):
            header = f"impl {text(content['trait'])} for {text(content['for'])}"
            yield f"has {header}"
            for each in crate.items(content["items"]):
                if "assoc_type" in each["inner"]:
                    yield f"has {header} with {each['name']} = {text(each['inner']['assoc_type']['type'])}"


def facts(crate, item):
    kind, content = variant(item["inner"])
    yield f"is a {kind}"
    if kind == "struct":
        yield from fields(crate, item, content["kind"])
        yield from impls(crate, content["impls"])
    elif kind == "enum":
        yield from variants(crate, item)
        yield from impls(crate, content["impls"])
    elif kind == "trait":
        yield from trait(crate, content)
        yield from impls(crate, content["implementations"])
    elif kind in ("function", "constant"):
        yield from member(item)


def promises(folder):
    """Each public path, with each thing that a program may rely on there."""
    for path, crate, item in read(folder):
        yield path, "exists"
        if item:
            yield from ((path, fact) for fact in facts(crate, item))


def main(release, today):
    made = set(promises(release))
    broken = made - set(promises(today))
    for path, fact in sorted(broken):
        print(f"FAILED  no longer true: {path} {fact}")
    print(f"{len(made) - len(broken)} passed, {len(broken)} failed")
    return 0 if made and not broken else 1


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])))
