"""The wheel, unpacked outside the checkout, must carry all that the service reads."""

import re
import subprocess
import sys
import zipfile
from pathlib import Path

from tests.lms.platform import direct
from tests.servers import Site

ROOT = Path(__file__).parents[1]


def test_the_demo_runs_from_the_wheel_and_its_passwords_are_printed(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")
        carried = {name.removeprefix("grader/_data/") for name in wheel.namelist()}
    sources = (path for name in ("grader", "migrations", "problem_bank") for path in (ROOT / name).rglob("*"))
    needed = {p.relative_to(ROOT).as_posix() for p in sources if p.is_file() and "__pycache__" not in p.parts}
    assert needed <= carried

    with Site(tmp_path) as site, direct() as browser:
        site.environment["PYTHONPATH"] = str(tmp_path / "installed")
        where = "from grader.resources import data_folder; print(data_folder('problem_bank'))"
        found = subprocess.check_output(
            [sys.executable, "-c", where], env=site.environment, cwd=tmp_path, text=True
        )
        assert Path(found.strip()).is_relative_to(tmp_path)
        demo, address = site.serve("demo")
        assert len(re.findall(r"\S+@\S+ +password: \S+", demo.output)) == 2
        page = browser.get(f"{address}/login", headers={"Accept-Language": "pt-BR"}).text
        assert "Senha" in page
        assert browser.get(address + re.search(r'href="(\S*site.css[^"]*)', page)[1]).ok
