"""A dock's title bar, with buttons made of text so that they follow the theme."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QDockWidget, QToolButton, QWidget

from windesigner.ui.language import tr


def bar_button(text: str, tip: str, action: Callable[[], object]) -> QToolButton:
    tool = QToolButton()
    tool.setText(text)
    tool.setToolTip(tip)
    tool.setAccessibleName(tip)
    tool.setAutoRaise(True)
    tool.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    tool.clicked.connect(lambda: action())
    return tool


def give_title_bar(dock: QDockWidget, *widgets: QWidget) -> None:
    """A bar across the top that starts with these widgets, or with none a strip down the side."""
    bar, grip = QWidget(), QWidget()  # the grip is the bare part, by which the dock is dragged
    grip.setMinimumSize(16, 16)
    grip.setCursor(Qt.CursorShape.OpenHandCursor)
    grip.setToolTip(tr("Drag to move this panel."))
    buttons = (
        bar_button("❐", tr("Float or dock"), lambda: dock.setFloating(not dock.isFloating())),
        bar_button("✕", tr("Close (the View menu brings it back)"), dock.close),
    )
    ways = QBoxLayout.Direction
    layout = QBoxLayout(ways.LeftToRight if widgets else ways.BottomToTop, bar)
    layout.setContentsMargins(2, 1, 0, 1)
    layout.setSpacing(0)
    for index, widget in enumerate((*widgets[:1], grip, *widgets[1:], *buttons)):
        layout.addWidget(widget, 1 if index == 0 else 0)
    if not widgets:
        dock.setFeatures(dock.features() | dock.DockWidgetFeature.DockWidgetVerticalTitleBar)
    dock.setTitleBarWidget(bar)
