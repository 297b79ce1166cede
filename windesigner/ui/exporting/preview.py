"""Shows the pages of an output, one at a time. They are laid out and painted on the worker."""

from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QImage, QPalette, QPixmap, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QScrollArea, QSpinBox, QVBoxLayout, QWidget

from windesigner.jobs import Job
from windesigner.text.message import Text, msg_in
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.inputs import ChoiceBox
from windesigner.ui.widgets.labels import plain_label
from windesigner.ui.widgets.layout import button
from windesigner.workshop.outputs import Output

_BORDER = 24


def _render(
    output: Output, index: int, room: tuple[float, float], _: Job
) -> tuple[QImage, int, int]:
    """A page fitted into `room`, with its index and the number of pages."""
    pages = output.pages()
    index = min(index, len(pages) - 1)
    page = pages[index]
    return page.image(min(room[0] / page.width, room[1] / page.height)), index, len(pages)


class Preview(QWidget):
    """A page with buttons to turn it and a choice of zoom."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._output: Output | None = None
        self._last_key = ""
        self._job: Job | None = None
        self.sheet = plain_label()
        self.sheet.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._area = QScrollArea()
        self._area.setBackgroundRole(QPalette.ColorRole.Mid)
        self._area.setWidgetResizable(True)
        self._area.setWidget(self.sheet)
        self._name, self._count = plain_label(wrap=False), plain_label(wrap=False)
        self._name.setMinimumWidth(1)
        self.page_box = QSpinBox()
        self.page_box.setRange(1, 1)
        self.page_box.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)
        self.page_box.setAccessibleName(tr("Page"))
        self.page_box.valueChanged.connect(self._turn)
        self._back = button(tr("Previous"), tr("The page before this one."), self.page_box.stepDown)
        self._next = button(tr("Next"), tr("The page after this one."), self.page_box.stepUp)
        self._zoom = ChoiceBox()
        self._zoom.setAccessibleName(tr("Zoom"))
        self._zoom.offer({"page": tr("Whole page"), "width": tr("Page width")}, "page")
        self._zoom.activated.connect(self._request)
        self._resized = QTimer(self, singleShot=True, interval=100)
        self._resized.timeout.connect(self._request)
        bar = QHBoxLayout()
        bar.addWidget(self._name, 1)
        for widget in (self._back, self.page_box, self._count, self._next, self._zoom):
            bar.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(bar)
        layout.addWidget(self._area, 1)

    def show_output(self, output: Output, name: str) -> None:
        """Show an output, staying on the page if it is a new version of the one shown."""
        same = output.key == self._last_key
        self._output, self._last_key = output, output.key
        self._name.setText(name)
        self.sheet.setText(tr("Laying out the pages…"))
        if not same:
            self.page_box.setValue(1)
        self._request()

    def show_text(self, text: Text) -> None:
        """Put a few words in the place of a page."""
        self._output = None
        self._request()
        self.sheet.setText(self._context.units.say(text))
        self._name.clear()
        self._back.setEnabled(False)
        self._next.setEnabled(False)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._resized.start()
        super().resizeEvent(event)

    def _turn(self) -> None:
        self._area.verticalScrollBar().setValue(0)
        self._request()

    def _request(self) -> None:
        if self._job:
            self._job.cancel()
        if self._output:
            ratio, size = self.devicePixelRatioF(), self._area.size()
            height = size.height() - _BORDER / 2 if self._zoom.currentData() == "page" else 1e5
            room = (ratio * max(size.width() - _BORDER, 50), ratio * max(height, 50))
            work = partial(_render, self._output, self.page_box.value() - 1, room)
            self._job = self._context.jobs.start(work, self._take, self.show_text)

    def _take(self, rendered: tuple[QImage, int, int]) -> None:
        image, index, count = rendered
        image.setDevicePixelRatio(self.devicePixelRatioF())
        self.sheet.setPixmap(QPixmap.fromImage(image))
        self.page_box.setMaximum(count)
        pages = msg_in("after the number of the page on show", "of {count}", count=count)
        self._count.setText(self._context.units.say(pages))
        self._back.setEnabled(index > 0)
        self._next.setEnabled(index < count - 1)
