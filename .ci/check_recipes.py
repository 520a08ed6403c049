"""Runs the manual's recipes for R and Python from its own text, and checks what they return.

Usage: check_recipes.py, with lifecurve on the PATH
"""

import math
import os
import pathlib
import re
import subprocess
import sys
import tempfile

PAGE = pathlib.Path(__file__).parent.parent / "docs" / "r-and-python.md"


def towns_e80():
    """The town's force is 0.05 over age 80 and grows by a tenth a year. This is Gompertz's e80, by the midpoint rule."""
    step = 0.01
    return step * sum(math.exp(-0.5 * (1.1 ** (step * (i + 0.5)) - 1)) for i in range(5000))


# The tolerances allow for the rounding of the deaths. The labels are those that a careless reader would change.
CHECKS = {
    "r": r"""
stopifnot(identical(fits$rows$table, c("town", "village")), fits$rows$status[2] == "failed",
          abs(fits$rows$H[1] - 1.1) < 0.001, is.na(fits$rows$H[2]), abs(e80 - E80) < 0.02,
          any(grepl("town.*age 82", fits$notes)), length(fits$failures) == 1, grepl("village", fits$failures))
for (name in c("NA", "007", "\u00c5land, \"Nord\"")) {
  town <- transform(deaths[1:5, ], table = name)
  stopifnot(identical(lifecurve("fit", town, "--formula", "mu = a*b^x")$rows$table, name))
}
stopifnot(grepl("no-such-law", tryCatch(lifecurve("fit", deaths, "--law", "no-such-law"), error = conditionMessage)[1]))
""",
    "python": r"""
assert list(fits.rows["table"]) == ["town", "village"] and fits.rows["status"][1] == "failed"
assert abs(fits.rows["H"][0] - 1.1) < 0.001 and pd.isna(fits.rows["H"][1]) and abs(e80[0] - E80) < 0.02
assert any("town" in note and "age 82" in note for note in fits.notes)
assert len(fits.failures) == 1 and "village" in fits.failures[0]
for name in ["NA", "007", '\u00c5land, "Nord"']:
    assert list(lifecurve("fit", deaths[:5].assign(table=name), "--formula", "mu = a*b^x").rows["table"]) == [name]
try:
    lifecurve("fit", deaths, "--law", "no-such-law")
    raise AssertionError("a refusal was not raised")
except RuntimeError as refusal:
    assert "no-such-law" in str(refusal)
""",
}

for language, interpreter in (("r", "Rscript"), ("python", sys.executable)):
    blocks = re.findall(rf"(?ms)^```{language}\n(.*?)^```$", PAGE.read_text(encoding="utf-8"))
    with tempfile.TemporaryDirectory() as folder:
        script = pathlib.Path(folder, "recipe")
        script.write_text("".join(blocks) + CHECKS[language].replace("E80", repr(towns_e80())), encoding="utf-8")
        subprocess.run([interpreter, script], cwd=folder, env={**os.environ, "LC_ALL": "C.UTF-8"}, check=True)
    print(f"The recipe in {language} holds.")
