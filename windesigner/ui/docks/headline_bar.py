"""The headline figures, always in sight."""

import math

from PySide6.QtWidgets import QGridLayout, QLabel, QSizePolicy, QWidget

from windesigner.analysis.headlines import HEADLINES, Headline
from windesigner.analysis.results import Results
from windesigner.text.message import Text, lines, msg
from windesigner.text.numbers import NO_VALUE
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.labels import MessageLabel, plain_label, tooltip
from windesigner.views.headlines import band_words, remark

_LEAST_CHARACTERS = {"worst_rpm": 25, "worst_thrust_n": 25, "kwh_per_year": 14}


def _label(scale: float, *, bold: bool = False) -> QLabel:
    label = plain_label(wrap=False)
    font = label.font()
    font.setBold(bold)
    font.setPointSizeF(font.pointSizeF() * scale)
    label.setFont(font)
    # A figure that changes its length must not lay the window out again.
    label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    if not bold:
        label.setForegroundRole(label.palette().ColorRole.PlaceholderText)
    return label


def _name_and_wind(headline: Headline, results: Results | None) -> tuple[Text, Text]:
    """The case of a worst figure: its state goes beside the name, and its wind beneath."""
    load = headline.load(results) if results else None
    if load is None or math.isnan(load.size):
        return headline.label, ""
    wind = Q.WIND_SPEED.of(load.wind_m_s, 3)
    if not load.state:
        name = msg("{figure}: in gusts", figure=headline.label)
        return name, msg("mean wind {wind}", wind=wind)
    # Here, since the window shows before the solvers are loaded.
    from windesigner.analysis.head.load_cases import STATE_NAMES

    name = msg("{figure}: {state}", figure=headline.label, state=STATE_NAMES[load.state])
    return name, msg("at {wind}", wind=wind)


class HeadlineBar(QWidget):
    """Each figure under its name and over its band. Greyed while out of date."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.values: dict[str, QLabel] = {}
        self.names: dict[str, QLabel] = {}
        self.remarks: dict[str, QLabel] = {}
        self.state = MessageLabel()
        self._shown: object = None
        grid, digit = QGridLayout(self), self.fontMetrics().horizontalAdvance("0")
        grid.setContentsMargins(8, 0, 4, 0)
        grid.setVerticalSpacing(0)
        for column, key in enumerate(k for k, each in HEADLINES.items() if each.in_the_bar):
            labels = _label(1.0), _label(1.25, bold=True), _label(0.85)
            self.names[key], self.values[key], self.remarks[key] = labels
            for row, label in enumerate(labels):
                grid.addWidget(label, row, column)
            name = context.units.say(HEADLINES[key].label)
            characters = _LEAST_CHARACTERS.get(key, max(len(name), 9))
            grid.setColumnMinimumWidth(column, round(0.8 * digit * characters))
            grid.setColumnStretch(column, characters)
        self.state.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        grid.addWidget(self.state, 0, len(self.values), 3, 1)
        grid.setColumnMinimumWidth(len(self.values), 11 * digit)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        context.results_changed.connect(self._refresh)
        context.display_changed.connect(self._refresh)

    def _refresh(self) -> None:
        context, outcome = self._context, self._context.outcome
        final = outcome is not None and context.is_current and outcome.is_final
        is_new, self._shown = (outcome, context.units) != self._shown, (outcome, context.units)
        for key in self.values:
            self.values[key].setEnabled(final if HEADLINES[key].peak else context.is_current)
            self.remarks[key].setEnabled(final)
            if is_new:
                self._show(key, final)
        if not (outcome and final):
            self.state.say(tr("Calculating…"), "info")
        elif any(notice.danger and notice.severity != "info" for notice in outcome.warnings):
            self.state.say(tr("Danger: see Checks"))
        elif any(notice.severity == "error" for notice in outcome.warnings):
            self.state.say(tr("Errors: see Checks"))
        else:
            self.state.say("")

    def _show(self, key: str, final: bool) -> None:
        context, units, headline = self._context, self._context.units, HEADLINES[key]
        results = context.outcome.results if context.outcome else None
        if results and not final and headline.peak and self.values[key].text():
            return  # the last design load stays, greyed, until the envelope follows
        value = headline.value(results) if results else math.nan
        name, wind = _name_and_wind(headline, results)
        self.names[key].setText(units.say(name))
        self.values[key].setText(units.text(value, headline.quantity, 3))
        if results and not final:
            return  # the last band stays until the new one follows
        words: list[Text] = [wind, band_words(headline, results, units)] if results else []
        tips: list[Text] = [headline.help, remark(headline, results, units) if results else ""]
        for pinned, variant in context.variants[-1:]:
            was = units.number(headline.value(variant), headline.quantity, 3)
            if was != NO_VALUE:
                words.insert(0, msg("was {figure}", figure=was))
                tips.append(msg("“{name}” has {figure}.", name=pinned, figure=was))
        self.remarks[key].setText(" · ".join(map(units.say, filter(None, words))))
        tip = tooltip(units.say(lines(*tips)))
        for widget in (self.names[key], self.values[key], self.remarks[key]):
            widget.setToolTip(tip)
