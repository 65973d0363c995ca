"""Static files are compressed and kept for long, and pages are compressed only where that is safe."""

import gzip
import io
import re
from pathlib import Path

import pytest
from fontTools.ttLib import TTFont

import grader.web
from grader.web.assets import maths_font

STATIC = Path(grader.web.__file__).parent / "static"
GZIP = {"Accept-Encoding": "gzip, deflate"}


@pytest.fixture
def client(app):
    return app.test_client()


def style_address(client):
    return re.search(r"/static/site\.css\?v=\w+", client.get("/login").text)[0]


@pytest.mark.parametrize("name", ["pages.js", "icons.svg", "quiz.css"])
def test_a_file_is_compressed_for_those_who_take_it_and_does_not_depend_on_the_cookie(client, name):
    client.get("/login")
    packed, stored = client.get(f"/static/{name}", headers=GZIP), (STATIC / name).read_bytes()
    assert (packed.content_encoding, gzip.decompress(packed.data)) == ("gzip", stored)
    assert packed.headers["Vary"] == "Accept-Encoding"
    for refusal in ({}, {"Accept-Encoding": "gzip;q=0, br"}):
        assert client.get(f"/static/{name}", headers=refusal).data == stored
    assert client.get(f"/static/{name}", headers={"If-None-Match": packed.headers["ETag"]}).status_code == 304


def test_only_the_present_version_of_a_file_is_kept_for_a_year(client):
    style = client.get(style_address(client))
    fonts = [client.get(f"/static/{font}") for font in re.findall(r'url\("([^"]*woff2[^"]*)"', style.text)]
    assert len(fonts) == 4
    assert {reply.cache_control.max_age for reply in (style, *fonts)} == {365 * 24 * 3600}
    assert client.get("/static/site.css?v=another").cache_control.max_age == 0
    assert client.get("/static/logo.svg").cache_control.max_age == 3600


@pytest.mark.parametrize("name", ["missing.css", "vendor", "../guards.py", "%2e%2e/guards.py"])
def test_nothing_else_is_served(client, name):
    assert client.get(f"/static/{name}").status_code == 404


def test_the_common_maths_font_stretches_as_the_whole_one_does_and_keeps_its_licence(client):
    def sizes(font, character):
        variants = font["MATH"].table.MathVariants
        place = variants.VertGlyphCoverage.glyphs.index(font.getBestCmap()[ord(character)])
        made = variants.VertGlyphConstruction[place]
        pieces = made.GlyphAssembly.PartRecords if made.GlyphAssembly else []
        return [size.AdvanceMeasurement for size in made.MathGlyphVariantRecord], [
            p.FullAdvance for p in pieces
        ]

    common = TTFont(io.BytesIO(client.get("/static/maths-common.woff2").data))
    with TTFont(next(STATIC.glob("vendor/stix-two-math/*.woff2"))) as whole:
        for character in "()[]{}|√∫∑⟨⟩":
            assert sizes(common, character) == sizes(whole, character)
        for notice in (0, 14):
            assert common["name"].getDebugName(notice) == whole["name"].getDebugName(notice)


def test_a_font_that_cannot_be_cut_is_served_whole(tmp_path, caplog):
    (font := tmp_path / "font.woff2").write_bytes(b"no font")
    assert maths_font.common_part(font) == b"no font"
    assert "served whole" in caplog.text


@pytest.mark.parametrize(
    ("scheme", "asker", "is_compressed"),
    [
        ("https", "same-origin", True),
        ("https", "none", True),
        ("https", "cross-site", False),
        ("https", "same-site", False),
        ("https", None, False),
        ("http", "cross-site", False),
        ("http", None, True),
    ],
)
def test_a_page_that_another_site_may_have_asked_for_is_not_compressed(client, scheme, asker, is_compressed):
    headers = GZIP | ({"Sec-Fetch-Site": asker} if asker else {})
    reply = client.get("/login", base_url=f"{scheme}://localhost", headers=headers)
    assert (reply.content_encoding == "gzip") == is_compressed
    assert reply.content_length == len(reply.data)
    assert b'name="csrf_token"' in (gzip.decompress(reply.data) if is_compressed else reply.data)
