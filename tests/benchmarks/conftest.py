"""Benchmarks are commands to run by hand, not tests."""

collect_ignore_glob = ["*.py"]
