"""What the window remembers between runs. Damaged settings give the defaults."""

import logging
import os
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict
from PySide6.QtCore import QLocale, QStandardPaths

from windesigner.errors import InputError
from windesigner.files.atomic import write_atomically
from windesigner.text.units import Units
from windesigner.ui.language import language

_FILE = "settings.json"
_log = logging.getLogger(__name__)


def user_folder() -> Path:
    """Where settings, recovery files and the log are kept."""
    common = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(os.environ.get("WINDESIGNER_HOME") or Path(common, "windesigner"))


class Settings(BaseModel):
    model_config = ConfigDict(ser_json_bytes="base64", val_json_bytes="base64")

    system: Literal["metric", "inch"] = "metric"
    wind_unit: Literal["m/s", "km/h", "mph"] = "m/s"
    decimal_mark: Literal["locale", ".", ","] = "locale"
    theme: Literal["system", "light", "dark"] = "system"
    recent: list[str] = []
    geometry: bytes = b""
    layout: bytes = b""
    plots: dict[str, list[str]] = {}

    @property
    def units(self) -> Units:
        usual = "," if QLocale().decimalPoint() == "," else "."
        return Units(
            self.system,
            self.wind_unit,
            usual if self.decimal_mark == "locale" else self.decimal_mark,
            language(),
        )

    @classmethod
    def read(cls, folder: Path) -> "Settings":
        try:
            return cls.model_validate_json((folder / _FILE).read_bytes())
        except FileNotFoundError:
            return cls()
        except (OSError, ValueError) as error:
            # not translated: log
            _log.warning("The settings could not be read, so the defaults are used: %s", error)
            return cls()

    def write(self, folder: Path) -> None:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            write_atomically(folder / _FILE, self.model_dump_json(indent=2).encode())
        except (OSError, InputError, ValueError) as error:
            # not translated: log
            _log.warning("The settings could not be saved: %s", error)
