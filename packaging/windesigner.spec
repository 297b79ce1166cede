# The stand-alone bundle. Build it with: python packaging/make_bundle.py
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs, copy_metadata

root = Path(SPECPATH).parent
data = [
    *[(str(root / "resources" / name), f"windesigner/resources/{name}")
      for name in ("examples", "polars", "arcs", "icons", "licences")],
    (str(root / "docs"), "windesigner/resources/docs"),
    *collect_data_files("neuralfoil"),
    *collect_data_files("trimesh"),
    *collect_data_files("aerosandbox", includes=["**/airfoil_database/*.dat", "**/isa_table.csv"]),
    *copy_metadata("windesigner", recursive=True),  # About reads the licences from these
]
analysis = Analysis(
    [str(root / "windesigner" / "__main__.py")],
    pathex=[str(root)],
    datas=data,
    binaries=collect_dynamic_libs("casadi", search_patterns=["libcasadi.*"]),
    hiddenimports=[
        "manifold3d",
        "PySide6.QtOpenGL",
        "PySide6.QtOpenGLWidgets",
        "PySide6.QtSvg",
    ],
    excludes=["tkinter", "pytest", "hypothesis", "mypy", "pymupdf", "IPython"],
)
icons = root / "resources" / "icons"
icon = {"win32": "windesigner.ico", "darwin": "windesigner.icns"}.get(sys.platform)
modules = PYZ(analysis.pure)
# Windows and macOS open a terminal for a console program, so the window has a launcher of its own.
programs = [
    EXE(modules, analysis.scripts, exclude_binaries=True, name=name, console=console,
        icon=icon and str(icons / icon))
    for name, console in (("windesigner", True), ("windesigner-window", False))
    if console or icon
]
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="windesigner")
if sys.platform == "darwin":
    project_type = "org.windesigner.project"
    BUNDLE(
        folder,
        name="windesigner.app",
        icon=str(icons / icon),
        bundle_identifier="org.windesigner",
        info_plist={
            "CFBundleExecutable": "windesigner-window",
            "LSBackgroundOnly": False,
            "CFBundleDocumentTypes": [{
                "CFBundleTypeName": "windesigner project",
                "CFBundleTypeRole": "Editor",
                "LSHandlerRank": "Owner",
                "LSItemContentTypes": [project_type],
            }],
            "UTExportedTypeDeclarations": [{
                "UTTypeIdentifier": project_type,
                "UTTypeConformsTo": ["public.json"],
                "UTTypeTagSpecification": {"public.filename-extension": ["windproj"]},
            }],
        },
    )
