"""Translating a document: what takes several engines together."""
