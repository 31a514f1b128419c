"""A bar chart of lispc's time over a rival's, as SVG."""

import math
from html import escape

from .runner import Result
from .tables import mean

WIDTH = 720
LEFT = 120
PLOT_WIDTH = 550
TOP = 64
ROW_HEIGHT = 20
TICK = 0.25
FASTER_COLOUR = "#2b7bba"
SLOWER_COLOUR = "#d9730d"


def _text(x: float, y: float, content: str, anchor: str = "start", size: int = 12) -> str:
    return (f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" font-size="{size}">'
            f"{escape(content)}</text>")


def _grid_line(ratio: float, scale: float, bottom: int) -> str:
    x = LEFT + ratio * scale
    colour = "#333" if ratio == 1 else "#ddd"
    return (f'<path d="M{x:.1f} {TOP - 4}V{bottom}" stroke="{colour}"/>'
            + _text(x, bottom + 16, f"{ratio:g}", "middle"))


def _bar(row: int, name: str, ratio: float, scale: float) -> str:
    y = TOP + row * ROW_HEIGHT
    colour = FASTER_COLOUR if ratio <= 1 else SLOWER_COLOUR
    return (_text(LEFT - 8, y + 12, name, "end")
            + f'<rect x="{LEFT}" y="{y}" width="{ratio * scale:.1f}" height="15" fill="{colour}"/>'
            + _text(LEFT + ratio * scale + 5, y + 12, f"{ratio:.2f}"))


def draw_chart(results: list[Result], rival: str) -> str:
    """At least one result must have a measurement of the rival."""
    bars = sorted((ratio, result.name) for result in results
                  if (ratio := result.time_ratio(rival)) is not None)
    # Doubling the step keeps 1 on the grid, unless the ratios are very large.
    highest = max(1, bars[-1][0])
    step = TICK * 2 ** max(0, math.ceil(math.log2(highest / (10 * TICK))))
    ticks = math.ceil(highest / step)
    scale = PLOT_WIDTH / (ticks * step)
    bottom = TOP + len(bars) * ROW_HEIGHT
    average = mean(ratio for ratio, _ in bars)
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {bottom + 28}" '
        'font-family="sans-serif" fill="#222">',
        '<rect width="100%" height="100%" fill="white"/>',
        _text(LEFT, 24, f"Run time of lispc as a fraction of {rival}'s", size=16),
        _text(LEFT, 44, f"Shorter is faster. The geometric mean is {average:.2f}."),
        *(_grid_line(tick * step, scale, bottom) for tick in range(ticks + 1)),
        *(_bar(row, name, ratio, scale) for row, (ratio, name) in enumerate(bars)),
        "</svg>\n",
    ])
