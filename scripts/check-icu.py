#!/usr/bin/python3
"""Checks our number names against ICU running the same rules, in every language and set, and in random rules.

It needs Go and PyICU (Debian's python3-icu). The status is 1 if a name differs, or if
ICU has a name in letters where ours are said to end.

Names are compared as they are written, but for what Language.Name leaves out: soft
hyphens, zero-width spaces, and spaces at either end. No other difference is tolerated.
"""

import functools
import json
import re
import subprocess
import sys
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import TypedDict

import icu

ROOT = Path(__file__).resolve().parent.parent
LARGEST = 2 * 10**18 - 1  # ICU's divisor overflows in a rule with a larger base


class Report(TypedDict):
    """What we say of one set."""

    tag: str
    rules: str
    set: str
    end: int
    names: dict[str, str]


def for_icu(line: str) -> str:
    """Returns a line of rules as ICU 72 can read it."""
    rule = re.fullmatch(r"([\d,]+)(/[\d,]+)?: (.*);", line)
    if not rule:
        return line
    base, radix, body = int(rule[1].replace(",", "")), rule[2] or "", rule[3]
    if base > LARGEST:
        return ""
    # "[a|b]" is newer than ICU 72. It stands for two rules, just as "[a]" does.
    choice = re.fullmatch(r"(.*)\[(.*)\|(.*)\](.*)", body)
    if not choice:
        return line
    before, usual, round_, after = choice.groups()
    return f"{base}{radix}: {before}{round_}{after};\n{base + 1}{radix}: {before}{usual}{after};"


@functools.lru_cache(maxsize=1)
def formatter(rules: str) -> icu.RuleBasedNumberFormat:
    """Returns ICU's reading of some rules, with the plural forms of their locale."""
    locale = re.search(r"^%%locale:\n(.*);$", rules, re.MULTILINE)
    text = "\n".join(for_icu(line) for line in rules.split("\n"))
    return icu.RuleBasedNumberFormat(text, icu.Locale.forLanguageTag(locale[1] if locale else "en"))


def icu_name(reader: icu.RuleBasedNumberFormat, number: int) -> str:
    """Returns ICU's name of a number, or "" if it has digits, and so is none to us."""
    exact = icu.Formattable()  # a plain int would go through a float
    exact.setInt64(number)
    name: str = reader.format(exact)
    if any(unicodedata.category(char) in ("Nd", "No") for char in set(name)):
        return ""
    return name.replace("\u00ad", "").replace("\u200b", "").strip()


def differences(report: Report, names: dict[int, str]) -> Iterator[str]:
    """Describes each number that ICU names in another way."""
    try:
        reader = formatter(report["rules"])
    except icu.ICUError:
        yield f"ICU refuses {report['rules']!r}"
        return
    reader.setDefaultRuleSet("%" + report["set"])
    for number, ours in names.items():
        theirs = icu_name(reader, number)
        if ours != theirs:
            source = report["rules"] if report["tag"].startswith("rules:") else report["tag"]
            yield f"{source!r}: {number} is {ours!r}, but {theirs!r} in ICU"


def main() -> int:
    """Checks every set, and returns the exit status."""
    command = ["go", "run", "./internal/tools/spell"]
    sets = compared = different = 0
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE) as speller:
        for line in speller.stdout or []:
            report: Report = json.loads(line)
            names = {int(number): name for number, name in report["names"].items()} | {report["end"]: ""}
            names = {number: name for number, name in names.items() if number <= LARGEST}
            found = list(differences(report, names))
            for difference in found[:1]:
                print(difference)
            sets, compared, different = sets + 1, compared + len(names), different + len(found)
    print(f"ICU {icu.ICU_VERSION}: {different} of {compared} names differ, in {sets} sets")
    return 1 if different or speller.returncode or not compared else 0


if __name__ == "__main__":
    sys.exit(main())
