"""Turns a copy of the release into programs that use today's crates. No test or example is edited.

usage: programs.py COPY CHECKOUT
"""

import re
import shutil
import sys
from pathlib import Path

FENCED = re.compile(r"^ *```(.*)\n((?:.*\n)*?) *```", re.MULTILINE)
DOC_COMMENT = re.compile(r"^ *//[/!] ?(.*\n)", re.MULTILINE)
HIDDEN_MARK = re.compile(r"^ *#( |$)", re.MULTILINE)


def doc_examples(file):
    """The examples in a page or in a source's doc comments, each wrapped as rustdoc would."""
    text = file.read_text()
    if file.suffix == ".rs":
        text = "".join(DOC_COMMENT.findall(text))
    for tags, code in FENCED.findall(text):
        if set(tags.split(",")) <= {"", "rust", "no_run"}:
            code = HIDDEN_MARK.sub("", code)
            result = " -> Result<(), impl core::fmt::Debug>" if code.rstrip().endswith("(())") else ""
            yield f"// {file.name}\nconst _: () = {{ fn example(){result} {{\n{code}}} }};\n"


def write_doc_examples(package, files):
    examples = "".join(example for file in sorted(files) for example in doc_examples(file))
    (package / "examples").mkdir()
    (package / "examples" / f"{package.name}-docs.rs").write_text(f"{examples}fn main() {{}}\n")


def hollow_out(crate):
    """Leaves a crate its tests and doc examples, and has them use today's, with every feature."""
    manifest = (crate / "Cargo.toml").read_text()
    if (crate / "src/lib.rs").exists():
        write_doc_examples(crate, [crate / "README.md", *crate.glob("src/**/*.rs")])
        features = re.findall(r"^(?!keywords|categories|exclude)([\w-]+) = \[", manifest, re.MULTILINE)
        today = f"dotglass-{crate.name} = {{ workspace = true, features = {features} }}"
        manifest = manifest.replace("[dependencies]", f"[dependencies]\n{today}")
        shutil.rmtree(crate / "src")
    # The command keeps its source, which is one more program.
    (crate / "Cargo.toml").write_text(manifest.replace('name = "dotglass-', 'name = "released-', 1))


def main(copy, checkout):
    def todays_path(match):
        path = (manifest.parent / match[1]).resolve()
        if path.parent != copy / "crates":
            return match[0]
        return f'path = "{checkout / path.relative_to(copy)}"'

    for manifest in copy.glob("**/Cargo.toml"):
        manifest.write_text(re.sub(r'path = "(.*?)"', todays_path, manifest.read_text()))
    for crate in copy.glob("crates/*"):
        hollow_out(crate)
    # That page's example is among the command's tests.
    pages = set(copy.glob("docs/*.md")) - {copy / "docs/simulator.md"}
    write_doc_examples(copy / "tests/outside", [copy / "README.md", *pages])
    shutil.copy(checkout / "Cargo.lock", copy)


if __name__ == "__main__":
    main(*(Path(argument).resolve() for argument in sys.argv[1:]))
