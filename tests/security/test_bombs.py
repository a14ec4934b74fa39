import json
import os
import subprocess
import sys

import pytest

from tests.paths import ROOT
from tests.security.bombs import CASES


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="The caps are Linux's.")
def test_every_door_refuses_every_bomb_clearly_within_the_caps():
    environment = {name: value for name, value in os.environ.items() if name not in ("DATABASE_URL", "REDIS_URL")}
    command, root = [sys.executable, "-m", "tests.security.bombs"], ROOT
    run = subprocess.run(command, cwd=root, env=environment, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    wrong = [
        f"{bomb} at {door}: {told.rpartition('<main')[2][:900]}"
        for (bomb, door, said), told in zip(CASES, json.loads(run.stdout), strict=True)
        if said not in told
    ]
    assert not wrong, "\n".join(wrong)
