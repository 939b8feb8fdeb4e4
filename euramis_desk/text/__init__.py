"""Plain text: decoding, languages, inline tags and sentences."""
