"""The tabs of editors. Each is built when it is first wanted, so that the window starts quickly."""

from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from windesigner.model.paths import steps
from windesigner.ui.context import Context
from windesigner.ui.editors.base import Editor
from windesigner.views.topics import TOPICS

# Narrow enough for all of them to fit a laptop's screen.
_NARROW_TABS = """
QTabBar::tab { padding: 4px 7px 3px; border: none; border-bottom: 2px solid transparent; }
QTabBar::tab:hover, QTabBar::tab:selected { background: rgba(128, 128, 128, 50); }
QTabBar::tab:selected { border-bottom-color: #2f81b7; }"""  # not translated: a style sheet
_HOME_TABS = {
    "hub": "build",
    "frame": "build",
    "workshop": "build",
    "log": "generator",
    "dynamics": "head",
    "air": "site",
}


def _editor_class(topic: str) -> type[Editor]:
    match topic:
        case "rotor":
            from windesigner.ui.editors.rotor import RotorEditor

            return RotorEditor
        case "airfoils":
            from windesigner.ui.editors.airfoils import AirfoilsEditor

            return AirfoilsEditor
        case "head":
            from windesigner.ui.editors.head import HeadEditor

            return HeadEditor
        case "generator":
            from windesigner.ui.editors.generator import GeneratorEditor

            return GeneratorEditor
        case "site":
            from windesigner.ui.editors.site import SiteEditor

            return SiteEditor
        case "tower":
            from windesigner.ui.editors.tower import TowerEditor

            return TowerEditor
        case "strength":
            from windesigner.ui.editors.strength import StrengthEditor

            return StrengthEditor
        case "build":
            from windesigner.ui.editors.build import BuildEditor

            return BuildEditor
    raise LookupError(topic)


class EditorTabs(QTabWidget):
    """One tab for each topic that applies to the design."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._built: dict[str, Editor] = {}
        self._pages = {topic: QWidget() for topic in TOPICS}
        self.setDocumentMode(True)
        self.tabBar().setStyleSheet(_NARROW_TABS)
        for topic, page in self._pages.items():
            self.addTab(page, context.units.say(TOPICS[topic]).replace("&", "&&"))
        self.currentChanged.connect(self._build_current)
        context.document.changed.connect(self._show_what_applies)
        self._show_what_applies()
        self._build_current()

    @property
    def topic(self) -> str:
        return list(TOPICS)[self.currentIndex()]

    def editor(self, topic: str) -> Editor:
        if topic not in self._built:
            self._built[topic] = editor = _editor_class(topic)(self._context)
            editor.field_wanted.connect(self.reveal)
            layout = QVBoxLayout(self._pages[topic])
            layout.setContentsMargins(0, 0, 0, 0)
            layout.addWidget(editor)
            editor.show()
        return self._built[topic]

    def applies(self, topic: str) -> bool:
        return topic != "head" or self._context.project.rotor.uses_head

    def show_topic(self, topic: str) -> None:
        if self.applies(topic):
            self.setCurrentWidget(self._pages[topic])

    def reveal(self, path: str) -> None:
        """Go to a field, or to the nearest thing that holds it."""
        if path:
            root = str(steps(path)[0])
            if path.startswith(("workshop.blade_", "workshop.strip_")):
                root = "strength"
            self.show_topic(root if root in TOPICS else _HOME_TABS.get(root, "rotor"))
        while path and not self.editor(self.topic).reveal(path):
            path = path[: max(path.rfind("."), path.rfind("["), 0)]

    def show_pieces(self, ids: tuple[str, ...]) -> None:
        """Mark these pieces in the Build view."""
        self.show_topic("build")
        self.editor("build").show_pieces(ids)

    def _build_current(self) -> None:
        self.editor(self.topic)

    def _show_what_applies(self) -> None:
        if not self.applies(self.topic):
            self.setCurrentIndex(0)
        for index, topic in enumerate(TOPICS):
            if self.isTabVisible(index) != self.applies(topic):
                self.setTabVisible(index, self.applies(topic))
