import codecs

import pytest

from app.billing.errors import Refusal
from app.formats.text import decode, detect_encoding

TEXT = "name,price\r\nZoë,€5\ncafé"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_usual_encoding_gives_the_same_text(encoding):
    assert decode(TEXT.encode(encoding)) == TEXT


def test_a_head_cut_inside_a_character_is_still_utf8():
    assert detect_encoding("price €".encode()[:-1]) == "utf-8"


def test_a_code_page_shows_even_in_the_last_letter():
    assert decode("café".encode("cp1252")) == "café"


def test_a_code_page_is_not_mistaken_for_damaged_utf8():
    text = "„Fuß“ café"  # ß“ happens to be a valid UTF-8 sequence
    assert decode(text.encode("cp1252")) == text


def test_a_declared_code_page_counts_only_when_the_bytes_are_not_unicode():
    assert decode("Łódź".encode("iso8859-2"), "ISO-8859-2") == "Łódź"
    assert decode("月額".encode("shift_jis"), "Shift_JIS") == "月額"
    assert decode("Łódź".encode(), "ISO-8859-2") == "Łódź"
    assert decode("€5".encode("cp1252"), "ISO-8859-1") == "€5"
    assert decode("€5".encode("cp1252"), "no-such-encoding") == "€5"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"one\rtwo\0", "Line 2: There is a NUL character"),
        ("Zoë\n".encode() + "Zoë\n".encode("cp1252"), "Line 2: This is not valid UTF-8"),
        (b"\xe9\n" + "Zoë".encode(), "Line 1: This is not valid UTF-8"),
        ("Москва\n".encode() + b"\xe9.", "Line 2: This is not valid UTF-8"),
        (codecs.BOM_UTF8 + b"a\nb\n\xff", "Line 3: This is not valid UTF-8"),
        ("a\nb".encode("utf-16")[:-1], "Line 2: This is not valid UTF-16"),
    ],
)
def test_damaged_text_is_refused_with_its_line(data, message):
    with pytest.raises(Refusal, match=message):
        decode(data)
