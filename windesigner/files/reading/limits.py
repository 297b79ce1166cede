"""Limits of size, far above real use, beyond which a file is refused before it is read."""

MEGABYTE = 1_000_000

MAX_FILE_BYTES = 400 * MEGABYTE
MAX_LINES = 6_000_000
MAX_LINE_CHARACTERS = 100_000
MAX_COLUMNS = 2000
MAX_WORKBOOK_CELLS = 26_000_000

# Anything but a wind series is small, and is read line by line.
MAX_TABLE_LINES = 100_000
MAX_TABLE_CHARACTERS = 20 * MEGABYTE
MAX_PASTED_LINES = 10_000

# The headings of a wind series, and the mark of a format, lie within this many lines of the top.
HEAD_LINES = 500
