"""The Checks dock: the warnings, each of which leads to its field and offers its cures."""

from collections import Counter
from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QScrollArea

from windesigner.notices import Notice
from windesigner.text.message import Message, listed, msg, plural
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.notice_list import NoticeList


class ChecksList(QScrollArea):
    """The warnings of the latest outcome, greyed while it is out of date."""

    field_wanted = Signal(str)
    title_changed = Signal(str)

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._is_stale = context, False
        self.list = NoticeList(context)
        self.list.field_wanted.connect(self.field_wanted)
        self.setWidget(self.list)
        self.setWidgetResizable(True)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAccessibleName(tr("Checks"))
        context.results_changed.connect(self._refresh)
        context.cures.assembly_checked.connect(self._refresh)
        context.display_changed.connect(self._grey)

    @property
    def notices(self) -> tuple[Notice, ...]:
        return self.list.notices

    def _refresh(self) -> None:
        outcome = self._context.outcome
        notices = outcome.warnings if outcome else ()
        final = outcome is not None and outcome.is_final
        if outcome and not final and self.notices:
            notices = self.notices  # or the lines that come late would flicker at every edit
        elif checked := self._context.cures.checked:
            notices = checked.warnings
        elif outcome and outcome.results:  # the misfits come later still
            kept = {each.key: each for each in (*notices, *(n for n in self.notices if n.pieces))}
            notices = tuple(sorted(kept.values(), key=lambda each: each.rank))
        self.list.show_notices(notices)
        self.title_changed.emit(self._context.units.say(_title(notices)))
        if self._is_stale == (self._context.is_current and final):
            self._is_stale = not self._is_stale
            self._grey()

    def _grey(self) -> None:
        palette, text = QPalette(), QPalette.ColorRole.Text
        if self._is_stale:
            palette.setColor(text, self.palette().color(QPalette.ColorGroup.Disabled, text))
        self.list.setPalette(palette)


def _title(notices: Sequence[Notice]) -> Message:
    found = Counter(
        "danger" if each.danger else each.severity for each in notices if each.severity != "info"
    )
    counts = {
        "danger": plural("{count} danger", "{count} dangers", found["danger"]),
        "error": plural("{count} error", "{count} errors", found["error"]),
        "warning": plural("{count} warning", "{count} warnings", found["warning"]),
    }
    if not found:
        return msg("Checks")
    return msg("Checks ({counts})", counts=listed(counts[kind] for kind in found))
