"""Where things are, so that no test counts its own depth."""

from pathlib import Path

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
SHARED = ROOT.parent / "shared"  # other people's files, which a checkout may have beside it
