"""Fuzz one parser with atheris: `python -m fuzz.run TARGET SECONDS FOLDER`, with checker/ and tests/ on the path.

The first input of each kind of crash is saved in FOLDER. Once it is fixed, move the file to tests/fuzz/cases/.
"""

import hashlib
import sys
import traceback
import warnings
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["bazbin"]):
    import bazbin.api.checking  # noqa: F401  (imported here, so that it is instrumented)
    from fuzz.targets import TARGETS, mutated

name, seconds, folder = sys.argv[1], sys.argv[2], Path(sys.argv[3])
target, seeds = TARGETS[name]
corpus = folder / "corpus" / name
corpus.mkdir(parents=True, exist_ok=True)
for number, seed in enumerate(seeds()):
    (corpus / f"seed-{number}").write_bytes(seed.encode(errors="surrogateescape"))
    target(seed.encode(errors="surrogateescape"))  # also loads the pack, which would pass for a hang
kinds = set()


def run(data):
    try:
        target(data)
    except Exception as error:
        ours = [frame for frame in traceback.extract_tb(error.__traceback__) if "bazbin" in frame.filename]
        kind = type(error).__name__, *(f"{frame.filename}:{frame.lineno}" for frame in ours[-1:])
        if kind not in kinds:
            kinds.add(kind)
            case = folder / f"crash-{name}-{hashlib.sha256(data).hexdigest()[:8]}"
            case.write_bytes(data)
            print("CRASH", case, *kind, str(error)[:100], file=sys.stderr)


def mutate(data, most, seed):
    return (mutated(data, seed) if seed % 3 else atheris.Mutate(data, most))[:most]


warnings.simplefilter("error", RuntimeWarning)
flags = [f"-max_total_time={seconds}", "-timeout=20", "-max_len=12000", f"-artifact_prefix={folder}/{name}-"]
atheris.Setup([sys.argv[0], str(corpus), *flags], run, custom_mutator=mutate)
atheris.Fuzz()
