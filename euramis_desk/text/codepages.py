"""Which code page a text is in."""


def ranked(sample: bytes, languages: tuple[str, ...]) -> list[str]:
    from charset_normalizer import from_bytes

    return [match.encoding for match in from_bytes(sample)]
