"""The release. Checkpoints record it, and the members of a cluster must agree on it."""

VERSION = "0.2.0"
