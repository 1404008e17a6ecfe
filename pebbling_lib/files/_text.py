"""From bytes to text: compression, encodings, line ends and invisible characters."""

import codecs
import gzip
import re
import unicodedata
import zlib
from collections.abc import Callable
from io import BytesIO
from typing import IO, Any

from ._limits import MOST_BYTES

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# What the "surrogateescape" handler leaves for each stray byte, and what Windows meant by it.
WINDOWS_1252 = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 256)
}


def read_text(file: IO[Any], encoding: str | None, note: Callable[[str], object]) -> str:
    data = _within_limit(file.read(MOST_BYTES + 1))
    text = data if isinstance(data, str) else _decode(_unzip(data), encoding, note)
    text = re.sub("\r\r?\n|[\r\f\x85\u2028\u2029]", "\n", text.rstrip("\x1a\0"))
    if control := re.search("[\0-\x08\x0e-\x1f]", text):
        line = text.count("\n", 0, control.start()) + 1
        raise ValueError(f"it is not text: line {line} has the control character {control[0]!r}")
    return tidy(re.sub(r"(?m)^```\w*$", "", text))  # the fence of a pasted block of code


def tidy(text: str) -> str:
    """Make labels that look the same be the same."""
    if text.isascii():
        return text
    visible = re.sub("[\ufeff\u200b\u200e\u200f\u2060\xad]", "", text)
    spaced = re.sub("[\xa0\u2000-\u200a\u202f\u3000]", " ", visible)
    # East Asian keyboards type full-width forms of digits and separators.
    narrow = re.sub("[０-９，：；]", lambda wide: unicodedata.normalize("NFKC", wide[0]), spaced)
    return unicodedata.normalize("NFC", narrow)


def _within_limit(data: bytes | str) -> Any:
    if len(data) > MOST_BYTES:
        raise ValueError(f"it is larger than the limit of {MOST_BYTES // 2**20} MiB")
    return data


def _unzip(data: bytes) -> bytes:
    if data.startswith(WORKBOOKS):
        raise ValueError("it is a workbook or a zip archive; save the sheet as CSV, or unpack it")
    if data.startswith(b"\x1f\x8b"):
        try:
            data = _within_limit(gzip.GzipFile(fileobj=BytesIO(data)).read(MOST_BYTES + 1))
        except (OSError, EOFError, zlib.error) as error:
            raise ValueError(f"it is a damaged gzip file: {error}") from None
    return data


def _decode(data: bytes, encoding: str | None, note: Callable[[str], object]) -> str:
    if encoding := encoding or _evident_encoding(data):
        try:
            return data.decode(encoding)
        except LookupError:
            raise ValueError(f"there is no encoding {encoding!r}; see --encoding") from None
        except UnicodeError as error:
            raise ValueError(f"it is not {encoding} ({error}); see --encoding") from None
    try:
        return data.decode("utf-8")
    except UnicodeError:
        if b"\0" not in data:
            note("not UTF-8, so read as Windows-1252; --encoding names another")
    # Byte by byte, so that a file pasted together from both encodings keeps its labels equal.
    return data.decode("utf-8", "surrogateescape").translate(WINDOWS_1252)


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if abs(even - odd) > len(data[:400]) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    # A declaration of Unicode says nothing new, and often outlives a change of encoding.
    declared = re.match(rb"<\?xml[^>]*encoding=[\"'](?!(?i:utf))([\w-]+)", data)
    return declared[1].decode() if declared else None
