"""The Checks dock: the warnings, each of which leads to its field."""

from collections import Counter

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle

from windesigner.notices import Notice
from windesigner.ui.context import Context
from windesigner.ui.widgets.labels import tooltip

_FEW = 3
_DANGER_TINT = QColor(230, 40, 40, 48)
_ICONS = {
    "error": QStyle.StandardPixmap.SP_MessageBoxCritical,
    "warning": QStyle.StandardPixmap.SP_MessageBoxWarning,
    "info": QStyle.StandardPixmap.SP_MessageBoxInformation,
}


class ChecksList(QListWidget):
    """The warnings of the latest outcome, greyed while it is out of date.

    Dangers and errors stand in full. In a long list the rest take one line each until chosen.
    """

    field_wanted = Signal(str)
    title_changed = Signal(str)

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.notices: tuple[Notice, ...] = ()
        self._listed: list[object] = []
        self._icons = {name: self.style().standardIcon(icon) for name, icon in _ICONS.items()}
        self.setAccessibleName("Checks")
        self.setWordWrap(True)
        self.setIconSize(QSize(14, 14))
        self.setAlternatingRowColors(True)
        self.setTextElideMode(Qt.TextElideMode.ElideRight)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.currentRowChanged.connect(self._fold)
        self.itemClicked.connect(self._go)
        self.itemActivated.connect(self._go)
        context.results_changed.connect(self._refresh)
        context.display_changed.connect(self._refresh)

    def _refresh(self) -> None:
        outcome = self._context.outcome
        notices = outcome.warnings if outcome else ()
        final = outcome is not None and outcome.is_final
        if outcome and not final and self.notices:
            notices = self.notices  # or the lines that come late would flicker at every edit
        say = self._context.units.say
        if [*notices, self._context.units] != self._listed:
            self._listed = [*notices, self._context.units]
            self.notices = notices
            self.clear()
            for notice in notices:
                item = QListWidgetItem(self._icons[notice.severity], say(notice.text))
                if notice.danger:
                    item.setBackground(_DANGER_TINT)
                going = "\nClick to go to the field." if notice.field else ""
                item.setToolTip(tooltip(item.text() + going))
                self.addItem(item)
            self._fold()
            counts = Counter(
                "danger" if each.danger else each.severity
                for each in notices
                if each.severity != "info"
            )
            words = [
                f"{n} {kind}{'s' if n > 1 else ''}" for kind, n in counts.items() if kind != "info"
            ]
            self.title_changed.emit(f"Checks ({', '.join(words)})" if words else "Checks")
        groups = QPalette.ColorGroup
        group = groups.Active if self._context.is_current and final else groups.Disabled
        brush = self.palette().brush(group, QPalette.ColorRole.Text)
        for row in range(self.count()):
            self.item(row).setForeground(brush)

    def _fold(self) -> None:
        line = QSize(1, self.fontMetrics().height() + 3)
        for row, notice in enumerate(self.notices[: self.count()]):
            whole = notice.danger or notice.severity == "error" or row == self.currentRow()
            size = None if whole or self.count() <= _FEW else line
            self.item(row).setData(Qt.ItemDataRole.SizeHintRole, size)

    def _go(self, item: QListWidgetItem) -> None:
        self.field_wanted.emit(self.notices[self.row(item)].field)
