"""The reference and validation pages, rendered from the predictor's own files and the results of the fit."""
