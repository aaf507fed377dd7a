"""From stable forms to the text of a Numba module: differentiate, hoist, print."""
