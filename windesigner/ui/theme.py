"""Light and dark colours."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from windesigner.notices import Severity
from windesigner.text.message import msg, msg_in
from windesigner.views.chart import GREY, INK, PALETTE
from windesigner.workshop.paint import PAPER_INKS, Inks

THEMES = {
    "system": msg("As the system"),
    "light": msg_in("theme", "Light"),
    "dark": msg_in("theme", "Dark"),
}

_DARK_INKS = Inks("#e6e9ed", "#9aa4af", "#33404d", "#1b1f24", "#56b4e9", "#f0883e", "#ff7ac6")
_Role = QPalette.ColorRole
_COLOURS = {  # light, dark
    _Role.Window: ("#f1f2f4", "#2a2f36"),
    _Role.Button: ("#f1f2f4", "#353b44"),
    _Role.Base: (PAPER_INKS.paper, _DARK_INKS.paper),
    _Role.AlternateBase: ("#f5f7f9", "#22272e"),
    _Role.Text: (PAPER_INKS.line, _DARK_INKS.line),
    _Role.WindowText: (PAPER_INKS.line, _DARK_INKS.line),
    _Role.ButtonText: (PAPER_INKS.line, _DARK_INKS.line),
    _Role.PlaceholderText: (PAPER_INKS.thin, _DARK_INKS.thin),
    _Role.Highlight: ("#0072b2", "#2f81b7"),
    _Role.HighlightedText: ("#ffffff", "#ffffff"),
    _Role.Link: (PAPER_INKS.wind, _DARK_INKS.wind),
}
# Fusion outlines an empty check box in a shade darker than the window, which is then invisible.
# not translated: a style sheet
_DARK_CHECK_BOXES = """
QCheckBox::indicator:unchecked, QAbstractItemView::indicator:unchecked {
    border: 1px solid #868e98; width: 11px; height: 11px;
}"""
_SEVERITY = {
    "error": ("#c0262d", "#ff7b72"),
    "warning": ("#9a6700", "#e3b341"),
    "info": (PAPER_INKS.wind, _DARK_INKS.wind),
}


def apply_theme(name: str) -> None:
    """Colour the whole program by one of `THEMES`."""
    system_is_dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    dark = name == "dark" or (name == "system" and system_is_dark)
    palette = QPalette(QColor(_COLOURS[_Role.Button][dark]), QColor(_COLOURS[_Role.Window][dark]))
    for role, colours in _COLOURS.items():
        palette.setColor(role, QColor(colours[dark]))
    for role in (_Role.Text, _Role.WindowText, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#868e98"))
    QApplication.setPalette(palette)
    app, sheet = QApplication.instance(), _DARK_CHECK_BOXES if dark else ""
    if isinstance(app, QApplication) and app.styleSheet() != sheet:
        app.setStyleSheet(sheet)


def is_dark() -> bool:
    return QApplication.palette().color(_Role.Base).lightness() < 128


def inks() -> Inks:
    """The colours of drawings and plots."""
    return _DARK_INKS if is_dark() else PAPER_INKS


def series_colour(index: int) -> str:
    """The colour of a chart's series."""
    if index in (INK, GREY):
        return inks().line if index == INK else "#8a929c"
    colour = QColor(PALETTE[index % len(PALETTE)])
    return colour.lighter(135).name() if is_dark() and colour.lightness() < 110 else colour.name()


def severity_colour(severity: Severity) -> str:
    return _SEVERITY[severity][is_dark()]
