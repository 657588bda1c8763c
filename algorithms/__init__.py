"""The Processing algorithms.

Each module here declares one algorithm, and its namesake in `jobs` runs it. Declarations import neither numpy nor
scipy, so QGIS starts at full speed, and starts without them.
"""
