"""`make thorough` adds what does not fit in CI's ten minutes on two slow cores: wider samples, and these."""

import os

import pytest

THOROUGH = "THOROUGH" in os.environ
ONLY_IF_THOROUGH = (
    "bank/test_variants.py",
    "render/figures/test_legibility.py",
    "render/solutions/test_authors_solutions.py",
)

only_if_thorough = pytest.mark.skipif(not THOROUGH, reason="`make thorough` runs it")
