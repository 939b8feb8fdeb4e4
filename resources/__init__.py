"""The icon and the samples."""
