"""One set of weights for all languages. benchmarks/alignment_weights.py fits them."""

WEIGHTS = {
    "link": 0.58,
    "joins on both sides": -0.07,
    "length fit": 0.86,
    "length surprise": 0.45,
    "missing words": 0.05,
    "endings": 0.57,
    "openings": 0.51,
    "paragraphs": 0.7,
    "styles": 0.7,
    "words": 0.27,
    "marks": 0.1,
    "first words": 0.2,
    "join after a colon": 0.08,
    "join before lower case": -0.35,
    "join in brackets": 0.66,
    "learned joins": 0.83,
    "short gap": 0.24,
    "long gap": -0.09,
    "shape": 0.54,
    "gap alone": -0.49,
    "gap continues": -0.13,
    "gap closes": -0.05,
}
CALIBRATION = {"link": 1.11, "log-odds": 0.35, "unpaired": -1.28, "joins": -0.43}
