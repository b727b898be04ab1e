import shutil
from pathlib import Path

import pytest

from clausekit.cli.main import main

TIES = Path(__file__).parent / "ties"


@pytest.fixture
def ties(tmp_path):
    """A copy of a small set, and of an amendment beside it."""
    shutil.copytree(TIES, tmp_path / "set")
    return tmp_path / "set" / "rules" / "ties"


@pytest.fixture
def edit(ties):
    def replace(file, old, new):
        path = ties.parents[1] / file
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")

    return replace


@pytest.fixture(scope="session")
def book_of(tmp_path_factory):
    """The folder of a book, which is written once."""
    books = {}

    def write(*arguments):
        if arguments not in books:
            books[arguments] = tmp_path_factory.mktemp("book")
            assert main(["review", *map(str, arguments), "-o", str(books[arguments])]) == 0
        return books[arguments]

    return write


@pytest.fixture
def book(book_of):
    return book_of(TIES / "rules" / "ties")


@pytest.fixture
def redline(book_of):
    return book_of(TIES / "rules" / "amended", "--against", TIES / "rules" / "ties")
