"""Coverage-guided fuzzing of the parsers, outside CI. It needs `pip install atheris`.

    python tests/fuzzing/fuzz.py number|formula|table|boat CORPUS_FOLDER -max_total_time=600

A parser must give a sound result or a refusal. Keep whatever it finds as a test of that parser.
"""

import contextlib
import json
import math
import sys
from pathlib import Path

import atheris
import numpy as np

with atheris.instrument_imports(include=["righting"]):
    import righting
    from righting._api.rule_sets import book_of
    from righting._base.errors import Unreadable
    from righting._boat.assessing import inputs_of
    from righting._boat.boat import BoatFile, read_boat
    from righting._evaluation.run import Run
    from righting._language.parser import parse
    from righting._language.printer import to_text
    from righting._reading.curves import parse_curve
    from righting._reading.document import parse_document
    from righting._reading.quantities import read_quantity
    from righting._reading.text import decode
    from righting._ruleset.names import Scope

EXAMPLES = Path(__file__).parents[2] / "examples"
RULES = righting.load_rules("iso12217-2:2015")
BOOK = book_of(RULES)
SCOPE = Scope(BOOK.declared, BOOK.symbols["STIX"], ())
RUN = Run(BOOK, inputs_of(read_boat(EXAMPLES / "sloop" / "boat.yaml"), BOOK))
PLACE = {"category": "A", "option": "1", "condition": "loaded_arrival"}
CURVE = (EXAMPLES / "sloop" / "loaded-arrival.csv").read_text()


def number(data):
    text = data.decode(errors="replace")
    for unit, plausible in (("m", (1, 150)), ("kg", (20, 2e6)), ("m*deg", (-100, 1500)), ("", None)):
        with contextlib.suppress(Unreadable):
            value, note = read_quantity(text, unit, plausible, 9.806)
            assert math.isfinite(value)
            assert plausible is None or plausible[0] <= value <= plausible[1]
            with contextlib.suppress(ValueError):
                assert note or value == float(text)


def formula(data):
    with contextlib.suppress(Unreadable):
        tree = parse(data.decode(errors="replace"), SCOPE, None)
        printed = to_text(tree)
        tree.evaluate(RUN, PLACE)
        assert parse(printed, SCOPE, None) == tree


def table(data):
    for unit in (None, "m"):
        with contextlib.suppress(righting.InputError):
            curve = parse_curve(data, "curve.csv", None, unit).curve
            assert np.isfinite(curve.x + curve.y).all()
            assert (np.diff(curve.x) > 0).all()
            assert not curve.vanishing() < 0


def boat(data):
    with contextlib.suppress(righting.InputError):
        root = parse_document(decode(data, "boat.yaml"), "boat.yaml")
        subject = BoatFile(root, None, EXAMPLES / "sloop")
        # The input may name any path, and only the example's own curves are to be opened.
        subject.locate = lambda name: EXAMPLES / "sloop" / ("loaded-arrival.csv" if name.endswith("csv") else "absent")
        json.dumps(righting.assess(righting.Boat(subject), RULES).to_json(), allow_nan=False)


SEEDS = {
    number: ["12,192 m", "8 500 kg", "39 ft 4 in", "1.2e3 lb", "−0,5 m°", "8.500,5 t", "3 m·rad", "40' 2\"", "5 %"],
    formula: [
        "(7 + 2.25 * L_BS) * (FDS * FIR)**0.5",
        "Sum(o.h_D for o in openings if o.kind in ('other', 'main_hatch')) > -1 or not given(tanks)",
        "rise(curve(at(GZ, t) - cos(t) for t in GZ), 0, Min(loaded_arrival.phi_DC, 90))",
        "area(curve((o.h_D, 1) for o in openings), 0.9, 1) == none",
    ],
    table: [
        CURVE,
        "Title;\n" + CURVE.replace(",", ";").replace(".", ","),
        "Heel deg\t-10\t0\t10\t20\t30\nRM kN m\t-3\t0\t3\t5\t6\n",
        " Heel (deg)  Trim   Righting Arm (ft)\n 10.0p  0.2a  -0.7\n 0.0  0.2a  0.0\n 10.0s  0.2a  0.7\n",
    ],
    boat: [(EXAMPLES / kind / "boat.yaml").read_text() for kind in ("sloop", "dayboat", "catamaran")],
}

if __name__ == "__main__":
    target = next(function for function in SEEDS if function.__name__ == sys.argv[1])
    corpus = Path(sys.argv[2])
    corpus.mkdir(parents=True, exist_ok=True)
    for position, seed in enumerate(SEEDS[target]):
        (corpus / f"seed-{position}").write_text(seed, "utf-8")
    atheris.Setup([sys.argv[0], *sys.argv[2:]], target)
    atheris.Fuzz()
