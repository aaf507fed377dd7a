"""The stable forms of a distribution in mpmath, for where doubles have lost their digits."""
