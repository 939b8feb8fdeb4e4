"""Memories that a team shares on PostgreSQL."""
