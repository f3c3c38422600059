"""A gauge study from a table: its arithmetic against SciPy, workbooks, the command and its report."""
import subprocess

import numpy
import openpyxl
import pytest
from scipy import stats

HEADINGS = ("part", "operator", "value")


def draw(seed, parts=10, operators=3, trials=3, noise=0.1, interaction=0.0):
    """Readings by part, operator and trial."""
    random = numpy.random.default_rng(seed)
    return (10 + random.normal(0, 1, (parts, 1, 1)) + random.normal(0, noise, (1, operators, 1))
            + random.normal(0, interaction, (parts, operators, 1))
            + random.normal(0, noise, (parts, operators, trials))).round(4)


def rows_of(grid):
    return [(part + 1, "ABCDE"[person], float(value)) for (part, person, _), value in numpy.ndenumerate(grid)]


GRID = draw(1)
ROWS = rows_of(GRID)


def as_text(rows, headings=HEADINGS):
    return "".join(",".join(map(str, row)) + "\n" for row in [headings, *rows])


def study(station, text, *words):
    (station.folder / "study.csv").write_bytes(text.encode())
    return station.run("gauge", "study.csv", "--json", *words)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def study_workbook(station, book, *words):
    book.save(station.folder / "study.xlsx")
    return station.run("gauge", "study.xlsx", "--json", *words)


def textbook(grid):
    """The variances and the interaction's p, from the expected mean squares."""
    parts, operators, trials = grid.shape
    part = operators * trials * grid.mean((1, 2)).var(ddof=1)
    person = parts * trials * grid.mean((0, 2)).var(ddof=1)
    within, within_df = grid.var(2, ddof=1).mean(), parts * operators * (trials - 1)
    both_df = (parts - 1) * (operators - 1)
    both = (grid.size * grid.var() - part * (parts - 1) - person * (operators - 1) - within * within_df) / both_df
    p = stats.f.sf(both / within, both_df, within_df)
    if p > 0.05:
        within = both = (both * both_df + within * within_df) / (both_df + within_df)
    between = max(0, (person - both) / (parts * trials)) + max(0, (both - within) / trials)
    return p, {"repeatability": within, "reproducibility": between,
               "part": max(0, (part - both) / (operators * trials))}


def assert_is_study_of(grid, result):
    p, variances = textbook(grid)
    assert result.json["interaction_p"] == pytest.approx(p, rel=1e-6)
    assert {name: result.json["variances"][name] for name in variances} == pytest.approx(variances, rel=1e-6)


def test_the_published_study_is_reproduced_to_five_decimals(station, shared):
    found = station.run("gauge", shared / "samples/gauge-study.csv", "--json").json
    published = dict(repeatability=0.03997, reproducibility=0.05146, gauge=0.09143, part=1.08645, total=1.17788)
    assert {name: round(found["variances"][name], 5) for name in published} == published
    assert (round(found["interaction_p"], 3), round(found["percent_study"], 2), found["categories"]) == (
        0.974, 27.86, 4)


@pytest.mark.parametrize("seed", range(12))
def test_any_study_in_any_order_gives_the_textbooks_variances(station, seed):
    random = numpy.random.default_rng(seed)
    grid = draw(seed, *random.integers(2, (15, 6, 6)), noise=random.uniform(0.01, 2), interaction=seed % 2)
    rows = rows_of(grid)
    assert_is_study_of(grid, study(station, as_text(rows[i] for i in random.permutation(len(rows)))))


def test_one_operator_gives_repeatability_alone(station):
    grid = draw(2, operators=1)
    found = study(station, as_text([(part, value) for part, _, value in rows_of(grid)], ("part", "value"))).json
    assert found["variances"]["gauge"] == pytest.approx(grid.var(2, ddof=1).mean())
    assert found["interaction_p"] is None


@pytest.mark.parametrize("noise, verdict, code", [(0.01, "acceptable", 0), (0.1, "marginal", 0),
                                                  (1, "unacceptable", 1)])
def test_only_an_unacceptable_gauge_exits_1(station, noise, verdict, code):
    result = study(station, as_text(rows_of(draw(1, noise=noise))))
    assert (result.json["verdict"], result.code) == (verdict, code)


