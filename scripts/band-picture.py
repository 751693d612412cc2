#!/usr/bin/env python3
"""Draws docs/band.svg: the excess for sticker 1 over the tapes 100000..199999, by writing every label out."""
from itertools import accumulate
from pathlib import Path

START, SIZE = 100_000, 100_000
LEFT, WIDTH, TOP, HEIGHT = 100, 588, 14, 330
LOW, HIGH = -75_000, 25_000

excess: list[int] = [0, *accumulate(str(x).count("1") - 1 for x in range(1, START + SIZE))]


def across(tape: float) -> float:
    return round(LEFT + WIDTH * (tape - START) / SIZE, 1)


def up(value: float) -> float:
    return round(TOP + HEIGHT * (HIGH - value) / (HIGH - LOW), 1)


def text(x: float, y: float, words: str, anchor: str = "middle", colour: str = "#222") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}" fill="{colour}">{words}</text>'


def band(start: int, size: int, dead: str, live: str) -> str:
    """A block's band reaches two units past its ends. For a sticker of one digit, a unit is a tenth of its size."""
    ends = excess[start - 1], excess[start + size - 1]
    low, high = min(ends) - size // 5, max(ends) + size // 5
    return (f'<rect x="{across(start)}" y="{up(high)}" width="{across(start + size) - across(start):.1f}" '
            f'height="{up(low) - up(high):.1f}" fill="{live if low <= 0 <= high else dead}"/>')


children = range(START, START + SIZE, SIZE // 10)
curve = " ".join(f"{across(x)},{up(excess[x])}" for x in range(START - 1, START + SIZE, 100))
parts: list[str] = [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 400" font-family="serif" font-size="14">',
    "<title>The excess across the block 1•••••, with its band and those of its ten children</title>",
    '<rect width="700" height="400" fill="#fff"/>',
    band(START, SIZE, "#f1efe9", "#f1efe9"),
    *(band(start, SIZE // 10, "#c3d3e8", "#f8c09a") for start in children),
    f'<path d="M{LEFT} {up(0)}h{WIDTH}M{LEFT} {TOP}v{HEIGHT}h{WIDTH}" stroke="#222" fill="none"/>',
    f'<polyline points="{curve}" stroke="#1d4e89" stroke-width="1.6" fill="none"/>',
    *(text(LEFT - 6, up(g) + 5, f"{g:,}".replace("-", "−"), "end") for g in range(-60_000, 20_001, 20_000)),
    *(text(across(start + SIZE // 20), TOP + HEIGHT + 18, f"{start // 10_000}••••") for start in children),
    text(LEFT + WIDTH / 2, TOP + HEIGHT + 42, "the tapes 100000 to 199999, by their first two digits"),
    f'<g transform="rotate(-90)">{text(-TOP - HEIGHT / 2, 16, "excess")}</g>',
    text(LEFT + 10, up(13_000), "the band of the whole block", "start"),
    text(across(152_000), up(-30_000), "the bands of dead children", "start", "#1d4e89"),
    text(across(199_500), up(4_500), "the only live child", "end", "#a83c00"),
    "</svg>\n",
]
(Path(__file__).parent.parent / "docs" / "band.svg").write_text("\n".join(parts), encoding="utf-8")
