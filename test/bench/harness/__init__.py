"""Times programs compiled by lispc beside other implementations. `./dev bench` runs it."""
