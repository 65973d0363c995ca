"""`grader solve`, `check` and `bank`, which need no database."""

import json
from math import pi
from xml.etree import ElementTree

import pytest
import yaml
from click.testing import CliRunner

from grader.cli import main
from tests.shafts import cantilever

PROBLEM = "stepped-opposed-torques"


def run(*arguments, **environment):
    return CliRunner().invoke(
        main, [str(each) for each in arguments], env=environment, catch_exceptions=False
    )


@pytest.fixture
def write(tmp_path):
    def write(model):
        (tmp_path / "shaft.yaml").write_text(yaml.safe_dump(model, sort_keys=False), encoding="utf-8")
        return tmp_path / "shaft.yaml"

    return write


def test_solve_prints_a_table_in_the_models_own_units(write):
    table = run("solve", write(cantilever("1.5 in", "250 lbf·ft", length="54 in", G="11.5e6 psi"))).output
    assert all(value in table for value in ("250 lbf·ft", "4527 psi", "1.624°", "0.497 in⁴"))


def test_solve_answers_questions_as_text_or_in_si(write):
    file = write(cantilever("60 mm", "3 kN·m"))
    assert (
        run("solve", file, "--ask", "tau_max()", "--ask", "tau(AB, 15 mm)").output
        == "tau_max() = 70.74 MPa\ntau(AB, 15 mm) = 35.37 MPa\n"
    )
    found = json.loads(run("solve", file, "--ask", "J(AB)", "--json").output)
    assert found["asked"]["J(AB)"] == pytest.approx(pi * 0.06**4 / 32, rel=1e-9, abs=0)
    assert found["nodes"]["A"]["reaction"] == pytest.approx(-3000)


def test_solve_shows_each_wall_each_limit_and_each_derived_value(write):
    box = {"shape": "box", "b": "10 cm", "h": "5 cm", "t": "t"}
    find = {
        "unknowns": {"t": {"seek": "smallest", "between": ["0.1 mm", "2 cm"]}},
        "limits": {"stress": "tau_max() <= 500 kgf/cm2", "flow": "shear_flow(AB) <= 1000 kgf/cm2 * t"},
    }
    model = {**cantilever(box, "200 kgf.m"), "find": find, "derived": {"force": "torque(AB) / 10 cm"}}
    rows = [" ".join(line.split()) for line in run("solve", write(model)).output.splitlines()]
    # q = T/2A = 20000/100, and t = q/τ.
    wanted = ("AB top 500 kgf/cm² 200 kgf/cm", "t 0.4 cm", "t by flow alone 0.2 cm", "force 2000 kgf")
    assert [row for row in (*wanted, "Governed by stress") if row not in rows] == []


def test_output_survives_a_pipe_in_a_windows_code_page(write):
    result = CliRunner(charset="cp1252").invoke(main, ["solve", str(write(cantilever()))])
    assert "251300 mm⁴" in result.stdout_bytes.decode()


def test_solve_writes_the_figure(write, tmp_path):
    run("solve", write(cantilever()), "--figure", tmp_path / "shaft.svg")
    assert "500 N·m" in "".join(ElementTree.parse(tmp_path / "shaft.svg").getroot().itertext()).replace(
        "\u00a0", " "
    )


def test_solve_refuses_an_impossible_model_with_its_file_and_line(write):
    result = run("solve", write(cantilever(length="-1 m")))
    assert result.exit_code == 1
    assert "shaft.yaml:5: members.AB.length: a length must be greater than zero" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "verdict"),
    [
        (["27,9 MPa", "27.92 MPa"], "correct"),
        (["-1.4 kN m", "-1400 N·m"], "correct"),
        (["1.200 N.m", "1200 N·m", "--locale", "pt-BR"], "invalid"),
        (["29 MPa", "27.92 MPa"], "incorrect"),
        (["29 MPa", "27.92 MPa", "--tolerance", "5%"], "correct"),
        (["TL/GJ", "T*L/(G*J)", "--symbols", "T,L,G,J"], "correct"),
    ],
)
def test_check_prints_the_verdict(arguments, verdict):
    assert run("check", *arguments).output.startswith(f"verdict: {verdict}\n")


def test_the_bank_is_listed_and_shown(tmp_path):
    assert "Eixo escalonado com torques opostos" in run("bank", "list", "--locale", "pt-BR").output
    shown = run("bank", "show", PROBLEM, "--seed", 4, "--html", tmp_path / "page.html").output
    assert "stress: " in shown and "<svg" in (tmp_path / "page.html").read_text(encoding="utf-8")


def test_the_page_of_a_variant_typesets_its_key(tmp_path):
    run("bank", "show", "hollow-replacement", "--html", tmp_path / "page.html")
    key = (tmp_path / "page.html").read_text(encoding="utf-8").partition("<h2>Answer key</h2><table>")[2]
    assert "<mfrac>" in key.partition("</table>")[0]


def test_the_page_of_a_variant_carries_the_sites_maths_font_and_needs_no_other_file(tmp_path):
    run("bank", "show", PROBLEM, "--html", tmp_path / "page.html")
    style = (tmp_path / "page.html").read_text(encoding="utf-8").partition("</style>")[0]
    assert 'math { font-family: "STIX Two Math"' in style
    assert style.count("url(") == style.count('url("data:font/woff2;base64,d09GMg') > 0


def test_an_instructors_folder_is_listed_and_checked(tmp_path):
    source = run("bank", "show", PROBLEM, "--source").output
    (tmp_path / "mine.yaml").write_text(source, encoding="utf-8")
    assert "mine" in run("bank", "list", GRADER_BANK_DIRS=str(tmp_path)).output
    assert run("bank", "check", tmp_path).output.endswith("1 of 1 problems pass.\n")
    (tmp_path / "typo.yaml").write_text(source.replace("fixed: [", "fixd: ["), encoding="utf-8")
    result = run("bank", "check", tmp_path)
    assert result.exit_code == 1
    assert "model.fixd: unknown key fixd; did you mean fixed?" in result.output


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["bank", "show", "nothing"], "there is no problem nothing"),
        (["bank", "list", "--topic", "bending"], "choose from"),
        (["check", "1 MPa", "1 Mps"], "expected:"),
        (["solve", "missing.yaml"], "does not exist"),
    ],
)
def test_a_bad_argument_is_named(arguments, cause):
    result = run(*arguments)
    assert result.exit_code != 0
    assert cause in result.stderr
