"""One set of weights for all languages. benchmarks/alignment_weights.py fits them."""

WEIGHTS = {
    "link": 0.84,
    "joins on both sides": -0.15,
    "length fit": 0.8,
    "length surprise": 0.41,
    "missing words": 0.05,
    "endings": 0.56,
    "openings": 0.4,
    "paragraphs": 0.7,
    "styles": 0.7,
    "words": 0.26,
    "marks": 0.1,
    "first words": 0.2,
    "join before lower case": -0.23,
    "join in brackets": 0.75,
    "learned joins": 0.63,
    "short gap": 0.49,
    "long gap": -0.07,
    "shape": 0.5,
    "gap alone": -0.75,
    "gap continues": -0.14,
    "gap closes": 0.05,
}
CALIBRATION = {"link": 1.36, "log-odds": 0.31, "unpaired": -1.25, "joins": -0.49}
