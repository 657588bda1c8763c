"""Run every bench_*.py here, or those named, one after another. Usage: run.py [kriging ...]"""

import subprocess
import sys
from pathlib import Path

if __name__ == "__main__":
    folder, failed = Path(__file__).parent, False
    for script in [folder / f"bench_{name}.py" for name in sys.argv[1:]] or sorted(folder.glob("bench_*.py")):
        print(f"\n== {script.stem.removeprefix('bench_')}", flush=True)
        failed |= subprocess.run([sys.executable, script]).returncode != 0
    sys.exit(failed)
