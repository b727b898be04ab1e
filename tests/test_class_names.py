"""The package's names can be told apart."""

import ast
from collections import Counter


def test_no_class_name_stands_twice(root):
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in (root / "clausekit").rglob("*.py"))
    names = Counter(node.name for tree in trees for node in ast.walk(tree) if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []
