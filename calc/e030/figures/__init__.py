"""The figures of E.030's chapters."""