def test_limits_judge_the_gauge_by_its_share_of_the_tolerance(station):
    found = study(station, as_text(ROWS), "--min", 9.5, "--max", 10.5).json
    assert found["percent_tolerance"] == pytest.approx(600 * found["variances"]["gauge"] ** 0.5)
    assert found["verdict"] == "unacceptable"


def test_a_table_that_is_no_sound_study_is_refused_with_the_cause(station):
    result = study(station, as_text(ROWS[:-1]))
    assert result.code == 2 and "Part 10, operator C has 2 of 3 trials" in result.err


def test_an_ignored_column_is_named(station):
    found = study(station, as_text([(*row, "ok") for row in ROWS], (*HEADINGS, "comment"))).json
    assert found["remarks"] == ["Columns ignored: comment."]


def test_a_workbook_is_read_from_the_sheet_that_holds_the_study(station):
    assert_is_study_of(GRID, study_workbook(station, workbook(Cover=[["Gauge study"]], Data=[HEADINGS, *ROWS])))


def test_two_studies_in_a_workbook_take_a_choice_of_sheet(station):
    book = workbook(March=[HEADINGS, *rows_of(draw(2))], April=[HEADINGS, *ROWS])
    assert "March, April. Choose one with --sheet" in study_workbook(station, book).err
    assert_is_study_of(GRID, study_workbook(station, book, "--sheet", "april"))


def test_a_value_merged_over_three_trials_is_one_reading(station):
    book = workbook(Data=[HEADINGS, *ROWS])
    book["Data"].merge_cells("C2:C4")
    assert "Part 1, operator A has 1 of 3 trials" in study_workbook(station, book).err


def test_a_formula_with_no_result_is_refused_by_its_row(station):
    book = workbook(Data=[HEADINGS, (1, "A", "=1+1"), *ROWS[1:]])
    assert "sheet Data, row 2: A cell holds an error" in study_workbook(station, book).err


def test_the_report_gives_the_verdict_and_six_charts(station):
    study(station, as_text(ROWS), "-o", "study.pdf")
    text = subprocess.check_output(["pdftotext", station.folder / "study.pdf", "-"], text=True)
    titles = ["MARGINAL", "Components of variation", "Readings by part", "Range chart", "Mean chart",
              "Readings by operator", "Interaction:"]
    assert [title for title in titles if title not in text] == []


def test_a_name_stays_text_in_the_html_report(station):
    study(station, as_text(ROWS).replace("A", "<i>A&"), "-o", "study.html")
    page = (station.folder / "study.html").read_text()
    assert "&lt;i&gt;A&amp;" in page and "<i>" not in page


def test_a_report_never_replaces_its_own_table(station):
    (station.folder / "study.html").write_text(as_text(ROWS))
    assert station.run("gauge", "study.html", "-o", "study.html").code == 2
    assert (station.folder / "study.html").read_text() == as_text(ROWS)


def test_a_limit_ten_times_the_readings_brings_a_note(station):
    assert "far from the limits" in study(station, as_text(ROWS), "--max", 120).json["cautions"][0]


def test_the_report_takes_a_language_and_a_letterhead_and_the_terminal_stays_english(station):
    result = study(station, as_text([(*row, "ok") for row in ROWS], (*HEADINGS, "comment")),
                   "-o", "study.html", "--language", "zh_CN", "--company", "Lumen Ltd.")
    page = (station.folder / "study.html").read_text()
    assert "Lumen Ltd." in page and "签字" in page and "Columns ignored" not in page
    assert str(result.json).isascii()


def test_a_missing_table_is_reported_in_english_whatever_the_reports_language(station):
    result = station.run("gauge", "absent.csv", "--language", "zh_CN")
    assert result.code == 2 and "No such file" in result.err


@pytest.mark.parametrize("words,title", [((), "Study of the readings"), (("--measurement", "Width"), "Width&quot;")])
def test_an_unnamed_measurement_is_not_called_value(station, words, title):
    study(station, as_text(ROWS), "-o", "study.html", *words)
    page = (station.folder / "study.html").read_text()
    assert title in page and "&quot;value" not in page
