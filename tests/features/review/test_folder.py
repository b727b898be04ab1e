"""A book is written whole or not at all, and replaces nothing but an earlier book."""

import shutil
import sys
from pathlib import Path

import pytest

from clausekit.render import pdf


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def earlier(book, tmp_path):
    return Path(shutil.copytree(book, tmp_path / "shelf" / "book"))


def test_an_earlier_book_is_replaced_with_none_of_its_pages_left(cli, ties, earlier):
    assert cli("review", ties.with_name("amended"), "-o", earlier)[0] == 0
    assert not (earlier / "clause-1.2.html").exists()
    assert list(earlier.parent.iterdir()) == [earlier]


def test_one_set_gives_one_book_wherever_it_is(cli, ties, book, tmp_path):
    assert cli("review", ties, "-o", tmp_path / "new" / "book")[0] == 0
    again = contents(tmp_path / "new" / "book")
    assert [name for name, data in contents(book).items() if again[name] != data] == []


@pytest.mark.parametrize("name", ["comments.xlsx", "notes.txt", "minutes/first.txt"])
def test_work_saved_in_a_book_is_never_lost(cli, ties, earlier, name):
    (earlier / name).parent.mkdir(exist_ok=True)
    (earlier / name).write_text("A week's comments")
    before = contents(earlier.parent)
    status, _, err = cli("review", ties, "-o", earlier)
    assert (status, contents(earlier.parent)) == (2, before)
    assert f"work that would be lost: {name.partition('/')[0]}" in err


@pytest.mark.parametrize("target", ["site", "site/index.html", "site/index.html/book", "empty"])
def test_what_is_not_a_book_is_left_alone(cli, ties, tmp_path, monkeypatch, target):
    for folder in ("site", "empty"):
        (tmp_path / folder).mkdir()
    (tmp_path / "site" / "index.html").write_text("Someone's own page")
    monkeypatch.chdir(tmp_path / "empty")
    before = contents(tmp_path)
    assert (cli("review", ties, "-o", tmp_path / target)[0], contents(tmp_path)) == (2, before)


@pytest.mark.parametrize(("fault", "status"), [(OSError(28, "No space left on device"), 2), (KeyboardInterrupt(), 130)])
def test_a_failure_part_way_leaves_the_earlier_book(cli, ties, earlier, monkeypatch, fault, status):
    def fail(_):
        raise fault

    monkeypatch.setattr(pdf, "as_pdf", fail)
    before = contents(earlier.parent)
    assert cli("review", ties.with_name("amended"), "-o", earlier)[0] == status
    assert (contents(earlier.parent), list(earlier.parent.iterdir())) == (before, [earlier])


def test_missing_extras_are_named_together_before_anything_is_recorded(cli, ties, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    monkeypatch.setitem(sys.modules, "xlsxwriter", None)
    status, _, err = cli("review", ties, "--sign", "thin", "--by", "Chair", "-o", tmp_path / "book")
    assert (status, (ties / "signoffs.csv").exists(), (tmp_path / "book").exists()) == (2, False, False)
    assert "the book needs the extra 'pdf'" in err
    assert "the comment sheet needs the extra 'schedules'" in err
