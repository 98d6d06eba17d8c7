"""Checks that the public API of the crate `girard` still holds that of a release. From the project's root:

    api.py LIST    reports each line of LIST that no longer holds
    api.py         prints today's list, to be kept for a new release

It reads rustdoc's JSON. Paths are followed through re-exports, and types are known by their own names, so an item may
move between crates. A line is a fact, a tab, and the bounds that it needs: these may be dropped, but not added to.
What a trait requires, and the parts of an exhaustive type, are each one fact, so that they cannot grow.
"""
from __future__ import annotations

import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Json = Any
Fact = tuple[str, frozenset[str]]
OUTSIDE_THE_PROMISE = ["girard-modular", "girard-book", "girard-cli", "girard-calculator"]
STABLE_AUTO_TRAITS = ("Send", "Sync")


def documented() -> dict[str, Json]:
    """rustdoc's account of each library crate. Only rustdoc runs as a nightly, so nothing is compiled again."""
    with tempfile.TemporaryDirectory() as folder:
        rustdoc = Path(folder, "rustdoc")
        flags = f"-Z unstable-options --output-format json --cap-lints allow -o {folder}"
        script = 'for word; do shift; [ "$last" = -o ] || [ "$word" = -o ] || set -- "$@" "$word"; last=$word; done'
        rustdoc.write_text(f'#!/bin/sh\n{script}\nRUSTC_BOOTSTRAP=1 exec rustdoc "$@" {flags}\n')
        rustdoc.chmod(0o755)
        excluded = [f"--exclude={name}" for name in OUTSIDE_THE_PROMISE]
        command = ["cargo", "doc", "--quiet", "--no-deps", "--all-features", "--workspace", *excluded]
        # A flag that is new each time makes cargo run rustdoc even where the pages are up to date.
        environment = {**os.environ, "RUSTDOC": str(rustdoc), "RUSTDOCFLAGS": f"-L {folder}"}
        subprocess.run(command, env=environment, check=True)
        return {path.stem: json.loads(path.read_text()) for path in Path(folder).glob("*.json")}


def variant(value: Json) -> tuple[str, Json]:
    return (value, None) if isinstance(value, str) else next(iter(value.items()))


def show(value: Json) -> str:
    """A type or a bound, without lifetimes or the paths to its names. A type parameter is marked with `$`."""
    if isinstance(value, list):
        return ", ".join(filter(None, map(show, value)))
    if not isinstance(value, dict):
        return str(value or "")
    if "path" in value:
        return value["path"].split("::")[-1] + (f"<{inside}>" if (inside := show(value["args"])) else "")
    if "generic" in value:
        return f"${value['generic']}"
    if "is_mutable" in value:
        return f"&{'mut ' * value['is_mutable']}{show(value['type'])}"
    if "self_type" in value:
        return f"{show(value['self_type'])}::{value['name']}"
    if "inputs" in value:
        return f"({show(value['inputs'])}) -> {show(value['output'])}"
    kind = next(iter(value), "")
    parts = show([part for key, part in value.items() if key not in ("lifetime", "outlives", "generic_params") and part != "none"])
    return {"slice": f"[{parts}]", "tuple": f"({parts})", "impl_trait": f"impl {parts}"}.get(kind, parts)


def bounds(generics: Json) -> set[str]:
    bounded = [(f"${p['name']}", p["kind"]["type"]["bounds"]) for p in generics["params"]
               if "type" in p["kind"] and not p["kind"]["type"]["is_synthetic"]]
    clauses = [p["bound_predicate"] for p in generics["where_predicates"] if "bound_predicate" in p]
    bounded += [(show(clause["type"]), clause["bounds"]) for clause in clauses]
    return {f"{subject}: {show(bound)}" for subject, listed in bounded for bound in listed if show(bound)}


def fact(text: str, needs: set[str] | None = None) -> Fact:
    """Type parameters are numbered in order of appearance, so that they may be renamed."""
    names = list(dict.fromkeys(re.findall(r"\$\w+", " ".join([text, *sorted(needs or ())]))))

    def numbered(part: str) -> str:
        return re.sub(r"\$\w+", lambda name: "Self" if name[0] == "$Self" else f"T{names.index(name[0])}", part)

    return numbered(text).strip(), frozenset(map(numbered, needs or ()))


def signature(owner: str, item: Json, needs: set[str]) -> Fact:
    kind, inner = variant(item["inner"])
    if kind != "function":
        return fact(f"{kind} {owner}{item['name']}: {show(inner.get('type'))}", needs)
    inputs, output = show([parameter for _, parameter in inner["sig"]["inputs"]]), show(inner["sig"]["output"])
    return fact(f"fn {owner}{item['name']}({inputs}) -> {output}", needs | bounds(inner["generics"]))


