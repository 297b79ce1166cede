"""An axis that suits a small plot."""

import html
import math

import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QFont, QFontMetrics

from windesigner.text.numbers import significant


class RoundAxis(pg.AxisItem):  # type: ignore[misc]
    """One level of round ticks in plain notation, and no more room than its text needs."""

    def __init__(self, side: str, font: QFont) -> None:
        super().__init__(side)
        self._metrics = QFontMetrics(font)
        self._named: tuple[tuple[float, str], ...] = ()
        self._upright = side == "left"
        self.enableAutoSIPrefix(False)  # or Cp would read from 0 to 400
        self.setStyle(tickFont=font, hideOverlappingLabels=False, textFillLimits=[(0, 2.0)])
        self.label.setFont(font)
        self.setCacheMode(self.CacheMode.DeviceCoordinateCache)  # dimming need not redraw it
        if not self._upright:
            self.setHeight(2 * self._metrics.height() + 4)

    def boundingRect(self) -> QRectF:
        """With a grid, pyqtgraph leaves no room for the numbers at the ends, and drops them."""
        box: QRectF = super().boundingRect()
        return box.adjusted(0, -8, 0, 8) if self._upright else box.adjusted(-20, 0, 20, 0)

    def updateAutoSIPrefix(self) -> None:
        """pyqtgraph would set the title anew for every range."""
        self.picture = None
        self.update()

    def tickSpacing(self, low: float, high: float, size: float) -> list[tuple[float, float]]:
        widest = self._metrics.horizontalAdvance(f"{max(abs(low), abs(high)):.0f}00")
        gap = 1.7 * self._metrics.height() if self._upright else max(widest, 36)
        rough = abs(high - low) * gap / max(size, gap)
        if not 0 < rough < math.inf:
            return []
        power = 10.0 ** math.floor(math.log10(rough))
        return [(next(each * power for each in (1, 2, 5, 10, 20) if each * power >= rough), 0)]

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        low, high = sorted((low, high))
        return [
            (step, [step * n for n in range(math.ceil(low / step), math.floor(high / step) + 1)])
            for step, _ in self.tickSpacing(low, high, size)
        ]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [significant(value, 8) for value in values]

    def name_ticks(self, ticks: tuple[tuple[float, str], ...]) -> None:
        """Use named positions, or with none round numbers."""
        if ticks != self._named:
            self._named = ticks
            self.setTicks([list(ticks)] if ticks else None)

    def set_title(self, title: str, colour: str, length: float) -> None:
        """Name an axis `length` pixels long; an upright title that is longer takes two lines."""
        lines = [title]
        if self._upright:
            if self._metrics.horizontalAdvance(title) > length and " " in title:
                spaces = (index for index, letter in enumerate(title) if letter == " ")
                cut = min(spaces, key=lambda index: abs(index - len(title) / 2))
                lines = [title[:cut], title[cut + 1 :]]
            low, high = self.range
            ticks = [tick for _, level in self.tickValues(low, high, length) for tick in level]
            names = [name for _, name in self._named] or self.tickStrings(ticks, 1, 0)
            widest = max(map(self._metrics.horizontalAdvance, names or [""]))
            width = widest + (len(lines) * self._metrics.height() if title else 0) + 14
            if width != self.fixedWidth:
                self.setWidth(width)
        text = "<br>".join(map(html.escape, lines))
        if (text, colour) != (self.labelText, self.labelStyle.get("color")):
            self.setLabel(text, color=colour)
            self.resizeEvent()  # the only place where pyqtgraph centres the title
