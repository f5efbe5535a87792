"""Prints a program that needs each of the release's concrete impls of a dotglass trait.

The compiler has to judge these, since one generic impl may now stand for many of them.

usage: bounds.py RELEASE     a folder of rustdoc's JSON
"""

import sys
from pathlib import Path

from rustdoc import read, variant


def is_concrete(crate, impl):
    """Whether it is of one of our traits, and without parameters."""
    if not impl["trait"] or impl["blanket_impl"] or impl["generics"]["params"]:
        return False
    return crate.json["paths"][str(impl["trait"]["id"])]["path"][0] in crate.crates


class Writer:
    """Writes types as Rust, each of ours by its first public path."""

    def __init__(self, items):
        self.paths = {id(item): path for path, _, item in reversed(items) if item}

    def path(self, crate, node, bindings=()):
        _, item = crate.resolve(node["id"])
        # Somebody else's can only be a colour.
        name = self.paths[id(item)] if item else node["path"].split("::")[-1]
        given = node["args"]["angle_bracketed"]["args"] if node["args"] else []
        arguments = [*(self.type(crate, argument) for argument in given), *bindings]
        return f"{name}<{', '.join(arguments)}>" if arguments else name

    def type(self, crate, node):
        kind, content = variant(node)
        if kind == "resolved_path":
            return self.path(crate, content)
        if kind == "type":
            return self.type(crate, content)
        if kind == "borrowed_ref":
            return f"&'static {'mut ' * content['is_mutable']}{self.type(crate, content['type'])}"
        if kind == "slice":
            return f"[{self.type(crate, content)}]"
        if kind == "array":
            return f"[{self.type(crate, content['type'])}; {content['len']}]"
        if kind == "tuple":
            return "(" + "".join(f"{self.type(crate, each)}," for each in content) + ")"
        if kind == "const":
            return content["expr"]
        if kind == "lifetime":
            return "'static"
        if kind == "primitive":
            return content
        raise NotImplementedError(f"a type of the kind {kind}")

    def bound(self, crate, impl):
        bindings = [
            f"{item['name']} = {self.type(crate, item['inner']['assoc_type']['type'])}"
            for item in crate.items(impl["items"])
            if "assoc_type" in item["inner"]
        ]
        return f"{self.type(crate, impl['for'])}: {self.path(crate, impl['trait'], bindings)}"


def main(release):
    items = read(release)
    writer = Writer(items)
    print("use embedded_graphics::pixelcolor::*;")
    for crate in dict.fromkeys(crate for _, crate, item in items if item):
        for item in crate.json["index"].values():
            impl = item["inner"].get("impl")
            if impl and is_concrete(crate, impl):
                print(f"const _: () = {{ fn holds() where {writer.bound(crate, impl)} {{}} }};")
    print("fn main() {}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
