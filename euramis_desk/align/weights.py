WEIGHTS = {
    "shape": 1.0,
    "length fit": 1.0,
    "length surprise": 1.0,
    "words": 0.35,
    "marks": 0.35,
    "missing words": 0.35,
    "learned joins": 0.5,
    "endings": 0.5,
    "openings": 0.5,
    "gap continues": -0.7,
    "gap closes": -1.0,
}
