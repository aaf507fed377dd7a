"""Random families fitted to random data, and judged by what must hold of any right answer: `make audit`."""
