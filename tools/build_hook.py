"""Compiles the shipped rule sets when the package is built, so that a first run need not wait for it."""

import compileall
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from os import cpu_count
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# In a process of its own, so that the package that is compiled is the one being built.
PRECOMPILE = (
    "import sys, pathlib; from clausekit.compile.cache import precompile;"
    "precompile(sys.argv[1], pathlib.Path(sys.argv[2]))"
)


class PrecompileHook(BuildHookInterface):
    scratch: Path | None = None

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root, is_editable = Path(self.root), version == "editable"
        if is_editable:
            folder = root / ".compiled"
            compileall.compile_dir(root / "clausekit", quiet=2)  # as pip does for a wheel
        else:
            folder = self.scratch = Path(tempfile.mkdtemp())
            build_data["force_include"][str(folder)] = "clausekit/shipped/.compiled"

        def precompile(rules: Path) -> None:
            # A checkout with a faulty set must still install, or its author could not test it.
            subprocess.run(
                [sys.executable, "-c", PRECOMPILE, rules.parent.name, folder], cwd=root, check=not is_editable
            )

        with ThreadPoolExecutor(cpu_count()) as pool:
            list(pool.map(precompile, sorted(root.glob("rules/*/ruleset.yaml"))))

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if self.scratch is not None:
            shutil.rmtree(self.scratch)
