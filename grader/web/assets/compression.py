"""Compressing pages, except where their length could give a secret away."""

import gzip
from functools import lru_cache

from flask import Response, request
from werkzeug.http import parse_accept_header

from grader.web import visit

_LONGEST_HEADER = 500
_SMALLEST = 1400  # less than this travels in one packet anyway
_LEVEL = 1  # a page is made for each request, and higher levels save a tenth more in twice the time


def takes_gzip() -> bool:
    return _names_gzip(request.headers.get("Accept-Encoding", "")[:_LONGEST_HEADER])


@lru_cache(maxsize=64)
def _names_gzip(header: str) -> bool:
    return parse_accept_header(header)["gzip"] > 0


def compress_page(response: Response) -> Response:
    is_page = response.mimetype == "text/html" and response.is_sequence and not response.content_encoding
    if is_page and (response.content_length or 0) >= _SMALLEST and takes_gzip() and _may_compress():
        response.set_data(gzip.compress(response.get_data(), _LEVEL, mtime=0))
        response.content_encoding = "gzip"
        response.vary.add("Accept-Encoding")
    return response


def _may_compress() -> bool:
    """Tell whether the request is surely no part of a BREACH attack.

    In that attack another site has the browser ask for a page many times, with guesses at its CSRF token
    for the page to repeat, and an eavesdropper sees which guess compresses best. Over HTTPS a browser says
    who is asking. Over plain HTTP it does not, but there an eavesdropper can read the token itself.
    """
    if asker := request.headers.get("Sec-Fetch-Site"):
        return asker in ("same-origin", "none")
    return not visit.is_https()
