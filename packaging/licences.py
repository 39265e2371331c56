"""The licences of the crates that are linked into the program, most of which ask to be passed on with it."""

import json
import subprocess
from pathlib import Path

STARTS = ("licen", "copying", "copyright", "notice", "unlicense")


def cargo(root: Path, *arguments: str) -> str:
    return subprocess.run(["cargo", *arguments, "--locked"], cwd=root, check=True, stdout=subprocess.PIPE, text=True).stdout


def third_party(root: Path) -> str:
    """Each crate with its licence, and then each different text once."""
    tree = cargo(root, "tree", "-p", "caiman", "--edges", "normal,no-proc-macro", "--prefix", "none")
    linked = {" ".join(line.split()[:2]) for line in tree.splitlines()}
    metadata = json.loads(cargo(root, "metadata", "--format-version", "1", "--filter-platform", "host-tuple"))
    lines = ["Caiman contains these libraries. The texts of their licences follow the list.", ""]
    users: dict[str, list[str]] = {}
    for package in metadata["packages"]:
        name = f"{package['name']} v{package['version']}"
        if package["source"] and name in linked:
            lines.append(f"{name}: {package['license']}, {package['repository'] or 'crates.io'}")
            folder = Path(package["manifest_path"]).parent
            files = [it for it in folder.iterdir() if it.is_file() and it.name.lower().startswith(STARTS)]
            for file in sorted([*files, *folder.glob("fonts/*.txt")]):
                users.setdefault(file.read_text(errors="replace").strip(), []).append(name)
    for text, names in users.items():
        lines += ["", "=" * 80, ", ".join(names), "=" * 80, "", text]
    return "\n".join(lines) + "\n"
