"""Makes the tables in build/data from the pinned packages. `properties.curate_properties` is the outline."""
