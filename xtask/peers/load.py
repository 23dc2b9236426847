"""Loads a dynamometer CSV with polars and finds each column's range, as `cavaco inspect` does."""

import sys

import polars

schema = {name: polars.Float64 for name in ["Time", "Fx", "Fy", "Fz"]}
frame = polars.read_csv(sys.argv[1], skip_rows_after_header=1, schema=schema)
print(frame.height, frame.min().row(0), frame.max().row(0))