def parts(crate: Json, item: Json) -> Iterator[Fact]:
    """The fields of a struct or a variant, and the variants of an enum."""
    kind, inner = variant(item["inner"])
    layout = variant(inner["kind"])[1] if kind != "enum" else inner
    listed = layout if isinstance(layout, list) else (layout or {}).get("fields", (layout or {}).get("variants", []))
    members = [crate["index"][str(member)] for member in listed if member is not None]
    is_hidden = None in listed or isinstance(layout, dict) and any(v is True for v in layout.values())
    if not is_hidden and "non_exhaustive" not in str(item["attrs"]):
        yield fact(f"{kind} {item['name']} is all of {', '.join(member['name'] for member in members)}")
    for member in members:
        if "variant" in member["inner"]:
            yield fact(f"variant {item['name']}::{member['name']}")
            yield from parts(crate, {**member, "name": f"{item['name']}::{member['name']}"})
        else:
            yield fact(f"field {item['name']}.{member['name']}: {show(member['inner']['struct_field'])}")


def declared(crate: Json) -> Iterator[Fact]:
    for item in crate["index"].values():
        kind, inner = variant(item["inner"])
        if item["crate_id"]:
            continue
        if kind in ("struct", "enum"):
            yield from parts(crate, item)
        elif kind == "trait":
            members = [crate["index"][str(member)] for member in inner["items"]]
            required = [m["name"] for m in members if not any(variant(m["inner"])[1].get(k) for k in ("has_body", "value"))]
            yield fact(f"trait {item['name']}: {show(inner['bounds'])} requires {', '.join(sorted(required))}")
            yield from (signature(f"{item['name']}::", member, set()) for member in members)
        elif kind == "impl" and not inner["trait"]:
            for member in inner["items"]:
                yield signature(f"{show(inner['for'])}::", crate["index"][str(member)], bounds(inner["generics"]))
        elif kind == "impl" and not inner["is_negative"] and not inner["blanket_impl"]:
            needs = set() if inner["is_synthetic"] else bounds(inner["generics"])
            if not inner["is_synthetic"] or show(inner["trait"]) in STABLE_AUTO_TRAITS:
                yield fact(f"impl {show(inner['trait'])} for {show(inner['for'])}", needs)


def exported(crates: dict[str, Json], crate: Json, key: int, path: str, is_glob: bool = False) -> Iterator[Fact]:
    """What can be named from `path` on, where the item `key` of `crate` stands."""
    item = crate["index"].get(str(key))
    if item is None or item["crate_id"]:
        origin = crate["paths"][str(key)]
        if (home := crates.get(origin["path"][0])) is None:
            yield fact(f"use {path} = {origin['path'][0]}")
        else:
            same = (k for k, p in home["paths"].items() if (p["path"], p["kind"]) == (origin["path"], origin["kind"]))
            yield from exported(crates, home, int(next(same)), path, is_glob)
        return
    kind, inner = variant(item["inner"])
    if not is_glob:
        yield signature("", {**item, "name": path}, set()) if kind in ("function", "constant") else fact(f"{kind} {path}")
    for member in (crate["index"][str(member)] for member in inner["items"]) if kind == "module" else ():
        use = member["inner"].get("use")
        if not use:
            yield from exported(crates, crate, member["id"], f"{path}::{member['name']}")
        elif use["id"] is not None:
            yield from exported(crates, crate, use["id"], path + ("" if use["is_glob"] else f"::{use['name']}"), use["is_glob"])


def main() -> str | None:
    crates = documented()
    facts = {*exported(crates, crates["girard"], crates["girard"]["root"], "girard")}
    named = {text.split("::")[-1] for text, _ in facts}
    traits = {item["name"] for crate in crates.values() for item in crate["index"].values() if "trait" in item["inner"]}
    # Nobody outside can name the traits that seal others.
    private = re.compile(rf"(trait|impl|fn) ({'|'.join(traits - named | {'StructuralPartialEq'})})\b")
    facts.update(found for crate in crates.values() for found in declared(crate) if not private.match(found[0]))
    if len(sys.argv) == 1:
        print("\n".join(sorted(f"{text}\t{'; '.join(sorted(needs))}".strip() for text, needs in facts)))
        return None
    today: dict[str, list[frozenset[str]]] = {}
    for text, needs in facts:
        today.setdefault(text, []).append(needs)
    lines = [line.partition("\t") for line in Path(sys.argv[1]).read_text().splitlines()]
    broken = [f"no longer holds: {text} {needed}" for text, _, needed in lines
              if not any(needs <= set(needed.split("; ")) for needs in today.get(text.strip(), []))]
    print(f"{len(lines) - len(broken)} of {len(lines)} facts of the public API hold")
    return "\n".join(broken) or None


if __name__ == "__main__":
    sys.exit(main())
