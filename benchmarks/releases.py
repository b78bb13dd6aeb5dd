"""Earlier releases, taken from the repository's history."""

import io
import shutil
import subprocess
import zipfile
from pathlib import Path

RELEASE_1 = "b2ebf384c557bb4c93831f6048f924527cfddbfd"


def checked_out(commit: str, folder: Path) -> Path | None:
    """A folder with that commit's package and examples, or None where there is no such history."""
    if shutil.which("git") is None:
        return None
    command = ["git", "archive", "--format=zip", commit, "heatmodel", "examples"]
    archive = subprocess.run(command, cwd=Path(__file__).parent.parent, capture_output=True, check=False)
    if archive.returncode:
        return None
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
    return folder
