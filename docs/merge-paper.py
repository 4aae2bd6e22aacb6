#!/usr/bin/env python3
"""Puts the studies of a page from `slog plot --markdown` into paper.md.

Its other studies stay, since running them all again would take hours.
"""
import csv
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

PAGE = Path(__file__).with_name("paper.md")
VERDICTS = ["reproduced", "not reproduced", "inconclusive"]

Rows = list[dict[str, str]]


def files_of(page: Path) -> Path:
    return page.with_name(f"{page.stem}_files")


def read_page(page: Path) -> tuple[str, dict[str, str]]:
    text = page.read_text(encoding="utf-8").replace(
        f"]({files_of(page).name}/", f"]({files_of(PAGE).name}/")
    opening, *sections = re.split(r"\n(?=## )", text)
    return opening, {re.findall(r"\*\*Study\*\* (\S+)", section)[-1]: section
                     for section in sections}


def read_verdicts(page: Path) -> Rows:
    table = files_of(page) / "verdicts.csv"
    with open(table, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def write_verdicts(rows: Rows) -> None:
    table = files_of(PAGE) / "verdicts.csv"
    with open(table, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n",
                                quoting=csv.QUOTE_ALL)
        writer.writeheader()
        writer.writerows(rows)


def replace_pictures(page: Path, study: str) -> None:
    folder = files_of(PAGE) / study
    shutil.rmtree(folder, ignore_errors=True)
    for picture in (files_of(page) / study).glob("*.png"):
        folder.mkdir(exist_ok=True)
        subprocess.run(["pngquant", "--strip", "--nofs", "--output",
                        folder / picture.name, picture], check=True)


def order_of(study: str) -> tuple[bool, str]:
    """As on Slog's pages: numbered studies first, and fig2 before fig10."""
    return (not re.search(r"\d", study.split("-")[0]),
            re.sub(r"\d+", lambda number: number[0].zfill(12), study))


def recounted(opening: str, sections: list[str], rows: Rows) -> str:
    exhibits = re.findall(r"^(?:!\[|\| ---)", "".join(sections), re.M)
    tables_of_verdicts = len({row["study"] for row in rows})
    summary = (f"{len(sections)} studies, with "
               f"{len(exhibits) - tables_of_verdicts} figures "
               f"and {len(rows)} claims.")
    counts = Counter((row["counted_under"], row["verdict"]) for row in rows)
    kinds = sorted(
        dict.fromkeys(kind for kind, _ in counts),
        key=lambda kind: (kind == "our readings", kind == "theorems"))
    tally = "".join(
        f"| {kind} | {' | '.join(str(counts[kind, v]) for v in VERDICTS)} |\n"
        for kind in kinds)
    opening = re.sub(r"(?m)^\d+ studies, .*", summary, opening)
    return re.sub(r"(?<=---: \|\n)(\|.*\n)+", tally, opening)


def merge(page: Path) -> None:
    (opening, old), (_, new) = read_page(PAGE), read_page(page)
    kept = [row for row in read_verdicts(PAGE) if row["study"] not in new]
    rows = sorted(kept + read_verdicts(page),
                  key=lambda row: order_of(row["study"]))
    merged = old | new
    sections = [merged[study] for study in sorted(merged, key=order_of)]
    for study in new:
        replace_pictures(page, study)
    write_verdicts(rows)
    PAGE.write_text("\n".join([recounted(opening, sections, rows), *sections]),
                    encoding="utf-8")


if __name__ == "__main__":
    given = [Path(argument) for argument in sys.argv[1:]]
    if len(given) != 1 or not given[0].is_file() or given[0].samefile(PAGE):
        sys.exit("usage: docs/merge-paper.py PAGE.md, "
                 "where PAGE.md is not paper.md itself")
    if not shutil.which("pngquant"):
        sys.exit("Install pngquant, which keeps the pictures small.")
    merge(given[0])
