"""Reads rustdoc's JSON: what each public path leads to, and types as text."""

import json


def variant(tagged):
    """The name and the content of one of the format's enums."""
    return (tagged, None) if isinstance(tagged, str) else next(iter(tagged.items()))


class Crate:
    """One of `crates`, a dictionary by name through which it follows re-exports."""

    def __init__(self, file, crates):
        self.json = json.loads(file.read_text())
        self.crates = crates
        self.root = self.item(self.json["root"])
        self.defined = {
            (summary["kind"], *summary["path"]): self.item(key)
            for key, summary in self.json["paths"].items()
            if summary["crate_id"] == 0
        }

    def item(self, key):
        return self.json["index"].get(str(key))

    def items(self, keys):
        return [item for item in map(self.item, keys) if item]

    def resolve(self, key):
        """The crate that defines an item, and the item. Both are None for somebody else's."""
        if item := self.item(key):
            return self, item
        summary = self.json["paths"][str(key)]
        if crate := self.crates.get(summary["path"][0]):
            return crate, crate.defined[(summary["kind"], *summary["path"])]
        return None, None

    def exports(self, module):
        """The names in a module, each with its crate and item. Its own hide those of a glob."""
        own, globbed = [], []
        for item in self.items(module["inner"]["module"]["items"]):
            use = item["inner"].get("use")
            crate, target = self.resolve(use["id"]) if use else (self, item)
            if use and use["is_glob"]:
                globbed += crate.exports(target)
            else:
                own.append(((use or item)["name"], crate, target))
        hidden = {name for name, _, _ in own}
        return own + [export for export in globbed if export[0] not in hidden]

    def public_items(self, module=None, path=None):
        """Each public path, with the crate and the item that it leads to."""
        for name, crate, item in self.exports(module or self.root):
            inner = f"{path or self.root['name']}::{name}"
            yield inner, crate, item
            if item and "module" in item["inner"]:
                yield from crate.public_items(item, inner)


def read(folder):
    """The public items of all the crates that a folder describes."""
    crates = {}
    for file in sorted(folder.glob("dotglass_*.json")):
        crates[file.stem] = Crate(file, crates)
    return [each for crate in crates.values() for each in crate.public_items()]


def text(node):
    """A type or a list of them, with each path cut to its last name: items may move."""
    if isinstance(node, list):
        return ", ".join(filter(None, map(text, node)))
    if not isinstance(node, dict):
        return "" if node is None else str(node)
    if "path" in node:
        arguments = text(node["args"])
        return node["path"].split("::")[-1] + (f"<{arguments}>" if arguments else "")
    if "borrowed_ref" in node:
        reference = node["borrowed_ref"]
        marks = [reference["lifetime"], reference["is_mutable"] and "mut", text(reference["type"])]
        return "&" + " ".join(filter(None, marks))
    if "qualified_path" in node:
        return f"{text(node['qualified_path']['self_type'])}::{node['qualified_path']['name']}"
    if "impl_trait" in node:
        return "impl"
    if "tuple" in node:
        return f"({text(node['tuple'])})"
    if "slice" in node or "array" in node:
        return f"[{text(list(node.values()))}]"
    return text([value for value in node.values() if value not in (False, "none")])
